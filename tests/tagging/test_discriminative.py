"""The MEMM and the CRF."""

import math
from itertools import count, pairwise, product

import numpy as np
import pytest

from nlpkit import NlpkitError, data
from nlpkit.core.progress import Progress
from nlpkit.tagging import (
    CRFTagger,
    MEMMTagger,
    UnigramTagger,
    evaluate,
    forward,
    read_tagged,
    viterbi,
    word_features,
)
from nlpkit.tagging.features import outline
from nlpkit.tagging.loglinear import Weights
from tests.support.pictures import NASTY, all_text, captions

CORPUS = read_tagged("a/D cat/N runs/V; run/V; a/D run/N; cats/N run/V a/D mile/N")
both = pytest.mark.parametrize("kind", [MEMMTagger, CRFTagger])


def just_the_word(words, t):
    return [words[t]]


def with_random_weights(kind):
    tagger = kind(CORPUS, lambda words, t: [words[t], f"ending={words[t][-1]}"])
    examples, rng = tagger._examples(CORPUS, Progress("")), np.random.default_rng(0)
    tagger._weights = Weights(
        rng.normal(size=(examples.features.shape[1], 3)), rng.normal(size=(4, 4))
    )
    return tagger, examples


def by_definition(tagger, words):
    """P(path | words) for every path, straight from the weights."""
    votes, moves = tagger._votes(words), tagger._weights.moves
    chances = {}
    for path in product(range(3), repeat=len(words)):
        p = math.exp(moves[path[-1], -1]) if isinstance(tagger, CRFTagger) else 1
        for t, (q, r) in enumerate(pairwise([-1, *path])):
            strengths = np.exp(votes[t] + moves[q, :-1])
            p *= strengths[r] / (1 if isinstance(tagger, CRFTagger) else strengths.sum())
        chances[tuple(tagger.states[r] for r in path)] = p
    return {path: p / sum(chances.values()) for path, p in chances.items()}


@both
def test_the_gradient_matches_finite_differences(kind):
    tagger, examples = with_random_weights(kind)
    for table, slopes in zip(tagger._weights, kind.loss(tagger._weights, examples)[1]):
        for index in np.ndindex(table.shape):
            losses = []
            for nudge in 1e-5, -2e-5:
                table[index] += nudge
                losses.append(kind.loss(tagger._weights, examples)[0])
            table[index] += 1e-5
            assert slopes[index] == pytest.approx((losses[0] - losses[1]) / 2e-5, abs=1e-6)


@both
def test_the_loss_and_viterbi_agree_with_listing_the_paths(kind):
    (tagger, examples), loss = with_random_weights(kind), 0
    for words, tags in (zip(*sentence) for sentence in CORPUS):
        chances, trellis = by_definition(tagger, words), viterbi(tagger, words)
        assert tuple(trellis.path) == max(chances, key=chances.get)
        assert trellis.probability == pytest.approx(max(chances.values()))
        assert forward(tagger, words).probability == pytest.approx(1)
        loss -= math.log(chances[tags])
    assert kind.loss(tagger._weights, examples)[0] == pytest.approx(loss)


def test_label_bias():
    corpus = read_tagged("r/R1 i/I b/B; " * 3 + "r/R2 o/O b/B")
    memm, crf = (kind.train(corpus, features=just_the_word) for kind in (MEMMTagger, CRFTagger))
    assert (memm.tag("r o b"), crf.tag("r o b")) == (["R1", "I", "B"], ["R2", "O", "B"])
    assert "v₂(I) = v₁(R1) · P(I|R1, o) = " in captions(viterbi(memm, "r o b"))[6]
    assert "ψ(R1, I) · ψ(I, o)" in captions(viterbi(crf, "r o b"))[6]


@both
def test_it_beats_the_baseline_on_new_text(kind):
    sentences = [sentence.tagged() for sentence in data.mini_treebank()]
    ours, baseline = (
        evaluate(each.train(sentences[:240]), sentences[240:]) for each in (kind, UnigramTagger)
    )
    assert ours.accuracy > baseline.accuracy + 0.05


def test_the_crf_beats_the_perceptron_on_the_english_web_treebank(ewt):
    """NLTK's perceptron gets 89.9% on the same split."""
    dev, test = ([sentence.tagged() for sentence in part] for part in (ewt.dev, ewt.test))
    assert evaluate(CRFTagger.train(dev), test).accuracy > 0.899


@both
def test_long_training_shows_progress(kind, monkeypatch, capsys):
    monkeypatch.setattr("nlpkit.core.progress.monotonic", count(step=60).__next__)
    kind.train(CORPUS)
    assert f"Training the {kind.__name__}: round 1 of" in capsys.readouterr().out


@both
def test_edges(kind):
    tagger = kind.train([[], *CORPUS])
    assert tagger.tag([]) == []
    assert tagger.tag("a cat runs " * 500) == ["D", "N", "V"] * 500
    assert len(tagger.tag(["", "नमस्ते"])) == 2
    assert kind.train([[("a", "A")]]).tag("b c") == ["A", "A"]
    assert kind.train(CORPUS[:1], features=lambda *_: []).tag("x y z") == ["D", "N", "V"]


@both
@pytest.mark.parametrize(
    ("corpus", "options", "message"),
    [
        ([[]], {}, "empty"),
        (CORPUS, {"penalty": float("nan")}, "penalty"),
        (CORPUS, {"rounds": 0}, "one round"),
        (CORPUS, {"features": lambda words, t: words[t]}, "list of names"),
    ],
)
def test_bad_training_is_refused(kind, corpus, options, message):
    with pytest.raises(NlpkitError, match=message):
        kind.train(corpus, **options)


@both
def test_text_stays_text(kind):
    tagger = kind.train([[(NASTY, NASTY), ("b", "B")]])
    assert all(NASTY in text for text in all_text(tagger) + all_text(viterbi(tagger, [NASTY])))


def test_features():
    assert [*map(outline, ["McCoy", "B-52", "खाना", "१२"])] == ["XxXx", "X-9", "x", "9"]
    assert {"word=asha", "word-1=<s>", "word+2=</s>"} <= set(word_features(["Asha", "ran"], 0))
