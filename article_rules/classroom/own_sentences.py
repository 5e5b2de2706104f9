"""Exercises from a writer's own sentences."""

import re
from collections.abc import Iterable, Iterator

from article_rules.analysis.lexicon.wordnet import is_word
from article_rules.analysis.phrase import FINITE_TAGS, Sentence
from article_rules.classroom.essay import CheckedEssay, Passage, is_change
from article_rules.classroom.item import GAP, Item, filled
from article_rules.classroom.own_keys import NEAR_CERTAIN, key
from article_rules.classroom.wording import worded
from article_rules.documents.edits import Edit, apply
from article_rules.report import Note

_MOST_WORDS = 22
# Plain words and punctuation from a capital to a full stop: no code, formula or second gap.
_PLAIN = re.compile(r"""["“‘']?[A-Z](?:[^\W_]|[ ,;:.'’‘"“”()%$£€&/–—-])*[.?!]["”’']?""")


def own_items(essays: Iterable[CheckedEssay], lang: str) -> list[Item]:
    """Of those on the same words, only the shortest: a class shares its topic and its slips."""
    distinct: dict[tuple[str, ...], Item] = {}
    items = (item for essay in essays for item in _items(essay, lang))
    for item in sorted(items, key=lambda item: len(item.text)):
        distinct.setdefault((item.reason, *item.words_after_gap[:1]), item)
    return list(distinct.values())


def _items(essay: CheckedEssay, lang: str) -> Iterator[Item]:
    """At most one from a sentence, in which the other changes are then made."""
    for passage in essay.sentences():
        if not all(map(_is_sure, passage.notes)):
            continue
        note = next(filter(key, passage.notes), None)
        if note and _is_sound(note.phrase.sentence) and (text := _gapped(passage, note)):
            answers, reason = key(note), note.suggestion.reason
            explanation = reason.message
            if len(answers) > 1:
                either = worded("feedback", "either", lang)
                explanation = worded(
                    "feedback", "sentences", lang, first=explanation, second=either
                )
            yield Item(text, answers, reason.id, essay.name, explanation, filled(text, answers[0]))


def _is_sure(note: Note) -> bool:
    return is_change(note) and note.suggestion.confidence >= NEAR_CERTAIN


def _is_sound(sentence: Sentence) -> bool:
    """Short, whole, and with no misspelling for a class to copy."""
    spelt = all(
        form in sentence.vocabulary or any(is_word(lemma, pos) for pos in "nvar")
        for word, form, lemma, tag in zip(
            sentence.words, sentence.forms, sentence.lemmas, sentence.tags, strict=True
        )
        if word.isalpha() and (word.islower() or not tag.startswith("NNP"))
    )
    whole = not FINITE_TAGS.isdisjoint(sentence.tags)
    return spelt and whole and len(sentence.words) <= _MOST_WORDS


def _gapped(passage: Passage, note: Note) -> str:
    """The sentence with the note's gap, or "" if it is not plain.

    The gap is cut from a version that has an article, where the next word has its usual case.
    """
    written, article = note.phrase.written, note.suggestion.article
    if written:
        gap = Edit(written.start, written.end, GAP)
    else:
        edit = note.edit
        gap = Edit(edit.start, edit.end, re.sub(f"(?i){article}", GAP, edit.replacement, count=1))
    edits = [gap if each is note else each.edit for each in passage.notes]
    offset = passage.start
    moved = (Edit(each.start - offset, each.end - offset, each.replacement) for each in edits)
    text = " ".join(apply(passage.prose[offset : passage.end], moved).split())
    return text if text.count(GAP) == 1 and _PLAIN.fullmatch(filled(text, "the")) else ""
