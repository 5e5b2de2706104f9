"""An editor for the language server's tests: pytest-lsp's client, which checks the protocol."""

import asyncio
import os
import sys
from contextlib import asynccontextmanager

from lsprotocol import types
from pytest_lsp import client_capabilities, make_test_lsp_client

COMMAND = [sys.executable, "-m", "article_rules", "lsp"]
PATIENCE = 60  # seconds, which only a failing test waits


class Editor:
    def __init__(self, client):
        self.client = client
        self.versions = {}
        self.published = []

    def open(self, path, text, language="plaintext"):
        uri = path if isinstance(path, str) else path.as_uri()
        self.versions[uri] = 1
        item = types.TextDocumentItem(uri, language, 1, text)
        self.client.text_document_did_open(types.DidOpenTextDocumentParams(item))
        return uri

    def edit(self, uri, text, span=None):
        self.versions[uri] += 1
        change = (
            types.TextDocumentContentChangePartial(span, text)
            if span
            else types.TextDocumentContentChangeWholeDocument(text)
        )
        document = types.VersionedTextDocumentIdentifier(self.versions[uri], uri)
        self.client.text_document_did_change(types.DidChangeTextDocumentParams(document, [change]))

    def close(self, uri):
        del self.versions[uri]
        document = types.TextDocumentIdentifier(uri)
        self.client.text_document_did_close(types.DidCloseTextDocumentParams(document))

    def set(self, **settings):
        params = types.DidChangeConfigurationParams({"articles": {"delay": 0} | settings})
        self.client.workspace_did_change_configuration(params)

    async def diagnostics(self, uri, until=lambda found: True):
        """Those of the newest version, as soon as they are as wanted."""
        async with asyncio.timeout(PATIENCE):
            while True:
                last = next((each for each in reversed(self.published) if each.uri == uri), None)
                if last and last.version == self.versions.get(uri) and until(last.diagnostics):
                    return list(last.diagnostics)
                await asyncio.sleep(0.01)

    async def hover(self, uri, line, character):
        document, position = types.TextDocumentIdentifier(uri), types.Position(line, character)
        return await self.client.text_document_hover_async(types.HoverParams(document, position))

    async def actions(self, uri, span, only=None):
        context = types.CodeActionContext([], only)
        params = types.CodeActionParams(types.TextDocumentIdentifier(uri), span, context)
        return await self.client.text_document_code_action_async(params)

    async def run(self, command):
        params = types.ExecuteCommandParams(command.command, command.arguments)
        await self.client.workspace_execute_command_async(params)

    @property
    def messages(self):
        return [each.message for each in self.client.messages]


@asynccontextmanager
async def editing(root, *flags, like="visual-studio-code", encoding=None, options=None, asked=None):
    client = make_test_lsp_client()
    editor = Editor(client)
    # lsprotocol takes every action that has a command for a bare command.
    converter = client.protocol._converter
    converter.register_structure_hook(
        types.Command | types.CodeAction,
        lambda data, _: converter.structure(data, types.CodeAction),
    )
    client.protocol.fm.features[types.TEXT_DOCUMENT_PUBLISH_DIAGNOSTICS] = editor.published.append
    client.set_configuration(asked, section="articles")
    environment = {key: value for key, value in os.environ.items() if key != "ARTICLES_RULES"}
    await client.start_io(*COMMAND, *flags, env=environment)
    capabilities = client_capabilities(like)
    if encoding:
        capabilities.general = types.GeneralClientCapabilities(position_encodings=[encoding])
    params = types.InitializeParams(
        capabilities, root_uri=root.as_uri(), initialization_options=options
    )
    try:
        editor.capabilities = (await client.initialize_session(params)).capabilities
        yield editor
    finally:
        await client.shutdown_session()
        await client.stop()


def span(line, start, end=None):
    return types.Range(types.Position(line, start), types.Position(line, end or start))


def applied(text, action, codec="utf-16-le"):
    """The text after a code action, by the protocol's rules and with none of the server's code."""
    edit = action.edit
    [edits] = edit.changes.values() if edit.changes else [c.edits for c in edit.document_changes]
    lines = [line.decode().encode(codec) for line in text.encode().splitlines(keepends=True)]
    data, unit = b"".join(lines), len("a".encode(codec))
    for each in reversed(edits):
        start, end = (
            sum(map(len, lines[: place.line])) + unit * place.character
            for place in (each.range.start, each.range.end)
        )
        data = data[:start] + each.new_text.encode(codec) + data[end:]
    return data.decode(codec)
