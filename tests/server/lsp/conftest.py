import pytest_asyncio
from editor import editing


@pytest_asyncio.fixture(scope="module")
async def shared_editor(tmp_path_factory):
    async with editing(tmp_path_factory.mktemp("workspace")) as editor:
        yield editor


@pytest_asyncio.fixture
async def editor(shared_editor):
    """One server for a module's tests. Each has a project of its own in `tmp_path`."""
    shared_editor.set(doubts=False)
    shared_editor.client.messages.clear()
    yield shared_editor
    for uri in list(shared_editor.versions):
        shared_editor.close(uri)
