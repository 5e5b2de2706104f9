"""Work off the event loop, in separate queues, so that slow requests wait only for each other."""

import asyncio
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from typing import TypeVar

from fastapi import Request
from starlette.requests import ClientDisconnect

LONG_TEXT = 6_000
"""In characters: about a thousand words."""

_Result = TypeVar("_Result")


class Lane:
    """First come, first served, on one thread: more would only contend for Python's lock."""

    def __init__(self) -> None:
        self._turn = asyncio.Lock()
        self._thread = ThreadPoolExecutor(1)

    async def run(self, request: Request, work: Callable[[], _Result]) -> _Result:
        async with self._turn:
            # An editor drops its request when the writer types on.
            if await request.is_disconnected():
                raise ClientDisconnect
            return await asyncio.wrap_future(self._thread.submit(work))


class Lanes:
    def __init__(self) -> None:
        self._short, self._long, self.lookups, self.files = Lane(), Lane(), Lane(), Lane()

    def for_length(self, length: int) -> Lane:
        return self._long if length > LONG_TEXT else self._short
