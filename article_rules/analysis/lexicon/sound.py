"""Whether a word takes "a" or "an": general rules, and exceptions learnt from data."""

import re
import unicodedata
from enum import Enum
from functools import cache

from article_rules.analysis.lexicon.readings import Reading, read_letters, read_number
from article_rules.shipped import shipped

TABLE = "sounds.tsv"
WINDOW = 80

_OPENERS = "\"'“‘„«‹([{*_"
_NUMBER = re.compile(r"[$£€¥₹]?(\d+(?:[,./]\d+)*)", re.ASCII)
# The part that is spoken first: "m" of "mRNA", "MS" of "MSc", "Fed" of "FedEx".
_FIRST_PART = re.compile(r"[A-Z]{2,}|Ma?c[A-Z][a-z]+|[A-Za-z][a-z]*")
_ASIDE = re.compile(r"[(\[][^()\[\]]*[)\]]\s*")
# A letter that may stand for more than its name.
_UNNAMED_LETTER = re.compile(r"[A-Za-z](?:['’][A-Za-z]{2}|[$£/*])|[HNS][\d+]|(?i:(.)-\1)")


class Sound(Enum):
    A = "a"
    AN = "an"
    EITHER = "either"
    UNKNOWN = "unknown"


def sound(text: str, start: int) -> Sound:
    """What the word at this offset takes. Only `A` and `AN` are grounds for an alarm."""
    reading = _read(text[start : start + WINDOW])
    if reading.sure:
        return Sound(reading.guess)
    return Sound.EITHER if reading in (Reading.A_OR_AN, Reading.AN_OR_A) else Sound.UNKNOWN


def indefinite(text: str, start: int) -> str:
    """The best guess, "a" or "an", for an article to insert at this offset."""
    return _read(text[start : start + WINDOW]).guess


def spelling(text: str) -> str:
    """The key of the text's first word in the table, or "" if it begins with no Latin letter."""
    part = _FIRST_PART.match(_plain(text))
    if part is None:
        return ""
    return part[0] if len(part[0]) > 1 and part[0].isupper() else part[0].lower()


def _read(text: str) -> Reading:
    reading = _read_word(text.lstrip(_OPENERS))
    if reading.sure and (aside := _ASIDE.match(text)):
        # Some writers make the article agree with the word after the brackets.
        after = _read_word(text[aside.end() :])
        if after.sure and after is not reading:
            return _either(reading)
    return reading


def _read_word(text: str) -> Reading:
    plain = _plain(text)
    if number := _NUMBER.match(plain):
        return read_number(number[1])
    key = spelling(text)
    if not key:
        return _read_symbol(plain[:1])
    reading = _exceptions().get(key) or read_letters(key)
    if _UNNAMED_LETTER.match(plain) and reading is Reading.AN and key not in "aeio":
        return Reading.AN_OR_A  # "l'Hôpital", "n/a", "f***", "H2O", "s-sorry"
    if plain[len(key) : len(key) + 1] == "\ufffc" or (key[0] in "uU" and not text[0].isascii()):
        return Reading(f"{reading.guess}?")  # cut short by code, or a foreign "u"
    if key.islower() and text[0].isupper() and reading is Reading.MAYBE_AN and key[0] in "fhlmnrs":
        return Reading.MAYBE_A  # a title or a foreign name, rather than an initialism
    return reading


def _read_symbol(symbol: str) -> Reading:
    """A Greek letter is read by its name. Other symbols have several readings."""
    name = unicodedata.name(symbol, "") if symbol else ""
    if greek := re.fullmatch(r"GREEK \w+ LETTER (?!UPSILON)(\w)\w+", name):
        return Reading.AN if greek[1] in "AEIO" else Reading.A
    return Reading.MAYBE_A


def _either(reading: Reading) -> Reading:
    return Reading.A_OR_AN if reading is Reading.A else Reading.AN_OR_A


def _plain(text: str) -> str:
    """Without accents, ligatures and styled letters."""
    if text.isascii():
        return text
    return "".join(c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c))


@cache
def _exceptions() -> dict[str, Reading]:
    exceptions: dict[str, Reading] = {}
    for line in shipped(TABLE).read_text("ascii").splitlines():
        reading, _, words = line.partition("\t")
        exceptions |= dict.fromkeys(words.split(), Reading(reading))
    return exceptions
