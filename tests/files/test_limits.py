import pytest

from article_rules import ArticlesError
from article_rules.files import limits


@pytest.mark.parametrize(
    ("check", "most", "stated"),
    [
        (limits.check_size, limits.MOST_BYTES, "50 MB"),
        (limits.check_unpacked, limits.MOST_UNPACKED_BYTES, "200 MB"),
        (limits.check_depth, limits.MOST_DEPTH, "200 levels"),
    ],
)
def test_one_past_the_limit_is_refused(check, most, stated):
    check(most, "book")
    with pytest.raises(ArticlesError, match=f"^book .*{stated}"):
        check(most + 1, "book")
