"""A network interface: scapy's layer-2 socket, read through a ring that Linux fills."""

import ctypes
import errno
import mmap
import socket
import struct

import numpy as np

from processbus.batch import Batch
from processbus.errors import PortError
from processbus.ethernet import GOOSE, HSR, MAX_FRAME, PROVIDER_VLAN, SV, VLAN
from processbus.port import Port
from processbus.quiet import quiet_scapy

# From linux/if_packet.h, if_arp.h and asm/socket.h.
_SOL_PACKET, _ADD_MEMBERSHIP, _RX_RING, _STATISTICS, _VERSION = 263, 1, 5, 6, 10
_TPACKET_V2, _ALL_MULTICAST, _ATTACH_FILTER, _ETHERNET, _LOOPBACK = 1, 2, 26, 1, 772

# Unlike a socket's buffer, a ring is not capped by rmem_max. This one holds 140 ms of 24 streams at 4800 frames/s.
_SLOTS, _SLOT_SIZE, _BLOCK_SIZE = 16384, 2048, 65536


class InterfacePort(Port):
    """Receives the SV, GOOSE and HSR frames on an interface, those that other local programs send included."""

    def __init__(self, name: str) -> None:
        names = [known for _, known in socket.if_nameindex()]
        if name not in names:
            raise PortError(f"there is no interface {name!r}: use one of {', '.join(names)}")
        self.name = name
        try:
            self._open()
        except PermissionError:
            raise PortError(
                f"no permission for raw frames on {name}: run as root or with CAP_NET_RAW, "
                "or name no interface to use the local bus"
            ) from None
        except OSError as error:
            raise PortError(f"cannot open {name}: {error.strerror}; check it with `ip link`") from None
        from processbus.kernels import drain_ring

        self._drain = drain_ring
        self._slots = np.frombuffer(self._ring, np.uint8).reshape(_SLOTS, _SLOT_SIZE)
        self._next = 0
        self._batch = Batch(_SLOTS, _SLOTS * MAX_FRAME)
        drain_ring(self._slots[:0], 0, self._batch.data, self._batch.table)  # compile before frames wait for it

    def _open(self) -> None:
        from scapy.arch.linux import L2Socket

        with quiet_scapy():
            # Protocol 0 receives nothing until the filter and the ring are in place.
            self._scapy = L2Socket(self.name, type=0, promisc=False, nofilter=1)
        self._socket = raw = self._scapy.ins
        *_, hardware, address = raw.getsockname()
        if hardware not in (_ETHERNET, _LOOPBACK):
            raise PortError(f"{self.name} is not an Ethernet interface: name one that is")
        self.mac = address.hex(":")
        raw.setblocking(False)
        raw.setsockopt(socket.SOL_SOCKET, socket.SO_SNDBUF, 1 << 22)
        _attach_filter(raw, hardware == _LOOPBACK)
        membership = struct.pack("iHH8x", socket.if_nametoindex(self.name), _ALL_MULTICAST, 0)
        raw.setsockopt(_SOL_PACKET, _ADD_MEMBERSHIP, membership)
        raw.setsockopt(_SOL_PACKET, _VERSION, _TPACKET_V2)
        size = _SLOTS * _SLOT_SIZE
        raw.setsockopt(_SOL_PACKET, _RX_RING, struct.pack("4I", _BLOCK_SIZE, size // _BLOCK_SIZE, _SLOT_SIZE, _SLOTS))
        self._ring = mmap.mmap(raw.fileno(), size)
        raw.bind((self.name, 3))  # ETH_P_ALL: a socket bound to one Ethertype loses the VLAN tag

    def send(self, frame: bytes) -> None:
        for _ in range(2):  # Linux reports a past outage once, even though the link is up again
            try:
                self._socket.send(frame)
                return
            except OSError as error:
                if error.errno != errno.ENETDOWN:
                    break
        self.unsent += 1

    def receive(self) -> Batch:
        batch = self._batch
        batch.count = count = self._drain(self._slots, self._next, batch.data, batch.table)
        if count:
            self._next = (self._next + count) % _SLOTS
        else:
            self._socket.getsockopt(socket.SOL_SOCKET, socket.SO_ERROR)  # else an outage keeps waking poll
        return batch

    @property
    def dropped(self) -> int:
        if not self._ring.closed:
            self._overrun += struct.unpack("II", self._socket.getsockopt(_SOL_PACKET, _STATISTICS, 8))[1]
        return self._overrun

    def filenos(self) -> list[int]:
        return [self._socket.fileno()]

    def close(self) -> None:
        self._slots = np.empty((0, _SLOT_SIZE), np.uint8)
        self._ring.close()
        self._scapy.close()


def _attach_filter(raw: socket.socket, loopback: bool) -> None:
    """Classic BPF, since scapy's filters need libpcap."""
    load_half, load_word, jump_equal, give, packet_type = 0x28, 0x20, 0x15, 0x06, 0xFFFFF004
    wanted = (SV, GOOSE, HSR, VLAN, PROVIDER_VLAN)
    program = [(load_half, 0, 0, 12), (jump_equal, 0, 1, VLAN), (load_half, 0, 0, 16)]
    program += [(jump_equal, len(wanted) - i, 0, ethertype) for i, ethertype in enumerate(wanted)]
    if loopback:  # every frame passes twice; only on its way out does Linux withhold it from its own sender
        program = [(load_word, 0, 0, packet_type), (jump_equal, 0, len(program), socket.PACKET_OUTGOING), *program]
    program += [(give, 0, 0, 0), (give, 0, 0, MAX_FRAME)]
    code = ctypes.create_string_buffer(b"".join(struct.pack("HBBI", *line) for line in program))
    raw.setsockopt(socket.SOL_SOCKET, _ATTACH_FILTER, struct.pack("HP", len(program), ctypes.addressof(code)))
