"""Diagnostics, hover and quick fixes, through the protocol."""

import json

import pytest
from editor import applied, editing, span
from lsprotocol.types import DiagnosticSeverity, MarkupKind

from article_rules import Checker, Document

pytestmark = pytest.mark.asyncio
WRONG, RIGHT = "We waited for a hour.", "We waited for an hour."
CELL = {"cell_type": "markdown", "metadata": {}, "source": [WRONG]}


@pytest.mark.parametrize(
    ("name", "language", "text"),
    [
        ("a.txt", "plaintext", WRONG),
        ("a.tex", "plaintext", f"% a apple\n\\emph{{{WRONG}}}"),
        ("a", "latex", f"% a apple\n{WRONG}"),
        ("a.md", "markdown", f"    a apple\n\n> {WRONG}"),
        ("a.mdx", "markdown", f"{{/* a apple */}}\n\n{WRONG}"),
        ("a.html", "html", f"<p title='a apple'>{WRONG}</p>"),
        ("a.txt", "restructuredtext", f".. a apple\n\n{WRONG}"),
        ("a.typ", "typst", f"// a apple\n{WRONG}"),
        ("a.jsonl", "json", json.dumps({"id": "a apple", "text": WRONG})),
        ("a.ipynb", "json", json.dumps({"cells": [CELL], "nbformat": 4}, indent=1)),
    ],
)
async def test_every_text_format_is_marked_and_fixed(editor, tmp_path, name, language, text):
    uri = editor.open(tmp_path / name, text, language)
    [found] = await editor.diagnostics(uri)
    start, end = found.range.start, found.range.end
    assert text.split("\n")[start.line][start.character : end.character] == "a hour"
    assert (found.code, found.severity) == ("vowel-sound", DiagnosticSeverity.Warning)
    fix, *_ = await editor.actions(uri, found.range)
    assert applied(text, fix) == text.replace(WRONG, RIGHT)


async def test_diagnostics_are_those_of_the_library_and_follow_the_typing(editor, tmp_path):
    text = "I bought car.\n\nShe is teacher, and dog is useful animal.\nIt is a old one."
    editor.set(doubts=True)
    uri = editor.open(tmp_path / "a.md", text, "markdown")
    await editor.diagnostics(uri)
    editor.edit(uri, "a ", span(0, 9))
    report = Checker().check(
        Document.from_text(text.replace("car", "a car"), "markdown"), doubts=True
    )
    severities = {"change": DiagnosticSeverity.Warning, "doubt": DiagnosticSeverity.Hint}
    assert report.suggestions
    assert [
        (each.range.start.line, each.range.start.character, each.code, each.message, each.severity)
        for each in await editor.diagnostics(uri)
    ] == [
        (
            each.line - 1,
            each.column - 1,
            each.reason.id,
            each.reason.message,
            severities[each.status],
        )
        for each in report.suggestions
    ]
    editor.close(uri)
    assert await editor.diagnostics(uri) == []


async def test_nothing_is_published_for_an_outdated_version(editor, tmp_path):
    editor.set(doubts=False, delay=10_000)
    uri = editor.open(tmp_path / "a.txt", RIGHT)
    await editor.diagnostics(uri)
    editor.edit(uri, WRONG)
    editor.edit(uri, f"{WRONG} {WRONG}")
    editor.set(doubts=False)
    assert len(await editor.diagnostics(uri)) == 2
    assert [each.version for each in editor.published if each.uri == uri] == [1, 3]


@pytest.mark.parametrize(
    ("encoding", "codec", "start"),
    [("utf-8", "utf-8", 22), ("utf-16", "utf-16-le", 19), ("utf-32", "utf-32-le", 18)],
)
async def test_positions_are_in_the_editors_unit(tmp_path, encoding, codec, start):
    text = f"Fine.\f😀\r\n\r\n😀 é {WRONG}\r\n"
    async with editing(tmp_path, encoding=encoding, options={"doubts": False}) as editor:
        assert editor.capabilities.position_encoding == encoding
        uri = editor.open(tmp_path / "a.txt", text)
        [found] = await editor.diagnostics(uri)
        assert found.range == span(2, start, start + 6)
        assert applied(text, (await editor.actions(uri, found.range))[0], codec) == text.replace(
            WRONG, RIGHT
        )
        editor.edit(uri, "n", span(2, start + 1))
        assert await editor.diagnostics(uri) == []


async def test_hover_gives_the_reason_the_rule_and_examples(editor, tmp_path):
    uri = editor.open(tmp_path / "a.txt", "Yesterday I bought car.")
    hover = await editor.hover(uri, 0, 20)
    [found] = await editor.diagnostics(uri)
    assert (hover.range, hover.contents.kind) == (found.range, MarkupKind.Markdown)
    for part in (found.message, "Rule: ", " times of ", "\n- ", "(model-written)"):
        assert part in hover.contents.value
    assert await editor.hover(uri, 0, 3) is None
    assert await editor.hover((tmp_path / "unopened.txt").as_uri(), 0, 3) is None


async def test_the_change_comes_first_then_the_alternatives(editor, tmp_path):
    text = "Yesterday I bought \\emph{car}."
    uri = editor.open(tmp_path / "a.tex", text, "latex")
    first, *others = await editor.actions(uri, span(0, 26))
    assert (first.title, first.is_preferred) == ('Write "a car"', True)
    assert applied(text, first) == "Yesterday I bought a \\emph{car}."
    [known] = [each for each in others if each.title.startswith('Write "the car"')]
    assert "the reader knows" in known.title
    assert applied(text, known) == "Yesterday I bought the \\emph{car}."
    assert first.edit.document_changes[0].text_document.version == 1
    assert not any(each.is_preferred for each in others)
    assert not await editor.actions(uri, span(0, 2))


async def test_fix_all_makes_what_correct_does(editor, tmp_path):
    text = f"{WRONG}\\footnote{{I ate a apple.}} I bought car.\r\nDog is nice, and life is game."
    editor.set(doubts=True)
    uri = editor.open(tmp_path / "a.tex", text, "latex")
    corrected = Checker().check(Document.from_text(text, "latex")).corrected
    [on_save] = await editor.actions(uri, span(0, 0), only=["source.fixAll"])
    assert applied(text, on_save) == corrected != text
    assert applied(text, (await editor.actions(uri, span(0, 15)))[-1]) == corrected
    assert not await editor.actions(uri, span(0, 15), only=["refactor"])


async def test_ignoring_a_line_clears_it_alone(editor, tmp_path):
    text = f"{WRONG}\n{WRONG}\n"
    uri = editor.open(tmp_path / "a.md", text, "markdown")
    [ignore] = [each for each in await editor.actions(uri, span(0, 15)) if "line" in each.title]
    editor.edit(uri, applied(text, ignore))
    assert [each.range.start.line for each in await editor.diagnostics(uri)] == [1]


async def test_the_editors_settings_take_effect_at_once(editor, tmp_path):
    uri = editor.open(tmp_path / "a.txt", WRONG)
    await editor.diagnostics(uri)
    editor.set(lang="ja", changeSeverity="error", doubts="maybe")
    [found] = await editor.diagnostics(uri, lambda found: not found[0].message.isascii())
    assert found.severity == DiagnosticSeverity.Error
    assert "にする" in (await editor.actions(uri, found.range))[0].title
    assert found.message in (await editor.hover(uri, 0, 15)).contents.value
    assert editor.messages == [
        "articles: The editor's setting articles.doubts must be true or false, not 'maybe'."
    ]


async def test_doubts_are_hints_unless_the_editor_says_otherwise(tmp_path):
    # Nothing reaches this threshold, so a plain error is left as a doubt.
    settings = {"doubtSeverity": "information"}
    async with editing(tmp_path, "--threshold", "1", like="emacs", asked=settings) as editor:
        uri = editor.open("untitled:Untitled-1", "Yesterday I bought car.")
        await editor.diagnostics(
            uri, lambda found: found[0].severity == DiagnosticSeverity.Information
        )
        editor.set()
        [doubt] = await editor.diagnostics(
            uri, lambda found: found[0].severity == DiagnosticSeverity.Hint
        )
        actions = await editor.actions(uri, doubt.range)
        assert applied("Yesterday I bought car.", actions[0]) == "Yesterday I bought a car."
        assert not any(each.is_preferred or "Fix all" in each.title for each in actions)
        editor.set(doubts=False)
        await editor.diagnostics(uri, lambda found: not found)


@pytest.mark.parametrize(
    ("name", "text", "cause"),
    [
        ("a.jsonl", '{"text": "We wai', "broken JSON"),
        ("a.tex", "{" * 500, "nested deeper"),
        ("a.txt", "word " * 400_001, "limit of 2,000,000 characters"),
    ],
    ids=["broken", "deep", "long"],
)
async def test_what_cannot_be_checked_says_so_in_the_file(editor, tmp_path, name, text, cause):
    uri = editor.open(tmp_path / name, text)
    [found] = await editor.diagnostics(uri)
    assert found.code == "not-checked"
    assert cause in found.message
    assert await editor.hover(uri, 0, 1) is None
    editor.edit(uri, json.dumps({"text": WRONG}) if name == "a.jsonl" else WRONG)
    assert [each.code for each in await editor.diagnostics(uri)] == ["vowel-sound"]
    assert not editor.messages


@pytest.mark.parametrize("name", ["a.tex", "a.md", "a.mdx", "a.html", "a.rst", "a.typ"])
async def test_half_typed_markup_is_checked(editor, tmp_path, name):
    uri = editor.open(tmp_path / name, "")
    for tail in ["\\begin{ite", "$x^{", "```", "<a href='", "[a](", ".. note:", "#f(", "\ud83d\0"]:
        editor.edit(uri, f"{WRONG}\n\n{tail}")
        assert [each.code for each in await editor.diagnostics(uri)] == ["vowel-sound"]
