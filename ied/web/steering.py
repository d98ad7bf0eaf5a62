"""The demo's controls. Under `ied run` these routes do not exist, and the page changes nothing."""

import json
from collections.abc import Callable
from pathlib import Path
from typing import Any

from starlette.concurrency import run_in_threadpool
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect, Request
from starlette.responses import JSONResponse, Response
from starlette.routing import Route

from ied.errors import InputError
from ied.live.plant_client import PlantClient
from ied.messages import Backend, Control

MAX_BODY = 4096  # bytes
MAX_CALLS = 8  # at once


class Steering:
    def __init__(self, plant: Path, backend: Backend) -> None:
        self._plant, self._backend, self._calls = PlantClient(plant), backend, 0
        self.routes = [
            Route("/api/network", self._network),
            Route("/api/plant", self._state),
            Route("/api/plant", self._steer, methods=["POST"]),
        ]

    async def _network(self, _: Request) -> Response:
        return await self._call(self._plant.topology)

    async def _state(self, _: Request) -> Response:
        return await self._call(self._plant.state)

    async def _steer(self, request: Request) -> Response:
        match await _body(request):
            case {"do": "apply", "event": dict(event)}:
                return await self._call(lambda: self._plant.apply(event))
            case {"do": "restore"}:
                return await self._call(self._plant.restore)
            case {"do": "switch", "ied": str(ied), "ref": str(ref), "close": bool(close)} if ref.endswith(".Pos"):
                return await self._call(lambda: self._switch(Control(ied, ref, close)))
        raise HTTPException(400, "expected apply, restore or switch")

    def _switch(self, control: Control) -> None:
        """Through the relay, so that its interlocking applies."""
        if not (reply := self._backend.request(control)).ok:
            raise InputError(reply.reason)

    async def _call(self, function: Callable[[], Any]) -> Response:
        if self._calls >= MAX_CALLS:
            raise HTTPException(503, "the plant is busy")
        self._calls += 1
        try:
            return JSONResponse(await run_in_threadpool(function))
        except InputError as error:
            raise HTTPException(422, str(error)) from None
        except OSError:
            raise HTTPException(503, "the plant does not answer") from None
        finally:
            self._calls -= 1


async def _body(request: Request) -> Any:
    # A form on another site cannot send this type.
    if request.headers.get("content-type", "").partition(";")[0].strip() != "application/json":
        raise HTTPException(415, "send application/json")
    body = b""
    try:
        async for part in request.stream():
            if len(body := body + part) > MAX_BODY:
                raise HTTPException(413, f"past the limit of {MAX_BODY} bytes", {"connection": "close"})
        return json.loads(body)
    except (ValueError, RecursionError, ClientDisconnect):
        raise HTTPException(400, "the body is not JSON") from None
