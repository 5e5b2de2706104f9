import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from article_rules import ArticlesError
from article_rules.files.decoding import decode

TEXT = "I bought a car at the café.\r\n日本 🚗"


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"]
)
def test_round_trip(encoding):
    data = TEXT.encode(encoding)
    decoded = decode(data, "essay.txt")
    assert decoded.text == TEXT
    assert decoded.encode(TEXT) == data


WESTERN = [
    "It’s car.", "the café’s door", "“Hello,” she said", "a word—another", "It cost £5.",
    "résumés", "a naïve idea", "an école", "’tis so", "l’été à Paris", "Müller and Größe",
    "Émile", "25°C ± 2", "wait…no", "© 2020", "São João, informação", "a\xa0car", "DON’T",
    "pages 3–A", "“the café”", "5 µm", "CAFÉ", "Škoda", "the 1990’s", "Coca-Cola®", "€uro",
    "• item", "•item", "I’m, you’re, he’d", "x²", "Ångström", "déjà vu", "½ cup", "“A” grade",
    "“I said", "“B” or “X-ray”", "“I’m here",
]  # fmt: skip
JAPANESE = [
    "日本", "東京", "猫", "犬", "本", "山", "ねこ", "カメラ", "これはペンです。", "冠詞の練習",
    "It’s", "“so”", "a\u3000car", "（注）", "①", "ｶﾀｶﾅ", "山田太郎", "英語", "宿題", "第3章",
    "Tシャツ", "寿司", "大学", "先生", "髙橋", "ＡＢＣ", "京都", "漢字", "問1", "DNA鑑定", "→",
    "つづりが", "中", "使用", "不要", "前",
]  # fmt: skip


@pytest.mark.parametrize(
    ("sample", "encoding"),
    [(each, "cp1252") for each in WESTERN] + [(each, "cp932") for each in JAPANESE],
)
def test_a_few_characters_tell_the_encoding(sample, encoding):
    text = f"I bought car.\r\nWe wrote {sample} on board."
    decoded = decode(text.encode(encoding), "essay.txt")
    assert (decoded.text, decoded.encoding) == (text, encoding)


@settings(derandomize=True, max_examples=60)
@given(st.data(), st.sampled_from([(WESTERN, "cp1252"), (JAPANESE, "cp932")]))
def test_so_do_many(data, case):
    samples, encoding = case
    text = " and ".join(data.draw(st.lists(st.sampled_from(samples), min_size=1))) + "."
    assert decode(text.encode(encoding), "essay.txt").text == text


def test_each_of_a_characters_two_codes_is_kept():
    data = b"\x82\xa0 \x87\x90 \x81\xe0 car \x87\x90 \xfb\xfc \xee\xe0"
    decoded = decode(data, "essay.txt")
    assert decoded.text == "あ ≒ ≒ car ≒ 髙 髙"
    assert decoded.encode(decoded.text.replace("car", "a car")) == data.replace(b"car", b"a car")


@pytest.mark.parametrize(
    ("saved", "named"),
    [("cp1251", "windows-1251"), ("cp932", "Shift-JIS"), ("utf-16", "UTF-16"),
     ("utf-16-be", "utf-16"), ("utf-8-sig", "utf8"), ("utf-8", "utf-8-sig")],
)  # fmt: skip
def test_a_named_encoding_is_used(saved, named):
    data = "car да".encode(saved)
    decoded = decode(data, "essay.txt", named)
    assert (decoded.text, decoded.encode(decoded.text)) == ("car да", data)


@pytest.mark.parametrize(
    ("data", "encoding", "message"),
    [
        ("it’s\ncafé ".encode() + b"\xe9 ", None, r"essay\.txt, line 2.*UTF-8.*Save"),
        (b"fine\ndon\xe2\x80t", None, "line 2.*damaged"),
        (b"fine\ncaf\xc3", None, "line 2.*damaged"),
        ("これはペンです".encode()[:-1], None, "damaged"),
        ("Это моя машина".encode("cp1251"), None, "unknown encoding"),
        ("これはペンです。".encode("euc-jp"), None, "unknown encoding"),
        (b"fine\nsee \x97a here", None, "line 2.*Windows-1252 or Shift-JIS.*Save"),
        (b"PK\3\4\0\0more bytes", None, "binary"),
        (b"\x89PNG\1\2\3\4", None, "binary"),
        (b"fine\ncaf\xe9", "utf-8", "line 2.*not UTF-8"),
        (b"car", "klingon", "'klingon' is unknown"),
        (b"car", "base64", "'base64' is unknown"),
        (b"+AGE-", "utf-7", "written back"),
    ],
)
def test_other_bytes_are_refused(data, encoding, message):
    with pytest.raises(ArticlesError, match=message):
        decode(data, "essay.txt", encoding)


def test_a_character_that_the_encoding_lacks_is_named():
    with pytest.raises(ArticlesError, match=r"essay\.txt.*'Ƒ'"):
        decode(b"the \x83", "essay.txt", "cp1252").encode("Ƒ")


@settings(derandomize=True, max_examples=300)
@given(st.binary(max_size=12), st.sampled_from([None, "cp932", "utf-16", "cp1252"]))
def test_whatever_is_read_is_written_back_the_same(data, encoding):
    try:
        decoded = decode(data, "essay.txt", encoding)
    except ArticlesError as error:
        assert "essay.txt" in str(error)
    else:
        assert decoded.encode(decoded.text) == data
