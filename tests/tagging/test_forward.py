"""The forward and backward algorithms, and Baum-Welch, against sums over listed paths."""

import math
from collections import Counter, defaultdict
from fractions import Fraction
from itertools import pairwise, product
from random import Random

import pytest

from nlpkit import NlpkitError, data, viz
from nlpkit.tagging import HMM, backward, baum_welch, forward, posteriors
from tests.support.pictures import NASTY, all_text, captions, text_of

WEATHER = HMM.from_tables(
    "Low High\n<s> .4 .6\nLow .3 .7\nHigh .2 .8", "Rain Dry\nLow .6 .4\nHigh .4 .6"
)


def random_model(rng, number=Fraction, zeros=True):
    def row(keys):
        counts = Counter(rng.choices(keys, k=4) + ([] if zeros else keys))
        return {key: number(Fraction(n, counts.total())) for key, n in counts.items()}

    states, has_end = [*"ABC"[: rng.randint(1, 3)]], rng.random() < 0.5
    moves = {q: row(states + ["</s>"] * has_end) for q in states}
    end = {q: moves[q].pop("</s>", 0) for q in states} if has_end else None
    return HMM(row(states), moves, {q: row(["x", "y"]) for q in states}, end)


def all_paths(model, words):
    return {p: model.joint_probability(words, p) for p in product(model.states, repeat=len(words))}


def test_worked_example():
    assert forward(WEATHER, "Dry Rain").probability == pytest.approx(0.232)
    assert backward(WEATHER, "Dry Rain").table[0] == pytest.approx({"Low": 0.46, "High": 0.44})
    assert forward(WEATHER, "Dry Rain Rain").probability == pytest.approx(0.10352)
    assert captions(forward(WEATHER, "Dry Rain"))[2] == (
        "α₂(Low) = Σ α₁(q) · P(Low|q) · P(Rain|Low) = 0.16 · 0.3 · 0.6 + 0.36 · 0.2 · 0.6 = 0.072."
    )


@pytest.mark.parametrize("number", [Fraction, float])
def test_both_passes_and_the_posteriors_equal_sums_over_all_paths(number):
    rng, same = Random(0), pytest.approx if number is float else lambda exact: exact
    for _ in range(100):
        model, words = random_model(rng, number), rng.choices("xy", k=rng.randint(1, 4))
        paths = all_paths(model, words)
        total = sum(paths.values())
        for sums in forward(model, words), backward(model, words):
            assert sums.probability == same(total)
            for step in sums.steps:
                assert sum(math.prod(term.factors) for term in step.terms) == same(step.value)
        for t, column in enumerate(posteriors(model, words) if total else []):
            for q, share in column.items():
                assert share == same(sum(p for path, p in paths.items() if path[t] == q) / total)


def test_long_sequences_do_not_underflow():
    half = Fraction(1, 2)
    coin = HMM({"A": 1}, {"A": {"A": 1}}, {"A": {"x": half, "y": half}})
    for algorithm in forward, backward:
        assert algorithm(coin, "x y " * 1000).log_probability == pytest.approx(-2000 * math.log(2))
    assert sum(posteriors(WEATHER, "Dry Rain " * 1000)[900].values()) == pytest.approx(1)
    assert "log probability" in all_text(forward(coin, "x y " * 1000))[0]


def test_empty_and_impossible_observations():
    assert forward(WEATHER, "Dry Snow").probability == 0
    with pytest.raises(NlpkitError, match="at least one observation"):
        backward(WEATHER, [])
    with pytest.raises(NlpkitError, match="probability 0"):
        posteriors(WEATHER, "Dry Snow")


def test_pictures():
    model = HMM({NASTY: 1}, {NASTY: {NASTY: 0.5}}, {NASTY: {NASTY: 1}}, {NASTY: 0.5})
    words = [NASTY, NASTY]
    for result in forward(model, words), backward(model, words), baum_welch([words], model):
        assert all(NASTY in text for text in all_text(result))
    right = backward(WEATHER, "Dry Rain")
    assert "Every cell" in text_of(viz.compare(right, right.table))
    assert "β₂(Low) = 1" in text_of(viz.compare(right, right.table[::-1]))


@pytest.mark.parametrize("seed", range(15))
def test_one_round_counts_what_listing_the_paths_counts(seed):
    rng = Random(seed)
    model = random_model(rng, zeros=False)
    corpus = [rng.choices("xy", k=length) for length in (2, 1, 4, 3)]
    moves, says = defaultdict(Counter), defaultdict(Counter)
    for words in corpus:
        paths = all_paths(model, words)
        for path, p in paths.items():
            for q, r in pairwise(["<s>", *path] + ["</s>"] * (model.end is not None)):
                moves[q][r] += p / sum(paths.values())
            for q, word in zip(path, words):
                says[q][word] += p / sum(paths.values())
    result = baum_welch(corpus, model, rounds=1)
    new = result.model
    assert result.log_likelihoods == pytest.approx(
        [sum(forward(m, words).log_probability for words in corpus) for m in (model, new)]
    )
    rows = [(new.start, moves["<s>"]), *((new.emissions[q], says[q]) for q in new.states)]
    rows += [(new.transitions[q], moves[q]) for q in new.states]
    for row, counts in rows:
        assert row == pytest.approx({key: float(counts[key] / counts.total()) for key in row})


@pytest.mark.parametrize("seed", range(15))
def test_the_likelihood_never_falls(seed):
    rng = Random(seed)
    corpus = [rng.choices("xy", k=rng.randint(1, 12)) for _ in range(rng.randint(1, 5))]
    start = 3 if seed % 2 else random_model(rng, zeros=False)
    scores = baum_welch(corpus, start, rounds=30, seed=seed).log_likelihoods
    assert all(later >= earlier - 1e-9 for earlier, later in pairwise(scores))


def test_the_default_start_learns_the_vowels_of_english():
    sentences = [" ".join(filter(str.isalpha, s.tokens)).lower() for s in data.mini_treebank()]
    emissions = baum_welch(map(list, sentences[:150])).model.emissions
    other, vowel = sorted(emissions.values(), key=lambda row: row["e"])
    assert all(vowel[letter] > other[letter] for letter in "aeio")
    assert all(vowel[letter] < other[letter] for letter in "bcdflmnprstw")


def test_a_state_that_is_never_used_keeps_its_rows():
    model = HMM({"A": 1}, {"A": {"A": 1}, "B": {"A": 1}}, {"A": {"x": 1}, "B": {"y": 1}})
    assert baum_welch(["x x", ""], model).model.emissions["B"] == {"x": 0, "y": 1}
    with pytest.raises(NlpkitError, match="probability 0 at its word 2"):
        baum_welch(["x y"], model)


@pytest.mark.parametrize(
    ("corpus", "start", "message"),
    [([], 2, "empty"), ([[]], 2, "empty"), (["a"], 0, "number of"), (["Snow"], WEATHER, "Snow")],
)
def test_bad_input_is_refused(corpus, start, message):
    with pytest.raises(NlpkitError, match=message):
        baum_welch(corpus, start)
