import string

from hypothesis import example, given
from hypothesis import strategies as st
from markdown_it import MarkdownIt

from article_rules.explain.margin_note import NoteRun, Remark, Tone
from article_rules.server.lsp.hover import hover_text

PIECES = [*string.punctuation, " ", "\n", "a", "1", "amp", "<b>", "](http://x)", "\x1b"]


@given(st.lists(st.sampled_from(PIECES)).map(lambda pieces: "".join(pieces) + "z"))
@example("![x](http://x/y.png) <script> &amp; `z`")
@example("1. z")
def test_a_users_text_stays_text(text):
    value = hover_text([Remark((NoteRun(text),), example=True)], markdown=True).value
    tokens = MarkdownIt().enable("strikethrough").parse(value)
    [inline] = [token for token in tokens if token.type == "inline"]
    assert len(tokens) == 7  # a list, its item and a paragraph
    assert [(each.type, each.content) for each in inline.children] == [
        ("text", " ".join(text.replace("\x1b", " ").split()))
    ]


def test_an_examples_phrase_stands_out_with_or_without_markdown():
    sentence = Remark(
        (NoteRun("I sold "), NoteRun("a car", Tone.PHRASE), NoteRun(".")), example=True
    )
    remarks = [Remark((NoteRun("Add it.", Tone.ADVICE),)), sentence, sentence]
    assert hover_text(remarks, True).value == "**Add it.**\n" + "\n- I sold **a car**." * 2
    assert hover_text(remarks, False).value == "Add it.\n" + "\n- I sold [a car]." * 2
