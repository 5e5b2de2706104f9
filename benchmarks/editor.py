"""A keystroke's cost in a thesis of 30,000 words: python benchmarks/editor.py DATA

It types into `articles lsp` and waits for the diagnostics of each keystroke.
The wall time is what follows the pause for typing. The processor time is all that the server took.
"""

import argparse
import json
import random
import re
import statistics
import subprocess
import sys
import time
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import psutil

from article_rules import Document

WORKS = {"latex": "second-language/algoxy/**/*.tex", "markdown": "edited/rust-book/src/ch*.md"}
TYPED = "We measured effect of {} in a experiment. "
URI = "untitled:thesis"


class Server:
    def __init__(self, flags: list[str]) -> None:
        command = [sys.executable, "-m", "article_rules", "lsp", *flags]
        self.process = psutil.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE)

    def send(self, method: str, params: object, **more: object) -> None:
        body = json.dumps({"jsonrpc": "2.0", "method": method, "params": params} | more).encode()
        self.process.stdin.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
        self.process.stdin.flush()

    def receive(self) -> Any:
        headers = b"".join(iter(self.process.stdout.readline, b"\r\n"))
        return json.loads(self.process.stdout.read(int(headers.split()[1])))

    def answer(self, method: str, params: object) -> tuple[float, float, int]:
        """Wall time and the server's processor time, in ms, and the number of diagnostics."""
        wall, spent = time.perf_counter(), sum(self.process.cpu_times()[:2])
        self.send(method, params)
        count = len(self.receive()["params"]["diagnostics"])
        spent = sum(self.process.cpu_times()[:2]) - spent
        return 1000 * (time.perf_counter() - wall), 1000 * spent, count

    @property
    def megabytes(self) -> int:
        return round(int(self.process.memory_info().rss) / 1e6)


def thesis(data: Path, format: str, wanted: int) -> str:
    """A book's files, joined until their prose is long enough."""
    text, words = "", 0
    for file in sorted((data / "documents").glob(WORKS[format])):
        body = file.read_text("utf-8").rpartition("\\begin{document}")[2]
        body = body.replace("\\end{document}", "")
        words += sum(len(each.text.split()) for each in Document.from_text(body, format).prose)
        text += body + "\n\n"
        if words >= wanted:
            return text[: text.index("\n\n", len(text) * wanted // words - 2)]
    sys.exit(f"{data}/documents/{WORKS[format]} has fewer than {wanted} words.")


def keystrokes(text: str) -> Iterator[dict[str, object]]:
    """A new sentence at the start of one paragraph after another."""
    draw, lines = random.Random(0), text.split("\n")
    opening = re.compile(r"[A-Z][a-z]+(?: [a-z]+){5}")
    starts = [n for n, line in enumerate(lines) if opening.match(line) and not lines[n - 1]]
    while True:
        line = draw.choice(starts)
        for column, key in enumerate(TYPED.format(lines[line].split()[3])):
            place = {"line": line, "character": column}
            yield {"range": {"start": place, "end": place}, "text": key}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, epilog="Other flags go to the server.")
    parser.add_argument("data", type=Path)
    parser.add_argument("--format", choices=WORKS, default="latex")
    parser.add_argument("--edits", type=int, default=1000)
    parser.add_argument("--words", type=int, default=30_000)
    parser.add_argument("--delay", type=int, default=200, help="the pause, in ms")
    given, flags = parser.parse_known_args()
    text, server = thesis(given.data, given.format, given.words), Server(flags)
    server.send(
        "initialize", {"capabilities": {}, "initializationOptions": {"delay": given.delay}}, id=0
    )
    server.receive()
    item = {"uri": URI, "languageId": given.format, "version": 0, "text": text}
    wall, spent, count = server.answer("textDocument/didOpen", {"textDocument": item})
    words = len(Document.from_text(text, given.format).prose[0].text.split())
    print(f"{words:,} words, {count} diagnostics. Opening: {wall:.0f} ms, processor {spent:.0f} ms")
    costs, memory = [], {}
    for version, change in zip(range(1, given.edits + 1), keystrokes(text), strict=False):
        edit = {"textDocument": {"uri": URI, "version": version}, "contentChanges": [change]}
        costs.append(server.answer("textDocument/didChange", edit))
        if version % max(given.edits // 10, 1) == 0:
            memory[version] = server.megabytes
    server.process.communicate()
    for name, times in (
        ("wall", [c[0] - given.delay for c in costs]),
        ("processor", [c[1] for c in costs]),
    ):
        median, high = statistics.median(times), statistics.quantiles(times, n=20)[-1]
        print(f"Keystroke, {name} ms: median {median:.0f}, 95% {high:.0f}, most {max(times):.0f}")
    print("MB after so many edits:", memory)


if __name__ == "__main__":
    main()
