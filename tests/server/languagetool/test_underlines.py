import json
from functools import cache

from hypothesis import given, settings
from hypothesis import strategies as st

from article_rules import Checker
from article_rules.documents.edits import Edit, apply
from article_rules.server.languagetool.annotated import from_data, from_text
from article_rules.server.languagetool.underlines import underline

PROSE = "😀 I bought car. The Japan is far. She ate a apple. He gave me an advice. Sun is hot."


@cache
def suggestions():
    return Checker().suggest(PROSE)


def test_plain_text_gets_every_suggestion():
    assert len(suggestions()) >= 4
    for each in suggestions():
        place = underline(from_text(PROSE), each)
        assert apply(PROSE, [Edit(place.start, place.end, place.replacements[0])]) == apply(
            PROSE, [Edit(each.start, each.end, each.replacement)]
        )


@settings(max_examples=300)
@given(st.dictionaries(st.integers(0, len(PROSE) - 1), st.booleans(), max_size=30))
def test_wherever_markup_falls_a_replacement_spares_it_and_makes_the_change(places):
    """True puts a tag before a character. False hides the character itself in markup."""
    annotation = []
    for index, character in enumerate(PROSE):
        if places.get(index):
            annotation.append({"markup": "<>"})
        hidden = {"markup": f"<{character}>", "interpretAs": character}
        annotation.append(hidden if places.get(index) is False else {"text": character})
    text = from_data(json.dumps({"annotation": annotation}))
    assert text.prose == PROSE
    for each in suggestions():
        if (place := underline(text, each)) is None:
            continue
        covered, before = text.source[place.start : place.end], text.source[: place.start]
        assert covered
        assert "<" not in covered
        assert before.count("<") == before.count(">")
        for best in place.replacements[:1]:
            changed = apply(text.source, [Edit(place.start, place.end, best)])
            expected = apply(PROSE, [Edit(each.start, each.end, each.replacement)])
            assert changed.replace("<", "").replace(">", "") == expected


def test_a_doubt_about_number_offers_the_plural():
    prose = "There are small mistake in it."
    [doubt] = Checker().suggest(prose, doubts=True)
    place = underline(from_text(prose), doubt)
    assert (prose[place.start : place.end], place.replacements[0]) == (
        "small mistake",
        "small mistakes",
    )
