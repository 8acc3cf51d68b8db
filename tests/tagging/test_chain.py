from fractions import Fraction as F

import numpy as np
import pytest

from nlpkit import NlpkitError, widgets
from nlpkit.tagging import MarkovChain
from tests.support.pictures import NASTY, all_text, captions


def test_worked_example():
    chain = widgets.explore_chain().stepper.result.chain
    assert list(chain.stationary().values()) == pytest.approx([0.625, 0.3125, 0.0625])
    assert chain.probability("Sun Sun Cloud Storm") == pytest.approx(0.003375)
    assert chain.forecast("Storm", steps=200).table[-1] == pytest.approx(chain.stationary())


def test_fractions_stay_exact():
    chain = MarkovChain.from_table("A B C\nA 9/10 3/40 1/40\nB 3/20 4/5 1/20\nC 1/4 1/4 1/2")
    assert chain.stationary() == {"A": F(5, 8), "B": F(5, 16), "C": F(1, 16)}
    assert (
        "P(A) = 9/10 · 9/10 + 3/40 · 3/20 + 1/40 · 1/4 = 331/400"
        in captions(chain.forecast("A"))[2]
    )


@pytest.mark.parametrize("seed", range(40))
def test_stationary_agrees_with_linear_algebra(seed):
    rng = np.random.default_rng(seed)
    size = rng.integers(1, 7)
    p = rng.multinomial(2, np.ones(size) / size, size) / 2  # Sparse, so often periodic or split.
    chain = MarkovChain({str(q): {str(r): x for r, x in enumerate(row)} for q, row in enumerate(p)})
    if np.linalg.matrix_rank(p - np.eye(size)) < size - 1:
        with pytest.raises(NlpkitError, match="many stationary"):
            chain.stationary()
    else:
        found = np.array([*chain.stationary().values()], float)
        assert found @ p == pytest.approx(found)
        assert found.sum() == pytest.approx(1)


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ({}, "at least one state"),
        ({"A": {"A": 0.7}}, "sums to 0.7"),
        ({"A": {"A": float("nan")}}, "not a probability"),
        ({"A": {"A": None}}, "not a probability"),
        ({"A": [1]}, "must be a dict"),
        ([[0.5, 0.5], [0.5, 0.5]], "as a dict"),
        ({"A": {"B": 1}}, "B has no row"),
    ],
)
def test_bad_tables_are_refused(rows, message):
    with pytest.raises(NlpkitError, match=message):
        MarkovChain(rows)


@pytest.mark.parametrize("path", ["", "A Z"])
def test_bad_paths_are_refused(path):
    with pytest.raises(NlpkitError, match="one or more states"):
        MarkovChain({"A": {"A": 1}}).probability(path)


@pytest.mark.parametrize("size", [2, 7])
def test_names_stay_text(size):
    names = [NASTY, *map(str, range(size - 1))]
    chain = MarkovChain({q: dict.fromkeys(names, F(1, size)) for q in names})
    assert all(NASTY in text for text in all_text(chain.forecast([NASTY], steps=2)))
