"""The docs' examples give what the docs say, and their links lead somewhere."""

import re
from pathlib import Path

import pytest

from article_rules import Checker, Document

ROOT = Path(__file__).parents[1]
PAGES = {
    path: path.read_text("utf-8")
    for path in (ROOT / "README.md", ROOT / "rulebase/README.md", *sorted(ROOT.glob("docs/*.md")))
}


def cells(row):
    return [cell.strip(" `").replace(r"\|", "|") for cell in re.split(r"(?<!\\)\|", row)[1:-1]]


def table_rows():
    """Of every table with the columns Before and After."""
    for text in PAGES.values():
        for table in re.findall(r"(?m)(?:^\|.*\n)+", text):
            header, _, *rows = map(cells, table.splitlines())
            if {"Before", "After"} <= set(header):
                yield from (dict(zip(header, row, strict=True)) for row in rows)


def test_there_are_examples():
    assert len(list(table_rows())) >= 6


@pytest.mark.parametrize("row", list(table_rows()), ids=lambda row: row["Before"])
def test_before_and_after(row):
    checker = Checker(ignore_phrases=row.get("ignore-phrases", ()))
    document = Document.from_text(row["Before"], row.get("Format", "text"))
    assert checker.check(document).corrected == row["After"]


@pytest.mark.parametrize("page", ["README.md", "docs/library.md"])
def test_python(page):
    """A line `EXPRESSION  # "TEXT"` gives that text."""
    Path("thesis.tex").write_text(r"I bought \emph{car}.")
    Path("essays").mkdir()
    Path("essays/a.txt").write_text("I bought car.")
    code = "".join(re.findall(r"(?s)```python\n(.*?)```", PAGES[ROOT / page]))
    code, claims = re.subn(r'(?m)^(\S.*?)  # (".*")$', r"assert \1 == \2", code)
    exec(code, {})
    assert claims
    assert Path("corrected.tex").read_text() == r"I bought a \emph{car}."


def anchors(text):
    headings = re.findall(r"(?m)^#+ (.*)", text)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links(page):
    prose = re.sub(r"(?s)```.*?```|(?<!\[)`[^`\n]*`(?!\])", "", PAGES[page])
    broken = []
    for name, anchor in re.findall(r"\]\((?!\w+:)([^)#]*)#?([^)]*)\)", prose):
        target = (page.parent / name).resolve() if name else page
        if not target.exists() or (anchor and anchor not in anchors(target.read_text("utf-8"))):
            broken.append(f"{name}#{anchor}")
    assert broken == []
