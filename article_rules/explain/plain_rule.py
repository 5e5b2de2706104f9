"""Which of a phrase's rules to show, and how to say it."""

from collections.abc import Mapping

from article_rules.analysis.features import END, START, Features
from article_rules.analysis.phrase import Article
from article_rules.explain.catalogue import messages, say
from article_rules.ranking.verdict import Verdict
from article_rules.rules.rule import Rule

# A feature goes without saying when the rule also has one of these.
_IMPLIED_BY = {
    "head_synset": ("head",),
    "noun_kind": ("head",),
    "phrase_kind": ("preposition",),
    "verb_before_synset": ("verb_before",),
    "verb_after_synset": ("verb_after",),
    "modifier_synset": ("modifiers",),
    "modifier_tags": ("modifiers",),
    "next_chunk": ("next_word",),
    "next_tag": ("next_word",),
    "post_head_synset": ("post_head",),
    "post_modifier_synset": ("post_modifiers",),
    "post_modifier_tags": ("post_modifiers",),
}
# A class of words is named by the writer's own word in it.
_MEMBER = {
    "head_synset": "head",
    "head_class": "head",
    "verb_before_synset": "verb_before",
    "verb_after_synset": "verb_after",
    "modifier_synset": "modifiers",
    "post_head_synset": "post_head",
    "post_modifier_synset": "post_modifiers",
}
_OWN_WORDS = {"head", "phrase", "first_modifier"}
_WEIGHTY_RULES = 16
_FEW_APPLICATIONS = 10


def readable_rule(verdict: Verdict, article: Article) -> Rule | None:
    """Of the rules that carried most weight for `article`, the plainest that favours it."""
    rules = verdict.rules(article)
    rivals: dict[frozenset[tuple[str, str]], float] = {}
    for other in Article:
        for rule in verdict.rules(other) if other is not article else ():
            context = frozenset(rule.conditions.items())
            rivals[context] = max(rule.score, rivals.get(context, 0))
    favouring = [r for r in rules if r.score > rivals.get(frozenset(r.conditions.items()), 0)]
    ranked = enumerate((favouring or rules)[:_WEIGHTY_RULES])
    best = min(ranked, key=lambda pair: pair[0] / 5 + _effort(pair[1]), default=None)
    return best[1] if best else None


def _effort(rule: Rule) -> float:
    """How hard a rule is to learn from. The easiest are short, sure and about the words at hand."""
    stated = [name for name, value in _stated(rule.conditions).items() if value]
    abstract = sum(name in _MEMBER or "tag" in name or name == "head_suffix" for name in stated)
    return (
        len(stated) / 3
        + abstract
        + 3 * _OWN_WORDS.isdisjoint(stated)
        + 2 * (rule.applications < _FEW_APPLICATIONS)
        + 4 * (1 - rule.score)
    )


def in_plain_words(conditions: Mapping[str, str], verdict: Verdict) -> str:
    """The conditions of a rule that applies to the verdict's phrase."""
    stated = _stated(conditions)
    if verdict.features.noun_kind == "proper":
        # Features are in lower case, but a name should be shown as the writer spelt it.
        phrase = verdict.phrase
        spelt = {w.lower(): w for w in phrase.sentence.words[phrase.first : phrase.stop]}
        for name in _OWN_WORDS & stated.keys():
            stated[name] = " ".join(spelt.get(word, word) for word in stated[name].split())
    clauses = []
    if "head" in stated and stated.get("number"):
        clauses.append(say("noun", stated.pop("number"), value=stated.pop("head")))
    names = (name for name in messages()["feature"] if name in stated)
    clauses += (_clause(name, stated[name], verdict.features) for name in names)
    *others, last = dict.fromkeys(filter(None, clauses))
    listed = say("label", "comma").join(others)
    return say("label", "and", others=listed, last=last) if others else last


def _stated(conditions: Mapping[str, str]) -> dict[str, str]:
    return {
        name: value
        for name, value in conditions.items()
        if conditions.keys().isdisjoint(_IMPLIED_BY.get(name, ()))
    }


def _clause(name: str, value: str, features: Features) -> str:
    special = messages()["feature-value"].get(f"{name} {value}".strip())
    if special is not None:
        return special
    if name in _MEMBER:
        value = getattr(features, _MEMBER[name]).rpartition(" ")[2]
    elif "tag" in name or name == "conjunct":
        value = " + ".join(map(_part_of_speech, value.split()))
    elif name == "next_chunk":
        value = messages()["chunk"].get(value, say("chunk", "other"))
    elif value in (START, END):
        value = ""
    return say("feature", name, value=value) if value else ""


def _part_of_speech(tag: str) -> str:
    names = messages()["tag"]
    return names.get(tag) or names.get(tag[:2]) or names["other" if tag.isalpha() else "mark"]
