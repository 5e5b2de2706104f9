"""How many of a PDF's findings are those of its source: python benchmarks/pdf.py FILE.pdf...

Each PDF has the .tex that it was made from beside it. With --pages N, also the time and memory
that reading the first one takes when its pages are repeated up to N.
"""

import argparse
import io
import resource
import time
from collections import Counter
from pathlib import Path

import pypdfium2 as pdfium

from article_rules import Checker, Document


def changes(checker: Checker, path: Path) -> Counter[tuple[str, str, str]]:
    found = checker.check(Document.read(path)).suggestions
    return Counter((s.written, s.article, " ".join(s.phrase.lower().split())) for s in found)


def repeated(path: Path, pages: int) -> bytes:
    source, long, data = pdfium.PdfDocument(path), pdfium.PdfDocument.new(), io.BytesIO()
    while len(long) < pages:
        long.import_pages(source, list(range(min(len(source), pages - len(long)))))
    long.save(data)
    return data.getvalue()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("pdfs", type=Path, nargs="+")
    parser.add_argument("--pages", type=int)
    given = parser.parse_args()
    if given.pages:
        data, started = repeated(given.pdfs[0], given.pages), time.process_time()
        words = len(Document.from_bytes(data, "long.pdf").prose[0].text.split())
        megabytes = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss // 1024
        print(f"{words:,} words in {time.process_time() - started:.1f} s and {megabytes} MB")
    checker = Checker()
    print("| File | In the source | In the PDF | In both |\n|---|---|---|---|")
    for path in given.pdfs:
        source, printed = changes(checker, path.with_suffix(".tex")), changes(checker, path)
        both = source & printed
        print(f"| {path.name} | {source.total()} | {printed.total()} | {both.total()} |")


if __name__ == "__main__":
    main()
