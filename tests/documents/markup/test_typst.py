import pytest
from marked_sources import blocks, corrected

from article_rules import ArticlesError, Document
from article_rules.documents.spans import SpanKind


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("= Title <a>\nOne\ntwo.\n\nThree", ["<Title>", "One two.", "Three"]),
        (
            "- Item\n  more\n+ We did it.\nOut\n/ Term: text",
            ["<Item more>", "We did it.", "Out", "<Term>", "<text>"],
        ),
        ("*a* _b_ snake_case \\# x~y a--b \\u{e9} [c]", ["a b snake_case # x y a–b é [c]"]),
        ("a // b\nc /* d /* e */ f */ g https://a.b/c//d, h", ["a c g #, h"]),
        ('a `b $` c $d "$" #f[$e$]$ f\n```py\n` g\n```\nh', ["a # c # f", "h"]),
        ('#import "a": b\n#set f(a: "]",\n b: 1)\n#let f(x) = {\n x }\nText', ["Text"]),
        ("#let x = 1\nelse we stop", ["else we stop"]),
        ("#let x = 1; a #x.y(1).z. b #(x){c} #1.5em d #context e", ["a #. b #{c} # d #"]),
        ("#if x [We go.] else if y { z } else [We stay.] too", ["# too", "We go.", "We stay."]),
        ('A #emph[b] #link("u")[c] #text(red)[d] #raw("e") #kbd[f]', ["A b c d # #", "<f>"]),
        ("We use #added[a new method] here.", ["We use a new method here."]),
        ("We use #todo[Check the real figure.] it.", ["We use # it.", "Check the real figure."]),
        ("One#footnote[Two] three.\n\nFour", ["One three.", "Two", "Four"]),
        ("Now\n#theorem[Every map is a set.]\nNext", ["Now", "Every map is a set.", "Next"]),
        ('#figure(image("a"), caption: [Map of town.])', ["<Map of town.>"]),
        ("#table([Cell], [It is red])", ["<Cell>", "It is red"]),
        ('#show: f.with(title: [Maps], id: "a b", abstract: "Maps help")', ["<Maps>", "Maps help"]),
        ("Then @map shows it @knuth[p. 7]. <map>", ["Then # shows it ."]),
        ("a #f(b\n\nc", ["a #"]),
    ],
)
def test_what_is_prose(source, expected):
    assert blocks(source, "typst") == expected


@pytest.mark.parametrize(
    ("source", "marked", "expected"),
    [
        ("I bought *car*.", "I bought [|a ]car", "I bought a *car*."),
        ('See #link("u")[map].', "See [|the ]map", 'See the #link("u")[map].'),
        ("_Car is in the garage._", "[C|The c]ar", "_The car is in the garage._"),
        ("We had #emph[the] lunch.", "We had [the |]lunch", "We had lunch."),
        ("Use `x` flag.", "Use [|the ]#", "Use the `x` flag."),
        ("We had\nthe \nlunch", "We had [the |]", "We had\nthe \nlunch"),
        ("See\nthe - sign", "See [the |]", "See\nthe - sign"),
    ],
)
def test_edits_keep_the_markup(source, marked, expected):
    assert corrected(source, "typst", marked) == expected


def test_maths_is_said_as_typst_writes_it():
    spans = Document.from_text("$cal(A)$ $alpha$ $x in A$", "typst").prose[0].spans.values()
    assert [(each.spoken, each.kind) for each in spans] == [
        ("A", SpanKind.NOUN), ("alpha", SpanKind.NOUN), ("x", SpanKind.CLAUSE),
    ]  # fmt: skip
    assert next(iter(spans)).shown == "$cal(A)$"


def test_a_comment_skips_a_line():
    (prose,) = Document.from_text("one\ntwo // articles: ignore\nthree", "typst").prose
    assert [prose.text[each.start : each.stop].strip() for each in prose.skipped] == ["two"]


@pytest.mark.parametrize("opening", ["#[", "#f(a: [", "$#f[", "$#(", "@a["])
def test_deep_nesting_is_refused(opening):
    with pytest.raises(ArticlesError, match="nested deeper"):
        Document.from_text(opening * 5000, "typst")
