"""The recorder's part in the station process: it writes the records, on a thread of its own, and keeps the quota."""

import re
import threading
from collections.abc import Sequence
from contextlib import ExitStack, suppress
from datetime import UTC, datetime
from pathlib import Path

from ied import records
from ied.device.pieces import Excerpt, Recording
from ied.device.recording import assemble
from ied.live.link import Link
from ied.messages import Event, Filed

_NAME = re.compile(r"(.+)_(\d{5,9})_\d{8}T\d{6}Z")


def folder_of(files: Path, ied: str) -> Path:
    """Where an IED's records go. Its MMS server serves the parent, and so lists no other IED's."""
    return files / _safe(ied) / "COMTRADE"


def listing(folder: Path, ied: str | None = None) -> list[tuple[int, Path]]:
    """The number and `.cfg` file of each record, of one IED or all, by number. Other files are not ours."""
    named = ((_NAME.fullmatch(path.stem), path) for path in folder.glob("*.cfg"))
    return sorted((int(name[2]), path) for name, path in named if name and (not ied or name[1] == _safe(ied)))


def store(folder: Path, recording: Recording, excerpts: Sequence[Excerpt]) -> Filed:
    """Write a record, and only then remove the oldest that are over the quota. The newest is always kept."""
    ied, last = recording.ied, _last(folder, recording.ied)
    moment = datetime.fromtimestamp(recording.trigger // 10**9, UTC)
    path = folder / f"{_safe(ied)}_{last + 1:05d}_{moment:%Y%m%dT%H%M%S}Z.cfg"
    try:
        folder.mkdir(parents=True, exist_ok=True)
        records.write(assemble(recording, excerpts), path)
    except OSError as error:
        problem = f"a disturbance record is lost: {folder}: {error.strerror}"
        return Filed(ied, recording.node, last, 100, problem, failed=True)
    kept = [(each, _size(each)) for _, each in listing(folder, ied)]
    used = sum(size for _, size in kept)
    with suppress(OSError):  # what cannot be removed shows in MemUsed
        while len(kept) > 1 and (len(kept) > recording.most_records or used > recording.most_bytes):
            oldest, size = kept.pop(0)
            oldest.unlink(missing_ok=True)
            oldest.with_suffix(".dat").unlink(missing_ok=True)
            used -= size
    return Filed(ied, recording.node, last + 1, round(100 * used / recording.most_bytes), f"recorded {path.name}")


def sweep(folder: Path) -> None:
    """Remove what a kill in mid-write has left."""
    for path in folder.iterdir():
        orphan = path.suffix == ".dat" and _NAME.fullmatch(path.stem) and not path.with_suffix(".cfg").exists()
        if orphan or re.fullmatch(r"\.[0-9a-f]{32}\.tmp", path.name):
            path.unlink()


class Archive:
    def __init__(self, files: Path, link: Link, stack: ExitStack) -> None:
        self._link, ieds = link, link.station.ieds
        self._folders = {name: folder_of(files, name) for name in ieds}
        self._nodes = [(name, ref) for name in ieds for ref, node in ieds[name].nodes() if node.ln_class == "RDRE"]
        self.words = f"records in {folder_of(files, *ieds) if len(ieds) == 1 else files}" if self._nodes else ""
        for folder in self._folders.values():
            folder.mkdir(parents=True, exist_ok=True)
            sweep(folder)
        thread = threading.Thread(target=self._write, daemon=True)
        thread.start()
        stack.callback(thread.join, 2.0)
        stack.callback(link.pieces.put, None)

    def handle(self, events: Sequence[Event]) -> None:
        """Records arrive apart from the events."""

    def _write(self) -> None:
        for ied, ref in self._nodes:
            if number := _last(self._folders[ied], ied):
                self._link.request(Filed(ied, ref, number, 0))
        taking: dict[tuple[str, str, int], list[Excerpt]] = {}
        while piece := self._link.pieces.get():
            key = piece.ied, piece.node, piece.trigger
            if isinstance(piece, Excerpt):
                taking.setdefault(key, []).append(piece)
            elif isinstance(piece, Recording):
                self._link.request(store(self._folders[piece.ied], piece, taking.pop(key, [])))


def _last(folder: Path, ied: str) -> int:
    return max((number for number, _ in listing(folder, ied)), default=0)


def _size(path: Path) -> int:
    return sum(each.stat().st_size for each in (path, path.with_suffix(".dat")) if each.exists())


def _safe(name: str) -> str:
    return re.sub(r"[^0-9A-Za-z_]", "-", name)[:64]
