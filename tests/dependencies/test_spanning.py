from fractions import Fraction
from itertools import product
from random import Random

import pytest

from nlpkit import NlpkitError, viz
from nlpkit.dependencies import chu_liu_edmonds
from nlpkit.widgets.dependencies import SCORES
from tests.support.damage import survivors
from tests.support.pictures import captions


def brute_force(scores, n):
    totals = []
    for heads in product(*([h for h in range(n + 1) if (h, d + 1) in scores] for d in range(n))):
        ancestors = heads
        for _ in heads:
            ancestors = [word and heads[word - 1] for word in ancestors]
        if not any(ancestors):
            totals.append(sum(scores[head, word] for word, head in enumerate(heads, 1)))
    return max(totals, default=None)


def test_equals_brute_force_with_ties_negative_scores_and_missing_arcs():
    rng, nested = Random(0), 0
    for _ in range(300):
        n, spread, density = rng.randint(1, 5), rng.choice([2, 30]), rng.choice([0.5, 1])
        arcs = [arc for arc in product(range(n + 1), repeat=2) if rng.random() < density]
        scores = {(h, d): rng.randint(-spread, spread) - spread * (h == 0) for h, d in arcs}
        if (best := brute_force(scores, n)) is None:
            with pytest.raises(NlpkitError, match="no tree"):
                chu_liu_edmonds(scores, "abcde"[:n])
            continue
        result = chu_liu_edmonds(scores, "abcde"[:n])
        assert result.score == best == sum(scores[arc[:2]] for arc in result.tree.arcs)
        assert [head for _, (head,) in sorted(result.steps[-1].heads.items())] == result.tree.heads
        assert all(captions(result))
        nested += len(result.steps) > 4
    assert nested > 30


def test_the_lessons_example():
    result = chu_liu_edmonds(SCORES["Asha reads books"])
    assert (result.tree.heads, result.score) == ([2, 0, 2], 26)
    assert [step.action for step in result.steps] == ["choose", "contract", "choose", "expand"]
    assert "max(4 − 12, 6 − 9) = -3" in captions(result)[2]
    assert not chu_liu_edmonds(SCORES["Crossing arcs"]).tree.is_projective


def test_fractions_stay_exact():
    assert chu_liu_edmonds("a b\nROOT 1/3 1/9\na - 1/2").score == Fraction(5, 6)


@pytest.mark.parametrize(
    ("scores", "message"),
    [
        ("a b\nROOT 1 x", "line 2: 'x' is not a number"),
        ("a b\nROOT 1 1\nc 1 1", "line 3: A row must be"),
        ("a b\nROOT 1 nan", "ordinary number"),
        ("a b\nROOT 1 -", "ROOT to b"),
        ({}, "one or more words"),
        ({("a", "b"): 1}, "numbers of a head"),
        ({(0, 151): 1}, "up to 150"),
        ([[1]], "typed table"),
    ],
)
def test_bad_scores_are_refused(scores, message):
    with pytest.raises(NlpkitError, match=message):
        chu_liu_edmonds(scores)


def test_fuzzed_tables_raise_only_our_errors():
    table = SCORES["A cycle in a cycle"]
    assert survivors(lambda text: viz.frames(chu_liu_edmonds(text)), table, Random(0))
