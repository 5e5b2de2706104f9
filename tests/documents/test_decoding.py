import pytest

from article_rules import ArticlesError
from article_rules.documents.decoding import decode

TEXT = "I bought a car at the café.\r\n日本 🚗"


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"]
)
def test_round_trip(encoding):
    data = TEXT.encode(encoding)
    decoded = decode(data, "essay.txt")
    assert decoded.text == TEXT
    assert decoded.encode(TEXT) == data


@pytest.mark.parametrize(
    ("data", "message"),
    [(b"fine\ncaf\xe9 au lait", r"essay\.txt, line 2.*UTF-8"), (b"PK\3\4\0\0more bytes", "binary")],
)
def test_other_bytes_are_refused(data, message):
    with pytest.raises(ArticlesError, match=message):
        decode(data, "essay.txt")
