"""What every request must pass: its Host, its origin, and the token."""

import ipaddress
import secrets
import socket
from urllib.parse import urlsplit

from starlette.datastructures import MutableHeaders
from starlette.requests import Request
from starlette.responses import PlainTextResponse, RedirectResponse, Response
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from ied.live.site import Site, is_loopback

HEADERS = {
    "content-security-policy": "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
    "x-content-type-options": "nosniff",
    "referrer-policy": "same-origin",
    "cache-control": "no-store",
}


class Guard:
    def __init__(self, app: ASGIApp, site: Site) -> None:
        self.app, self.site = app, site
        self._cookie = f"softbay-{site.port}"  # browsers share cookies between the ports of a host

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                for name, value in HEADERS.items():
                    MutableHeaders(scope=message).setdefault(name, value)
            await send(message)

        await (self._objection(Request(scope)) or self.app)(scope, receive, send_with_headers)

    def _objection(self, request: Request) -> Response | None:
        headers, host = request.headers, request.headers.get("host", "")
        if not self._is_ours(host):
            return PlainTextResponse("Unexpected Host: open the page by its address.\n", 421)
        foreign = headers.get("origin", f"http://{host}") not in (f"http://{host}", f"https://{host}")
        foreign |= headers.get("sec-fetch-site", "none") not in ("none", "same-origin")
        # Another site may link to the page, and no more.
        if foreign and (request.method, request.scope["path"]) != ("GET", "/"):
            return PlainTextResponse("Requests from other origins are refused.\n", 403)
        if not self.site.token:
            return None
        if request.scope["path"] == "/" and self._is_token(request.query_params.get("token", "")):
            onward = RedirectResponse("/", 303)  # takes the token out of the address bar
            onward.set_cookie(self._cookie, self.site.token, httponly=True, samesite="lax")
            return onward
        bearer = headers.get("authorization", "").removeprefix("Bearer ")
        if self._is_token(bearer) or self._is_token(request.cookies.get(self._cookie, "")):
            return None
        advice = "A token is needed: open /?token=TOKEN, or send it as a bearer token.\n"
        return PlainTextResponse(advice, 401, {"www-authenticate": "Bearer"})

    def _is_token(self, given: str) -> bool:
        return secrets.compare_digest(given.encode(errors="replace"), self.site.token.encode())

    def _is_ours(self, header: str) -> bool:
        """A name that someone else can point at us is not. Any port will do, since a tunnel may change it."""
        try:
            name = urlsplit(f"//{header}").hostname or ""
            if is_loopback(name) or is_loopback(self.site.host):
                return is_loopback(name)
            return name in (self.site.host.lower(), socket.gethostname().lower()) or bool(ipaddress.ip_address(name))
        except ValueError:
            return False
