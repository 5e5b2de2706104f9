"""Cuts text into sentences of tokens, as the English Web Treebank does, and sets articles aside."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache

from article_rules.analysis.phrase import Written
from article_rules.documents.prose import OPAQUE

LONGEST_SENTENCE = 400
"""Tokens. Text without punctuation is cut here, so that no later step meets a huge sentence."""
LONGEST_FORM = 200
"""Characters. Normalising a pile of accents takes quadratic time."""
SHORT_LINE = 40
"""Characters. A shorter line was ended by its writer ("Dear Sir,"), not by a hard wrap."""
SYMBOL = "X"
"""The form of inline code and maths, and of the letter that stands for them in plain text."""

_CJK = r"\u3005\u3040-\u30ff\u3400-\u9fff\uac00-\ud7af\uff66-\uff9f"
_LETTER = rf"(?:[^\W{_CJK}]|[\u0300-\u036f\u00ad])"
# Emoji and invisible characters are no tokens: a sentence reads the same without them.
_UNREAD = r"\u200b-\u200f\u2060\ufeff\ufe0f\u2600-\u27bf\u2b50\U0001f000-\U0001faff"
_TITLES = "Mr|Mrs|Ms|Dr|Prof|St|Mt|Gen|Sen|Rep|Gov|Rev|Hon|Lt|Col|Capt|Sgt|vs|cf|approx"
_TITLES += "|MR|MRS|DR|PROF"
_BEFORE_NUMBER = "[Nn]o|[Ff]igs?|[Ee]qs?|[Vv]ol|pp?|Jan|Feb|Aug|Sept?|Oct|Nov|Dec"
_LINE_BREAK = re.compile(r"\r\n|[\n\r\x0b\x0c\x85\u2028\u2029]")
_ARTICLES = frozenset(("a", "an", "the", "A", "An", "The", "AN", "THE"))
_STOPS = frozenset(".?!…")
_CLOSERS = frozenset("\"'”’)]»")
OPENERS = frozenset("\"'“‘([«")
_OPENS_PHRASE = OPENERS | frozenset("$£€¥#@\ufffc")
_BEFORE_CAPITAL = OPENERS | frozenset(":—–-*•")
_AFTER_LETTER = frozenset(("and", "or", "is", "was", "are", "has", "of", "to", "in", "for", "if"))
# In capitals, only the word before tells the letter from the article: "TAKE VITAMIN A DAILY".
_LETTERED = frozenset(
    """
    vitamin hepatitis plan type grade class group team block section part appendix annex exhibit
    figure table option model row column point level series side room gate letter key
    """.split()  # noqa: SIM905
)
# What a Japanese input method types. Each character stays one, so that offsets hold.
HALF_WIDTH = {code + 0xFEE0: code for code in range(0x21, 0x7F)}
HALF_WIDTH |= str.maketrans("\u3000。｡、､「」『』", " ..,,“”“”")
_PLAIN = str.maketrans("‘’´`“”«»", "''''\"\"\"\"", "\u00ad")


@dataclass(frozen=True, slots=True)
class Tokens:
    """A sentence before tagging. The fields are those of `Sentence`."""

    start: int
    end: int
    words: list[str]
    starts: list[int]
    forms: list[str]
    articles: dict[int, Written]


@lru_cache(maxsize=1 << 17)
def form(word: str) -> str:
    """The word in lower case, with plain quotes and composed accents."""
    if word in (SYMBOL, OPAQUE):
        return SYMBOL
    if word.isascii() and word.isalpha():
        return word.lower()
    word = word[:LONGEST_FORM]
    return "".join(unicodedata.normalize("NFKC", word.translate(_PLAIN)).lower().split()) or word


@cache
def _token_pattern(ascii_only: bool) -> re.Pattern[str]:
    """Large classes of characters are slow to compile and to match, and most text needs none."""
    letter, other = (r"\w", r"\S") if ascii_only else (_LETTER, rf"[{_CJK}]+ | [^\s{_UNREAD}]")
    clitic = rf"(?i:s|re|ve|ll|d|m)(?!{letter})"
    return re.compile(
        rf"""
          [A-Za-z]+(?=[ ,?!]) | ,
        | (?:https?://|www\.)[^\s<>"]*[^\s<>".,;:!?)\]'’”]
        | \w[\w.+-]{{0,63}}@\w[\w-]{{0,63}}(?:\.\w+)+
        | (?:[A-Za-z]\.){{2,8}}(?![a-z])
        | (?:{_TITLES})\. | (?:{_BEFORE_NUMBER})\.(?=\s?\d)
        | (?:etc|al|Inc|Ltd|Co|Jr|Sr)\.(?=,|\s[a-z(])
        | [B-HJ-WYZ]\.(?=\s[A-Z](?!(?:he|t|e|n|his|hey|ut)?\s))
        | \d+(?:[.,:/]\d+)+{letter}*
        | {letter}+?(?=(?i:n['’´`]t)(?!{letter})) | (?i:n['’´`]t)(?!{letter})
        | {letter}+(?:(?:['’](?!{clitic})|&|\.(?=(?:com|org|net|edu|gov|js|py|txt)\b)){letter}+)*
        | (?<=\S)['’´`]{clitic}
        | \.{{2,}} | -{{2,}} | [?!]+
        | {other}
        """,
        re.VERBOSE,
    )


def sentences(typed: str) -> Iterator[Tokens]:
    text = typed if typed.isascii() else typed.translate(HALF_WIDTH)
    words: list[str] = []
    starts: list[int] = []
    end = articles = 0
    stopped = False
    for match in _token_pattern(text.isascii()).finditer(text):
        word, start = match[0], match.start()
        unusual = stopped or start - end > 1 or text[start - 1] != " "
        # Articles are not counted, so that correcting them does not move the cut.
        full = len(words) - articles >= LONGEST_SENTENCE
        if full or (unusual and words and _ends_sentence(text, typed, end, start, word, stopped)):
            yield _without_articles(typed, words, starts)
            words, starts, articles, stopped = [], [], 0, False
        stopped = word[0] in _STOPS or (stopped and start == end and word in _CLOSERS)
        articles += word in _ARTICLES
        words.append(word)
        starts.append(start)
        end = match.end()
    if words:
        yield _without_articles(typed, words, starts)


def _ends_sentence(text: str, typed: str, end: int, start: int, word: str, stopped: bool) -> bool:
    """Whether a sentence ends between the token that ends at `end` and `word`, at `start`."""
    if start == end and (not stopped or word in _CLOSERS or word[0] in _STOPS):
        return False
    # A full-width mark has its space built in.
    if start == end and typed[end - 1] == text[end - 1]:
        # The space is missing, unless this is "7.A", "file.txt" or "node.JS".
        after_word = text[max(end - 3, 0) : end - 1].isalpha()
        capital = word.istitle() or (word.isupper() and text[max(end - 3, 0) : end].isupper())
        wide = not text[end - 1].isascii() or word[0] >= "\u3005"
        return wide or (capital and (after_word or (word.istitle() and len(word) > 1)))
    breaks = len(_LINE_BREAK.findall(text, end, start))
    if breaks > 1:
        return True
    if stopped:
        # Learners often go on in lower case after a full stop; after "?" or "…" natives do too.
        plain_stop = text[end - 1] == "." and text[max(end - 2, 0)] != "."
        return word[0] not in ",;:" and (plain_stop or not word[0].islower())
    if breaks and not word[0].islower():
        line = _LINE_BREAK.split(text[max(end - SHORT_LINE, 0) : end])[-1]
        return len(line) < SHORT_LINE and line.rsplit(None, 1)[-1].lower() not in _UNFINISHED
    return False


_UNFINISHED = frozenset("a an the of in on at to for from with by and or that".split())  # noqa: SIM905


def _without_articles(text: str, words: list[str], starts: list[int]) -> Tokens:
    start, end = starts[0], starts[-1] + len(words[-1])
    found = [
        i for i, w in enumerate(words) if w in _ARTICLES and _is_article(text, words, starts, i)
    ]
    articles: dict[int, Written] = {}
    for removed, index in enumerate(found):
        articles[index - removed] = Written(words.pop(index - removed), starts.pop(index - removed))
    return Tokens(start, end, words, starts, list(map(form, words)), articles)


def _is_article(text: str, words: list[str], starts: list[int], index: int) -> bool:
    """Tells articles from the letter A and from parts of words, as in "state-of-the-art".

    Of two articles in a row the first is the article; the second stays a word, a determiner.
    """
    word, start = words[index], starts[index]
    if index + 1 == len(words) or starts[index + 1] == start + len(word):
        return False
    following = words[index + 1]
    if not text[start + len(word) : starts[index + 1]].isspace():
        return False  # it belongs to an emoji
    if not (following[0].isalnum() or following[0] in _OPENS_PHRASE):
        return False
    previous = words[index - 1] if index else ""
    if previous in _ARTICLES and starts[index - 1] + len(previous) < start:
        return False
    if index and text[start - 1] in "-/." and text[max(start - 2, 0)].isalnum():
        return word == "The" or (word == "the" and text[start - 1] == ".")
    if word.lower() == "a" and following.lower() in _AFTER_LETTER:
        return False
    if word == "A" and previous.isupper() and following.isupper() and len(previous + following) > 2:
        return _LETTERED.isdisjoint((previous.lower(), previous.lower()[:-1])) and in_capitals(
            words
        )
    if word in ("A", "An"):
        return (
            not previous or previous in _BEFORE_CAPITAL or not any(map(str.isalpha, words[:index]))
        )
    return True


def in_capitals(words: Sequence[str]) -> bool:
    letters = "".join(words)
    return letters.isupper() and sum(word.isalpha() and len(word) > 1 for word in words) > 1
