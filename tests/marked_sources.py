"""Prose with its corrections written as [old|new], for the tests of readers."""

import re

from article_rules.documents.document import Document
from article_rules.documents.edits import Edit
from article_rules.documents.prose import OPAQUE, Change


def marked_changes(marked, reason="Why <&>\x07"):
    changes, removed = [], 0
    for found in re.finditer(r"\[(.*?)\|(.*?)\]", marked, re.DOTALL):
        start = found.start() - removed
        changes.append(Change(Edit(start, start + len(found[1]), found[2]), reason))
        removed += len(found[0]) - len(found[1])
    return changes


def side(marked, new):
    return re.sub(r"\[(.*?)\|(.*?)\]", r"\2" if new else r"\1", marked, flags=re.DOTALL)


def article_edits(text):
    """One edit for each word that could get one, as the checker would make it."""
    for found in re.finditer(r"(?<!\S)(?:(the )|(The c)|(a(?= ))|(car\b)|(M))", text):
        start, end = found.span()
        end = start if found[4] else end
        yield Edit(start, end, ["", "C", "an", "a ", "The m"][found.lastindex - 1])


def blocks(source, format):
    """The prose, with # for what is not a word, and a fragment in angle brackets."""
    (prose,) = Document.from_text(source, format).prose
    text = prose.text.replace(OPAQUE, "#")
    for each in reversed(prose.fragments):
        text = f"{text[: each.start]}<{text[each.start : each.stop]}>{text[each.stop :]}"
    return [
        " ".join(block.split()).replace(" >", ">") for block in text.split("\n\n") if block.strip()
    ]


def corrected(source, format, marked):
    """`marked` is the start of the prose, with # as above."""
    document = Document.from_text(source, format)
    assert document.prose[0].text.replace(OPAQUE, "#").startswith(side(marked, new=False))
    return document.edited([marked_changes(marked)])
