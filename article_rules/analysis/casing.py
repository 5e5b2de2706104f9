"""Which words keep their capital in the middle of a sentence."""

from article_rules.analysis.encoding import UNKNOWN
from article_rules.analysis.tagger import shipped_tagger


def usually_capitalised(form: str) -> bool:
    tagger = shipped_tagger()
    return bool(tagger.capitalised[tagger.vocabulary.get(form, UNKNOWN)])
