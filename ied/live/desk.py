"""The station's end of `ied set`: one line of JSON in, and one out, for the user who started the run alone."""

import json
import os
import socket
import threading
from collections.abc import Sequence
from contextlib import ExitStack, suppress
from typing import Any

from ied.device import values
from ied.device.store import Layout
from ied.errors import suggest
from ied.live import remote
from ied.live.link import Link
from ied.messages import Change, Event, SelectGroup, Write
from scl.model import Attribute, Ied, Value

_GROUP = Attribute("ActSG", "SP", "INT8U")


class Desk:
    words = ""

    def __init__(self, link: Link, stack: ExitStack) -> None:
        self._link, self._changed = link, threading.Condition()
        self._values: dict[tuple[str, str], Value] = {}
        self._layouts: dict[str, Layout] = {}
        self.handle(link.values)
        for ied in link.station.ieds.values():
            listener = stack.enter_context(socket.socket(socket.AF_UNIX))
            listener.bind(f"\0{remote.prefix(ied.name)}{os.getppid()}")
            listener.listen()
            threading.Thread(target=self._serve, args=(listener, ied), daemon=True).start()

    def handle(self, events: Sequence[Event]) -> None:
        with self._changed:
            self._values.update(((e.ied, e.ref), e.value) for e in events if isinstance(e, Change))
            self._changed.notify_all()

    def _serve(self, listener: socket.socket, ied: Ied) -> None:
        while listener.fileno() >= 0:
            with suppress(OSError), listener.accept()[0] as peer, peer.makefile("rb") as lines:
                peer.settimeout(remote.PATIENCE / 2)
                if remote.is_own(peer):
                    try:
                        answer = self._answer(ied, json.loads(lines.readline(remote.MAX_LINE)))
                    except (ValueError, TypeError, KeyError, RecursionError) as error:
                        answer = {"error": str(error)}
                    peer.sendall(json.dumps(answer, default=bytes.hex).encode() + b"\n")

    def _answer(self, ied: Ied, request: dict[str, Any]) -> dict[str, Any]:
        key, attribute = _find(ied, str(request["ref"]))
        if "value" in request:
            value, inst = values.parse(str(request["value"]), attribute), key.partition("/")[0]
            command = SelectGroup(ied.name, inst, int(value)) if attribute is _GROUP else Write(ied.name, {key: value})
            if not (reply := self._link.request(command)).ok:
                raise ValueError(reply.reason)
            with self._changed:  # so that whoever reads next sees it
                self._changed.wait_for(lambda: self._value(ied, key) == value, 1.0)
        now = self._value(ied, key)
        return {"ref": key, "value": now, "text": values.show(now, attribute)}

    def _value(self, ied: Ied, key: str) -> Value:
        if (ied.name, key) in self._values:
            return self._values[ied.name, key]
        if key.endswith(".SGCB.ActSG") and (node := ied.node(key)) and node.setting_control:
            return node.setting_control.active
        if ied.name not in self._layouts:
            self._layouts[ied.name] = Layout(ied, {})
        return self._layouts[ied.name].initial[key]


def _find(ied: Ied, text: str) -> tuple[str, Attribute]:
    """The logical device may be left out where only one has such a node, and so may an object's main attribute."""
    name, _, path = text.strip().partition(".")
    nodes = dict(ied.nodes())
    if not (found := [ref for ref in nodes if name in (ref, ref.partition("/")[2])]):
        raise ValueError(f"no node {name!r:.80}; {suggest(name, nodes)}")
    if len(found) > 1:
        raise ValueError(f"several logical devices have a {name}; write {' or '.join(found[:3])}")
    if path == "SGCB.ActSG" and nodes[found[0]].setting_control:
        return f"{found[0]}.{path}", _GROUP
    path, attribute = values.main_attribute(nodes[found[0]], path)
    return f"{found[0]}.{path}", attribute
