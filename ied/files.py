"""Writing files whole or not at all."""

import os
from pathlib import Path
from uuid import uuid4


def save(files: dict[Path, bytes]) -> None:
    """Put the files in place, in order, once all of them are safely on disk."""
    drafts = {path: path.with_name(f".{uuid4().hex}.tmp") for path in files}
    try:
        for path, draft in drafts.items():
            with draft.open("xb") as file:
                file.write(files[path])
                file.flush()
                os.fsync(file.fileno())
        for path, draft in drafts.items():
            draft.replace(path)
    except OSError as error:
        raise OSError(error.errno, error.strerror, str(path)) from None
    finally:
        for draft in drafts.values():
            if draft.exists():
                draft.unlink()


def remove_drafts(folder: Path) -> None:
    """Those that a kill left behind."""
    for draft in folder.glob(f".{'[0-9a-f]' * 32}.tmp"):
        draft.unlink()
