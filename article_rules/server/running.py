"""Listening on a port, and serving until stopped."""

import errno
import socket
import sys
from ipaddress import ip_address

import uvicorn
from fastapi import FastAPI
from threadpoolctl import threadpool_limits

from article_rules.checker import Checker
from article_rules.errors import ArticlesError
from article_rules.explain.catalogue import languages
from article_rules.server.limits import MOST_BYTES

_WARMING = "I bought car and a apple. The car is in the Japan, where people give an advice."
_SWITCH_SECONDS = 0.0005
_CLOSING_SECONDS = 3


def listen(host: str, port: int) -> socket.socket:
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        listener = socket.create_server((host, port), family=family)
    except (OSError, TypeError, UnicodeError) as error:
        number = getattr(error, "errno", None)
        if number in (errno.EADDRINUSE, errno.EACCES):
            state = "in use" if number == errno.EADDRINUSE else "reserved"
            raise ArticlesError(
                f"Port {port} is {state}. Choose another with --port, or a free one with --port 0."
            ) from error
        raise ArticlesError(
            f"Cannot listen on {host!r}. Give --host an address of this machine, such as 127.0.0.1."
        ) from error
    # Connections inherit this. Without it, an answer's body waits 40 ms behind its headers.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


def is_private(listener: socket.socket) -> bool:
    return ip_address(listener.getsockname()[0]).is_loopback


def url(listener: socket.socket) -> str:
    host, port = listener.getsockname()[:2]
    host = {"0.0.0.0": "127.0.0.1", "::": "::1"}.get(host, host)
    return f"http://[{host}]:{port}" if ":" in host else f"http://{host}:{port}"


def warm(checker: Checker) -> None:
    """Load what the checker loads on first use, so that the first user does not wait for it."""
    for lang in languages():
        checker.suggest(_WARMING, all=True, lang=lang)


def run(app: FastAPI, listener: socket.socket) -> None:
    # A short check gives up Python's lock at every NumPy and SQLite call. Beside a long one it
    # would wait the default 5 ms each time to have it back.
    sys.setswitchinterval(_SWITCH_SECONDS)
    config = uvicorn.Config(
        app,
        http="h11",
        ws="none",
        # A query may hold a user's text, and be as long as one.
        access_log=False,
        h11_max_incomplete_event_size=MOST_BYTES,
        log_level="error",
        server_header=False,
        proxy_headers=False,
        timeout_graceful_shutdown=_CLOSING_SECONDS,
    )
    with threadpool_limits(1, user_api="blas"):
        uvicorn.Server(config).run([listener])
