"""The bytes on standard input and output."""

import json
import subprocess
import sys

from editor import COMMAND, PATIENCE

START = {"id": 0, "method": "initialize", "params": {"capabilities": {}}}


def framed(message):
    body = (
        message if isinstance(message, bytes) else json.dumps({"jsonrpc": "2.0"} | message).encode()
    )
    return b"Content-Length: %d\r\n\r\n%s" % (len(body), body)


def unframed(output):
    while output:
        head, _, output = output.partition(b"\r\n\r\n")
        assert head.startswith(b"Content-Length: ")
        size = int(head.split()[1])
        yield json.loads(output[:size])
        output = output[size:]


def talk(*messages, command=COMMAND):
    given = b"".join(map(framed, messages))
    return subprocess.run(command, input=given, capture_output=True, timeout=PATIENCE)


def test_every_request_is_answered_whatever_came_before():
    done = talk(
        {"method": "textDocument/didOpen", "params": {"textDocument": {}}},
        START,
        b"{ not JSON",
        b"\xff\xfe\xfd",
        b"[]",
        {"id": 1, "method": "textDocument/hover", "params": {"position": "here"}},
        {"id": 2, "method": "textDocument/codeAction"},
        {"id": 3, "method": "no/such"},
        {"id": 4, "method": "workspace/executeCommand", "params": {"command": "no such"}},
        {"id": 5, "method": ["no name"]},
        {"method": "textDocument/didChange", "params": {}},
        {"id": 6, "method": "shutdown"},
        {"id": 7, "method": "shutdown"},
        {"method": "exit"},
    )
    answers = {each["id"]: each.get("error", {}).get("code") for each in unframed(done.stdout)}
    invalid, unknown = -32602, -32601
    assert answers == {
        0: None, 1: invalid, 2: invalid, 3: unknown, 4: invalid, 5: invalid, 6: None, 7: -32600,
    }  # fmt: skip
    assert done.returncode == 0


def test_the_server_ends_with_its_editor():
    assert talk(START, command=[*COMMAND, "--stdio"]).returncode == 1


def test_what_is_printed_does_not_reach_the_editor():
    program = (
        "import os; from article_rules.server.lsp.protocol import private_output;"
        "channel = private_output(); print('by Python'); os.write(1, b'by C');"
        "channel.write(b'protocol'); channel.flush()"
    )
    done = talk(command=[sys.executable, "-c", program])
    assert done.stdout == b"protocol"
    assert b"by Python" in done.stderr
