"""The protocol's methods."""

import asyncio
import logging
from contextlib import suppress
from dataclasses import replace
from importlib.metadata import version
from pathlib import Path
from typing import Any
from urllib.parse import unquote, urlparse

from lsprotocol import types
from pygls.capabilities import get_capability  # type: ignore[attr-defined]
from pygls.exceptions import JsonRpcException
from pygls.lsp.server import LanguageServer
from pygls.uris import to_fs_path

from article_rules.errors import ArticlesError
from article_rules.explain.margin_note import margin_note
from article_rules.server.lsp.actions import FIX_ALL, IGNORE_PHRASE, QUICK_FIX, Actions
from article_rules.server.lsp.buffer import Buffer
from article_rules.server.lsp.hover import hover_text
from article_rules.server.lsp.ignore_list import add_ignored_phrase
from article_rules.server.lsp.positions import changed
from article_rules.server.lsp.projects import Projects
from article_rules.server.lsp.protocol import Protocol
from article_rules.server.lsp.session import Session
from article_rules.server.lsp.settings import SECTION, read_settings, section


class Server(LanguageServer):
    protocol: Protocol

    def __init__(self, projects: Projects) -> None:
        super().__init__("articles", version("article-rules"), protocol_cls=Protocol)
        self.session = Session(self, projects)
        self.first_settings: dict[str, Any] = {}
        self.watcher: asyncio.Task[None] | None = None
        for method, handler in _HANDLERS.items():
            self.feature(method)(handler)
        kinds = types.CodeActionOptions([QUICK_FIX, FIX_ALL])
        self.feature(types.TEXT_DOCUMENT_CODE_ACTION, kinds)(_code_action)
        self.command(IGNORE_PHRASE)(_ignore_phrase)

    def can(self, capability: str) -> Any:
        """What the editor said of it."""
        return get_capability(self.client_capabilities, capability)

    def report_server_error(self, error: Exception, source: object) -> None:
        """A bad message is the editor's fault, and nothing that the writer could mend."""
        logging.warning("%s", error)


def _initialize(ls: Server, params: types.InitializeParams) -> None:
    ls.first_settings = section(params.initialization_options)
    ls.session.settings = read_settings(ls.first_settings)


async def _initialized(ls: Server, params: types.InitializedParams) -> None:
    ls.watcher = asyncio.create_task(ls.session.watch())
    if table := await _asked_settings(ls):
        ls.session.configure(read_settings(ls.first_settings | table))


async def _configure(ls: Server, params: types.DidChangeConfigurationParams) -> None:
    """An editor sends its settings, or only says that they can be asked for."""
    table = section(params.settings) or await _asked_settings(ls)
    ls.session.configure(read_settings(ls.first_settings | table))


async def _asked_settings(ls: Server) -> dict[str, Any]:
    if ls.can("workspace.configuration"):
        asked = types.ConfigurationParams([types.ConfigurationItem(section=SECTION)])
        with suppress(JsonRpcException):
            return section(next(iter(await ls.workspace_configuration_async(asked) or ()), None))
    return {}


def _open(ls: Server, params: types.DidOpenTextDocumentParams) -> None:
    item = params.text_document
    path = Path(to_fs_path(item.uri) or unquote(urlparse(item.uri).path).lstrip("/"))
    language_id = getattr(item.language_id, "value", item.language_id)
    ls.session.put(Buffer(item.uri, language_id, item.version, item.text, path))


def _change(ls: Server, params: types.DidChangeTextDocumentParams) -> None:
    if buffer := ls.session.buffer(params.text_document.uri):
        text = buffer.text
        for change in params.content_changes:
            text = changed(text, change, ls.session.encoding)
        buffer = replace(buffer, text=text, version=params.text_document.version)
        ls.session.put(buffer, ls.session.settings.delay / 1000)


def _close(ls: Server, params: types.DidCloseTextDocumentParams) -> None:
    ls.session.close(params.text_document.uri)


def _files_changed(ls: Server, params: types.DidChangeWatchedFilesParams) -> None:
    ls.session.check_outdated()


def _folders_changed(ls: Server, params: types.DidChangeWorkspaceFoldersParams) -> None:
    ls.session.check_all()


async def _hover(ls: Server, params: types.HoverParams) -> types.Hover | None:
    advice = await ls.session.advice(params.text_document.uri)
    if not (advice and (marks := advice.touching(types.Range(params.position, params.position)))):
        return None
    note = await ls.session.work(lambda: advice.report.completed(marks[0].note))
    remarks = margin_note(note.suggestion, note.noun, ls.session.projects.weighed, advice.lang)
    markdown = types.MarkupKind.Markdown in (ls.can("text_document.hover.content_format") or ())
    return types.Hover(hover_text(remarks, markdown), marks[0].diagnostic.range)


async def _code_action(ls: Server, params: types.CodeActionParams) -> list[types.CodeAction]:
    advice = await ls.session.advice(params.text_document.uri)
    if advice is None:
        return []
    actions = Actions(advice, bool(ls.can("workspace.workspace_edit.document_changes")))
    return await ls.session.work(lambda: actions.offered(params.range, params.context))


async def _ignore_phrase(ls: Server, uri: str, phrase: str) -> None:
    advice = await ls.session.advice(uri)
    if advice and (file := advice.project.own_file) and phrase.strip():
        try:
            await ls.session.work(lambda: add_ignored_phrase(file, phrase))
        except ArticlesError as error:
            ls.session.tell(str(error))
        ls.session.check_outdated()


_HANDLERS: dict[str, Any] = {
    types.INITIALIZE: _initialize,
    types.INITIALIZED: _initialized,
    types.TEXT_DOCUMENT_DID_OPEN: _open,
    types.TEXT_DOCUMENT_DID_CHANGE: _change,
    types.TEXT_DOCUMENT_DID_CLOSE: _close,
    types.TEXT_DOCUMENT_HOVER: _hover,
    types.WORKSPACE_DID_CHANGE_CONFIGURATION: _configure,
    types.WORKSPACE_DID_CHANGE_WATCHED_FILES: _files_changed,
    types.WORKSPACE_DID_CHANGE_WORKSPACE_FOLDERS: _folders_changed,
}
