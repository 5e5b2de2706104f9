import pytest

from article_rules.analysis.lexicon.sound import Sound, sound
from article_rules.documents.spans import code_span, maths_span


def takes(span):
    found = sound(span.spoken, 0)
    return found.value if found in (Sound.A, Sound.AN) else None


@pytest.mark.parametrize(
    ("expected", "codes"),
    [
        ("a", "String u32 HashMap user_id <div> None match"),
        ("an", "Option i32 f64 enum <img> HTTPError x"),
        (None, "--all &str .env __init__ usize Rc<T> ndarray"),
    ],
)
def test_the_sound_of_code(expected, codes):
    assert {takes(code_span(code)) for code in codes.split()} == {expected}


@pytest.mark.parametrize(
    ("expected", "formulas"),
    [
        ("a", r"k u_i \mu \mathbf{W} 2^n (k+1) \Lambda β"),
        ("an", r"n O(n) \ell_2 \varepsilon \mathcal{L} (n+1) 8\times8 xy \Omega(n)"),
        (None, r"-1 |x| \frac{1}{8} \hat{x} \xi \own 0"),
    ],
)
def test_the_sound_of_maths(expected, formulas):
    assert {takes(maths_span(formula)) for formula in formulas.split()} == {expected}
