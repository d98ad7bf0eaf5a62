"""The Communication section: the IP addresses of IEDs, and where their streams go."""

import re

from scl.document import Element
from scl.findings import Findings
from scl.model import Address, GooseControl, Ied, SampledValueControl


def connect(root: Element, ieds: dict[str, Ied], findings: Findings) -> None:
    for point in root.all("Communication", "SubNetwork", "ConnectedAP"):
        if (ied := ieds.get(point.get("iedName"))) is None:
            findings.add(point, f"ConnectedAP names IED {point.get('iedName')}, which is not in the file", "warning")
            continue
        ied.ip_addresses += [(p.text, p.line) for p in point.all("Address", "P") if p.get("type") in ("IP", "IPv6")]
        for element in (*point.all("GSE"), *point.all("SMV")):
            control = _control(ied, element)
            if control is None:
                name = f"{ied.name}/{element.get('ldInst')}/LLN0.{element.get('cbName')}"
                findings.add(element, f"{element.tag} gives an address to {name}, which does not exist", "warning")
            elif control.address is None:  # a redundant access point repeats it
                control.address = _address(element, findings)
                if isinstance(control, GooseControl):
                    control.min_time = _milliseconds(element.first("MinTime"), findings)
                    control.max_time = _milliseconds(element.first("MaxTime"), findings)


def _control(ied: Ied, element: Element) -> GooseControl | SampledValueControl | None:
    node = ied.node(f"{element.get('ldInst')}/LLN0")
    controls = () if node is None else node.goose if element.tag == "GSE" else node.streams
    return next((control for control in controls if control.name == element.get("cbName")), None)


def _address(element: Element, findings: Findings) -> Address | None:
    given = {p.get("type"): p for p in element.all("Address", "P") if p.text}

    def number(name: str, most: int) -> int | None:
        if name not in given:
            return None
        text = given[name].text
        if re.fullmatch(r"(0[xX])?[0-9a-fA-F]{1,8}", text) and int(text, 16) <= most:
            return int(text, 16)
        findings.add(given[name], f"{name} is {text!r:.40}; it must be hexadecimal, up to {most:X}")
        return None

    if "MAC-Address" not in given:
        return None
    digits = re.sub(r"[-:. ]", "", given["MAC-Address"].text.lower())
    if not re.fullmatch(r"[0-9a-f]{12}", digits):
        findings.add(
            given["MAC-Address"], f"{given['MAC-Address'].text!r:.40} is no MAC address like 01-0C-CD-01-00-01"
        )
        return None
    mac, priority = bytes.fromhex(digits).hex(":"), number("VLAN-PRIORITY", 7)
    appid = number("APPID", 0xFFFF)
    if appid is None:  # the value that stands for "not configured"
        appid = 0x4000 if element.tag == "SMV" else 0
    return Address(mac, appid, number("VLAN-ID", 0xFFF), 4 if priority is None else priority, element.line)


def _milliseconds(element: Element, findings: Findings) -> float | None:
    """The schema fixes the unit, so a missing multiplier still means milliseconds."""
    if re.fullmatch(r"[0-9]{1,9}(\.[0-9]*)?", element.text):
        return float(element.text) or None
    if element.text:
        findings.add(element, f"{element.tag} is {element.text!r:.40}; it must be a number of milliseconds")
    return None
