"""Long prose is checked in sections, each as a text of its own with offsets of its own.

That bounds the memory that a text needs, and the work that an edit causes.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING

from article_rules.analysis.phrase import Phrase, Sentence
from article_rules.analysis.text.cuts import section_spans
from article_rules.correcting.findings import Finding
from article_rules.documents.edits import Edit
from article_rules.documents.prose import Change, Prose
from article_rules.report import Note, Part

if TYPE_CHECKING:
    from article_rules.correcting.wordings import Wording


@dataclass(frozen=True, slots=True)
class Section:
    """Its methods move what was found in it to the offsets of the whole prose."""

    index: int  # of the whole prose
    start: int
    prose: Prose
    _sentences: dict[Sentence, Sentence] = field(default_factory=dict)

    def add(self, found: Part, whole: Part) -> None:
        whole.changes += map(self._change, found.changes) if self.start else found.changes
        whole.top += ([self._wording(each) for each in versions] for versions in found.top)
        whole.doubts += map(self._edit, found.doubts)
        whole.words += found.words

    def finding(self, finding: Finding) -> Finding:
        if not self.start:
            return finding
        phrase, choice, verdict = self._phrase(finding.phrase), finding.choice, finding.verdict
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
            start=change.suggestion.start + self.start,
            end=change.suggestion.end + self.start,
            alternatives=tuple(
                replace(each, edit=self._edit(each.edit)) for each in change.suggestion.alternatives
            ),
        )
        return replace(change, edit=edit, phrase=self._phrase(change.phrase), suggestion=suggestion)

    def _wording(self, wording: "Wording") -> "Wording":
        start, end = wording.start + self.start, wording.end + self.start
        return replace(wording, start=start, end=end, changes=[*map(self.finding, wording.changes)])

    def _edit(self, edit: Edit) -> Edit:
        return Edit(edit.start + self.start, edit.end + self.start, edit.replacement)

    def _phrase(self, phrase: Phrase) -> Phrase:
        sentence, by = phrase.sentence, self.start
        if sentence not in self._sentences:
            self._sentences[sentence] = replace(
                sentence,
                start=sentence.start + by,
                end=sentence.end + by,
                starts=[start + by for start in sentence.starts],
                articles={i: replace(w, start=w.start + by) for i, w in sentence.articles.items()},
            )
        return replace(phrase, sentence=self._sentences[sentence])


def sections(prose: Sequence[Prose]) -> list[Section]:
    return [
        Section(index, span.start, whole.section(span))
        for index, whole in enumerate(prose)
        for span in section_spans(whole.text)
    ]


class Memo:
    """What was found in the sections of one document's last version, and in no older one."""

    def __init__(self) -> None:
        self._question: object = None
        self._found: dict[str, tuple[Prose, Part]] = {}

    def parts(
        self,
        prose: Sequence[Prose],
        question: object,
        review: Callable[[list[Prose]], Iterator[Part]],
    ) -> list[Part]:
        """What `review` finds in each section. `question` is all else that this depends on."""
        known = self._found if question == self._question else {}
        recalled = [known.get(each.text, (None, None)) for each in prose]
        kept = [
            part if old == new else None for (old, part), new in zip(recalled, prose, strict=True)
        ]
        fresh = review([new for new, part in zip(prose, kept, strict=True) if part is None])
        parts = [next(fresh) if part is None else part for part in kept]
        self._question = question
        self._found = {each.text: (each, part) for each, part in zip(prose, parts, strict=True)}
        return parts
