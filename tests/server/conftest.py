import os
import subprocess
import sys
from contextlib import contextmanager

import httpx
import pytest


@pytest.fixture(scope="session")
def serving(tmp_path_factory):
    """Runs `articles serve` on loopback. Gives its URL and the file that takes its errors."""

    @contextmanager
    def start(*options, settings=""):
        folder = tmp_path_factory.mktemp("server")
        (folder / "articles.toml").write_text(settings, "utf-8")
        log = folder / "log"
        command = [sys.executable, "-m", "article_rules", "serve", "--port", "0", *options]
        environment = {k: v for k, v in os.environ.items() if k != "ARTICLES_RULES"}
        with (
            log.open("w") as errors,
            subprocess.Popen(
                command, cwd=folder, env=environment, stdout=subprocess.PIPE, stderr=errors
            ) as process,
        ):
            try:
                url = process.stdout.readline().decode().strip()
                assert url.startswith("http://127.0.0.1:"), log.read_text()
                yield url, log
            finally:
                process.terminate()
            assert process.stdout.read() == b""

    return start


@pytest.fixture(scope="session")
def server(serving):
    """The base URL of a real server."""
    with serving() as (url, _):
        yield url


@pytest.fixture(scope="session")
def client(server):
    with httpx.Client(base_url=server, trust_env=False, timeout=120) as client:
        yield client
