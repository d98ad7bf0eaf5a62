"""Data sets, and the control blocks that use them."""

import re
from dataclasses import dataclass
from typing import Any

from ied.mms.library import ffi
from ied.mms.native import lib
from ied.mms.prune import NAME_LENGTH, is_name
from ied.mms.tree import TRIGGERS, Node, Tree, mask
from ied.mms.values import TYPES, visible
from scl.model import Address, DataSet, GooseControl, LogControl, Member, ReportControl, SampledValueControl

_REPORT_FIELDS = ("seqNum", "timeStamp", "reasonCode", "dataSet", "dataRef", "bufOvfl", "entryID", "configRef")
_REPORT_OPTIONS = {name: 1 << bit for bit, name in enumerate(_REPORT_FIELDS)}
_STREAM_OPTIONS = {"refreshTime": 1, "sampleSynchronized": 2, "sampleRate": 4, "dataSet": 8, "security": 16}
_SAMPLE_MODES = {"SmpPerPeriod": 0, "SmpPerSec": 1, "SecPerSmp": 2}
_INSTANCES = 99
_u8, _u16, _u32 = TYPES["INT8U"].fit, TYPES["INT16U"].fit, TYPES["INT32U"].fit


@dataclass(frozen=True, slots=True)
class _Served:
    name: bytes
    members: list[Member]
    whole: bool


class Blocks:
    def __init__(self, tree: Tree) -> None:
        self.logs: list[str] = []  # as the library names them: LINE_APROT/LLN0$Events
        self.watched: set[tuple[str, str, str]] = set()  # IED, reference and constraint of reported or logged members
        self._tree = tree
        for node in tree.nodes.values():
            self._add_blocks(node)

    def _add_blocks(self, node: Node) -> None:
        source = node.source
        taken: set[tuple[str, str]] = set()

        def free(kind: str, name: str) -> bool:
            # Room is left for the longest name inside a block.
            room = NAME_LENGTH - len(source.name) - len("$" if kind == "DS" else "$GO$$DstAddress$PRIORITY")
            if (kind, name) in taken or not is_name(name, room):
                node.leave_out(name, "its name is taken, odd or too long")
                return False
            taken.add((kind, name))
            return True

        sets = {name: self._add_set(node, item) for name, item in source.data_sets.items() if free("DS", name)}
        for name in source.logs:
            self._add_log(node, name)
        for report in source.reports:
            count = min(max(report.instances, 1), _INSTANCES)
            for name in [f"{report.name}{i + 1:02}" for i in range(count)] if report.indexed else [report.name]:
                if free("BR" if report.buffered else "RP", name):
                    self._add_report(node, name, report, sets.get(report.data_set))
        for control in source.log_controls:
            if free("LG", control.name):
                self._add_log_control(node, control, sets.get(control.data_set))
        for goose in source.goose:
            if free("GO", goose.name):
                _add_goose(node, goose, sets.get(goose.data_set))
        for stream in source.streams:
            if not (served := sets.get(stream.data_set)):
                node.leave_out(stream.name, "it has no data set")
            elif free("MS", stream.name):
                _add_stream(node, stream, served)

    def _add_set(self, node: Node, data_set: DataSet) -> _Served | None:
        members = [member for member in data_set.members if self._can_serve(node, member)]
        if lost := len(data_set.members) - len(members):
            node.leave_out(f"{data_set.name}'s members", f"{lost} of {len(data_set.members)} are not in the model")
        if not members:
            return None
        handle = lib.DataSet_create(data_set.name.encode(), node.handle)
        for member in members:
            inst, _, path = member.ref.partition("/")
            path, index, component = (*re.split(r"\((\d+)\)\.?", path), "-1", "")[:3]
            name, *rest = path.split(".")
            variable = f"{node.ied.devices[inst].name}/{'$'.join([name, member.fc, *rest])}"
            lib.DataSetEntry_create(
                handle, variable.encode(), int(index), component.replace(".", "$").encode() or ffi.NULL
            )
        return _Served(data_set.name.encode(), members, not lost)

    def _can_serve(self, node: Node, member: Member) -> bool:
        return member.fc != "CO" and self._tree.has(node.ied.name, member.ref, member.fc)

    def _watch(self, node: Node, served: _Served | None) -> Any:
        if not served:
            return ffi.NULL
        self.watched.update((node.ied.name, member.ref, member.fc) for member in served.members)
        return served.name

    def _add_report(self, node: Node, name: str, report: ReportControl, served: _Served | None) -> None:
        lib.ReportControlBlock_create(
            name.encode(),
            node.handle,
            visible(report.rpt_id, 129) or ffi.NULL,
            report.buffered,
            self._watch(node, served),
            # A client that goes by the file would take each member after a lost one for another: warn it off.
            0 if served and not served.whole else _u32(report.conf_rev),
            mask(report.triggers, TRIGGERS),
            mask(report.options, _REPORT_OPTIONS),
            _u32(report.buf_time),
            _u32(report.intg_pd),
        )

    def _add_log(self, node: Node, name: str) -> str:
        if not is_name(name, NAME_LENGTH - len(node.source.name) - 1):
            name = "GeneralLog"  # edition 1 gives a log no name
        ref = f"{node.device.name}/{node.source.name}${name}"
        if ref not in self.logs:
            lib.Log_create(name.encode(), node.handle)
            self.logs.append(ref)
        return ref

    def _add_log_control(self, node: Node, control: LogControl, served: _Served | None) -> None:
        holder, _, name = control.log.partition(".")
        lib.LogControlBlock_create(
            control.name.encode(),
            node.handle,
            self._watch(node, served),
            self._add_log(self._tree.nodes.get((node.ied.name, holder), node), name).encode(),
            mask(control.triggers - {"gi"}, TRIGGERS),
            _u32(control.intg_pd),
            control.enabled and served is not None,
            control.reason_code,
        )


def _add_goose(node: Node, goose: GooseControl, served: _Served | None) -> None:
    block = lib.GSEControlBlock_create(
        goose.name.encode(),
        node.handle,
        visible(goose.go_id, 129),
        served.name if served else ffi.NULL,
        _u32(goose.conf_rev),
        False,
        *(-1 if time is None else TYPES["INT32"].fit(time) for time in (goose.min_time, goose.max_time)),
    )
    lib.GSEControlBlock_addPhyComAddress(block, _address(goose.address))


def _add_stream(node: Node, stream: SampledValueControl, served: _Served) -> None:
    block = lib.SVControlBlock_create(
        stream.name.encode(),
        node.handle,
        visible(stream.sv_id, 129),
        served.name,
        _u32(stream.conf_rev),
        _SAMPLE_MODES.get(stream.smp_mod, 0),
        _u16(stream.smp_rate),
        mask(stream.options, _STREAM_OPTIONS),
        False,
    )
    block.noASDU = _u16(stream.asdus)
    lib.SVControlBlock_addPhyComAddress(block, _address(stream.address))


def _address(address: Address | None) -> Any:
    if address is None or not re.fullmatch(r"([0-9a-fA-F]{2}:){5}[0-9a-fA-F]{2}", address.mac):
        return lib.PhyComAddress_create(0, 0, 0, bytes(6))
    mac = bytes.fromhex(address.mac.replace(":", ""))
    return lib.PhyComAddress_create(_u8(address.priority), _u16(address.vlan or 0), _u16(address.appid), mac)
