import pytest
from handmade import clues

from article_rules.analysis.phrase import Article, Kind
from article_rules.explain.reasons import reason
from article_rules.grammar.discourse import Setting
from article_rules.grammar.points import point

A, THE, NONE = Article


def why(marked, article, contexts=(), **options):
    seen = clues(marked, article, contexts, **options)
    return reason(point(seen, article), seen, ("a", "the", "")[article], "en")


@pytest.mark.parametrize(
    ("marked", "article", "expected"),
    [
        ("I bought <car>", A, "singular-countable"),
        ("I bought the <car>", A, "first-mention"),
        ("There is/VBZ <bank>", A, "there-is"),
        ("I have <few/JJ friends/NNS>", A, "amount"),
        ("I saw <little/JJ girl>", A, "singular-countable"),
        ("It is <best/JJS film>", THE, "superlative"),
        ("It is <most/RBS useful/JJ tool>", THE, "superlative"),
        ("I like <most/JJS people/NNS>", THE, "particular-ones"),
        ("It is <first/JJ time>", THE, "ordinal"),
        ("It is <same/JJ car>", THE, "same-or-only"),
        ("Look at <moon>", THE, "unique"),
        ("I saw a cat/NN and <dog> ran", THE, "singular-countable"),
        ("I like <car> that/WDT won", THE, "identified-by-clause"),
        ("I like <car> that/WDT go/VBP", THE, "singular-countable"),
        ("I know <name> of it", THE, "identified"),
        ("We crossed <Alps/NNPS>", THE, "water-or-range"),
        ("We saw <Kremlin/NNP>", THE, "name-with-the"),
        ("We saw <Kitchen/NNP>", THE, "native-use"),
        ("We imagine <future>", THE, "time-with-the"),
        ("I live in <United/NNP Kingdom/NNP>", THE, "country-with-the"),
        ("I swim twice <week>", A, "rate"),
        ("It was such <surprise>", A, "such-what"),
        ("I have <headache>", A, "ailment"),
        ("One of <boys/NNS> left", THE, "part-of-group"),
        ("We help <poor/JJ> today", THE, "group-of-people"),
        ("I run in <morning>", THE, "time-with-the"),
        ("I met the <Mr/NNP Ito/NNP>", NONE, "person-name"),
        ("I met the <Zorblet/NNP>", NONE, "name-without-article"),
        ("It is in the <English/NNP>", NONE, "language"),
        ("I had a <breakfast>", NONE, "meal"),
        ("I go by the <bus>", NONE, "transport"),
        ("I went to the <bed>", NONE, "institution"),
        ("I like the <tennis>", NONE, "sport-or-subject"),
        ("I left the <last/JJ week>", NONE, "time-without-article"),
        ("See the <page> 12/CD", NONE, "numbered"),
        ("Ask the <most/JJS people/NNS>", NONE, "quantifier"),
        ("I live in the <Japan/NNP>", NONE, "place-name"),
        ("I have <chance> to go/VB", THE, "identified-by-infinitive"),
        ("It is <main/JJ road>", THE, "identified-by-adjective"),
        ("We use <Linux/NNP kernel>", THE, "identified-by-name"),
        ("We use <Fourier/NNP transform>", THE, "named-after-person"),
        ("We use <Django/NNP filter>", THE, "identified-by-name"),
        ("We call <\ufffc function>", THE, "named-symbol"),
        ("We take <matrix \ufffc>", THE, "named-symbol"),
        ("We take <matrix \ufffc>", A, "singular-countable"),
        ("It returns <\ufffc>", A, "symbol-as-noun"),
        ("We call the <\ufffc>", NONE, "symbol"),
        ("Drop <\ufffc-th row>", THE, "ordinal"),
        ("Count <number> of cells", THE, "number-of"),
        ("We saw <large/JJ number> of cells", A, "amount"),
        ("On <one/CD hand> , yes", THE, "set-phrase-with-the"),
        ("I have <two/CD dogs/NNS>", NONE, "numeral"),
        ("It rose by <4/CD %>", NONE, "numeral"),
        ("What kind of a <dog>", NONE, "kind-of"),
        ("I saw a <cars/NNS>", NONE, "a-with-plural"),
        ("I like the <cars/NNS>", NONE, "general-plural"),
    ],
)
def test_reason(marked, article, expected):
    assert why(marked, article).id == expected


def test_role():
    assert why("I want to be <doctor>", A, verb_before=3).id == "role"
    assert why("I want to see <doctor>", A, verb_before=3).id == "singular-countable"


def test_two_determiners_names_the_other_one():
    found = why("I lost the <my/PRP$ bag>", NONE, kind=Kind.DETERMINED)
    assert found.id == "two-determiners"
    assert '"my"' in found.message


@pytest.mark.parametrize(
    ("counts", "expected"),
    [((1, 200, 800), "uncountable"), ((300, 300, 400), "general-idea"), ((0, 0, 3), "native-use")],
)
def test_countability_comes_from_the_counts(counts, expected):
    contexts = [({"head": "stuff", "number": "sg"}, counts)]
    assert why("I need a <stuff>", NONE, contexts).id == expected


@pytest.mark.parametrize(
    ("counts", "expected"), [((0, 2, 98), "set-phrase"), ((40, 40, 20), "native-use")]
)
def test_a_set_phrase_needs_the_counts_behind_it(counts, expected):
    noun = {"head": "error", "number": "sg"}
    phrase = {"phrase": "error"}
    contexts = [(noun, (400, 500, 100)), (phrase, (400, 500, 100))]
    contexts.append(({**phrase, "previous_word": "by"}, counts))
    assert why("I came by the <error>", NONE, contexts, preposition=2).id == expected


def test_a_noun_that_is_bare_in_one_phrase_only_is_not_uncountable():
    noun, phrase = {"head": "front", "number": "sg"}, {"phrase": "front"}
    contexts = [(noun, (10, 200, 800)), (phrase, (10, 200, 800))]
    contexts += [({**each, "previous_word": "in"}, (0, 20, 750)) for each in (noun, phrase)]
    found = why("It is in the <front> of us", NONE, contexts, preposition=2)
    assert found.id == "set-phrase"
    assert '"in front of"' in found.message


def test_points_that_rest_on_the_verb():
    assert why("We take <walk>", A, verb_before=1).message.startswith('"take a walk"')
    assert why("We play <piano>", THE, verb_before=1).id == "instrument"
    assert why("We move <piano>", THE, verb_before=1).id == "singular-countable"


@pytest.mark.parametrize(
    ("counts", "expected"),
    [
        ((10, 80, 10), "shared-setting"),
        ((50, 40, 10), "singular-countable"),
        ((1, 2, 0), "singular-countable"),
    ],
)
def test_the_with_nothing_in_the_sentence_to_identify_it(counts, expected):
    contexts = [({"phrase": "kitchen"}, counts), ({"head": "kitchen", "number": "sg"}, counts)]
    assert why("We sat in <kitchen>", THE, contexts).id == expected


def test_a_noun_that_came_up_before_is_not_called_new():
    assert "any one" not in why("I want <dog>", A).message
    assert "any one" in why("She has a dog/NN and I want <dog>", A).message


def test_little_is_claimed_of_a_stray_phrase():
    assert why("I like the <cars/NNS>", NONE, kind=Kind.STRAY).id == "native-use"


@pytest.mark.parametrize(
    ("marked", "article", "links", "expected"),
    [
        ("Who invent <telescope>", THE, {"verb_before": 1}, "generic-the"),
        ("<Whale> be/VBZ a large animal", THE, {"verb_after": 1}, "generic-the"),
        ("<Cat> is a pet", A, {"verb_after": 1}, "generic-a"),
        ("<Cat> is waiting", A, {"verb_after": 1}, "singular-countable"),
        ("When I open <door> I see it", THE, {"verb_before": 2}, "singular-countable"),
        ("I tell <teacher> I am ill", THE, {"verb_before": 1}, "singular-countable"),
        ("I like <film> I saw", THE, {"verb_before": 1}, "identified-by-clause"),
        ("What <child> needs/VBZ is love", A, {"verb_after": 2}, "singular-countable"),
        ("It be <headache> for us", A, {"verb_before": 1}, "singular-countable"),
        ("I meet <Florence/NNP>", NONE, {"verb_before": 1}, "name-without-article"),
        ("<environment> in here is good", THE, {}, "singular-countable"),
    ],
)
def test_a_trigger_word_alone_does_not_make_a_point(marked, article, links, expected):
    assert why(marked, article, **links).id == expected


def test_points_that_rest_on_the_text_before():
    assert why("Then <dog> ran", THE, setting=Setting(mentioned=True)).id == "mentioned-before"
    assert '"bike"' in why("Then <saddle> broke", THE, setting=Setting(whole="bike")).message


def test_an_idiom_is_named_whole():
    assert '"of course"' in why("Yes, of <course> - why not", NONE).message
    assert '"from door to door"' in why("We went from <door> to door", NONE).message
    assert '"side by side"' in why("We sat side by <side>", NONE).message


def test_an_uncountable_noun_is_never_called_countable():
    contexts = [({"head": "scenery", "number": "sg"}, (0, 90, 70))]
    assert why("It is a <lovely/JJ scenery>", A, contexts).id == "native-use"
