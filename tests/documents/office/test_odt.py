import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from lxml import etree
from marked_sources import marked_changes, side
from office_files import element as e
from office_files import frame, note, odt, span, unpacked

from article_rules import ArticlesError
from article_rules.documents.document import Document
from article_rules.documents.edits import Edit, apply
from article_rules.documents.office.archive import new_archive
from article_rules.documents.office.odt_names import OFFICE, TEXT
from article_rules.documents.prose import OPAQUE, Change, Position
from article_rules.files import limits


def read(data):
    return Document.from_bytes(data, "essay.odt")


def text_of(data):
    return read(data).prose[0].text


def corrected(data, marked, track=False):
    assert text_of(data) == side(marked, new=False)
    result = read(data).rewritten([marked_changes(marked)], track=track)
    assert text_of(result) == side(marked, new=True)
    return result


def body(data):
    content = unpacked(data)["content.xml"].decode()
    return re.search("<office:text>(.*)</office:text>", content, re.DOTALL)[1]


def rejected(data):
    """The file with every tracked change undone."""
    parts = unpacked(data)
    root = etree.fromstring(parts["content.xml"])
    regions = {each.get(TEXT + "id"): each for each in root.iter(TEXT + "changed-region")}
    for mark in list(root.iter(TEXT + "change-start", TEXT + "change")):
        if mark.tag == TEXT + "change":
            mark.append(regions[mark.get(TEXT + "change-id")].find(f".//{TEXT}p"))
            mark.tag = mark[0].tag = TEXT + "span"
        else:
            mark.tail = ""
    return new_archive(parts | {"content.xml": etree.tostring(root).decode()})


def test_only_prose_is_read():
    cited = '<text:reference-mark-{} text:name="ZOTERO_ITEM 1"/>'.format
    data = odt(
        e("tracked-changes", e("changed-region", e("deletion", e("p", "old")))),
        e("table-of-content", e("index-body", e("p", "Contents"))),
        e("p", "I bou", span("B", "ght "), "<text:soft-page-break/>", e("a", "car"), note("Foot"),
          span("Hidden", "x"), e("office:annotation", e("p", "Hm"))),
        e("p", "See ", cited("start"), span("B", "a study"), cited("end"), ", ", e("sequence", "1"),
          " and", span("Mono", " ls "), "or ", frame("Boxed")),
        e('p text:style-name="Preformatted_20_Text"', "a = b"),
        e("p", '\n  One\n  <text:s text:c="2"/>line<text:tab/>and', span("B", " "), " more"),
    )  # fmt: skip
    (prose,) = read(data).prose
    assert prose.text.replace(OPAQUE, "#").split("\n\n") == [
        "I bought car", "See #, # and # or #", "#", "One   line\tand more", "Boxed", "Foot",
    ]  # fmt: skip
    assert [each.shown for each in prose.spans.values()] == ["`ls`", "`a = b`"]
    assert prose.text[prose.emphases[0].start : prose.emphases[0].stop] == "ght "


def test_an_essay_in_a_monospaced_font_is_prose():
    assert text_of(odt(e("p", span("Mono", "I bought car")))) == "I bought car"


def test_fragments_and_positions():
    document = read(odt(
        e("h", "Heading"), e("p"), e("p", "Plain text"), e("p", span("B", "Bold")),
        e("list", e("list-item", e("p", "Item")), e("list-item", e("p", "This is whole."))),
        e('p text:style-name="Caption"', "Map of town."),
        e("table:table", e("table:table-row", e("table:table-cell", e("p", "Cell")))),
    ))  # fmt: skip
    (prose,) = document.prose
    shown = [prose.text[each.start : each.stop] for each in prose.fragments]
    assert shown == ["Heading", "Bold", "Item", "Map of town.", "Cell"]
    assert document.position(0, prose.text.index("text")) == Position(3, 7)


@pytest.mark.parametrize(
    ("before", "marked", "after"),
    [
        ("I bought " + span("B", "car"), "I bought [|a ]car", "I bought a " + span("B", "car")),
        (span("B", "I bought car"), "I bought [|a ]car", span("B", "I bought a car")),
        (span("B", "Car") + " is", "[C|The c]ar is", "The " + span("B", "car") + " is"),
        (e("a", "Car") + " is", "[C|The c]ar is", "The " + e("a", "car") + " is"),
        ("run " + span("Mono", "x"), f"run [|the ]{OPAQUE}", "run the " + span("Mono", "x")),
        ("had the <text:s/>lunch", "had [the  |]lunch", "had lunch"),
        ("had the\n  lunch &amp; tea", "had [the |]lunch & tea", "had lunch &amp; tea"),
    ],
)
def test_all_else_is_kept(before, marked, after):
    data = odt(e("p", before))
    result = corrected(data, marked)
    assert body(result) == e("p", after)
    assert result[30:38] == b"mimetype"
    assert unpacked(result) | {"content.xml": b""} == unpacked(data) | {"content.xml": b""}


def test_a_doubt_is_a_comment_without_a_change():
    data = odt(e("p", "I like dog a lot"))
    assert corrected(data, "I like [|]dog a lot") == data
    written = body(corrected(data, "I like [|]dog a lot", track=True))
    assert re.search(r"I like <office:annotation .*Why.*</office:annotation>dog<office:", written)
    assert "change" not in written


def test_a_second_marking_takes_new_names():
    once = corrected(odt(e("p", "a egg and a owl")), "[a|an] egg and a owl", track=True)
    twice = corrected(once, "an egg and [a|an] owl", track=True)
    root = etree.fromstring(unpacked(twice)["content.xml"])
    names = [each.get(TEXT + "id") for each in root.iter(TEXT + "changed-region")]
    names += [each.get(OFFICE + "name") for each in root.iter(OFFICE + "annotation")]
    assert len(set(names)) == 6
    assert text_of(rejected(twice)) == "a egg and a owl"


WORDS = st.sampled_from(["the", "The", "car", "th", "e ", " the ", " car ", "\n ", "é😀"])
INLINE = st.recursive(
    WORDS | st.sampled_from([e("s"), e("tab"), e("date", "1"), note("the car"), frame("car")]),
    lambda inner: (
        st.builds(span, st.sampled_from(["B", "Plain", "Source_20_Text"]), inner, inner)
        | st.builds(e, st.just("a"), inner)
    ),
    max_leaves=4,
)


@settings(max_examples=150)
@given(st.lists(INLINE, min_size=1, max_size=6), st.randoms())
def test_accepting_gives_the_correction_and_rejecting_the_original(inline, random):
    document = read(odt(e("p", *inline)))
    text, edits = document.prose[0].text, []
    for found in re.finditer(r"(?<!\S)(?:(the +)(?=\S)|(The c)|(?=car))", text):
        wanted = {1: ["", "an ", found[0]], 2: ["C"], None: ["a ", ""]}[found.lastindex]
        edits.append(Edit(*found.span(), random.choice(wanted)))
    edits = [edit for edit in edits if document.accepts(0, edit)]
    changes = [[Change(edit, "Why") for edit in edits]]
    outright, tracked = document.rewritten(changes), document.rewritten(changes, track=True)
    assert text_of(outright).split() == text_of(tracked).split() == apply(text, edits).split()
    assert text_of(rejected(tracked)).split() == text.split()


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b"", "not an OpenDocument file"),
        (odt(e("p", "car"))[:-30], "damaged"),
        (odt(entry="<m:encryption-data/>"), "has a password"),
        (new_archive({"content.xml": "<spreadsheet/>"}), "not a text document"),
        (odt("<text:p>"), "not well-formed"),
        (odt("<text:list>" * 210 + "</text:list>" * 210), "nested deeper"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_bad_files_are_refused(data, message):
    with pytest.raises(ArticlesError, match=rf"essay\.odt.*{message}"):
        read(data)


def test_a_small_file_that_unpacks_to_much_is_refused(monkeypatch):
    monkeypatch.setattr(limits, "MOST_UNPACKED_BYTES", 10_000)
    with pytest.raises(ArticlesError, match=r"unpack.*limit"):
        read(odt(e("p") * 1000))


@pytest.mark.parametrize("count", ["9" * 5000, "-1", "²"], ids=["huge", "negative", "no number"])
def test_a_count_of_blanks_cannot_fill_the_memory(count):
    assert len(text_of(odt(e("p", f'a<text:s text:c="{count}"/>b')))) <= 101
