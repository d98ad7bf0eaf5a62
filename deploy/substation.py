"""A virtual substation: a line bay, a transformer bay and a gateway, each in a network namespace on one bridge.

Each bay's plant has a namespace too. It needs no root and touches none of the machine's networks.

    python deploy/substation.py
"""

import os
import queue
import subprocess
import sys
import tempfile
import threading
from contextlib import ExitStack, suppress
from pathlib import Path

import yaml

import scl
from ied import bay, examples, yamlfile
from ied.gateway import write_map
from ied.live.supervisor import interruptible

BAYS = {"line": ("line-230kv", ("LINE_A", "LINE_B")), "transformer": ("transformer", ("TRAFO",))}
ADDRESSES = {"centre": "192.0.2.1", "gateway": "192.0.2.2", "line": "192.0.2.11", "transformer": "192.0.2.12"}
OUTSIDE = "SOFTBAY_OUTER_NAMESPACE"
# Run in the new namespace: make a cable, hand its far end to the bridge's namespace, and become the command.
PLUG = """ip link add eth0 type veth peer name "$1" netns $PPID && ip link set eth0 up && ip link set lo up || exit
[ -z "$2" ] || ip address add "$2/24" dev eth0 || exit
shift 2; exec "$@"
"""
HELP = """Type a bay and an event, or Ctrl-C to stop:
  line fault type=AG on=LT3 km=50 transient=true
  transformer fault type=ABC on=MU_X
  line restore"""


class Part:
    """An `ied` command in a namespace of its own. It ends with this process, however that ends."""

    def __init__(self, name: str, *arguments: object) -> None:
        command = ["setpriv", "--pdeathsig", "TERM", "unshare", "-n", "sh", "-c", PLUG, "sh", name]
        command += [ADDRESSES.get(name, ""), sys.executable, "-m", "ied", *map(str, arguments)]
        self.name, self._ready = name, queue.SimpleQueue[bool]()
        self.process = subprocess.Popen(
            command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True, bufsize=1
        )
        threading.Thread(target=self._relay, daemon=True).start()

    def _relay(self) -> None:
        for line in self.process.stdout:
            if "ready:" in line:
                self._ready.put(True)
            else:
                print(f"{self.name:11}  {line}", end="", flush=True)
        self._ready.put(False)

    def connect(self) -> None:
        if not self._ready.get():
            sys.exit(f"{self.name} did not start")
        ip(f"link set {self.name} master station up")

    def stop(self) -> None:
        self.process.terminate()
        self.process.wait()


def ip(*commands: str) -> None:
    subprocess.run(["ip", "-batch", "-"], input="\n".join(commands), text=True, check=True)


def configure(folder: Path) -> tuple[Path, Path]:
    """One SCL file for both bays, so that their addresses differ, and the gateway's map."""
    bays = [yamlfile.read(examples.FOLDER / "bays" / f"{example}.yaml").data for example, _ in BAYS.values()]
    both = {key: {name: part for each in bays for name, part in each[key].items()} for key in ("units", "ieds")}
    (folder / "station.yaml").write_text(yaml.safe_dump({"frequency": 60, **both}, sort_keys=False))
    bay.write(folder / "station.yaml", scd := folder / "station.scd", False)
    mms = {ied: f"{ADDRESSES[name]}:{port}" for name, (_, ieds) in BAYS.items() for port, ied in enumerate(ieds, 102)}
    write_map(path := folder / "gateway.yaml", scl.load(scd), mms=mms, iec104=f"{ADDRESSES['gateway']}:2404")
    return scd, path


def steer(plants: dict[str, Part]) -> None:
    for line in sys.stdin:
        name, _, event = line.strip().partition(" ")
        if name in plants and event:
            print(event, file=plants[name].process.stdin, flush=True)
        elif name:
            print(HELP, flush=True)


def main() -> None:
    interruptible()
    ip("link add station type bridge", f"address add {ADDRESSES['centre']}/24 dev station", "link set station up")
    with suppress(KeyboardInterrupt), ExitStack() as stack:
        scd, gateway = configure(Path(stack.enter_context(tempfile.TemporaryDirectory(prefix="softbay-"))))
        parts, plants = [], {}

        def start(name: str, *arguments: object) -> Part:
            parts.append(part := Part(name, *arguments))
            stack.callback(part.stop)
            return part

        for name, (_, ieds) in BAYS.items():
            options = "--interface", "eth0", "--mms", f"{ADDRESSES[name]}:102", "--max-lag", 1000
            start(name, "run", scd, *(f"--ied={ied}" for ied in ieds), *options)
        for part in parts:
            part.connect()
        for name, (example, _) in BAYS.items():
            plants[name] = start(f"{name[:5]}-plant", "plant", scd, "--network", example, "--interface", "eth0")
        for part in [*plants.values(), start("gateway", "gateway", gateway)]:
            part.connect()
        print(f"ready: IEC 104 on {ADDRESSES['gateway']}:2404; point list in {gateway.with_suffix('.csv')}")
        print(f"Run a master or tshark inside with: nsenter -U -n --preserve-credentials -t {os.getpid()} COMMAND")
        print(HELP, flush=True)
        threading.Thread(target=steer, args=(plants,), daemon=True).start()
        ended = os.waitid(os.P_ALL, 0, os.WEXITED | os.WNOWAIT).si_pid
        sys.exit(f"{next(part.name for part in parts if part.process.pid == ended)} has stopped")


if __name__ == "__main__":
    here = os.readlink("/proc/self/ns/net")
    if os.environ.setdefault(OUTSIDE, here) == here:
        os.execvp("unshare", ["unshare", "-rn", sys.executable, __file__])
    main()
