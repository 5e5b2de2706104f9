"""Mentions, labels and variables. The phrase is in angle brackets, and *stars* are emphasis."""

import re

import pytest
from handmade import parse, verdict

from article_rules.analysis.phrase import Article
from article_rules.correcting.findings import findings
from article_rules.correcting.ignoring import is_wanted
from article_rules.documents.prose import Prose

A, THE, NONE = Article


def wanted(marked, article):
    analysis = parse(marked.replace("*", ""))
    starred = re.finditer(r"\*[^*]+\*", re.sub(r"[<>]|/[A-Z]+", "", marked))
    emphases = [range(m.start() - 2 * i, m.end() - 2 * i - 2) for i, m in enumerate(starred)]
    [finding] = findings(analysis, [verdict(analysis, article)])
    return is_wanted(finding, Prose(analysis.text, emphases=emphases))


@pytest.mark.parametrize(
    ("marked", "article"),
    [
        ('It fails/VBZ with "cannot open <file>" here.', THE),
        ('We got/VBD "expected name at <end> of input line" again.', THE),
        ("Let/VB *a* <approach> zero.", NONE),
        ("When a <increases/NNS>.", NONE),
        ("Choose/VB *Add <printer>* from it.", A),
        ("See/VB “Rules of <Thumb>.”", THE),
        ("Its plural is/VBZ *<ox>* too.", A),
        ("So *<mouse>* becomes/VBZ *mice*.", A),
        ("Here '<cell>' means/VBZ room.", A),
        ("We say/VBP the word *the* <too>.", NONE),
        ("It is/VBZ *division without <remainder>*.", A),
        ("*Proof of <claim>.* It holds/VBZ.", THE),
        ("*Step 1: Load/VB <file>* – it opens/VBZ.", THE),
        ("<Main idea>: it works/VBZ.", THE),
        ("<Path> to file that follows later on.", THE),
        ("So y = a <x> + b holds/VBZ.", NONE),
        ("So a <x> + b holds/VBZ.", NONE),
        ("So the constant a <acts/NNS> here.", NONE),
        ("Put/VB an <before/IN> vowels.", NONE),
        ("If <k> is/VBZ odd.", THE),
        ("BRING/VB PAPER A <TOMORROW> PLEASE.", NONE),
    ],
)
def test_left_alone(marked, article):
    assert not wanted(marked, article)


@pytest.mark.parametrize(
    ("marked", "article"),
    [
        ("I bought/VBD *<car>*.", A),
        ("It is/VBZ called *<leaf>*.", A),
        ("Click/VB *<Save* button>.", THE),
        ('He said/VBD "Close <door> now."', THE),
        ('She wrote/VBD, "I have <dog>"', A),
        ("*Note:* <file> is/VBZ gone.", THE),
        ("*This is/VBZ <case>.* So.", THE),
        ("Lemma 2 *Each tree has/VBZ <leaf>.*", A),
        ("Problem: <file> is/VBZ gone.", THE),
        ("When a <students/NNS> come/VBP.", NONE),
        ("Give/VB the constant a <name>.", THE),
        ("It is/VBZ a <x axis>.", THE),
    ],
)
def test_still_corrected(marked, article):
    assert wanted(marked, article)
