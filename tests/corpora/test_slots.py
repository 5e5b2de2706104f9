from hypothesis import given
from hypothesis import strategies as st

from article_rules.corpora.slots import Slots, wanted_articles

WORDS = st.lists(st.sampled_from(["cat", "Straße", "İ", ",", "don't", "state-of-the-art"]))
ARTICLES = st.sampled_from(["", "a", "an", "The", "the the"])


def test_articles_are_set_apart_from_words():
    slots = Slots.of("The a-list saw an owl, the")
    assert slots.words == ("a-list", "saw", "owl", ",")
    assert slots.articles == ("the", "", "an", "", "the")
    assert slots.starts == (4, 11, 18, 21, 26)
    assert slots.at(15) == slots.at(18) == 2


def test_a_changed_word_keeps_its_article_and_is_counted():
    aligned = Slots.of("I has a cat and dog").align("I have the cats and a dog")
    assert aligned.articles == ("", "", "a", "", "a", "")
    assert aligned.other_words_changed == 2


def test_wanted_articles_are_by_the_offset_of_the_next_word():
    wanted = wanted_articles("Buy the car", ["Buy a car", "Buy car"])
    assert wanted == {0: ("", ""), 8: ("a", ""), 11: ("", "")}


@given(WORDS, st.data())
def test_any_articles_are_found_again(words, data):
    def version():
        articles = [data.draw(ARTICLES) for _ in range(len(words) + 1)]
        text = " ".join(f"{a} {w}" for a, w in zip(articles, [*words, ""], strict=True))
        return text, tuple(article.lower() for article in articles)

    (text, _), (other, articles) = version(), version()
    slots = Slots.of(text)
    assert all(map(text.startswith, words, slots.starts))
    assert slots.align(other).articles == articles
