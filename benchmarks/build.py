"""Time, memory and disk of `articles build-rules` with the shipped rule base's options.

Usage: python benchmarks/build.py DATA [--share X]
"""

import argparse
import json
import os
import subprocess
import sys
from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryDirectory
from time import monotonic, sleep

import psutil

from article_rules.corpora.corpus import corpus_files, read_documents

OPTIONS = ["--min-count", "35", "--examples", "0"]
SAMPLE_SECONDS = 0.25


def write_share(corpus: Path, share: float, path: Path) -> Path:
    """Evenly spaced documents, so that every source has its part."""
    documents = (document for file in corpus_files([corpus]) for document in read_documents(file))
    with path.open("w", encoding="utf-8") as lines:
        for number, document in enumerate(documents):
            if int((number + 1) * share) > int(number * share):
                print(json.dumps({"text": document.text, "topic": document.topic}), file=lines)
    return path


def resident_bytes(parent: psutil.Process) -> int:
    total = 0
    for process in [parent, *parent.children(recursive=True)]:
        with suppress(psutil.NoSuchProcess):
            total += process.memory_info().rss
    return total


def folder_bytes(folder: Path) -> int:
    total = 0
    for parent, _, names in os.walk(folder):
        for name in names:
            with suppress(FileNotFoundError):
                total += Path(parent, name).stat().st_size
    return total


def measure(corpus: Path, folder: Path) -> None:
    work = folder / "work"
    command = [sys.executable, "-m", "article_rules", "build-rules", str(corpus), *OPTIONS]
    memory = disk = 0
    started = monotonic()
    with subprocess.Popen([*command, "--work", str(work)], cwd=folder) as build:
        while build.poll() is None:
            memory = max(memory, resident_bytes(psutil.Process(build.pid)))
            disk = max(disk, folder_bytes(work))
            sleep(SAMPLE_SECONDS)
    if build.returncode:
        sys.exit("The build failed.")
    wall, times = monotonic() - started, os.times()
    cpu = times.children_user + times.children_system
    print("\n| Wall time | CPU time | Peak memory | Peak work folder |\n|---|---|---|---|")
    print(f"| {wall:.0f} s | {cpu:.0f} s | {memory / 1e9:.2f} GB | {disk / 1e9:.2f} GB |")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("--share", type=float, default=1.0, help="of the documents, up to 1")
    arguments = parser.parse_args()
    if not 0 < arguments.share <= 1:
        parser.error("--share must be above 0 and at most 1")
    corpus = arguments.data.absolute() / "native" / "train"
    with TemporaryDirectory() as folder:
        if arguments.share < 1:
            corpus = write_share(corpus, arguments.share, Path(folder, "share.jsonl"))
        measure(corpus, Path(folder))


if __name__ == "__main__":
    main()
