"""A rule as a teacher would jot it down: "buy + car → a"."""

from collections.abc import Mapping

from article_rules.analysis.features import END, START
from article_rules.analysis.phrase import Article
from article_rules.analysis.text.tokens import SYMBOL
from article_rules.documents.prose import OPAQUE
from article_rules.explain.catalogue import messages, say
from article_rules.ranking.verdict import Verdict

_SYMBOLS = {SYMBOL, OPAQUE}
"""The words of a feature or a sentence that stand for code or maths."""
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
WORD_CLASSES = {
    "head_synset": "head",
    "head_class": "head",
    "verb_before_synset": "verb_before",
    "verb_after_synset": "verb_after",
    "modifier_synset": "modifiers",
    "post_head_synset": "post_head",
    "post_modifier_synset": "post_modifiers",
}
"""Features that name a class of words, each with the feature that holds the word itself."""

# The features that have a place in the pattern, in the order of a sentence. The rest are notes.
_BEFORE = (
    *("second_previous_word", "second_previous_tag", "verb_before", "verb_before_synset"),
    *("preposition", "previous_word", "previous_tag", "first_modifier", "modifiers"),
    *("modifier_synset", "other_nouns", "last_modifier"),
)
_NOUN = ("phrase", "head", "head_synset", "head_class", "head_suffix", "tag_pattern")
_AFTER = (
    *("verb_after", "verb_after_synset", "next_word", "next_tag", "next_chunk"),
    *("second_next_word", "second_next_tag"),
)


def rule_in_words(conditions: Mapping[str, str], article: Article, lang: str) -> str:
    """A rule with no phrase at hand."""
    return _jotted(stated(conditions), ("a/an", "the", "")[article], lang)


def rule_for_phrase(conditions: Mapping[str, str], word: str, verdict: Verdict, lang: str) -> str:
    """A rule that applies to the verdict's phrase, said with the writer's own words."""
    values, phrase = stated(conditions), verdict.phrase
    words, forms = phrase.sentence.words, phrase.sentence.forms
    for name in WORD_CLASSES.keys() & values.keys():
        values[name] = values[name] and getattr(verdict.features, WORD_CLASSES[name]).split()[-1]
    if "head" in values and values.pop("number", "") != "sg":
        values["head"] = forms[phrase.head]
    # Features are in lower case, but a name should be shown as the writer spelt it.
    tags = phrase.sentence.tags
    near = range(max(phrase.first - 2, 0), min(phrase.stop + 2, len(words)))
    names = {
        forms[i]: words[i]
        for i in near
        if tags[i].startswith("NNP") or (i and words[i][0].isupper())
    }
    if values.get("first_modifier") and phrase.first + 1 < phrase.head:
        values["first_modifier"] += " …"
    for name in values.keys() & {*_BEFORE, *_NOUN, *_AFTER}:
        values[name] = " ".join(names.get(form, form) for form in values[name].split())
    return _jotted(values, word, lang)


def stated(conditions: Mapping[str, str]) -> dict[str, str]:
    """The conditions that do not go without saying."""
    return {
        name: value
        for name, value in conditions.items()
        if conditions.keys().isdisjoint(_IMPLIED_BY.get(name, ()))
    }


def _jotted(values: dict[str, str], word: str, lang: str) -> str:
    """Takes from `values` what has a place in the pattern, and makes notes of the rest."""
    before, noun = _places(_BEFORE, values, lang), _noun(values, lang)
    pattern = " + ".join(dict.fromkeys(before)), noun, " + ".join(_places(_AFTER, values, lang))
    names = (name for name in messages(lang)["feature"] if name in values)
    notes = dict.fromkeys(filter(None, (_worded(name, values[name], lang) for name in names)))
    return say(
        "label",
        "pattern-with-notes" if notes else "pattern",
        lang,
        pattern=" + ".join(filter(None, pattern)),
        notes=say("label", "comma", lang).join(notes),
        article=word or say("label", "no-article", lang),
    )


def _places(names: tuple[str, ...], values: dict[str, str], lang: str) -> list[str]:
    worded = (_worded(name, values.pop(name), lang) for name in names if values.get(name))
    places = [place for place in worded if place]
    # Two places beyond the sentence's edge are one edge.
    edges = {_worded("previous_word", START, lang), _worded("next_word", END, lang)}
    return [p for i, p in enumerate(places) if not (p in edges and p in places[:i])]


def _noun(values: dict[str, str], lang: str) -> str:
    name = next((name for name in _NOUN if values.get(name)), None)
    if name is None:
        kind = f"{values.pop('noun_kind', '')} {values.pop('number', '')}".strip()
        return messages(lang)["noun"].get(kind) or say("noun", "other", lang)
    if name == "head" and values.get("number") == "sg":
        del values["number"]
    if values.get("noun_kind") == "common":
        del values["noun_kind"]
    value = values.pop(name)
    if name == "tag_pattern":
        return say("noun", "tags", lang, value=_parts_of_speech(value, lang))
    if values.get("tag_pattern", "").startswith("NN") and " " not in values["tag_pattern"]:
        values["tag_pattern"] = ""
    return _worded(name, value, lang)


def _worded(name: str, value: str, lang: str) -> str:
    if value in (START, END):
        return say("label", "sentence-start" if value == START else "sentence-end", lang)
    special = messages(lang)["feature-value"].get(f"{name} {value}".strip())
    if special is not None or not value:
        return special or ""
    if name in WORD_CLASSES:
        value = value.partition(".")[0].replace("_", " ")
    elif "tag" in name or name == "conjunct":
        value = _parts_of_speech(value, lang)
    elif name == "next_chunk":
        value = messages(lang)["chunk"].get(value) or say("chunk", "other", lang)
    elif name in (*_BEFORE, *_AFTER) and not any(map(str.isalnum, value)):
        value = say("label", "article", lang, word=value)
    if not _SYMBOLS.isdisjoint(value.split()):
        symbol = say("label", "symbol", lang)
        value = " ".join(symbol if word in _SYMBOLS else word for word in value.split())
    return say("feature", name, lang, value=value)


def _parts_of_speech(tags: str, lang: str) -> str:
    names = messages(lang)["tag"]
    return " + ".join(
        names.get(tag) or names.get(tag[:2]) or names["other" if tag.isalpha() else "mark"]
        for tag in tags.split()
    )
