"""Thirty learners at once, each sending 300-word essays to one server on loopback.

Usage: python benchmarks/classroom.py DATA
"""

import json
import os
import re
import subprocess
import sys
import time
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from dataclasses import dataclass
from http.client import HTTPConnection, HTTPException
from itertools import count, islice
from pathlib import Path
from statistics import median

import psutil

from article_rules.server.limits import MOST_CHARACTERS

CLIENTS = 30
ESSAYS = 60
WORDS = 300
SECONDS = 10
_MEMORY_SAMPLES = 5


@dataclass(frozen=True, slots=True)
class Reply:
    essay: str
    seconds: float
    digest: int | None  # None after a failure


def essays(data: Path) -> Iterator[str]:
    with (data / "learner" / "wi-train.jsonl").open(encoding="utf-8") as lines:
        for line in lines:
            words = re.findall(r"\S+\s*", json.loads(line)["text"])
            if len(words) >= WORDS:
                yield "".join(words[:WORDS])


def ask(port: int, essay: str) -> Reply:
    start, digest = time.perf_counter(), None
    try:
        with closing(HTTPConnection("127.0.0.1", port, timeout=30)) as connection:
            connection.request("POST", "/api/suggest", json.dumps({"text": essay}))
            response = connection.getresponse()
            if response.status == 200:
                digest = hash(response.read())
    except (OSError, HTTPException) as error:
        print(error, file=sys.stderr)
    return Reply(essay, time.perf_counter() - start, digest)


def learner(port: int, texts: Sequence[str], first: int, until: float) -> list[Reply]:
    numbers, replies = count(first), []
    while time.monotonic() < until:
        replies.append(ask(port, texts[next(numbers) % len(texts)]))
    return replies


def report(label: str, replies: Sequence[Reply]) -> None:
    waits = sorted(1000 * reply.seconds for reply in replies)
    failures = sum(reply.digest is None for reply in replies)
    print(
        f"{label}: {len(replies)} requests, {failures} failed, median {median(waits):.0f} ms,"
        f" 95th percentile {waits[len(waits) * 95 // 100]:.0f} ms"
    )


def measure(port: int, server: psutil.Process, texts: Sequence[str]) -> bool:
    ask(port, "")
    alone = [ask(port, text) for text in texts]
    report("One client", alone)

    with ThreadPoolExecutor(CLIENTS) as pool:
        until = time.monotonic() + SECONDS
        learners = [pool.submit(learner, port, texts, n, until) for n in range(CLIENTS)]
        memory = [server.memory_info().rss]
        for _ in range(_MEMORY_SAMPLES):
            time.sleep(SECONDS / _MEMORY_SAMPLES)
            memory.append(server.memory_info().rss)
        together = [reply for each in learners for reply in each.result()]
        report(f"{CLIENTS} clients for {SECONDS} s", together)
        print("Memory meanwhile, in MB:", *(round(size / 1e6) for size in memory))

        longest = pool.submit(ask, port, "\n\n".join([*texts, *texts])[:MOST_CHARACTERS])
        beside = [ask(port, texts[0])]
        while not longest.done():
            beside.append(ask(port, texts[len(beside) % len(texts)]))
        report("One client beside the longest text", beside)
        report("The longest text", [longest.result()])

    expected = {reply.essay: reply.digest for reply in alone}
    different = sum(reply.digest != expected[reply.essay] for reply in together + beside)
    print(f"Answers that differ from those when alone: {different}")
    return not different and None not in (*expected.values(), longest.result().digest)


def main(data: Path) -> None:
    texts = list(islice(essays(data), ESSAYS))
    print(f"{os.cpu_count()} cores, load {psutil.getloadavg()[0]:.1f} at the start")
    command = [sys.executable, "-m", "article_rules", "serve", "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        try:
            url = next(iter(process.stdout or ()), None) or sys.exit("The server did not start.")
            passed = measure(int(url.rpartition(":")[2]), psutil.Process(process.pid), texts)
        finally:
            process.terminate()
    sys.exit(0 if passed else 1)


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    main(Path(sys.argv[1]))
