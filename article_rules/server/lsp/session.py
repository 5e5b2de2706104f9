"""The open files: when each is checked, and what is published.

The event loop only keeps the texts. One thread does all other work, so the editor is always
heard, and a checker is never used twice at once.
"""

import asyncio
import logging
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import TypeVar

from lsprotocol import types
from pygls.lsp.server import LanguageServer
from pygls.uris import to_fs_path

from article_rules.errors import ArticlesError
from article_rules.server.lsp.advice import Advice, not_checked
from article_rules.server.lsp.buffer import Buffer
from article_rules.server.lsp.projects import Place, Project, Projects
from article_rules.server.lsp.settings import Settings

WATCH_SECONDS = 1
"""Not all editors can watch files for a server, and none those outside its workspace."""
_Result = TypeVar("_Result")


@dataclass(slots=True)
class _Open:
    buffer: Buffer
    check: "asyncio.Task[Advice | None]"
    project: Project | None = None  # of its last check


class Session:
    def __init__(self, server: LanguageServer, projects: Projects) -> None:
        self.projects = projects
        self.settings = Settings()
        self._server = server
        self._open: dict[str, _Open] = {}
        self._worker = ThreadPoolExecutor(1)
        self._told: set[str] = set()

    @property
    def encoding(self) -> str:
        return types.PositionEncodingKind(self._server.workspace.position_encoding).value

    def buffer(self, uri: str) -> Buffer | None:
        return self._open[uri].buffer if uri in self._open else None

    def put(self, buffer: Buffer, delay: float = 0) -> None:
        """Its older version's check is given up, and so is never published."""
        last = self._open.get(buffer.uri)
        if last:
            last.check.cancel()
        check = asyncio.create_task(self._check(buffer, delay))
        self._open[buffer.uri] = _Open(buffer, check, last.project if last else None)

    def close(self, uri: str) -> None:
        if closed := self._open.pop(uri, None):
            closed.check.cancel()
            self._publish(uri, None, [])
            places = {self.place(each.buffer) for each in self._open.values()}
            self._worker.submit(self.projects.keep_only, places)

    def configure(self, settings: Settings) -> None:
        changed, self.settings = settings != self.settings, settings
        self._tell_faults()
        if changed:
            self.check_all()

    def check_all(self) -> None:
        for each in list(self._open.values()):
            self.put(each.buffer)

    def check_outdated(self) -> None:
        for each in list(self._open.values()):
            if each.check.done() and each.project and each.project.is_outdated:
                self.put(each.buffer)

    async def watch(self) -> None:
        while True:
            await asyncio.sleep(WATCH_SECONDS)
            self.check_outdated()

    async def advice(self, uri: str) -> Advice | None:
        """On the text as it is now. None if that changes before the advice is ready."""
        buffer = self.buffer(uri)
        while buffer and buffer is self.buffer(uri):
            check = self._open[uri].check
            if check.done():
                return check.result()
            await asyncio.wait([check])
        return None

    async def work(self, job: Callable[[], _Result]) -> _Result:
        return await asyncio.wrap_future(self._worker.submit(job))

    def place(self, buffer: Buffer) -> Place:
        workspace = self._server.workspace
        uris = [folder.uri for folder in workspace.folders.values()] or [workspace.root_uri]
        roots = [Path(path) for uri in uris if uri and (path := to_fs_path(uri))]
        folder = buffer.path.parent if buffer.path.is_absolute() else [*roots, Path.cwd()][0]
        around = [root for root in roots if folder.is_relative_to(root)]
        return Place(folder, max(around, key=lambda root: len(root.parts), default=folder))

    def tell(self, message: str) -> None:
        self._server.window_show_message(
            types.ShowMessageParams(types.MessageType.Error, f"articles: {message}")
        )

    async def _check(self, buffer: Buffer, delay: float) -> Advice | None:
        advice, due = None, time.monotonic() + delay
        try:
            advice = await self._advised(buffer, due)
            diagnostics = [mark.diagnostic for mark in advice.marks] if advice else []
        except ArticlesError as error:
            diagnostics = [not_checked(str(error))]
        except Exception:
            logging.exception("Could not check %s", buffer.uri)
            diagnostics = [not_checked("This is a fault in articles. The editor's log has more.")]
        await asyncio.sleep(due - time.monotonic())
        self._publish(buffer.uri, buffer.version, diagnostics)
        return advice

    async def _advised(self, buffer: Buffer, due: float) -> Advice | None:
        """The markup is read during the pause for typing, and the prose judged after it."""
        place = self.place(buffer)
        project = await self.work(lambda: self.projects.at(place))
        self._open[buffer.uri].project = project
        self._tell_faults()
        document = await self.work(lambda: buffer.document(project.configuration))
        if document is None:
            return None
        await asyncio.sleep(due - time.monotonic())
        return await self.work(
            partial(Advice, buffer, project, document, self.settings, self.encoding)
        )

    def _publish(self, uri: str, version: int | None, diagnostics: list[types.Diagnostic]) -> None:
        self._server.text_document_publish_diagnostics(
            types.PublishDiagnosticsParams(uri, diagnostics, version)
        )

    def _tell_faults(self) -> None:
        """Each once, for as long as it lasts."""
        projects = (each.project for each in self._open.values() if each.project)
        faults = {*self.settings.faults, *(fault for each in projects for fault in each.faults)}
        for fault in sorted(faults - self._told):
            self.tell(fault)
        self._told = faults
