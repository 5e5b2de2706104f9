"""However a text was saved, the findings are the same and no other byte changes."""

import json
import re
import unicodedata
from pathlib import Path

import pytest

from article_rules.documents.edits import Edit, apply

TEXT = """\
Yesterday I bought {|a }car. It's {a|an} old car, and my sister loves it.
She said, "I lost {the |}my bag." We met at a café in London.

He is {|a }teacher. It is {|the }best school in the city.
"""
FINDINGS = [("", "a"), ("a", "an"), ("the", ""), ("", "a"), ("", "the")]


def _japanese(text):
    return text.replace("é", "e").replace("\n\n", "\n\nこれは日本語の文です。\n\n")


def _curly(text):
    return re.sub('"(.*)"', r"“\1”", text).replace("'", "’")


WAYS = {
    "clean": (str, "utf-8"),
    "byte-order mark": (str, "utf-8-sig"),
    "UTF-16": (str, "utf-16"),
    "UTF-16 without a mark": (str, "utf-16-be"),
    "Windows-1252": (_curly, "cp1252"),
    "Shift-JIS": (_japanese, "shift_jis"),
    "CRLF": (lambda text: text.replace("\n", "\r\n"), "utf-8"),
    "no final newline": (str.rstrip, "utf-8"),
    "hard-wrapped": (lambda text: text.replace("bought ", "bought\n"), "utf-8"),
    "curly quotes": (_curly, "utf-8"),
    "non-breaking spaces": (lambda text: re.sub(r" (?![|}])", "\xa0", text), "utf-8"),
    "full-width spaces": (lambda text: re.sub(r" (?![|}])", "\u3000", text), "utf-8"),
    "decomposed accents": (lambda text: unicodedata.normalize("NFD", text), "utf-8"),
    "emoji": (lambda text: text.replace(". ", ". 😀 "), "utf-8"),
    "Japanese between": (lambda text: text.replace(". ", ". 私は学生です。"), "utf-8"),
    "capitals": (str.upper, "utf-8"),
    "no space after a full stop": (lambda text: text.replace(". ", "."), "utf-8"),
}


@pytest.mark.parametrize("name", ["essay.txt", "essay.md", "essay.tex"])
@pytest.mark.parametrize("way", WAYS)
def test_each_way_of_saving(articles, way, name):
    retype, encoding = WAYS[way]
    wrong, right = (re.sub(r"{(.*?)\|(.*?)}", side, retype(TEXT)) for side in (r"\1", r"\2"))
    Path(name).write_bytes(wrong.encode(encoding))
    records = list(map(json.loads, articles("check", "--json", name).out.splitlines()))
    assert [(record["written"], record["article"]) for record in records] == FINDINGS
    if name == "essay.txt":
        assert (
            apply(wrong, (Edit(r["start"], r["end"], r["replacement"]) for r in records)) == right
        )
    for _ in range(2):
        assert articles("correct", "--in-place", name).status == 0
        assert Path(name).read_bytes() == right.encode(encoding)


def test_correcting_an_essay_twice_changes_nothing_more(articles):
    essay = (Path(__file__).parents[1] / "snapshot" / "essay.txt").read_bytes()
    once = articles("correct", "-", stdin=essay).bytes
    assert essay != once == articles("correct", "-", stdin=once).bytes
