"""Copies an IED's new disturbance records into a folder. Nothing is deleted, on the IED or here."""

import filecmp
import itertools
import logging
import os
import re
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from ied.mms.client import Connection, File, Refused

log = logging.getLogger(__name__)

SUFFIXES = (".cfg", ".dat", ".hdr", ".inf", ".cff", ".zip")
MAX_BYTES = 200_000_000
MAX_FOLDERS = 100
MAX_PIECES = MAX_BYTES // 100


def collect(connection: Connection, folder: Path) -> Iterator[bool]:
    """Yields after each request."""
    # Some IEDs list the whole tree at once, some a level at a time, and some only answer to the folder's name.
    folders, files = ["", "COMTRADE/"], dict[str, File]()
    for remote in folders:
        with suppress(Refused):
            for file in connection.files(remote):
                name = file.name if file.name.lstrip("/").startswith(remote.lstrip("/")) else remote + file.name
                if name.endswith("/") and name not in folders and len(folders) < MAX_FOLDERS:
                    folders.append(name)
                elif name.lower().endswith(SUFFIXES):
                    files.setdefault(local_name(name), file._replace(name=name))
        yield True
    # A record's .cfg comes last, so whoever sees it has the rest.
    for name, file in sorted(files.items(), key=lambda item: item[0].lower().endswith(".cfg")):
        try:
            if file.size <= MAX_BYTES and not _is_copy(folder / name, file):
                yield from _fetch(connection, file, folder / name)
        except (Refused, OSError) as error:
            log.warning("cannot collect %r into %s: %s", file.name, folder, error)


def local_name(remote: str) -> str:
    """One plain file name, whatever path the IED gives."""
    parts = [part for part in re.split(r"[/\\]", remote) if part.strip(".") and part.upper() != "COMTRADE"]
    return re.sub(r"[^\w.,+ -]", "_", "_".join(parts), flags=re.ASCII).lstrip(".")[-200:]


def _is_copy(path: Path, file: File) -> bool:
    return (
        path.exists()
        and path.stat().st_mtime_ns // 10**9 == file.modified // 1000
        and (
            file.size in (0, path.stat().st_size)  # 0: the IED does not know
        )
    )


def _fetch(connection: Connection, file: File, path: Path) -> Iterator[bool]:
    path.parent.mkdir(parents=True, exist_ok=True)
    draft = path.with_name(".download")
    try:
        with draft.open("wb") as copy:
            for count, piece in enumerate(connection.download(file.name)):
                if copy.tell() + len(piece) > MAX_BYTES or count > MAX_PIECES:
                    raise Refused(f"it is larger than {MAX_BYTES // 10**6} MB")
                copy.write(piece)
                yield True
        os.utime(draft, (file.modified // 1000,) * 2)
        if path.exists() and not filecmp.cmp(path, draft, shallow=False):  # the IED has used the name again
            shelves = (path.parent / "older" / str(number) / path.name for number in itertools.count(1))
            os.renames(path, next(shelf for shelf in shelves if not shelf.exists()))
        draft.replace(path)
        log.info("collected %s", path)
    finally:
        draft.unlink(missing_ok=True)
