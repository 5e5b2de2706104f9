"""Inline code and maths as words: how each is shown, and how it begins when read aloud."""

import re
import unicodedata
from dataclasses import dataclass
from enum import Enum, auto

_LONGEST_SHOWN = 40
_LONGEST_READ = 500
_NAME = re.compile(r"(?:<(?=[a-z]))?([^\W_][^\s_]{0,39})")  # a tag is called by its name
_GREEK = (
    "alpha|beta|gamma|delta|epsilon|zeta|eta|theta|iota|kappa|lambda|mu|nu|pi|rho|sigma|tau|phi"
    "|chi|psi|omega"
)
_SAID = {"ell": "L", "infty": "infinity", "aleph": "aleph", "log": "log", "nabla": "nabla"}
_UNSAID = re.compile(
    r"(?:[\s({\[]|\\(?:math(?:bb|bf|cal|frak|it|rm|scr|sf|tt)|text(?:bf|it|rm|sc|sf|tt)?|bm|bf|rm"
    r"|cal|boldsymbol|operatorname|left|displaystyle)(?![a-zA-Z]))*+"
)
_OPENING = re.compile(
    rf"\\(?:var)?(?P<greek>(?ai:{_GREEK}))(?![a-zA-Z]) | \\(?P<command>[a-zA-Z]+)"
    r"| (?P<word>[a-zA-Z]{3,40}) | (?P<sign>\d[\d.,/]{0,20} | [^\W_])",
    re.VERBOSE,
)
_BRACKET_OR_RELATION = re.compile(
    r"""(?P<open>[({\[]) | (?P<close>[)}\]]) | [=<>≤≥≠∈∉⊂⊆≈≡]
    | \\(?:n?[lg]eq?(?:slant)?|neq?|[lg]t|ll|gg|in|notin|su[bp]set(?:n?eq)?|approx|equiv|sim|simeq
        |cong|propto|models|vdash|implies|iff|Rightarrow|coloneqq)(?![a-zA-Z])""",
    re.VERBOSE,
)


class SpanKind(Enum):
    """What a span can be in its sentence."""

    NOUN = auto()  # or a modifier
    CLAUSE = auto()  # a formula that states something: n > 0
    NUMBER = auto()  # of a section or a figure, which only typesetting will tell


@dataclass(frozen=True, slots=True)
class Span:
    """What one character of the prose stands for."""

    shown: str
    spoken: str = ""
    """How it begins, as far as "a" or "an" needs to know. Empty where readers would differ."""
    kind: SpanKind = SpanKind.NOUN


def code_span(code: str) -> Span:
    """Code that opens with a sign has no sure sound: some say the dashes of `--all`."""
    name = _NAME.match(code.strip())
    return Span(f"`{_shortened(code)}`", name[1] if name else "")


def maths_span(formula: str) -> Span:
    """`formula` is TeX or Unicode, without its delimiters."""
    formula = formula[:_LONGEST_READ]
    kind = SpanKind.CLAUSE if _has_relation(formula) else SpanKind.NOUN
    return Span(f"${_shortened(formula)}$", _spoken(formula), kind)


def name_span(source: str, name: str) -> Span:
    """A macro that stands for a name."""
    return Span(_shortened(source), name)


def number_span(source: str) -> Span:
    return Span(_shortened(source), kind=SpanKind.NUMBER)


def _spoken(formula: str) -> str:
    unsaid = _UNSAID.match(formula)
    found = _OPENING.match(formula, unsaid.end() if unsaid else 0)
    if found is None:
        return ""
    if found["command"]:
        return _SAID.get(found["command"], "")
    if found["greek"]:
        return unicodedata.lookup(
            f"GREEK SMALL LETTER {found['greek'].upper().replace('MBD', 'MD')}"
        )
    return found[0]


def _has_relation(formula: str) -> bool:
    depth = 0
    for found in _BRACKET_OR_RELATION.finditer(formula):
        if found.lastgroup is None and depth <= 0:
            return True
        depth += (found.lastgroup == "open") - (found.lastgroup == "close")
    return False


def _shortened(text: str) -> str:
    text = " ".join(text[:_LONGEST_READ].split())
    return text if len(text) <= _LONGEST_SHOWN else text[: _LONGEST_SHOWN - 1] + "…"
