import io
import re
import zipfile

import docx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from lxml import etree
from marked_sources import marked_changes, side
from office_files import unpacked

from article_rules import ArticlesError
from article_rules.documents.document import Document
from article_rules.documents.edits import Edit, apply
from article_rules.documents.office.docx_package import WORD, W
from article_rules.documents.prose import OPAQUE, Change, Position
from article_rules.files import limits

KINDS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
NAMES = (
    f'xmlns:w="{WORD}" xmlns:m="http://schemas.openxmlformats.org/officeDocument/2006/math" '
    'xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006"'
)
BOLD, ITALIC, CODE = "<w:b/>", "<w:i/>", '<w:rStyle w:val="VerbatimChar"/>'
MAIN = "word/document.xml"


def r(text, look=""):
    return f'<w:r><w:rPr>{look}</w:rPr><w:t xml:space="preserve">{text}</w:t></w:r>'


def p(*content, look=""):
    return f"<w:p><w:pPr>{look}</w:pPr>{''.join(content)}</w:p>"


def tag(name, *content):
    return f"<w:{name}>{''.join(content)}</w:{name.split()[0]}>"


def field(result):
    mark = '<w:r><w:fldChar w:fldCharType="{}"/></w:r>'.format
    code = tag("r", tag("instrText", "ADDIN a citation"))
    return mark("begin") + code + mark("separate") + result + mark("end")


def box(content):
    inner = tag("txbxContent", content)
    return tag(
        "r",
        f"<mc:AlternateContent><mc:Choice>{tag('drawing', inner)}</mc:Choice>"
        f"<mc:Fallback>{tag('pict', inner)}</mc:Fallback></mc:AlternateContent>",
    )


def archive(parts):
    output = io.BytesIO()
    with zipfile.ZipFile(output, "w", zipfile.ZIP_DEFLATED) as file:
        for name, content in parts.items():
            file.writestr(name, content)
    return output.getvalue()


def word(*body, **parts):
    links = "".join(
        f'<Relationship Id="{kind}" Type="{KINDS}/{kind}" Target="{kind}.xml"/>' for kind in parts
    )
    return archive(
        {
            "[Content_Types].xml": "<Types/>",
            "word/_rels/document.xml.rels": f"<Relationships>{links}</Relationships>",
            MAIN: tag(f"document {NAMES}", tag("body", *body)),
        }
        | {f"word/{kind}.xml": tag(f"{kind} {NAMES}", content) for kind, content in parts.items()}
    )


def text_of(data):
    return Document.from_bytes(data, "essay.docx").prose[0].text


def corrected(data, marked, track=False):
    """`marked` is the text with its edits shown as [old|new]."""
    result = Document.from_bytes(data, "essay.docx").rewritten(
        [marked_changes(marked)], track=track
    )
    assert text_of(result) == side(marked, new=True)
    return result


def letters(data, without=None):
    """Each character with its formatting and its wrappers, less one kind of our revisions."""
    found = []
    for node in etree.fromstring(unpacked(data)[MAIN]).iter(W + "t", W + "delText", W + "fldChar"):
        around = list(node.iterancestors())
        ours = [each for each in around if each.get(W + "author") == "articles"]
        if without is None or all(each.tag != W + without for each in ours):
            look = [each.tag for each in node.getparent().iterfind(f"{W}rPr/*")]
            path = [each.tag for each in around if each not in ours]
            if without != "ins":  # once accepted, text is the same whoever inserted it
                path = [each for each in path if each != W + "ins"]
            found += [(letter, look, path) for letter in node.text or "¶"]
    return found


def styled(data, style):
    return "".join(letter for letter, look, path in letters(data) if W + style in look + path)


def test_only_prose_is_read():
    data = word(
        p(r("I bou"), r("ght ", BOLD), tag("del", r("old ")), tag("ins", r("new ")),
          tag("hyperlink", r("car")), tag("r", "<w:footnoteReference/>"), r("x", "<w:vanish/>")),
        p(r("See "), field(r("a study")), r(", "), "<m:oMath/>", r(" and"), r(" a b ", CODE),
          r("or "), r("ls", '<w:rFonts w:ascii="Consolas"/>'), r(" "), box(p(r("Boxed")))),
        p(r("a = b"), look='<w:pStyle w:val="SourceCode"/>'),
        p(r("One "), look="<w:rPr><w:del/></w:rPr>"), p(r("line")),
        footnotes=tag('footnote w:type="separator"', p()) + tag("footnote", p(r("Foot"))),
        endnotes=tag("endnote", p(r("End"))),
    )  # fmt: skip
    assert text_of(data).replace(OPAQUE, "#").split("\n\n") == [
        "I bought new car", "See #, # and # or # #", "#", "One line", "Boxed", "Foot", "End",
    ]  # fmt: skip


def test_an_essay_in_courier_is_prose():
    assert text_of(word(p(r("I bought car", '<w:rFonts w:ascii="Courier"/>')))) == "I bought car"


def test_fragments_and_positions():
    item = "<w:numPr/>"
    data = word(
        p(r("Heading"), look='<w:pStyle w:val="1"/>'), p(), p(r("Plain text")), p(r("Bold", BOLD)),
        p(r("Item"), look=item), p(r("This is whole."), look=item),
        p(r("Fig. "), field(r("1")), r(". Map of town."), look='<w:pStyle w:val="Caption"/>'),
        tag("tbl", tag("tr", tag("tc", p(r("Cell"))))),
        styles=tag('style w:styleId="1"', '<w:name w:val="heading 1"/><w:basedOn w:val="1"/>'),
    )  # fmt: skip
    document = Document.from_bytes(data, "essay.docx")
    (prose,) = document.prose
    shown = [prose.text[each.start : each.stop] for each in prose.fragments]
    assert shown == ["Heading", "Bold", "Item", f"Fig. {OPAQUE}. Map of town.", "Cell"]
    assert document.position(0, prose.text.index("text")) == Position(3, 7)


def test_only_text_can_be_edited():
    document = Document.from_bytes(word(p(r("a "), field(r("x"))), p(r("b"))), "essay.docx")
    edits = [Edit(0, 2, ""), Edit(2, 2, "new "), Edit(0, 3, ""), Edit(3, 6, ""), Edit(4, 4, "a")]
    assert [document.accepts(0, edit) for edit in edits] == [True, True, False, False, False]


def test_without_a_change_the_bytes_are_the_same():
    data = word(p(r("a car")))
    assert corrected(data, "a car", track=True) == corrected(data, "[a|a] car") == data


@pytest.mark.parametrize(
    ("marked", "subject"),
    [
        ("I like [|]big dog and the tea", "big"),
        ("I like [big dog|big dog] and the tea", "big dog"),
        ("I like big dog and [the|the] tea", "the tea"),
    ],
)
def test_a_doubt_is_a_comment_without_a_change(marked, subject):
    data = word(p(r("I like big "), r("dog", BOLD), r(" and the tea")))
    result = corrected(data, marked, track=True)
    assert letters(result) == letters(data)
    xml = unpacked(result)[MAIN].decode()
    between = re.search("<w:commentRangeStart.*<w:commentRangeEnd[^>]*>", xml)[0]
    assert re.sub("<.*?>", "", between) == subject
    assert "<w:ins" not in xml and "<w:del" not in xml


@pytest.mark.parametrize("kind", ["footnote", "endnote"])
def test_a_comment_on_a_note_goes_on_its_mark_and_quotes_it(kind):
    body = p(r("Text"), tag("r", f'<w:{kind}Reference w:id="2"/>'))
    data = word(body, **{f"{kind}s": tag(f'{kind} w:id="2"', p(r("Buy car")))})
    parts = unpacked(corrected(data, "Text\n\nBuy [|a ]car", track=True))
    assert b"<w:ins " in parts[f"word/{kind}s.xml"] and b"comment" not in parts[f"word/{kind}s.xml"]
    assert re.search(rb"RangeStart[^>]*><w:r><w:\w+noteReference.*RangeEnd", parts[MAIN])
    assert "“Buy a car”" in parts["word/comments.xml"].decode()


def test_code_and_formulas_are_words_with_a_sound():
    formula = "<m:oMath><m:r><m:t>n</m:t></m:r></m:oMath>"
    data = word(p(r("a "), r("Opt", CODE), r("ion", CODE), r(" or "), formula, r(" x", ITALIC)))
    (prose,) = Document.from_bytes(data, "essay.docx").prose
    assert {at: each.spoken for at, each in prose.spans.items()} == {2: "Option", 7: "n"}
    assert prose.emphases == [range(8, 10)]


@pytest.mark.parametrize("track", [False, True])
@pytest.mark.parametrize(
    ("runs", "marked", "style", "expected"),
    [
        ([r("I bought "), r("car", BOLD)], "I bought [|a ]car", "b", "car"),
        ([r("Note: ", BOLD), r("car")], "Note: [|a ]car", "b", "Note: "),
        ([r("I bought car", BOLD)], "I bought [|a ]car", "b", "I bought a car"),
        ([r("Car", ITALIC), r(" is")], "[C|The c]ar is", "i", "car"),
        ([r("The "), r("life", ITALIC)], "[The l|L]ife", "i", "Life"),
        ([tag("hyperlink", r("Car")), r(" is")], "[C|The c]ar is", "hyperlink", "car"),
        ([r("t", BOLD), r("he car")], "[the|a] car", "b", "a"),
    ],
)
def test_formatting(runs, marked, style, expected, track):
    found = letters(corrected(word(p(*runs)), marked, track), "del")
    assert "".join(each for each, look, path in found if W + style in look + path) == expected


def test_notes_and_both_copies_of_a_box_are_corrected():
    data = word(p(box(p(r("Buy car")))), footnotes=tag("footnote", p(r("a egg"))))
    result = corrected(data, f"{OPAQUE}\n\nBuy [|a ]car\n\n[a|an] egg", track=True)
    assert styled(result, "txbxContent") == "Buy a car" * 2
    body = etree.fromstring(unpacked(result)[MAIN])
    assert len(body.findall(f".//{W}commentReference")) == 1
    assert body.find(f".//{W}txbxContent//{W}commentReference") is None


def test_a_box_within_a_link_gets_its_own_article():
    result = corrected(word(p(tag("hyperlink", box(p(r("car")))))), f"{OPAQUE}\n\n[|a ]car")
    assert styled(result, "txbxContent") == "a car" * 2


def test_nothing_is_inserted_in_a_paragraph_of_code():
    data = word(p(r("x = 1"), look='<w:pStyle w:val="SourceCode"/>'))
    assert not Document.from_bytes(data, "essay.docx").accepts(0, Edit(0, 0, "a "))


@pytest.mark.parametrize("earlier", [[], ["Good start"]])
def test_another_library_reads_the_comments(earlier):
    source, saved = docx.Document(), io.BytesIO()
    paragraph = source.add_paragraph("I bought car")
    for comment in earlier:
        source.add_comment(paragraph.runs, comment)
    source.save(saved)
    result = corrected(saved.getvalue(), "I bought [|a ]car", track=True)
    comments = docx.Document(io.BytesIO(result)).comments
    assert [each.text for each in comments] == [*earlier, "Why <&>…"]
    assert list(comments)[-1].author == "articles"
    before, after = unpacked(saved.getvalue()), unpacked(result)
    links = set() if earlier else {"[Content_Types].xml", "word/_rels/document.xml.rels"}
    changed = {name for name in after if before.get(name) != after[name]}
    assert changed == {MAIN, "word/comments.xml"} | links
    assert b"ns0" not in after[MAIN]


RUNS = st.builds(
    r, st.text("aT ", min_size=1, max_size=5), st.sampled_from(["", BOLD, ITALIC, CODE])
)
WRAPPERS = st.sampled_from(["hyperlink", 'ins w:id="#"', 'del w:id="#"', "smartTag"])
INLINE = st.one_of(
    RUNS,
    st.builds(tag, WRAPPERS, RUNS, RUNS),
    st.builds(field, RUNS),
    st.builds(box, st.builds(p, RUNS)),
    st.just("<m:oMath/>"),
    st.just("<w:r><w:t>a</w:t><w:tab/><w:t>b</w:t></w:r>"),
    st.just(r("ab", '<w:rPrChange w:id="#"/>')),
)


@settings(derandomize=True, deadline=None, max_examples=150)
@given(st.lists(st.lists(INLINE, min_size=1, max_size=5), min_size=1, max_size=2), st.randoms())
def test_accepting_gives_the_correction_and_rejecting_the_original(paragraphs, random):
    body = "".join(p(*each) for each in paragraphs)
    data = word(re.sub("#", lambda found: str(found.start()), body))
    plain = Document.from_bytes(data, "essay.docx")
    text, edits, start = plain.prose[0].text, [], 0
    while start < len(text):
        end = min(start + random.randint(0, 3), len(text))
        edits.append(Edit(start, end, random.choice(["", "a ", "the", "The t"])))
        start = end + random.randint(1, 3)
    edits = [edit for edit in edits if plain.accepts(0, edit)]
    changes = [[Change(edit, "Why") for edit in edits]]
    outright, tracked = plain.rewritten(changes), plain.rewritten(changes, track=True)
    assert re.sub(f"{OPAQUE}+", OPAQUE, apply(text, edits)) == text_of(outright)
    assert letters(tracked, "del") == letters(outright)
    assert letters(tracked, "ins") == letters(data, "ins")
    root = etree.fromstring(unpacked(tracked)[MAIN])
    numbered = ("ins", "del", "rPrChange", "commentReference")
    ids = [each.get(W + "id") for each in root.iter(*(W + name for name in numbered))]
    assert len(ids) == len(set(ids))
    assert root.find(f".//{W}ins/{W}ins") is None


ENTITY = f'<!DOCTYPE d [<!ENTITY e "car">]><w:document {NAMES}>&e;</w:document>'


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b"", "not a Word file"),
        (word(p(r("car")))[:-30], "damaged"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", r"password, or is in the old \.doc"),
        (archive({"notes.txt": "car"}), "not a Word file"),
        (archive({MAIN: "<workbook/>"}), "not a Word document"),
        (word("<w:p>"), "not well-formed"),
        (archive({MAIN: ENTITY}), "entities"),
        (archive({MAIN: ENTITY.encode("utf-16")}), "entities"),
        (word("<w:sdt>" * 210 + "</w:sdt>" * 210), "nested deeper"),
        (word("<w:sdt>" * 5000 + "</w:sdt>" * 5000), "nested deeper"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_bad_files_are_refused(data, message):
    with pytest.raises(ArticlesError, match=rf"essay\.docx.*{message}"):
        Document.from_bytes(data, "essay.docx")


@pytest.mark.parametrize("limit", ["MOST_UNPACKED_BYTES", "MOST_BYTES"])
def test_a_small_file_that_unpacks_to_much_is_refused(monkeypatch, limit):
    monkeypatch.setattr(limits, limit, 10_000)
    with pytest.raises(ArticlesError, match=r"unpack.*limit"):
        Document.from_bytes(word(p() * 1000), "essay.docx")


def test_any_damaged_byte_is_harmless_or_refused():
    data = word(p(r("car")))
    for index in range(len(data)):
        for bits in (0x01, 0xFF):
            damaged = data[:index] + bytes([data[index] ^ bits]) + data[index + 1 :]
            try:
                corrected(damaged, "[|a ]car", track=True)
            except ArticlesError as error:
                assert "essay.docx" in str(error)
