"""Which of a phrase's rules to show: one about this noun, or about this point of grammar."""

from article_rules.analysis.phrase import Article
from article_rules.explain.plain_rule import WORD_CLASSES, stated
from article_rules.grammar.clues import Clues
from article_rules.grammar.points import Point
from article_rules.ranking.verdict import Verdict
from article_rules.rules.rule import Rule

# The parts of a phrase and its place that a rule may name. A set of features says the parts.
_NOUN, _PHRASE, _OPENER, _BEFORE, _VERB, _AFTER, _MENTION, _TWO_BEFORE, _LAST_MODIFIER = range(9)
_READABLE: dict[frozenset[str], set[int]] = {
    frozenset(features.split()): parts
    for features, parts in {
        "head number": {_NOUN},
        "phrase": {_NOUN, _PHRASE},
        "head number last_modifier": {_NOUN, _OPENER},
        "head number previous_word": {_NOUN, _BEFORE},
        "head number verb_before preposition": {_NOUN, _VERB},
        "head number next_word": {_NOUN, _AFTER},
        "head number last_mention": {_NOUN, _MENTION},
        "head number previous_word next_word": {_NOUN, _BEFORE, _AFTER},
        "head number previous_word second_previous_word": {_NOUN, _BEFORE, _TWO_BEFORE},
        "phrase previous_word": {_NOUN, _PHRASE, _BEFORE},
        "phrase next_word": {_NOUN, _PHRASE, _AFTER},
        "phrase previous_word next_word": {_NOUN, _PHRASE, _BEFORE, _AFTER},
        "first_modifier number noun_kind": {_OPENER},
        "first_modifier number previous_word": {_OPENER, _BEFORE},
        "number noun_kind previous_word second_previous_word": {_BEFORE, _TWO_BEFORE},
        "number noun_kind previous_word next_word": {_BEFORE, _AFTER},
        "last_modifier number noun_kind": {_LAST_MODIFIER},
        "head_class number noun_kind previous_word": {_BEFORE},
        "head_synset number previous_word": {_BEFORE},
        "tag_pattern next_word": {_AFTER},
        "tag_pattern previous_word": {_BEFORE},
        "tag_pattern verb_before preposition": {_VERB},
        "tag_pattern last_mention": {_MENTION},
    }.items()
}
# The part that shows each point. Any other point is about the noun.
_SHOWN_BY = {
    reason: part
    for part, reasons in {
        _OPENER: "superlative ordinal same-or-only quantifier numeral identified-by-adjective"
        " identified-by-name named-symbol named-after-person",
        _PHRASE: "name-with-the name-without-article country-with-the water-or-range place-name"
        " person-name amount time-without-article",
        _BEFORE: "set-phrase set-phrase-with-a set-phrase-with-the such-what rate transport"
        " institution time-with-the paired-nouns",
        _TWO_BEFORE: "there-is part-of-group kind-of",
        _VERB: "role activity ailment instrument",
        _AFTER: "identified identified-by-clause identified-by-infinitive number-of"
        " possessive-name",
        _MENTION: "mentioned-before first-mention",
    }.items()
    for reason in reasons.split()
}
_OWN_WORDS = {"head", "phrase", "first_modifier"}
_FEW_APPLICATIONS = 10
_UNREADABLE = 8
_AGAINST = 20


def readable_rule(clues: Clues, article: Article, point: Point) -> Rule | None:
    """Of the matching rules for `article`, the easiest to learn the point from."""
    wanted = _SHOWN_BY.get(point.id, _NOUN)
    wanted = _NOUN if wanted == _OPENER and not clues.features.first_modifier else wanted
    telling = _telling_parts(clues, article, point) | {wanted}
    telling |= {_BEFORE} if wanted == _TWO_BEFORE else set()

    def effort(place: int, rule: Rule) -> float:
        parts = _READABLE.get(frozenset(rule.conditions))
        plain = _UNREADABLE + _opacity(rule) if parts is None else _distance(parts, wanted, telling)
        few = rule.applications < _FEW_APPLICATIONS
        # Over a half, it surely is the commonest.
        against = rule.score <= 0.5 and not favours(rule, rule_counts(rule, clues.verdict))
        return (
            plain
            + len(WORD_CLASSES.keys() & rule.conditions)
            + place / 30
            + 1.5 * few
            + 3 * (1 - rule.score)
            + _AGAINST * against
        )

    ranked = enumerate(clues.verdict.rules(article))
    return min(ranked, key=lambda pair: effort(*pair), default=(0, None))[1]


def own_rule(clues: Clues, article: Article) -> Rule | None:
    """The phrase's or the noun's own counts, whatever they favour. They claim no grammar."""
    rules = {frozenset(rule.conditions): rule for rule in clues.verdict.rules(article)}
    own = (rules.get(frozenset(features.split())) for features in ("phrase", "head number"))
    return next(filter(None, own), None)


def rule_counts(rule: Rule, verdict: Verdict) -> tuple[int, int, int]:
    return verdict.counts(tuple(sorted(rule.conditions)))


def favours(rule: Rule, counts: tuple[int, int, int]) -> bool:
    return all(counts[rule.article] > counts[other] for other in Article if other != rule.article)


def _telling_parts(clues: Clues, article: Article, point: Point) -> set[int]:
    """The parts that bear on the article here. A comma before the phrase does not."""
    features = clues.features
    led = features.previous_word == features.preposition or features.previous_tag[:2] == "VB"
    holds = {
        _NOUN: not clues.is_symbol(clues.phrase.head) or point.id.startswith("symbol"),
        _PHRASE: True,
        _OPENER: features.first_modifier,
        _LAST_MODIFIER: features.last_modifier.isalpha(),
        _BEFORE: led or features.previous_word in ("such", "what", "all", "both"),
        _VERB: features.verb_before,
        _MENTION: clues.singular
        and article is (Article.THE if features.last_mention else Article.A),
        _AFTER: features.next_word in ("of", "ago"),
    }
    return {part for part, held in holds.items() if held}


def _distance(parts: set[int], wanted: int, telling: set[int]) -> float:
    about_words = bool(parts & {_NOUN, _OPENER})
    idle = len(parts - telling)
    return 2 * (wanted not in parts) + 2.5 * (not about_words) + 4 * idle + len(parts) / 4


def _opacity(rule: Rule) -> float:
    said = [name for name, value in stated(rule.conditions).items() if value]
    abstract = sum(name in WORD_CLASSES or "tag" in name or name == "head_suffix" for name in said)
    return len(said) / 3 + abstract + 3 * _OWN_WORDS.isdisjoint(said)
