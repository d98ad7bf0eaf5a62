"""The disturbance records, and their reports. A name is only ever looked up in the listing, never joined to a path."""

from collections.abc import Sequence
from pathlib import Path

from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import FileResponse, HTMLResponse, JSONResponse, Response
from starlette.routing import Route

from ied.errors import InputError
from ied.live.archive import folder_of, listing
from ied.live.job import Job
from ied.live.link import Link
from ied.messages import Change, Edit, Event
from ied.web.workshop import Workshop

LISTED = 200
_INERT = {"content-security-policy": "default-src 'none'; style-src 'unsafe-inline'; img-src data:; sandbox"}
_WAIT = """<!DOCTYPE html><html lang="en"><meta charset="utf-8"><title>Analysing</title>
<link rel="stylesheet" href="/static/page.css"><p class="wait">Analysing the record, and replaying it through the relay…
"""


class Shelf:
    def __init__(self, job: Job, files: Path, link: Link, workshop: Workshop) -> None:
        self._job, self._files, self._link, self._workshop = job, files, link, workshop
        self._edits: dict[tuple[str, int], Sequence[Edit]] = {}  # as they were when each record was filed
        self._first_edits = link.edits
        self.routes = [
            Route("/api/records", self._list),
            Route("/records/{name}.html", self._report),
            Route("/records/{name}.{suffix}", self._file),
        ]

    def handle(self, events: Sequence[Event]) -> None:
        for event in events:
            if isinstance(event, Change) and event.ref.endswith(".FltNum.stVal"):
                self._edits.setdefault((event.ied, int(event.value)), self._link.edits)
                if len(self._edits) > 10 * LISTED:
                    del self._edits[next(iter(self._edits))]

    def _records(self) -> dict[str, tuple[str, int, Path]]:
        """The IED, number and file of each, by name."""
        found = ((ied, *each) for ied in self._link.station.ieds for each in listing(folder_of(self._files, ied), ied))
        return {path.stem: (ied, number, path) for ied, number, path in found}

    def _find(self, name: str) -> tuple[str, int, Path]:
        record = self._records().get(name)
        files = [record[2], record[2].with_suffix(".dat")] if record else []
        if not record or any(file.is_symlink() or not file.is_file() for file in files):
            raise HTTPException(404, "There is no such record; the oldest are removed to keep the quota.")
        return record

    def _list(self, _: Request) -> Response:
        rows = [(name.rpartition("_")[2], number, ied, name) for name, (ied, number, _) in self._records().items()]
        keys = ("stamp", "number", "ied", "name")
        return JSONResponse([dict(zip(keys, row, strict=True)) for row in sorted(rows, reverse=True)[:LISTED]])

    def _file(self, request: Request) -> Response:
        if (suffix := request.path_params["suffix"]) not in ("cfg", "dat"):
            raise HTTPException(404)
        path = self._find(request.path_params["name"])[2].with_suffix(f".{suffix}")
        return FileResponse(path, filename=path.name, media_type="application/octet-stream")

    async def _report(self, request: Request) -> Response:
        ied, number, path = self._find(request.path_params["name"])
        edits = self._edits.get((ied, number), self._first_edits)
        try:
            report = self._workshop.fetch(path, self._job, self._link.station, edits, path, ied)
        except InputError as error:
            raise HTTPException(422, f"No report: {error}") from None
        return HTMLResponse(report, headers=_INERT) if report else HTMLResponse(_WAIT, 202, {"refresh": "1"})
