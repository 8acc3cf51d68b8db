"""What must hold of every model, and agreement with NLTK."""

import math
from collections import Counter
from itertools import pairwise, product

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from nltk import lm

from nlpkit import ngrams
from nlpkit.ngrams import NgramModel, read_corpus
from nlpkit.ngrams.counts import ngrams_of
from nlpkit.ngrams.model import METHODS
from nlpkit.widgets.ngrams import HENRY

SMOOTHED = [name for name in METHODS if name != "mle"]
corpora = st.lists(st.lists(st.sampled_from("abc"), max_size=8), min_size=1, max_size=6)


@pytest.mark.parametrize("smoothing", SMOOTHED)
@settings(max_examples=40)
@given(corpora, st.integers(1, 3), st.sampled_from(["open", "pooled", "closed"]))
def test_every_context_has_a_distribution_with_no_zeros(smoothing, corpus, order, kind):
    V = len(set().union(*corpus)) + 1
    options = {"open": {}, "pooled": {"min_count": 2}, "closed": {"vocabulary_size": V}}[kind]
    model = NgramModel.train(corpus, order, smoothing, exact=True, **options)
    for context in [(), ("a",), *product(["<s>", "a", "b", "new"], repeat=2)]:
        chances = [model.probability(word, context) for word in model.vocabulary]
        assert sum(chances) == 1
        assert min(chances) > 0


@pytest.mark.parametrize("smoothing", SMOOTHED)
@settings(max_examples=20)
@given(corpora, st.integers(1, 4))
def test_new_words_leave_perplexity_finite_in_floats_as_in_fractions(smoothing, corpus, order):
    floats, fractions = (
        NgramModel.train(corpus, order, smoothing, exact=exact).perplexity([[*"abz"], []])
        for exact in (False, True)
    )
    assert 1 < floats < math.inf
    assert floats == pytest.approx(fractions)


@given(corpora, corpora, st.integers(1, 3))
def test_em_never_raises_the_perplexity(corpus, held_out, order):
    learnt = ngrams.learn_weights(corpus, held_out, order=order)
    assert all(new.perplexity <= old.perplexity + 1e-9 for old, new in pairwise(learnt.steps))
    model = NgramModel.train(corpus, order, "interpolated", weights=learnt.weights)
    assert model.perplexity(held_out) == pytest.approx(learnt.steps[-1].perplexity)


def test_em_finds_the_weights_that_a_search_does():
    corpus, held_out = read_corpus(HENRY), read_corpus("I like Henry / Henry do like Sam")
    grid = [(a / 20, b / 20, (20 - a - b) / 20) for a in range(20) for b in range(20 - a)]
    models = (NgramModel.train(corpus, 2, "interpolated", weights=weights) for weights in grid)
    best = min(model.perplexity(held_out) for model in models)
    assert (
        0.99 * best
        < ngrams.learn_weights(corpus, held_out, order=2).steps[-1].perplexity
        < best + 1e-3
    )


def test_sentences_are_generated_as_often_as_they_are_probable():
    model = NgramModel.train(read_corpus(HENRY), 2, "mle")
    drawn = Counter(" ".join(model.generate(seed=seed)) for seed in range(2000))
    for sentence, count in drawn.most_common(4):
        assert count / 2000 == pytest.approx(model.score(sentence).probability, abs=0.02)


def test_generation_stops_and_never_says_a_marker():
    model = NgramModel.train(read_corpus(HENRY), 3)
    said = [model.generate("do i", seed=seed, max_words=5) for seed in range(50)]
    assert all(words[:2] == ["do", "i"] and len(words) <= 5 for words in said)
    assert set().union(*said).isdisjoint({"<s>", "</s>", "<unk>"})
    assert NgramModel.train([["a"]], 2, "mle").generate("z") == ["z"]


@pytest.mark.parametrize(
    ("smoothing", "peer"),
    [("mle", lm.MLE(3)), ("kneser-ney", lm.KneserNeyInterpolated(3, discount=0.75))],
)
def test_agrees_with_nltk(smoothing, peer):
    corpus = read_corpus(HENRY)
    ours = NgramModel.train(corpus, 3, smoothing, vocabulary_size=7)
    text = [[g for n in (1, 2, 3) for g in ngrams_of(sentence, n)] for sentence in corpus]
    peer.fit(text, ["<s>", *ours.vocabulary])
    for *context, word in product(["i", "do", "like", "henry"], ["i", "like"], ours.vocabulary):
        assert ours.probability(word, context) == pytest.approx(peer.score(word, context))


def test_shorter_contexts_pay_on_real_text():
    play = ngrams.shakespeare_sentences("Macbeth")
    assert ["out", ",", "damned", "spot", "!"] in play
    assert ["macbeth", "."] not in play[:20]
    train, test = [s for n, s in enumerate(play) if n % 10], play[::10]
    score = {
        name: NgramModel.train(train, 3, name, min_count=2).perplexity(test) for name in SMOOTHED
    }
    assert min(score, key=score.get) == "kneser-ney"
    assert max(score["katz"], score["interpolated"]) < score["witten-bell"] < score["add-one"]
