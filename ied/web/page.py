"""The page as a service of the station process."""

from collections.abc import Sequence
from contextlib import ExitStack, closing
from pathlib import Path
from zlib import crc32

from starlette.applications import Starlette
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import FileResponse, JSONResponse, Response
from starlette.routing import Mount, Route
from starlette.staticfiles import StaticFiles

from ied.errors import InputError
from ied.live.job import Job
from ied.live.link import Link
from ied.live.site import Site
from ied.live.state import history
from ied.messages import Edit, Event
from ied.web.guard import Guard
from ied.web.metrics import exposition
from ied.web.picture import Picture
from ied.web.server import serving
from ied.web.shelf import Shelf
from ied.web.steering import Steering
from ied.web.workshop import Workshop

STATIC = Path(__file__).with_name("static")


class Page:
    def __init__(self, job: Job, site: Site, link: Link, stack: ExitStack) -> None:
        assert job.files
        self._job, self._link = job, link
        self._picture = Picture(link.station.ieds, link.values, history(job.state) if job.state else ())
        self._catalogues, reports = (stack.enter_context(closing(Workshop())) for _ in range(2))
        self._shelf = Shelf(job, job.files, link, reports)
        routes = [
            Route("/", self._index),
            Route("/api/state", self._state),
            Route("/api/catalogue", self._catalogue),
            Route("/health", self._health),
            Route("/metrics", self._metrics),
            Mount("/static", StaticFiles(directory=STATIC)),
            *self._shelf.routes,
            *(Steering(job.plant, link).routes if job.plant else ()),
        ]
        stack.enter_context(serving(Guard(Starlette(routes=routes), site), site))
        self.words = f"open {site.url} in a browser"

    def handle(self, events: Sequence[Event]) -> None:
        self._picture.handle(events)
        self._shelf.handle(events)

    async def _index(self, _: Request) -> Response:
        return FileResponse(STATIC / "index.html")

    async def _state(self, request: Request) -> Response:
        serial = request.query_params.get("serial", "0")
        if not (serial.isdecimal() and len(serial) < 20):
            raise HTTPException(400, "serial must be a whole number")
        state = self._picture.since(request.query_params.get("run", ""), int(serial))
        return JSONResponse(state | {"demo": bool(self._job.plant), "edition": _edition(self._link.edits)})

    async def _catalogue(self, _: Request) -> Response:
        edits = self._link.edits
        try:
            made = self._catalogues.fetch(edits, self._job, self._link.station, edits)
        except InputError as error:
            raise HTTPException(422, str(error)) from None
        return Response(made, 200 if made else 202, {"x-edition": _edition(edits)}, "application/json")

    async def _health(self, _: Request) -> Response:
        health = self._picture.health()
        return JSONResponse(health, 200 if health["status"] == "ok" else 503)

    async def _metrics(self, _: Request) -> Response:
        return Response(exposition(self._picture), media_type="text/plain; version=0.0.4")


def _edition(edits: Sequence[Edit]) -> str:
    """Tells the page when to ask for the catalogue again."""
    return str(crc32(ascii(edits).encode()))
