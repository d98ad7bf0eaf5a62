"""A small station, its IED on either of two MMS servers, a gateway process, and a cable that can be cut."""

import select
import socket
import subprocess
import sys
import threading
from contextlib import suppress
from datetime import UTC, datetime, timedelta

import yaml
from open61850.server import IedModel, MmsServer

import scl
from ied.messages import Change, Reply
from scl import cdc
from scl.model import Address, DataSet, GooseControl, Ied, LogicalDevice, LogicalNode, Member, ReportControl, Station
from tests.programs import tshark
from tests.waiting import until

NOON = 1_750_000_000_000  # ms
TRIP, POSITION, COUNT = "CTRL/PTRC1.Tr.general", "CTRL/CSWI4.Pos.stVal", "CTRL/GGIO1.IntIn1.stVal"
POWER, FREQUENCY = "CTRL/MMXU1.TotW.mag.f", "CTRL/MMXU1.Hz.mag.f"
IOA = {TRIP: 1, POSITION: 2, COUNT: 3, POWER: 4, FREQUENCY: 5}
DNP3 = {TRIP: 0, POSITION: 0, COUNT: 0, POWER: 1, FREQUENCY: 7}
SWITCH, OVERFLOW = 104, 65535  # switch N has control model N, address 100 + N and index N


def station():
    def members(fc, *refs):
        return [Member(f"CTRL/{ref}", fc) for ref in refs]

    triggers = frozenset({"dchg", "qchg", "gi"})
    sets = {
        "Status": members("ST", "PTRC1.Tr", "CSWI4.Pos", "GGIO1.IntIn1"),
        "Values": members("MX", "MMXU1.TotW"),
        "Trip": members("ST", "PTRC1.Tr.general", "PTRC1.Tr.q"),
    }
    nodes = [
        LogicalNode(
            "LLN0",
            objects=(cdc.status("ENS", "Beh", cdc.BEHAVIOUR), cdc.plate("LPL", "NamPlt", vendor="Softbay")),
            data_sets={name: DataSet(name, entries) for name, entries in sets.items()},
            reports=[
                ReportControl("spare", "Status", triggers=triggers),
                ReportControl("status", "Status", True, instances=2, triggers=triggers),
                ReportControl("values", "Values", indexed=False),
            ],
            goose=[GooseControl("trip", "Trip", "trip", 1, Address("01:0c:cd:01:00:01", 1))],
        ),
        LogicalNode("PTRC", "1", desc="=1+1;@A1", objects=(cdc.status("ACT", "Tr"),)),
        LogicalNode("GGIO", "1", objects=(cdc.status("INS", "IntIn1"),)),
        LogicalNode("MMXU", "1", objects=(cdc.measurement("MV", "TotW"), cdc.measurement("MV", "Hz"))),
        *(LogicalNode("CSWI", str(n), objects=(cdc.control("DPC", "Pos", n),)) for n in range(1, 5)),
    ]
    device = LogicalDevice("CTRL", "BAYCTRL", {node.name: node for node in nodes})
    return Station(ieds={"BAY": Ied("BAY", {"CTRL": device}, ip_addresses=[("192.0.2.7", 0)])})


class Ours:
    """Softbay's server, with a backend whose breaker 4 obeys."""

    def __init__(self, host, path, port, **options):
        self.host, self.port = host, port
        host.start([scl.load(path).ieds["BAY"]], port=port, **options)
        for value in (False, True):
            moved = [Change((NOON + 900) * 10**6, "BAY", POSITION, 1 + value)]
            host.answer(Reply(awaits=(POSITION, 1 + value), timeout=30), moved, value=value, check_only=False)

    def set(self, *changes):
        self.host.apply([Change((NOON + ms) * 10**6, "BAY", ref, value) for ms, ref, value in changes])

    def operated(self):
        return [(c.ref, c.value) for c in self.host.take_commands() if not c.check_only]

    def interlock(self):
        self.host.answer(Reply(False, "", "blocked-by-interlocking"))

    def stick(self):
        self.host.answer(Reply(awaits=(POSITION, 3), timeout=0.05), check_only=False)

    def stop(self):
        self.host.stop()


class Foreign:
    """The server of open61850."""

    def __init__(self, path, port):
        self.port, self.model, self.commands, self.cause = port, IedModel.from_scl(path), [], None
        self.server = MmsServer(self.model, "127.0.0.1", port, max_outstanding=1, report_buffer_bytes=10**7)
        self.server.start()
        for block in self.server.reports.controls.values():
            block.max_entries = 20_000
        for n in range(1, 5):
            self.server.controls.set_handler(f"BAYCTRL/CSWI{n}.Pos", self._operate)

    def set(self, *changes):
        for ms, ref, value in changes:
            holder, fc = "BAY" + ".".join(ref.split(".")[:2]), "MX" if "MMXU" in ref else "ST"
            with self.model.batch():
                self.model.set(f"{holder}.t[{fc}]", datetime.fromtimestamp(0, UTC) + timedelta(milliseconds=NOON + ms))
                self.model.set(f"BAY{ref}[{fc}]", int(f"{value:013b}"[::-1], 2) if ref.endswith(".q") else value)

    def _operate(self, command):
        self.commands.append((f"CTRL/{command.object_item.replace('$CO$', '.')}", command.ctl_val.value))
        if not self.cause:
            self.set((900, POSITION, 1 + command.ctl_val.value))
        return self.cause

    def operated(self):
        commands, self.commands = self.commands, []
        return commands

    def interlock(self):
        self.server.controls.set_check("BAYCTRL/CSWI4.Pos", lambda command: 10)

    def stick(self):
        self.cause = 16

    def stop(self):
        self.server.stop()


class Gateway:
    def __init__(self, path, free_port):
        self.path, self.log, self.process = path, path.with_suffix(".log"), None
        self.iec104, self.dnp3 = free_port(), free_port()

    def configure(self, mms, iec104=(), dnp3=(), source=(), doubles=True, **more):
        """py1815 cannot read double-bit objects, so its tests leave them out."""
        points = [{"ied": "BAY", "ref": ref, "ioa": ioa, "dnp3": DNP3[ref]} for ref, ioa in IOA.items()]
        points[1]["dnp3"], points[3]["deadband"] = 0 if doubles else None, 10
        content = {
            "scl": "station.scd",
            "iec104": {"listen": f"127.0.0.1:{self.iec104}", "t1": 255, **dict(iec104)},
            "dnp3": {"listen": f"127.0.0.1:{self.dnp3}", **dict(dnp3)},
            "ieds": {"BAY": {"mms": mms and f"127.0.0.1:{mms}", "poll": 0.1, **dict(source)}},
            "points": points,
            "commands": [{"ied": "BAY", "ref": f"CTRL/CSWI{n}.Pos", "ioa": 100 + n, "dnp3": n} for n in range(1, 5)],
        }
        self.path.write_text(yaml.safe_dump(content | more))
        return self

    def start(self, wait="connected;"):
        with self.log.open("w") as log:
            command = [sys.executable, "-m", "ied", "gateway", self.path]
            self.process = subprocess.Popen(command, stdout=subprocess.PIPE, stderr=log, text=True)
        assert "ready" in self.process.stdout.readline(), self.log.read_text()
        self.said(wait)
        return self

    def said(self, text):
        until(lambda: text in self.log.read_text())

    def kill(self):
        if self.process:
            self.process.kill()
            self.process.communicate()
            self.process = None
            assert "Traceback" not in self.log.read_text(), self.log.read_text()


class Cable:
    """Relays each connection to the port that `target` gives. While `lossy`, it swallows what passes."""

    def __init__(self, target):
        self._listener, self._target, self._ends = socket.create_server(("127.0.0.1", 0)), target, {}
        self.port, self.lossy, self.swallowed, self._cut = self._listener.getsockname()[1], False, 0, False
        self.open = True
        self._thread = threading.Thread(target=self._relay, daemon=True)
        self._thread.start()

    def cut(self):
        self._cut = True
        until(lambda: not self._cut)

    def close(self):
        self.open = False
        self._thread.join()

    def _relay(self):
        while self.open:
            for end in select.select([self._listener, *self._ends], [], [], 0.02)[0]:
                if end is self._listener:
                    near, far = end.accept()[0], socket.create_connection(("127.0.0.1", self._target()))
                    self._ends |= {near: far, far: near}
                elif end in self._ends:
                    self._pass(end)
            while (self._cut or not self.open) and self._ends:
                self._ends.popitem()[0].close()
            if self._cut and not self._ends:
                self._cut = self.lossy = False
        self._listener.close()

    def _pass(self, end):
        with suppress(OSError):
            if data := end.recv(65536):
                self.swallowed += len(data) * self.lossy
                return self.lossy or self._ends[end].sendall(data)
        self._ends.pop(far := self._ends.pop(end)).close()
        return far.close()


def dissect(tap, path, protocol, *fields, side="srcport"):
    """What tshark reads in a tap's packets from the server, once it has found nothing wrong with any."""
    tap.save(path)
    options = [f"-dtcp.port==102,{protocol}", "-otcp.analyze_sequence_numbers:FALSE", f"-Ytcp.{side}==102"]
    rows = tshark(path, "_ws.malformed", "_ws.expert.message", *fields, options=options)
    assert [row for row in rows if any(row[:2])] == []
    return [{value for row in rows for value in row[2 + i].split(",") if value} for i in range(len(fields))]
