import pytest

from article_rules import ArticlesError
from article_rules.documents.document import Document
from article_rules.documents.edits import Edit
from article_rules.documents.formats import format_of
from article_rules.documents.prose import OPAQUE, Change, Position


def read(suffix, source):
    return Document.from_bytes(source.encode(), f"a.{suffix}")


def covered(text, ranges):
    return [text[each.start : each.stop].strip() for each in ranges]


def test_the_format_is_chosen_by_option_then_extension_then_opening():
    assert [format_of(name) for name in ("A.TeX", "a.png", "md")] == ["latex", None, None]
    assert Document.from_bytes(b"*a*", "a.rst", format="markdown").prose[0].text.strip() == "a"
    assert Document.from_bytes(b'{"text": "a"}', "standard input").prose[0].text == "a"
    assert read("txt", '{"text": "a"}').prose[0].text == '{"text": "a"}'
    with pytest.raises(ArticlesError, match=r"a\.XML.*--format"):
        read("XML", "a")
    with pytest.raises(ArticlesError, match="no format 'png'"):
        Document.from_bytes(b"", "a", format="png")


@pytest.mark.parametrize(
    ("suffix", "source", "prose"),
    [
        (
            "md",
            "---\nt: a\n---\nOne `a` $b$ <http://c> ![d](e) [@f] www.g.org.",
            "One ? ? ? ?  ?.",
        ),
        ("md", "***One*** [two](u) ~~3~~ &amp; \\* \\| four[^1]", "One two 3 & * | four"),
        ("md", "> - One\r\n>   Two\r\n\r\n    code\r\n```\r\nx", "One Two"),
        ("md", "$$\n- a\n$$\n\nIt is $5 or $6.\n\n[^1]: Note.", "It is $5 or $6.|Note."),
        ("md", "A <b>b</b> <code>a *b*</code> <name> http://a/__b__/c", "A b ? ? ?"),
        ("md", "<div>\nOne <i>two</i>\n</div>", "One two"),
        ("tex", r"One~\emph{two} $a$ \cite[p.~3]{b} \verb|}| {\bf c}\label{d}", "One two ?  ? c"),
        ("tex", r"Caf\'e na\"{\i}ve \c{c} ``5\%'' a--b", "Café naïve ç “5%” a–b"),
        ("tex", "One\\footnote{Note.} two % no\r\n  Three\r\nFour.", "One two Three Four.|Note."),
        ("tex", r"\title{a}\begin{document}So \[a = b.\] Next\end{document}c", "a|So ?. Next"),
        ("tex", r"\begin{tikzpicture}a b\end{tikzpicture}\def\a#1{b} One \be a \ee", "One ?"),
        ("tex", r"\href{http://a%20b}{One} \url{a%b} {\tt a b} $a b", "One ? ? ?"),
        ("html", "<p>One\n <b>two</b> &amp; AT&T <code>a</code><p>Three", "One two & AT&T ?|Three"),
        ("html", '<script>a</script><pre><b>a</b></pre><p title="a">One {{ a }}', "One ?"),
        ("html", "One &#; <![x]> two<sup>1</sup> <a href='", "One &#;  two"),
    ],
)
def test_only_prose_is_read(suffix, source, prose):
    blocks = [block.strip() for block in read(suffix, source).prose[0].text.split("\n\n")]
    assert "|".join(filter(None, blocks)).replace(OPAQUE, "?") == prose


@pytest.mark.parametrize(
    ("suffix", "source", "old", "new", "expected"),
    [
        ("md", "See **old** map", "", "an ", "See an **old** map"),
        ("md", "See [*old*](u) map", "", "an ", "See an [*old*](u) map"),
        ("md", "See *old map is here.*", "", "an ", "See *an old map is here.*"),
        ("md", "See [old] map\n\n[old]: u", "", "an ", "See an [old] map\n\n[old]: u"),
        ("md", "**Old** map", "O", "An o", "An **old** map"),
        ("md", "The **old** map", "The o", "O", "**Old** map"),
        ("md", "See **the** map", "the ", "", "See map"),
        ("md", "**See the** map", "the ", "", "**See** map"),
        ("md", "> See the\r\n> map", "the ", "", "> See\r\n> map"),
        ("md", "See [the](u) map", "the ", "", None),
        ("md", "See [the map]\n\n[the map]: u", "the ", "", None),
        ("md", "See\nthe 1. map", "the ", "", None),
        ("md", "the ::: map", "the ", "", None),
        ("html", "the <x-y>map", "the ", "", None),
        ("md", "See\nthe\nmap", "the ", "", None),
        ("tex", r"See \emph{old} map", "", "an ", r"See an \emph{old} map"),
        ("tex", r"\noindent\emph{old} map", "", "an ", r"\noindent\emph{an old} map"),
        ("tex", r"See \emph{the}~map", "the ", "", "See map"),
        ("tex", r"See the\label{a} map", "the ", "", r"See\label{a} map"),
        ("tex", r"\item the [a] map", "the ", "", None),
        ("html", "See <a href=u>old</a> map", "", "an ", "See an <a href=u>old</a> map"),
        ("html", "See <b>the</b>&nbsp;map", "the\xa0", "", "See map"),
        ("html", "See <b>a</b> old map", "a", "an", "See <b>an</b> old map"),
    ],
)
def test_edits_leave_the_markup_whole(suffix, source, old, new, expected):
    document = read(suffix, source)
    start = document.prose[0].text.index(old or "old")
    edit = Edit(start, start + len(old), new)
    assert document.accepts(0, edit) == (expected is not None)
    assert document.rewritten([[Change(edit)]]).decode() == (expected or source)


@pytest.mark.parametrize(
    ("suffix", "source", "fragments"),
    [
        ("txt", "I bought car", []),
        ("txt", "Dog bit man", []),
        ("txt", "My trip\n\nI bought car\n\nDear Sir,\nWe left.", ["My trip"]),
        ("txt", "Last year my brother bought\nold car. It broke.", []),
        ("txt", "Bring:\r\n- old map\r\n- Dog must stay\r\n  at home.", ["- old map"]),
        (
            "md",
            "# Title\n\nOld map\n\n**Bold**\n\n- item\n- I bought car",
            ["Title", "Bold", "item"],
        ),
        ("md", "| a | a |\n|-|-|\n| b | This is car. |", ["a", "a", "b"]),
        ("tex", r"\section{Title} Text \caption{Old map. We see it.}", ["Title", "Old map."]),
        ("html", "<h1>Title</h1><p>Old map<ul><li>item<li>This is car.</ul>", ["Title", "item"]),
    ],
)
def test_fragments(suffix, source, fragments):
    prose = read(suffix, source).prose[0]
    assert covered(prose.text, prose.fragments) == fragments


@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    ("suffix", "comment"),
    [
        ("txt", "[{}]"),
        ("txt", "# {}"),
        ("md", "<!-- {} -->"),
        ("mdx", "{{/* {} */}}"),
        ("html", "<!--{}-->"),
        ("tex", "% {}"),
    ],
)
def test_comments_skip_lines_and_regions(suffix, comment, newline):
    words = ("ignore", "ignore-next", "off", "on", "off")
    source = "A\nB {}\nC\n\n{}\nD\nE\n\n{}\n\nF\n\nG\n\n{}\n\nH\n\n{}\nI".replace("\n", newline)
    prose = read(suffix, source.format(*(comment.format(f"articles: {w}") for w in words))).prose[0]
    assert " ".join(covered(prose.text, prose.skipped)).split() == list("BDFGI")
    assert prose.text.split() == list("ABCDEFGHI")


def test_a_comment_in_code_is_no_comment():
    assert not read("md", "`<!-- articles: off -->` One.").prose[0].skipped
    assert not read("tex", r"\verb|% articles: off| One.").prose[0].skipped


@pytest.mark.parametrize(
    ("suffix", "source"),
    [
        ("txt", "One\r\nSee é: car"),
        ("md", "> One\r\n> *é* *car*"),
        ("md", "\r\n|é|  *|car\r\n|-|-|-|"),
        ("tex", "One\ré\\emph{car}"),
        ("html", "<p>\n&amp;é car"),
    ],
)
def test_positions(suffix, source):
    document = read(suffix, source)
    assert document.position(0, document.prose[0].text.index("car")) == Position(2, 8)


@pytest.mark.parametrize(
    ("suffix", "opener"),
    [("md", ">"), ("md", "- "), ("md", "["), ("tex", "{"), ("tex", r"\begin{a}"), ("html", "<b>")],
)
def test_deep_nesting_is_refused(suffix, opener):
    with pytest.raises(ArticlesError, match=rf"a\.{suffix} is nested deeper"):
        read(suffix, opener * 1000 + "a")


def test_omitted_end_tags_are_no_nesting():
    source = "<p>a" * 300 + "<ul>" + "<li>a" * 300 + "</ul><table>" + "<tr><td>a" * 300
    assert read("html", source).prose[0].text.split() == ["a"] * 900
