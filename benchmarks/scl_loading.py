"""Time and memory to load SCD files of growing size, beside the standard library's parse of the same file.

    python benchmarks/scl_loading.py [SCD]

The IEDs of the SCD (by default, a shipped example) are repeated under new names until the file is large enough.
Exits 1 if 50 MB take more than 10 s or 1 GB, if growth is not linear, or if a refusal takes more than 1 s.
"""

import re
import subprocess
import sys
import tempfile
from pathlib import Path

import ied.examples
from scl.document import MAX_BYTES

SIZES = (5, 20, 50)  # MB
LOAD = "import scl\ntry: scl.load(path)\nexcept scl.SclError: refused = True"
PEER = "import xml.etree.ElementTree as tree; tree.parse(path)"
PROBE = """import sys, time
path, refused, start = sys.argv[1], False, time.perf_counter()
{}
peak = next(line for line in open("/proc/self/status") if line.startswith("VmHWM")).split()[1]
print(time.perf_counter() - start, int(peak) / 1000, int(refused))"""


def measure(code: str, path: Path) -> list[float]:
    """Seconds, peak MB and whether it was refused, in a fresh process."""
    return [float(word) for word in subprocess.check_output([sys.executable, "-c", PROBE.format(code), path]).split()]


def enlarge(text: str, size: int) -> str:
    start, end = text.index("<IED "), text.rindex("</IED>") + len("</IED>")
    ieds = text[start:end]
    count = -(-(size - len(text)) // len(ieds))
    copies = (re.sub(r'(<IED\b[^>]*?\sname=")', rf"\g<1>C{i}_", ieds) for i in range(count))
    return text[:end] + "".join(copies) + text[end:]


def main() -> int:
    source = Path(sys.argv[1]) if sys.argv[1:] else Path(ied.examples.__file__).with_name("line-230kv.scd")
    text, results = source.read_text("utf-8"), {}
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "large.scd")
        for size in SIZES:
            path.write_text(enlarge(text, size * 10**6), "utf-8")
            (seconds, peak, refused), (peer_seconds, peer_peak, _) = measure(LOAD, path), measure(PEER, path)
            if refused:
                sys.exit(f"the {size} MB file was refused")
            results[size] = seconds, peak
            print(
                f"{size:3} MB: {seconds:5.2f} s ({seconds / peer_seconds:.1f} x ElementTree), "
                f"{peak:4.0f} MB at the peak ({peak / peer_peak:.1f} x)"
            )
        entities = "".join(f'<!ENTITY e{i + 1} "{f"&e{i};" * 10}">' for i in range(9))
        path.write_text(f'<!DOCTYPE SCL [<!ENTITY e0 "x">{entities}]><SCL>&e9;</SCL>')
        refusals = {"nested entities": measure(LOAD, path)}
        with open(path, "wb") as file:
            file.truncate(MAX_BYTES + 1)
        refusals["past the size limit"] = measure(LOAD, path)
    for name, (seconds, _, refused) in refusals.items():
        print(f"{name}: {'refused' if refused else 'NOT refused'} in {seconds:.2f} s, imports included")
    growth = [large / 50 / (small / 20) for large, small in zip(results[50], results[20], strict=True)]
    print(f"Cost of a megabyte at 50 MB against 20 MB: time {growth[0]:.2f} x, memory {growth[1]:.2f} x")
    prompt = all(refused and seconds < 1 for seconds, _, refused in refusals.values())
    return int(not (results[50][0] <= 10 and results[50][1] <= 1000 and max(growth) < 1.5 and prompt))


if __name__ == "__main__":
    sys.exit(main())
