"""What grammar has against an article, and how much. benchmarks/objections.py measures each."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial

from article_rules.analysis.phrase import Article
from article_rules.grammar import errors, names, number, vetoes
from article_rules.grammar.clues import Clues

A, THE, NONE = Article


@dataclass(frozen=True, slots=True)
class Objection:
    name: str
    against: tuple[Article, ...]
    holds: Callable[[Clues], object]
    written: float = 1.0
    """What the article's odds are multiplied by, where the writer used it."""
    mend: Article | None = None
    """The article that gains what it loses. Without one, the others gain alike."""
    proposed: float = 0.0
    """What its chance is multiplied by, where the writer did not. 0 rules it out."""


OBJECTIONS = (
    Objection("a with an irregular plural", (A,), errors.a_with_sure_plural, 0.03, NONE),
    Objection("a with an uncountable noun", (A,), errors.a_with_uncountable, 0.03, NONE),
    Objection("a with a sole part", (A,), errors.a_with_sole_part, 0.05, THE),
    Objection("an article with a label", (A, THE), errors.article_with_label, 0.01, NONE),
    Objection("the with a street or peak", (THE,), names.street_or_peak, 0.05, NONE),
    Objection("the with a means of travel", (THE,), errors.the_with_means_of_travel, 0.1, NONE),
    Objection("the with most", (THE,), errors.the_with_most, 0.05, NONE),
    Objection("a bare object", (NONE,), errors.bare_object, 0.4, A),
    Objection("a bare novelty", (NONE,), errors.bare_novelty, 0.25, A),
    Objection("a bare noun after a symbol and is", (NONE,), errors.bare_after_symbol, 0.3, A),
    Objection("a quantity that varies", (A, NONE), errors.quantity_that_varies, 0.1, THE),
    Objection("a bare role", (NONE,), errors.bare_role, 0.3, A),
    Objection("a bare noun after code", (NONE,), errors.bare_after_code, 0.2, THE),
    Objection("a bare exclamation", (NONE,), errors.bare_exclamation, 0.05, A),
    Objection("a bare second mention", (NONE,), errors.bare_second_mention, 0.1, THE),
    *(
        Objection("an idiom broken", (each,), partial(errors.breaks_idiom, article=each), 0.1)
        for each in Article
    ),
    Objection("a with a plural", (A,), number.has_a_before_plural),
    Objection("a where a plural is needed", (A,), number.needs_plural),
    Objection("the where a plural is needed", (THE,), vetoes.plural_without_the),
    Objection("a plural may be meant", (A, THE), number.may_be_generic, proposed=0.3),
    Objection("a bare singular", (NONE,), errors.bare_singular),
    Objection("a bare superlative or ordinal", (NONE,), errors.bare_singled_out),
    Objection("just mentioned", (A, NONE), vetoes.just_mentioned),
    Objection("a part of what was just mentioned", (NONE,), vetoes.part_just_mentioned),
    Objection("a building", (NONE,), vetoes.building),
    Objection("identified by a clause", (NONE,), vetoes.identified_by_clause, proposed=0.3),
    Objection("the type of a thing", (NONE,), vetoes.type_of_thing),
    Objection("a measure", (THE,), vetoes.measure, proposed=0.2),
    Objection("an idiom meant literally", (A, NONE), vetoes.idiom_meant_literally),
    Objection("all without the", (THE,), vetoes.all_without_the, proposed=0.5),
    Objection("most in general", (THE,), vetoes.most_in_general, proposed=0.2),
    Objection("in future", (THE,), vetoes.from_now_on, proposed=0.5),
    Objection("hardly any", (A,), vetoes.hardly_any, proposed=0.5),
    Objection("a name that the text gave", (A, THE), vetoes.own_name),
    Objection("no noun phrase", (A, THE), vetoes.misread),
)


def allowed(clues: Clues, article: Article, objections: Sequence[Objection] = OBJECTIONS) -> float:
    """From 0, if grammar rules `article` out, to 1, if it has nothing against it."""
    raised = (each for each in objections if article in each.against)
    return min((each.proposed for each in raised if each.holds(clues)), default=1.0)
