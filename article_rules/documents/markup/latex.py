"""LaTeX: the prose among its tokens. Macros are not expanded."""

import re
import unicodedata
from dataclasses import dataclass

from article_rules.documents.fragments import Block
from article_rules.documents.markup import latex_commands as known
from article_rules.documents.markup.latex_tokens import environment_of, partners_of, tokens_of
from article_rules.documents.markup.source_map import Markup
from article_rules.documents.markup.transcript import Transcript
from article_rules.documents.prose import TextContents
from article_rules.files.decoding import Decoded
from article_rules.files.limits import MOST_DEPTH, check_depth

# After a command, what a deletion brings next to it could become its argument or part of its name.
_HAZARD = re.compile(r"\[|(?<=[a-zA-Z\\])[a-zA-Z]|(?<=[-`'$])[-`'$]")
_ACCENTED = re.compile(r"\{\\?([a-zA-Z])\}|[ ]?([a-zA-Z])|\\([ij])\b")
_BLANKS = re.compile(r"[ \t]*")
_CLOSING_STOP = re.compile(r"([.,])(?:\s|\\[,;\\])*\Z")


def read_latex(decoded: Decoded, name: str) -> TextContents:
    transcript = Transcript(decoded, name)
    try:
        _Reader(transcript).read()
    except RecursionError:
        check_depth(MOST_DEPTH + 1, name)
    return transcript.document(_HAZARD)


@dataclass(frozen=True, slots=True)
class _Aside:
    group: int
    block: Block


class _Reader:
    """A method that is given a token's index and where to stop returns the next index to read."""

    def __init__(self, transcript: Transcript) -> None:
        self._transcript, self._source = transcript, transcript.source
        self._tokens = tokens_of(self._source)
        self._partners = partners_of(self._source, self._tokens, transcript.name)
        self._environments = ["document"]
        self._asides: list[_Aside] = []
        self._done = 0  # text before this offset belonged to a command

    def read(self) -> None:
        first, stop = 0, len(self._tokens)
        for index, token in enumerate(self._tokens):
            if token.kind == "comment":
                self._transcript.comment(token.start, token.end)
            elif token.kind == "begin" and environment_of(self._source, token) == "document":
                first, stop = index + 1, self._partners.get(index, len(self._tokens))
        self._read(first, stop)
        self._end_block()

    def _read(self, index: int, stop: int) -> None:
        transcript = self._transcript
        while index < stop:
            token = self._tokens[index]
            after = index + 1
            match token.kind:
                case _ if token.end <= self._done:
                    pass
                case "text" | "bracket":
                    transcript.copy(max(token.start, self._done), token.end)
                case "wrap":
                    transcript.stand_in(token.start, token.end, " ")
                case "ligature":
                    transcript.stand_in(token.start, token.end, known.LIGATURES[self._text(index)])
                case "verbatim":
                    transcript.stand_in(token.start, token.end)
                case "paragraph" | "cell" | "hidden":
                    self._end_block()
                case "open":
                    after = self._group(index, index, Markup.LINK)
                case "link":
                    after = self._wrapper(index, stop, 0, Markup.LINK)
                case "maths":
                    after = self._formula(index, stop)
                case "begin":
                    after = self._begin(index, stop)
                case "end" if self._environments[1:][-1:] == [environment_of(self._source, token)]:
                    self._end_block()
                    self._environments.pop()
                case "command":
                    after = self._command(index, stop)
            index = after

    def _command(self, index: int, stop: int) -> int:
        token, name = self._tokens[index], self._text(index)[1:].rstrip("*")
        if name in known.ACCENTS and (letter := _ACCENTED.match(self._source, token.end)):
            text = letter[letter.lastindex or 0] + known.ACCENTS[name]
            self._transcript.stand_in(token.start, letter.end(), unicodedata.normalize("NFC", text))
            self._done = letter.end()
        elif name in known.SYMBOLS:
            self._transcript.stand_in(token.start, token.end, known.SYMBOLS[name])
        elif name in known.SWITCHES:
            if name.isalpha() and name not in ("xspace", "footnotemark", "linebreak", "hfill"):
                self._skip_blanks(token.end)
        elif name in known.EMPHASES:
            return self._wrapper(index, stop, 0, Markup.EMPHASIS)
        elif name in known.WRAPPERS:
            return self._wrapper(index, stop, known.WRAPPERS[name], Markup.LINK)
        elif name in known.CODE_SWITCHES:
            self._transcript.stand_in(token.start, token.end)
            return self._paragraph_end(index, stop)
        elif name in known.DEFINITIONS:
            return self._definition(index, stop)
        elif name in ("\\", "newline", "item") or name in known.BREAKS:
            if name in ("\\", "newline") and self._environments[-1] not in known.TABLES:
                self._transcript.stand_in(token.start, token.end, "\n")
            else:
                self._end_block()
            return self._after_options(index + 1, stop)
        else:
            return self._with_arguments(name, index, stop)
        return index + 1

    def _with_arguments(self, name: str, index: int, stop: int) -> int:
        groups, after = self._arguments(index + 1, stop, spaced=True)
        if groups and name in known.ASIDES:
            self._asides.append(_Aside(groups[0], known.ASIDES[name]))
        elif groups and name in known.BLOCKS:
            self._end_block()
            self._asides.append(_Aside(groups[0], known.BLOCKS[name]))
            self._end_block()
            return self._partners[groups[0]] + 1
        elif name not in known.SILENT:
            self._transcript.stand_in(self._tokens[index].start, self._tokens[after - 1].end)
        return after

    def _wrapper(self, index: int, stop: int, before: int, markup: Markup) -> int:
        groups, after = self._arguments(index + 1, stop, spaced=True, most=before + 1)
        if len(groups) > before:
            return self._group(index, groups[-1], markup)
        self._transcript.stand_in(self._tokens[index].start, self._tokens[after - 1].end)
        return after

    def _group(self, index: int, group: int, markup: Markup) -> int:
        if (closer := self._partners.get(group)) is None:
            return group + 1
        opening = self._transcript.open(self._tokens[index].start)
        self._read(group + 1, closer)
        self._transcript.close(opening, self._tokens[closer].end, markup)
        return closer + 1

    def _formula(self, index: int, stop: int) -> int:
        """One that never closes takes the rest of its paragraph."""
        closer = self._partners.get(index) or self._paragraph_end(index, stop) - 1
        start, last = self._tokens[index].start, self._tokens[closer]
        self._transcript.stand_in(start, last.end)
        # A displayed formula often holds its sentence's full stop.
        if found := _CLOSING_STOP.search(self._source, max(start, last.start - 40), last.start):
            self._transcript.stand_in(last.end, last.end, found[1])
        return closer + 1

    def _begin(self, index: int, stop: int) -> int:
        name = environment_of(self._source, self._tokens[index])
        if name in known.FORMULAS:
            return self._formula(index, stop)
        self._end_block()
        if name not in known.ENVIRONMENTS:
            return self._partners.get(index, stop) + 1
        self._environments.append(name)
        check_depth(len(self._environments) - 1, self._transcript.name)
        return self._arguments(index + 1, stop, spaced=name in known.TABLES)[1]

    def _definition(self, index: int, stop: int) -> int:
        ends = ("open", "wrap", "paragraph")
        while index < stop and self._tokens[index].kind not in ends:
            index += 1
        return self._arguments(index, stop, spaced=True)[1]

    def _arguments(
        self, index: int, stop: int, *, spaced: bool, most: int = 9
    ) -> tuple[list[int], int]:
        """The braces that follow, among any options, and the index after them all."""
        groups: list[int] = []
        while len(groups) < most:
            following = self._after_blanks(index, stop) if spaced else index
            if following >= stop or following not in self._partners:
                break
            kind = self._tokens[following].kind
            if kind == "open":
                groups.append(following)
            elif kind != "bracket" or (groups and following > index):
                break
            index = self._partners[following] + 1
        return groups, index

    def _after_options(self, index: int, stop: int) -> int:
        following = self._after_blanks(index, stop)
        if following in self._partners and self._tokens[following].kind == "bracket":
            return self._partners[following] + 1
        return index

    def _after_blanks(self, index: int, stop: int) -> int:
        while index < stop and (
            self._tokens[index].kind in ("wrap", "comment")
            or (self._tokens[index].kind == "text" and self._text(index).isspace())
        ):
            index += 1
        return index

    def _paragraph_end(self, index: int, stop: int) -> int:
        return next((i for i in range(index, stop) if self._tokens[i].kind == "paragraph"), stop)

    def _skip_blanks(self, start: int) -> None:
        if blanks := _BLANKS.match(self._source, start):
            self._done = blanks.end()

    def _end_block(self, block: Block | None = None) -> None:
        self._transcript.end_block(block or known.ENVIRONMENTS[self._environments[-1]])
        asides, self._asides, done = self._asides, [], self._done
        for aside in asides:
            self._done = 0
            self._read(aside.group + 1, self._partners[aside.group])
            self._end_block(aside.block)
        self._done = done

    def _text(self, index: int) -> str:
        return self._source[self._tokens[index].start : self._tokens[index].end]
