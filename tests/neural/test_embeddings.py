import math
from collections import Counter
from random import Random

import numpy as np
import pytest
from scipy.special import softmax

from nlpkit import NlpkitError, ngrams, viz
from nlpkit.neural import (
    FeedForwardModel,
    RecurrentModel,
    Word2Vec,
    analogy,
    attend,
    check_gradients,
    skipgram,
)
from nlpkit.neural.descent import numerical_gradient
from nlpkit.semantics import Cooccurrences, WordVectors
from tests.support.pictures import NASTY, all_text, captions, text_of

MODELS = [FeedForwardModel, RecurrentModel]
SMALL = {"dimensions": 3, "hidden": 4}
BANK = {"the": [0, 0, 0], "river": [2, 0, 0], "bank": [0, 0, 1]}


def test_a_skipgram_step_follows_finite_differences_even_where_words_recur():
    W, C = np.random.default_rng(0).normal(size=(2, 4, 3))
    batch = tuple(map(np.array, ([[0, 1, 0], [2, 0, 3]], [[1, 1, 2], [0, 3, 3]], [[1, 1], [2, 0]])))

    def loss():
        total = 0
        for words, contexts, noise in zip(*batch):
            for w, c in zip(words, contexts):
                margins = [W[w] @ C[c], *(-W[w] @ C[n] for n in noise)]
                total += sum(math.log(1 + math.exp(-margin)) for margin in margins)
        return total

    before, downhill = loss(), [M - 0.1 * numerical_gradient(loss, M, 1e-6) for M in (W, C)]
    assert skipgram.step(W, C, batch, 0.1) == pytest.approx(before / 6)
    assert np.allclose([W, C], downhill, atol=1e-7)


def test_an_epoch_has_the_counted_pairs_with_common_words_thinned():
    counts = Cooccurrences.from_counts({("rare", "x"): 100, ("common", "y"): 2000})
    batches = skipgram.Pairs(counts).batches(5, np.random.default_rng(0))
    drawn = Counter(pair for w, c, _ in batches for pair in zip(w.flat, c.flat))
    assert drawn == pytest.approx({(0, 0): 100, (1, 1): 500}, abs=skipgram.GROUP)


@pytest.mark.parametrize("size", [30, 1000])
def test_default_settings_find_planted_topics(size):
    rng = Random(0)
    topics = [["चाय", "दूध", "पानी", "रस"], ["bus", "car", "van", "cab"], [*"wxyz"]]
    model = Word2Vec.train([rng.choices(topics[n % 3], k=5) for n in range(size)], seed=0)
    for topic in topics:
        assert {word for word, _ in model.nearest(topic[0], top=3)} == set(topic[1:])
    assert model.losses[-1] < model.losses[0]
    assert "in the first epoch" in text_of(viz.picture(model))


def test_skipgram_depends_on_the_seed_alone():
    first, again, other = (Word2Vec.train(["a b c"], epochs=3, seed=s).matrix for s in (1, 1, 2))
    assert first.tolist() == again.tolist() != other.tolist()


def test_an_analogy_leaves_out_the_given_words():
    rows = [[1, 0, 1], [1, 0, -1], [0, 5, 5], [0, 1, -1], [1, 1, 0]]
    vectors = WordVectors(["man", "woman", "king", "queen", "throne"], rows)
    ranked = dict(analogy(vectors, "man", "woman", "king"))
    assert ranked == pytest.approx({"queen": 1, "throne": 0.5})


@pytest.mark.parametrize("kind", MODELS)
def test_language_model_gradients_match_finite_differences(kind):
    model = kind.train(["a b c a", "b a"], **SMALL)
    gaps = check_gradients(model, ["a a b new c", "", "c b"])
    assert gaps.keys() == model.weights.keys()
    assert max(gaps.values()) < 1e-8


@pytest.mark.parametrize("kind", MODELS)
@pytest.mark.parametrize("min_count", [1, 2])
def test_is_a_distribution_over_the_vocabulary_of_kneser_ney(kind, min_count):
    corpus, held_out = ["a b c a", "b a d"], ["b new a", "", "c a"]
    model = kind.train(corpus, min_count=min_count, **SMALL)
    assert model.vocabulary == ngrams.NgramModel.train(corpus, min_count=min_count).vocabulary
    after_b = {word: model.factors(["b", word])[1] for word in model.vocabulary}
    assert sum(after_b.values()) == pytest.approx(1, abs=1e-5)
    assert model.factors("b new")[1] == pytest.approx(after_b.pop("<unk>"), abs=1e-6)
    assert dict(model.predict("<s> b", top=9)) == pytest.approx(after_b, abs=1e-6)
    together = math.exp(model.loss(held_out)[0])
    assert model.perplexity(held_out) == pytest.approx(together, rel=1e-4)


def test_only_the_recurrent_model_remembers_past_two_words():
    corpus = ["dog that we saw barks", "dogs that we saw bark"] * 20
    window, recurrent = (kind.train(corpus, epochs=20, rate=0.5) for kind in MODELS)
    assert window.factors(corpus[0])[4] == pytest.approx(0.5, abs=0.1)
    assert min(recurrent.factors(sentence)[4] for sentence in corpus[:2]) > 0.9


def test_the_river_bank():
    head = attend("the river bank", BANK, query=[[0, 0, 0], [0, 0, 0], [2, 2, 0]])
    e = math.exp(4 / math.sqrt(3))
    assert head.outputs[2] == pytest.approx(np.array([2 * e, 0, 1]) / (e + 2))
    assert captions(head)[7].endswith("= 0.834.")


@pytest.mark.parametrize("causal", [False, True])
def test_attention_agrees_with_a_loop(causal):
    rng, words = np.random.default_rng(0), [*"abca"]
    x = {word: rng.normal(size=3) for word in "abc"}
    q, k, v = (rng.normal(size=(3, n)) for n in (2, 2, 4))
    head = attend(words, x, query=q, key=k, value=v, causal=causal)
    for i, word in enumerate(words):
        seen = words[: i + 1] if causal else words
        shares = softmax([(x[word] @ q) @ (x[other] @ k) / math.sqrt(2) for other in seen])
        assert head.outputs[i] == pytest.approx(sum(a * x[w] @ v for a, w in zip(shares, seen)))
    assert ("masked" in captions(head)[0]) == causal


def test_attention_takes_word_vectors_and_keeps_words_as_text():
    assert all(NASTY in text for text in all_text(attend([NASTY], {NASTY: [1]})))
    wide = attend("a b", WordVectors("ab", np.eye(2, 50)))
    assert "outcome" in all_text(wide)[1]
    assert "too many" in all_text(attend(["the"] * 13, BANK))[0]


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: Word2Vec.train([]), "no sentences"),
        (lambda: Word2Vec.train([["alone"]]), "neighbour"),
        (lambda: Word2Vec.train(["a b"], dimensions=0), "dimensions must"),
        (lambda: Word2Vec.train(["a b c"], rate=1e30), "overflowed"),
        (lambda: Word2Vec.from_counts(["a b"]), "use train"),
        (lambda: RecurrentModel.train("a b"), "list of sentences"),
        (lambda: RecurrentModel.train(["a b"], seed=-1), "seed must"),
        (lambda: FeedForwardModel.train(["a b"]).perplexity([]), "no sentences"),
        (lambda: attend("", BANK), "no words"),
        (lambda: attend("the loan", BANK), "no vector for 'loan'"),
        (lambda: attend(["the"] * 2001, BANK), "at most"),
        (lambda: attend("a b", {"a": [1], "b": [1, 2]}), "equal length"),
        (lambda: attend("the", BANK, key=[[1]]), r"key matrix must have the shape \(3, n\)"),
        (lambda: attend("the", BANK, key=[[1]] * 3), "a key has 1"),
    ],
)
def test_bad_input_is_explained(call, message):
    with pytest.raises(NlpkitError, match=message):
        call()
