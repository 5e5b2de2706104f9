"""What every request passes through: who may ask, and what a fault may reveal."""

import logging
import re
import traceback
from collections.abc import Collection
from contextlib import suppress
from dataclasses import dataclass, field
from ipaddress import ip_address

from starlette.datastructures import Headers, MutableHeaders
from starlette.requests import ClientDisconnect
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from article_rules.errors import ArticlesError
from article_rules.server.replies import error_reply

_HEADERS = {
    "Content-Security-Policy": "default-src 'self'; img-src 'self' data:; object-src 'none';"
    " base-uri 'none'; form-action 'self'; frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cache-Control": "no-store",
}
_HOST = re.compile(r"(?:\[([0-9a-f:.]+)\]|([\w.-]+?)\.?)(?::\d{1,5})?", re.ASCII)
_ORIGIN = re.compile(r"\*|[a-z][a-z0-9+.-]*://[\w.:\[\]-]+", re.ASCII)
_DEFAULT_PORT = re.compile(r"^(http://.*):80$|^(https://.*):443$")
_ADD_ON = re.compile(r"[a-z-]+-extension://[\w-]{1,64}", re.ASCII)
_MOST_ADD_ONS = 10
_log = logging.getLogger(__name__)


def checked_host(host: str) -> str:
    if name := _name(host):
        return name
    raise ArticlesError(f"{host!r} is not a host's name. Give one like classroom.local.")


def checked_origin(origin: str) -> str:
    """As a browser would write it."""
    plain = _DEFAULT_PORT.sub(r"\1\2", origin.lower().removesuffix("/"))
    if _ORIGIN.fullmatch(plain):
        return plain
    raise ArticlesError(f"{origin!r} is not an origin. Give one like https://school.example.")


@dataclass(frozen=True)
class Guard:
    app: ASGIApp
    hosts: Collection[str]
    origins: Collection[str]
    _refused_add_ons: set[str] = field(default_factory=set)

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self.app(scope, receive, send)
        started = False

        async def secured(message: Message) -> None:
            nonlocal started
            if message["type"] == "http.response.start":
                started = True
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        # An editor's base URL may end in a slash. This comes first: the checks go by the path.
        path = scope["path"] = re.sub("//+", "/", scope["path"])
        headers = Headers(scope=scope)
        app = self.app
        if not self._knows_host(headers):
            app = error_reply(path, 400, "Unknown host. Start the server with --allow-host NAME.")
        elif not self._knows_origin(headers, path):
            cure = self._cure(headers.get("origin", "").lower())
            app = error_reply(path, 403, f"Other sites may not use this server. {cure}")
        try:
            with suppress(ClientDisconnect):
                await app(scope, receive, secured)
        except Exception as error:
            # An exception's own message may quote the user's text.
            places = "".join(traceback.format_tb(error.__traceback__))
            _log.error("A request failed with %s:\n%s", type(error).__name__, places)
            if not started:
                await error_reply(path, 500, "The server failed.")(scope, receive, secured)

    def _knows_host(self, headers: Headers) -> bool:
        name = _name(headers.get("host", ""))
        # Another site can point a name of its own at this machine, but not an address.
        with suppress(ValueError):
            ip_address(name)
            return True
        return name == "localhost" or name in self.hosts

    def _knows_origin(self, headers: Headers, path: str) -> bool:
        """CORS only hides the answer: a form or an image on any site could still cause work."""
        if "*" in self.origins:
            return True
        if (origin := headers.get("origin")) is None:
            foreign = headers.get("sec-fetch-site") in ("cross-site", "same-site")
            return not (foreign and path.startswith(("/api/", "/v2/")))
        origin = origin.lower()
        return origin in self.origins or origin.partition("://")[2] == headers["host"].lower()

    def _cure(self, origin: str) -> str:
        if origin == "*" or not _ORIGIN.fullmatch(origin):
            return "This request names no origin, so only --allow-origin '*' would let it in."
        cure = f"To let this one in, start the server with --allow-origin {origin}"
        # An add-on shows its user no more than "403".
        refused = self._refused_add_ons
        if _ADD_ON.fullmatch(origin) and origin not in refused and len(refused) < _MOST_ADD_ONS:
            refused.add(origin)
            _log.warning("A browser add-on was refused. %s", cure)
        return cure


def _name(host: str) -> str:
    """Without the port. Empty if `host` is malformed."""
    match = _HOST.fullmatch(host.lower())
    return match[1] or match[2] if match else ""
