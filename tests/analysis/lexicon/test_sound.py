import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from article_rules.analysis.lexicon.sound import Sound, indefinite, sound

WORDS = {
    Sound.A: """car house hospital university European one-off useful unidirectional ewe year
        xylophone U-turn USB UK PDF NASA STRANGE McDonald FedEx PhD 1 40% 110 180 1st $5 2,000
        110,000 "big" **big** β-blocker""",
    Sound.AN: """apple hour honest heiress umbrella unimportant onerous uninstalled x-ray FBI
        MRI SDK EU HONEST mRNA iPhone HBase F1 "h" 8 80s 11th 18-year-old 11,000 $8 18.5 élite
        α-helix o'clock 𝐨𝐰𝐥""",
    Sound.EITHER: "historic habitual herb SQL FAQ AAA 1800 1,100 0.5 H2O n/a s-sorry XIX",
    Sound.UNKNOWN: "\ufffc un\ufffc #tag .NET 日本 🙂 uuid nginx Ngata xterm über",
}


@pytest.mark.parametrize(
    ("word", "expected"), [(word, kind) for kind, words in WORDS.items() for word in words.split()]
)
def test_sound(word, expected):
    assert sound(f"I saw {word} thing", len("I saw ")) is expected


def test_the_article_may_agree_with_the_word_after_brackets():
    assert sound("(very) old car", 0) is Sound.EITHER
    assert sound("(very) big car", 0) is Sound.A


@pytest.mark.parametrize(
    ("word", "article"),
    [("historic", "a"), ("1850s", "an"), ("nth", "an"), ("Ngata", "a"), ("\ufffc", "a")],
)
def test_the_best_guess_where_unsure(word, article):
    assert indefinite(word, 0) == article


@settings(derandomize=True, max_examples=300)
@given(st.text() | st.text("aAhHuUnx18,.(' \ufffcé"), st.text())
def test_the_guess_agrees_with_the_sound_at_any_offset(text, before):
    found = sound(before + text, len(before))
    assert found is sound(text, 0)
    assert indefinite(text, 0) in ([found.value] if found in (Sound.A, Sound.AN) else ["a", "an"])
