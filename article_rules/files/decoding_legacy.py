"""Windows-1252 or Shift-JIS? Read the bytes both ways, and count what no writer would type.

Validity alone cannot tell: the ’s of Windows-1252 is a kanji in Shift-JIS. General detectors
need more than the one or two such characters that an English essay has.
"""

import re

_KANJI = "\u4e00-\u9fff\uf900-\ufaff"
_HALF_WIDTH = "\uff61-\uff9f"
_ODD = {
    "cp1252": (
        r"[ƒ‚ˆ˜‹›¤¦¨¬¯¸]",  # the first two begin every kana
        r"(?<![^\s(])”(?=\w)|(?<=[a-z])[À-ÖØ-ÞŠŒŽŸ]|[ŠŒŽŸ](?![a-z]|[A-Z]{2})",
        r"[†‡‰™](?=[^\W\d])|[‘’“”–—•†‡‰™][{|}~^`@\\¡-¿]|(?<!\w)[‘’“”–—][À-ÿŠŒŽŸšœž](?![A-Za-z])",
        r"(?<![A-Za-z])[À-ÖØ-öø-ÿšœž][^\x00-\x7f\xa0’”»…—](?![A-Za-z])",
        # A sign and a stray letter, standing alone as a word.
        r"(?<![\w’”.,!?])[‘’“”–—•†‡‰™ŠŒŽšœž][^\sIAa\d‘“.,]"
        r"(?![A-Za-z]|\S{0,3}[’”](?!\w)|[’.-])",
        r"[¡-ÿ](?=[¡-ÿ]{2}[À-ÿ])",  # another script
        r"[À-ÿŠŒŽŸšœž][‘“”–—•][À-ÿ]|[ŠŒŽŸ][^\x00-\x7f]{2}",
    ),
    "cp932": (
        r"[\x80-\x9f\ue000-\uf8ff]",
        # Lone ones are Western signs and capitals: £, ©, É.
        rf"(?<![{_HALF_WIDTH}])[{_HALF_WIDTH}]{{1,2}}(?![{_HALF_WIDTH}])|[､･]",
        r"(?<![^\x00-\x7f])(?:的|鄭(?![^\x00-\x7f]))",  # “I and “A
        # A quote or accent that has swallowed the next letter.
        rf"(?<=[A-Za-z0-9.,!?])[{_KANJI}]{{1,3}}(?![^\x00-\x7f])"
        rf"|(?<![^\x00-\x7f])[{_KANJI}]{{1,2}}(?=[A-Za-z])",
    ),
}
_RARE_KANJI = b"\x98\x9f"
"""From here on Shift-JIS holds kanji that are seldom used, under the bytes of Western accents."""
_PLAIN_UTF_8 = re.compile(
    rb"[\xc2\xc3][\x80-\xbf]|\xe2\x80|[\xe3-\xe9][\x80-\x83\x86-\x90\x98-\x9f\xa1-\xba][\x80-\xbf]"
    rb"|\xf0\x9f|\xef\xbf\xbd|[a-z][\xc2\xc3]"
)
_FEW = 2
_NOT_ASCII = re.compile(r"[^\x00-\x7f]")


def legacy_encodings(data: bytes) -> list[str]:
    """The likeliest encodings of bytes that are not UTF-8: none, one, or two that tie."""
    oddities = {
        encoding: count for encoding in _ODD if (count := _oddities(data, encoding)) is not None
    }
    return [encoding for encoding, count in oddities.items() if count == min(oddities.values())]


def _mostly_utf_8(data: bytes) -> bool:
    text = data.decode(errors="replace")
    broken = text.count("\ufffd")
    whole = len(text) - len(text.encode("ascii", "ignore")) - broken
    return whole > 2 * broken


def _oddities(data: bytes, encoding: str) -> int | None:
    """None if the bytes make no sense in this encoding."""
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError:
        return None
    count = sum(len(re.findall(pattern, text)) for pattern in _ODD[encoding])
    if encoding == "cp932":
        kanji = re.findall(f"[{_KANJI}](?![ぁ-ヿ])", text)
        count += sum(each.encode(encoding) >= _RARE_KANJI for each in kanji)
    characters = len(_NOT_ASCII.findall(text))
    if _PLAIN_UTF_8.search(data) or _mostly_utf_8(data):
        # Shift-JIS looks like UTF-8 by chance; Windows-1252 does not.
        return count if encoding == "cp932" and count <= characters / 10 else None
    return count if count <= max(characters / 2, _FEW) else None
