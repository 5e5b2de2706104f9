"""Long prose is checked in sections, each as a text of its own with offsets of its own.

That bounds the memory that a text needs, and the work that an edit causes.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from article_rules.analysis.phrase import Phrase, Sentence, Written
from article_rules.analysis.text.cuts import section_spans
from article_rules.correcting.findings import Finding
from article_rules.documents.edits import Edit
from article_rules.documents.prose import Change, Prose
from article_rules.report import Note, Part

if TYPE_CHECKING:
    from article_rules.correcting.wordings import Wording


class Shift:
    """Moves what was found in a part of a text to the offsets of the whole."""

    def __init__(self, by: int) -> None:
        self._by = by
        self._sentences: dict[Sentence, Sentence] = {}

    def add(self, found: Part, whole: Part) -> None:
        whole.changes += map(self._change, found.changes) if self._by else found.changes
        whole.top += ([self._wording(each) for each in versions] for versions in found.top)
        whole.doubts += map(self._edit, found.doubts)
        whole.words += found.words

    def finding(self, finding: Finding) -> Finding:
        if not self._by:
            return finding
        phrase, choice, verdict = self.phrase(finding.phrase), finding.choice, finding.verdict
        return replace(
            finding,
            phrase=phrase,
            choice=replace(choice, edit=self._edit(choice.edit)),
            verdict=verdict and replace(verdict, phrase=phrase),
        )

    def _change(self, change: Change) -> Change:
        edit = self._edit(change.edit)
        if not isinstance(change, Note):
            return replace(change, edit=edit)
        suggestion = replace(
            change.suggestion,
            start=change.suggestion.start + self._by,
            end=change.suggestion.end + self._by,
            alternatives=tuple(
                replace(each, edit=self._edit(each.edit)) for each in change.suggestion.alternatives
            ),
        )
        phrase, complete = self.phrase(change.phrase), change.complete
        moved = complete and (lambda: self._change(complete()))
        return replace(change, edit=edit, phrase=phrase, suggestion=suggestion, complete=moved)

    def _wording(self, wording: "Wording") -> "Wording":
        start, end = wording.start + self._by, wording.end + self._by
        return replace(wording, start=start, end=end, changes=[*map(self.finding, wording.changes)])

    def _edit(self, edit: Edit) -> Edit:
        return Edit(edit.start + self._by, edit.end + self._by, edit.replacement)

    def phrase(self, phrase: Phrase) -> Phrase:
        return replace(phrase, sentence=self.sentence(phrase.sentence))

    def sentence(self, sentence: Sentence) -> Sentence:
        """Each is moved once, since sentences are told apart by identity."""
        if sentence not in self._sentences:
            by = self._by
            self._sentences[sentence] = replace(
                sentence,
                start=sentence.start + by,
                end=sentence.end + by,
                starts=[start + by for start in sentence.starts],
                articles={i: Written(w.text, w.start + by) for i, w in sentence.articles.items()},
            )
        return self._sentences[sentence]


@dataclass(frozen=True, slots=True)
class Section:
    index: int  # of the whole prose
    prose: Prose
    shift: Shift


def sections(prose: Sequence[Prose]) -> list[Section]:
    return [
        Section(index, whole.section(span), Shift(span.start))
        for index, whole in enumerate(prose)
        for span in section_spans(whole.text)
    ]
