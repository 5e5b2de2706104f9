import errno
import io
import os
import subprocess
import sys
from contextlib import redirect_stdout
from pathlib import Path
from types import SimpleNamespace

import pytest
from typer.main import get_command

from article_rules.cli import streams
from article_rules.cli.main import application, main

LEGACY = ["cp932", "cp1252"]


def piped(encoding):
    return io.TextIOWrapper(io.BytesIO(), encoding)


@pytest.fixture
def printed(monkeypatch):
    """The bytes that a command sends down a pipe of this encoding."""

    def run(encoding, *arguments):
        monkeypatch.setattr(sys, "argv", ["articles", *arguments])
        with redirect_stdout(piped(encoding)) as pipe, pytest.raises(SystemExit) as ended:
            main()
        assert ended.value.code == 0
        return pipe.buffer.getvalue()

    return run


def paths(command):
    yield ()
    for word, inner in getattr(command, "commands", {}).items():
        yield from ((word, *rest) for rest in paths(inner))


@pytest.mark.parametrize("encoding", LEGACY)
def test_every_help_is_legible(printed, encoding):
    for path in paths(get_command(application())):
        text = printed(encoding, *path, "--help").decode(encoding)
        assert "Usage" in text
        assert not {"?", "\\"} & set(text), path


@pytest.mark.parametrize(("encoding", "sent"), [("cp932", "cp932"), ("cp1252", "utf-8")])
def test_japanese_is_never_lost(printed, encoding, sent):
    text = printed(encoding, "suggest", "“I bought car.”", "--lang", "ja").decode(sent)
    assert "“I bought [a] car.”" in text
    assert "冠詞" in text
    assert "??" not in text
    assert "\\" not in text


@pytest.mark.parametrize(
    ("encoding", "texts", "data"),
    [
        ("cp1252", ["café → β"], b"caf\xe9 -> beta"),
        ("cp932", ["M² 冠詞 café 🙂"], "M2 冠詞 caf\\xe9 \\U0001f642".encode("cp932")),
        ("cp1252", ["→ ", "é冠詞", "é"], "-> é冠詞é".encode()),
        ("cp1252", ["é", "冠"], b"\xe9\\u51a0"),
        ("utf-8", ["\udcff"], b"\\udcff"),
    ],
)
def test_output_is_all_in_one_encoding(encoding, texts, data):
    with redirect_stdout(piped(encoding)) as pipe, streams.guarded_streams():
        print(*texts, sep="", end="")
    assert pipe.buffer.getvalue() == data


def shell(line):
    """Buffered, as for a user: Python then writes once more at exit."""
    environment = {k: v for k, v in os.environ.items() if k != "PYTHONUNBUFFERED"}
    command = ["sh", "-c", f'"$0" -m article_rules {line}', sys.executable]
    return subprocess.run(command, env=environment, capture_output=True, text=True)


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("--version >/dev/full", "Cannot write to standard output: No space"),
        ("suggest --help >/dev/full", "Cannot write to standard output: No space"),
        ("suggest 'I bought car' >/dev/full", "Cannot write to standard output: No space"),
        ("correct a.txt b.txt >/dev/full", "Cannot write to standard output: No space"),
        ("--version >&-", "Cannot write to standard output: it is closed"),
        ("suggest - <&-", "Cannot read standard input"),
    ],
)
def test_a_stream_that_fails_gets_one_message(line, message):
    if "/dev/full" in line and not Path("/dev/full").exists():  # as on macOS
        line, message = line.replace(">/dev/full", "1</dev/null"), message.partition(":")[0]
    for name in ("a.txt", "b.txt"):
        Path(name).write_text("I bought car.")
    done = shell(line)
    [said] = done.stderr.splitlines()
    assert (done.returncode, said.startswith(f"articles: {message}")) == (2, True), said


def test_files_are_corrected_though_nothing_can_be_printed():
    Path("a.txt").write_text("I bought car.")
    assert shell("correct a.txt --in-place >&- 2>&-").returncode == 0
    assert Path("a.txt").read_text() == "I bought a car."


def test_a_pipe_without_a_reader_is_known_on_windows(monkeypatch):
    class Abandoned(io.BytesIO):
        def write(self, data):
            raise OSError(errno.EINVAL, "Invalid argument")

    monkeypatch.setattr(streams, "sys", SimpleNamespace(platform="win32"))
    with pytest.raises(BrokenPipeError):
        streams.send(io.TextIOWrapper(Abandoned()), b"text")


def test_a_sentence_is_not_expanded_on_windows(articles, monkeypatch):
    monkeypatch.setattr("typer.core.os", SimpleNamespace(**vars(os) | {"name": "nt"}))
    monkeypatch.setenv("PRICE", "nothing")
    assert "a car for $PRICE" in articles("suggest", "I bought car for $PRICE.").out


def test_only_a_command_that_takes_an_encoding_advises_it(articles):
    unclear = b"I bought car. See \x97a here"
    for command in ("suggest", "check", "correct"):
        assert "--encoding windows-1252" in articles(command, "-", stdin=unclear).err
        named = articles(command, "-", "--encoding", "windows-1252", stdin=unclear)
        assert (named.err, "car" in named.out) == ("", True)
    Path("corpus.md").write_bytes(unclear)
    refusal = articles("build-rules", "corpus.md").err
    assert "in UTF-8" in refusal
    assert "--encoding" not in refusal
