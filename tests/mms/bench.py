"""The test's end of `host.py`, and a tap that keeps the traffic for tshark."""

import pickle
import select
import socket
import struct
import subprocess
import sys
import threading
from contextlib import suppress
from pathlib import Path

from open61850.ber import encode_tlv
from open61850.mms.pdu import ObjectName, encode_object_name

from ied.messages import Change

ROOT = Path(__file__).parents[2]
NOON = 1_750_000_000 * 10**9


def change(ref, value, ms=0, ied="BAY"):
    return Change(NOON + ms * 10**6, ied, ref, value)


def ms_of(stamp):
    return round(stamp.value.timestamp() * 1000) - NOON // 10**6


def define_data_set(client, name, *members):
    """open61850 lacks this service, and iec61850 0.14 expects a constructed tag on its NULL response."""
    own, *names = (encode_object_name(ObjectName(item, "BAYPROT")) for item in (name, *members))
    variables = b"".join(encode_tlv(0x30, encode_tlv(0xA0, item)) for item in names)
    client.request(encode_tlv(0xAB, own + encode_tlv(0xA0, variables)))


class Remote:
    def __init__(self):
        self.process = subprocess.Popen(
            [sys.executable, "-m", "tests.mms.host"],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            cwd=ROOT,
        )

    def __getattr__(self, name):
        def call(*args, **options):
            self.process.stdin.write(pickle.dumps((name, args, options)))
            self.process.stdin.flush()
            result = pickle.load(self.process.stdout)
            if isinstance(result, Exception):
                raise result
            return result

        return call

    def close(self):
        self.process.communicate(timeout=60)
        return self.process.returncode


class Tap:
    """Relays loopback connections, and keeps what passes as IP packets to and from port 102."""

    def __init__(self):
        self.packets, self.connections = [], 0

    def to(self, port):
        """A port that takes one connection."""
        listener = socket.create_server(("127.0.0.1", 0))
        self.connections += 1
        threading.Thread(target=self._relay, args=(listener, port, 20000 + self.connections), daemon=True).start()
        return listener.getsockname()[1]

    def _relay(self, listener, port, alias):
        with listener, listener.accept()[0] as near, socket.create_connection(("127.0.0.1", port)) as far:
            other, ports, sent = {near: far, far: near}, {near: alias, far: 102}, {near: 1, far: 1}
            for end in other:
                end.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
            with suppress(ConnectionError):
                while data := (end := select.select([near, far], [], [])[0][0]).recv(1460):
                    peer = other[end]
                    ip = struct.pack("!BxH4xBB2xII", 0x45, 40 + len(data), 64, 6, 0x7F000001, 0x7F000001)
                    tcp = struct.pack("!HHIIHH4x", ports[end], ports[peer], sent[end], sent[peer], 0x5018, 65535)
                    self.packets.append(ip + tcp + data)
                    sent[end] += len(data)
                    peer.sendall(data)

    def save(self, path):
        frames = (struct.pack("<8xII", len(packet), len(packet)) + packet for packet in self.packets)
        path.write_bytes(struct.pack("<IHH8xII", 0xA1B2C3D4, 2, 4, 65535, 101) + b"".join(frames))
