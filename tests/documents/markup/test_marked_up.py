"""Properties of the readers of markup, on well-formed documents and on noise."""

import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from marked_sources import article_edits

from article_rules import Checker
from article_rules.documents.document import Document
from article_rules.documents.edits import apply
from article_rules.documents.prose import OPAQUE, Change

WRAPPERS = {
    "md": ["**%s**", "_%s_", "[%s](u)", "<b>%s</b>", "`%s`", '"%s"'],
    "mdx": ["**%s**", "[%s](u)", "<b>%s</b>", "<A b={c}>%s</A>", "`%s`"],
    "tex": [r"\emph{%s}", r"{\bf %s}", r"\href{u}{%s}", "$%s$", r"it\footnote{%s}"],
    "html": ["<b>%s</b>", "<a href=u>%s</a>", "<span>%s</span>", "<code>%s</code>"],
    "typ": ["#emph[%s]", '#link("u")[%s]', "`%s`", "$%s$", "it#footnote[%s]"],
}
BLANKS = {
    "md": [" ", "\n", "\r\n  ", "&nbsp;", "\n\n> ", "\n\n- ", "\n\n!!! note\n    ", "\n\n: "],
    "mdx": [" ", "\n", "\r\n  ", "&nbsp;", "\n\n<A>\n", "\n\n- "],
    "tex": [" ", "\n", "\r\n  ", "~", " % c\n", "\n\n"],
    "html": [" ", "\n", "\r\n  ", "&nbsp;", "<p>", " <!-- c -->"],
    "typ": [" ", "\n", "\r\n  ", "~", " // c\n", "\n\n- "],
}
NOISE = {
    "md": "* ** _ ~~ ` ``` [ ] ( ) ](u) ![ [^1] [^1]: [car]: < > <b> </b> <code> <div> <!-- --> "
    "# - 1. | |-| \\ \\| $ $$ &amp; http://a {{ }} --- === @a ::: : !!! ??? ```{note} "
    ":::{figure} {a}` [@a] ++a++ :a: {%code%} {%endcode%} abstract:",
    "mdx": "* ** ` ``` [ ](u) ![ < > <A </A> <A> <A/> <> </> <b> </b> <li> <code> </code> "
    "{ } {/* */} ' = import # - | |-| : $ :::",
    "tex": r"\ \\ { } [ ] $ $$ \[ \] % ~ & \' \c \emph \emph{ \bf \tt \item \footnote{ \section{ "
    r"\begin{quote} \end{quote} \begin{tabular} \begin{align} \end{align} \verb| \def \x \href{u} "
    r"\x{ \begin{x} \end{x} \begin{algorithm} \caption{ \bx \ex \cite{a} \ref{a} \texttt{ "
    r"\intertext{ \def\x#1{#1} \def\bx{\[} \begin{document} \title{",
    "html": "< > </ <b> </b> <p> </p> <li> <br> <a href=' <script> </script> <!-- --> <![ <! <? "
    '& &# &amp; &#0; &#x110000; <code> {{ }} /> <x-y> " = $ ` {%code%} {%endcode%} <math>',
    "typ": '* _ ` ``` $ # [ ] ( ) { } " // /* */ ~ -- @a <a> = - / 1. : ; #f #f( #f[ #let #if else '
    "#footnote[ #context caption: https://a \\u{ \\u{d800} \\u{110000}",
    "rst": "* ** ` `` `_ _ | [1]_ :ref:` <u>`_ :: .. note:: - 1. :f: >>> ==== = +---+ -a",
}
ERRORS = "I bought car. Capital of France is a old city. We had the lunch."
WORDS = ["the", "The", "a", "car", "Map", "é😀"]


def well_formed(suffix):
    def runs(parts):
        pairs = st.lists(st.tuples(st.sampled_from(BLANKS[suffix][:4]), parts), max_size=3)
        return st.tuples(parts, pairs).map(lambda run: run[0] + "".join(map("".join, run[1])))

    words = st.sampled_from(WORDS)
    wrapped = st.builds(str.__mod__, st.sampled_from(WRAPPERS[suffix]), runs(words))
    parts = st.tuples(runs(words | wrapped), st.sampled_from(BLANKS[suffix]))
    return st.lists(parts.map("".join), max_size=3).map("".join)


def noise(suffix):
    blanks = [" ", "\t", "\n", "\r", "\r\n", "\n\n", "\xa0", "\x0c", "\u2028"]
    parts = [*NOISE[suffix].split(), *blanks, *(f" {word} " for word in WORDS)]
    return st.lists(st.sampled_from(parts), max_size=25).map("".join)


def markup(source):
    """What must stay: all but articles, blanks, letter case and emphasis left without words."""
    source = re.sub(r"the|an?|&nbsp;|[ \t\xa0~]", "", source.lower())
    return re.sub(r"\*\*|_|</?b>|[\\#]emph|[{}\[\]]", "", source)


@pytest.mark.parametrize("suffix", WRAPPERS)
@settings(derandomize=True, deadline=None, max_examples=60)
@given(data=st.data())
def test_the_result_reads_as_the_edited_prose(suffix, data):
    source = data.draw(well_formed(suffix))
    document = Document.from_bytes(source.encode(), f"a.{suffix}")
    text = document.prose[0].text
    edits = [e for e in article_edits(text) if data.draw(st.booleans()) and document.accepts(0, e)]
    result = document.rewritten([list(map(Change, edits))]).decode()
    reread = Document.from_bytes(result.encode(), f"a.{suffix}").prose[0].text
    assert reread.split() == apply(text, edits).split()
    assert markup(result) == markup(source)
    assert not re.search(r"\{\}|<b></b>|\[\]", result)


@pytest.mark.parametrize("suffix", NOISE)
@settings(derandomize=True, deadline=None, max_examples=150)
@given(data=st.data())
def test_noise_is_read_with_true_positions_and_kept(suffix, data):
    source = data.draw(noise(suffix))
    document = Document.from_bytes(source.encode(), f"a.{suffix}")
    text, lines = document.prose[0].text, re.split(r"\r\n?|\n", source)
    for found in re.finditer("car|Map", text):
        position = document.position(0, found.start())
        assert lines[position.line - 1].startswith(found[0], position.column - 1)
    assert all(text[offset] in (OPAQUE, "1") for offset in document.prose[0].spans)
    assert document.rewritten([[]]) == source.encode()
    result = document.rewritten([list(map(Change, article_edits(text)))]).decode()
    assert markup(result) == markup(source)


@pytest.mark.parametrize("suffix", NOISE)
@settings(derandomize=True, deadline=None, max_examples=60)
@given(data=st.data())
def test_line_ends_and_encodings_do_not_matter(suffix, data):
    source = re.sub(r"\r\n?", "\n", data.draw(noise(suffix)))
    saved = [source.encode(), source.replace("\n", "\r\n").encode("utf-16")]
    unix, windows = (Document.from_bytes(each, f"a.{suffix}").prose[0] for each in saved)
    assert unix.text.split() == windows.text.split()


@pytest.fixture(scope="module")
def checker():
    return Checker("bundled")


@pytest.mark.parametrize("suffix", WRAPPERS)
@settings(derandomize=True, deadline=None, max_examples=15)
@given(data=st.data())
def test_a_correction_changes_only_articles_and_only_once(checker, suffix, data):
    def corrected(source):
        return checker.check(Document.from_bytes(source.encode(), f"a.{suffix}")).corrected

    source = ""
    for word in ERRORS.split():
        source += data.draw(st.sampled_from(["%s"] * 8 + WRAPPERS[suffix])) % word
        source += data.draw(st.sampled_from(BLANKS[suffix][:3]))
    once = corrected(source)
    assert markup(once) == markup(source)
    assert corrected(once) == once
