"""Abstraction (section 3.2 of Ototake et al.): which features a rule may combine."""

from itertools import product

Shape = tuple[str, ...]
"""Names of features, sorted. A context is a shape with a value for each."""

# Table 1: each class's abstraction groups, most abstract first.
TABLE_1: dict[str, tuple[str, ...]] = {
    "target": (
        "head_synset number noun_kind",
        "head",
        "other_nouns phrase_kind preposition verb_before verb_before_synset"
        " verb_after verb_after_synset",
    ),
    "premodifier": (
        "modifier_synset modifier_tags possessive",
        "modifiers",
    ),
    "postmodifier": (
        "next_chunk next_word next_tag",
        "post_phrase",
        "post_head post_head_synset post_other_nouns post_modifiers post_modifier_synset"
        " post_modifier_tags",
    ),
    "mention": ("mentioned",),
}


def shape(names: str) -> Shape:
    return tuple(sorted(names.split()))


def _abstraction(levels: tuple[int, ...]) -> Shape:
    """The shape that takes, from each class, its groups up to that class's level."""
    classes = zip(TABLE_1.values(), levels, strict=True)
    return shape(" ".join(group for groups, level in classes for group in groups[:level]))


# A rule always says something of the target noun; any other class may be left out.
PAPER_SHAPES = tuple(map(_abstraction, product((1, 2, 3), (0, 1, 2), (0, 1, 2, 3), (0, 1))))

# Most of the 72 repeat one another's evidence. These few cover every group of Table 1.
_BEST_LEVELS = (
    (1, 0, 0, 0),
    (1, 1, 2, 1),
    (2, 2, 0, 0),
    (2, 0, 0, 1),
    (2, 0, 3, 0),
    (3, 0, 0, 0),
)

_FINER = (
    # The noun
    "head number",
    "head number tag_pattern",
    "head number previous_word",
    "head number previous_word second_previous_word",
    "head number previous_tag modifier_tags",
    "head number verb_before preposition",
    "head number next_word",
    "head number next_tag",
    "head number next_word second_next_word",
    "head number previous_word next_word",
    "head number post_phrase modifier_tags",
    "head number last_modifier",
    "head number last_mention",
    # The whole phrase
    "phrase",
    "phrase previous_word",
    "phrase previous_word second_previous_word",
    "phrase next_word",
    "phrase previous_word next_word",
    # Its modifiers
    "first_modifier number noun_kind",
    "first_modifier number previous_word",
    "first_modifier number next_tag",
    "last_modifier number noun_kind",
    # Its pattern of tags
    "tag_pattern last_mention",
    "tag_pattern previous_word",
    "tag_pattern next_word",
    "tag_pattern previous_tag next_tag",
    "tag_pattern conjunct",
    "tag_pattern verb_before preposition",
    # Its surroundings
    "number noun_kind previous_word second_previous_word",
    "number noun_kind previous_word next_word",
    "number noun_kind previous_word second_previous_tag mentioned",
    "number noun_kind next_word second_next_word",
    "number noun_kind next_word second_next_tag mentioned",
    "number noun_kind verb_after phrase_kind",
    # Nouns like it
    "head_synset number previous_word",
    "head_class number noun_kind previous_word",
    "head_class number noun_kind next_word",
    "head_class tag_pattern",
    "head_suffix number noun_kind",
)

DEFAULT_SHAPES = (*map(_abstraction, _BEST_LEVELS), *map(shape, _FINER))

SHAPE_SETS: dict[str, tuple[Shape, ...]] = {"default": DEFAULT_SHAPES, "paper": PAPER_SHAPES}
