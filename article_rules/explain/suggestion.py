"""What the library returns. `dataclasses.asdict` of a suggestion is its JSON."""

from dataclasses import dataclass, field

from article_rules.correcting.status import Status
from article_rules.documents.edits import Edit
from article_rules.explain.reasons import Reason
from article_rules.rules.rule import Example

_NO_EDIT = Edit(0, 0, "")


@dataclass(frozen=True, slots=True)
class Counts:
    """How often native text had each article in a rule's context."""

    a: int
    the: int
    none: int


@dataclass(frozen=True, slots=True)
class CitedRule:
    id: str
    conditions: dict[str, str] = field(hash=False)
    applications: int
    correct_applications: int
    score: float
    text: str  # in plain words: "buy + car → a"
    counts: Counts
    favours: bool  # its article is the commonest in its context


@dataclass(frozen=True, slots=True)
class Alternative:
    """Another reading. `replacement` is its article, for the span of its suggestion."""

    article: str
    replacement: str
    confidence: float
    reason: Reason
    rule: CitedRule | None
    examples: tuple[Example, ...]
    edit: Edit = _NO_EDIT  # the whole change, with the noun's if there is one
    number: str = ""  # "plural" or "singular", if it changes the noun to that
    reading: str = ""  # the phrase as it would read


@dataclass(frozen=True, slots=True)
class Suggestion:
    """The article for one phrase. `text[:start] + replacement + text[end:]` makes the change.

    `written` and `article` are "a", "an", "the" or "", and differ only in a change.
    """

    start: int
    end: int
    written: str
    article: str
    replacement: str
    phrase: str
    confidence: float
    reason: Reason
    rule: CitedRule | None
    examples: tuple[Example, ...]
    alternatives: tuple[Alternative, ...]
    overruled: bool  # by a model or the rest of the text: the rules would have chosen otherwise
    status: Status = Status.CHANGE
    part: int = 0  # of the document's prose, which `start` counts in
    line: int = 1
    column: int = 1
    landmark: str | None = None  # its page or cell
    source_start: int | None = None  # None in a binary file
    source_end: int | None = None
    source_edits: tuple[Edit, ...] = ()  # they make the change there
