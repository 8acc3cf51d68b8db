import math
from fractions import Fraction
from itertools import product

import pytest
from hypothesis import given
from hypothesis import strategies as st

from nlpkit import tagging
from nlpkit.tagging import HMM
from tests.support.pictures import captions

CORPUS = """Mary/N Jane/N can/M see/V Will/N; Spot/N will/M see/V Mary/N
Will/M Jane/N spot/V Mary/N; Mary/N will/M pat/V Spot/N"""


@pytest.fixture
def model():
    return HMM.estimate(tagging.read_tagged(CORPUS, lowercase=True))


def test_worked_tagging(model):
    words = "will can spot mary"
    paths = {"".join(p): model.joint_probability(words, p) for p in product("NMV", repeat=4)}
    assert {p: v for p, v in paths.items() if v} == {
        "NMVN": Fraction(1, 3888),
        "NMNN": Fraction(1, 118098),
    }
    trellis = tagging.viterbi(model, words)
    assert (trellis.path, trellis.probability) == (list("NMVN"), Fraction(1, 3888))
    assert "v₂(M) = v₁(N) · P(M|N) · P(can|M) = 1/12 · 1/3 · 1/4 = 1/144." in captions(trellis)


def test_worked_weather():
    weather = HMM.from_tables(
        "Low High\n<s> .4 .6\nLow .3 .7\nHigh .2 .8", "Rain Dry\nLow .6 .4\nHigh .4 .6"
    )
    trellis = tagging.viterbi(weather, ["Dry", "Rain"])
    assert (trellis.path, trellis.probability) == (["High", "High"], pytest.approx(0.1152))
    paths = product(weather.states, repeat=2)
    assert sum(weather.joint_probability("Dry Rain", path) for path in paths) == pytest.approx(
        0.232
    )


@st.composite
def models(draw):
    states, has_end, number = (
        "ABC"[: draw(st.integers(1, 3))],
        draw(st.booleans()),
        draw(st.sampled_from([float, Fraction])),
    )

    def row(keys):
        weights = draw(
            st.lists(st.integers(0, 3), min_size=len(keys), max_size=len(keys)).filter(any)
        )
        return {key: number(Fraction(weight, sum(weights))) for key, weight in zip(keys, weights)}

    moves = {q: row(states + "." * has_end) for q in states}
    end = {q: moves[q].pop(".") for q in states} if has_end else None
    return HMM(row(states), moves, {q: row("xyz") for q in states}, end)


@given(models(), st.lists(st.sampled_from("xyz"), min_size=1, max_size=5))
def test_agrees_with_brute_force(model, words):
    best = max(model.joint_probability(words, p) for p in product(model.states, repeat=len(words)))
    trellis = tagging.viterbi(model, words)
    assert trellis.probability == (best if model.exact else pytest.approx(best))
    assert (
        trellis.path is None
        if best == 0
        else model.joint_probability(words, trellis.path) == pytest.approx(best)
    )
    assert captions(trellis)[-1].startswith("The best path" if best else "Every path")


def test_ten_thousand_words_do_not_underflow(model):
    trellis = tagging.viterbi(model, "will can spot mary " * 2500)
    assert trellis.path == list("NMVN") * 2500
    exact = model.joint_probability(trellis.words, trellis.path)
    assert trellis.log_probability == pytest.approx(
        math.log(exact.numerator) - math.log(exact.denominator)
    )


def test_no_path_names_the_word(model):
    trellis = tagging.viterbi(model, "jane can pat rover")
    assert (trellis.path, trellis.probability) == (None, 0)
    assert "no state emits “rover”" in captions(trellis)[-1]


def test_no_words(model):
    assert tagging.viterbi(model, []).path == []
