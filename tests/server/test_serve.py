import socket
import subprocess
import sys

import pytest


def refusal(*options, prelude="pass"):
    program = f"import sys; {prelude}; from article_rules.cli.main import main; main()"
    command = [sys.executable, "-c", program, "serve", *options]
    run = subprocess.run(command, capture_output=True, text=True, timeout=120)
    assert (run.returncode, run.stdout, run.stderr.count("\n")) == (2, "", 1)
    return run.stderr


def test_a_taken_port():
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        assert f"Port {port} is in use" in refusal("--port", str(port))


def test_a_missing_extra():
    assert "pip install '.[server]'" in refusal(prelude="sys.modules['uvicorn'] = None")


@pytest.mark.parametrize("option", ["--allow-origin", "--allow-host"])
def test_a_malformed_name(option):
    assert "Give one like" in refusal("--port", "0", option, "school.example/page")
