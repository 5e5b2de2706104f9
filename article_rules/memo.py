"""What an editor keeps between two checks of a document, so that an edit costs little."""

from collections.abc import Callable, Iterator, Sequence

from article_rules.analysis.phrase import Analyser, Analysis, Phrase, Sentence
from article_rules.analysis.text.cuts import paragraphs
from article_rules.documents.prose import Prose
from article_rules.report import Part
from article_rules.sections import Shift


class Memo:
    """It holds the last version and no older one: sections' results, and paragraphs' analyses."""

    def __init__(self) -> None:
        self._question: object = None
        self._found: dict[str, tuple[Prose, Part]] = {}
        self._analyser = ""
        self._analyses: dict[str, Analysis] = {}

    def parts(
        self,
        prose: Sequence[Prose],
        question: object,
        review: Callable[[list[Prose]], Iterator[Part]],
    ) -> list[Part]:
        """What `review` finds in each section. `question` is all else that this depends on."""
        known = self._found if question == self._question else {}
        recalled = (known.get(each.text, (None, None)) for each in prose)
        kept = [
            part if old == new else None for (old, part), new in zip(recalled, prose, strict=True)
        ]
        fresh = review([new for new, part in zip(prose, kept, strict=True) if part is None])
        parts = [next(fresh) if part is None else part for part in kept]
        self._question = question
        self._found = {each.text: (each, part) for each, part in zip(prose, parts, strict=True)}
        present = {paragraph for each in prose for paragraph in paragraphs(each.text)}
        self._analyses = {text: each for text, each in self._analyses.items() if text in present}
        return parts

    def analyse(self, texts: Sequence[str], analyser: Analyser) -> list[Analysis]:
        """As the analyser does, since no sentence runs past the end of its paragraph."""
        if analyser.name != self._analyser:
            self._analyser, self._analyses = analyser.name, {}
        new = sorted({each for text in texts for each in paragraphs(text)} - self._analyses.keys())
        self._analyses.update(zip(new, analyser.analyse(new) if new else (), strict=True))
        return list(map(self._joined, texts))

    def _joined(self, text: str) -> Analysis:
        sentences: list[Sentence] = []
        phrases: list[Phrase] = []
        start = 0
        for paragraph in paragraphs(text):
            analysis, shift = self._analyses[paragraph], Shift(start)
            sentences += map(shift.sentence, analysis.sentences)
            phrases += map(shift.phrase, analysis.phrases)
            start += len(paragraph)
        return Analysis(text, sentences, phrases)
