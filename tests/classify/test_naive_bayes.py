import math
import re
from collections import Counter
from fractions import Fraction as F
from random import Random

import numpy as np
import pytest
from sklearn.feature_extraction.text import CountVectorizer
from sklearn.linear_model import LogisticRegression as PeerRegression
from sklearn.naive_bayes import BernoulliNB, MultinomialNB

from nlpkit import NlpkitError, classify, data, viz, widgets
from nlpkit.classify import BagOfWords, BernoulliNaiveBayes, LogisticRegression, NaiveBayes
from tests.support.pictures import NASTY, all_text, captions, text_of

MESSAGES = [
    ("win cash now", "spam"),
    ("win free cash", "spam"),
    ("call me now", "ham"),
    ("free for lunch", "ham"),
    ("call me", "ham"),
]
CLASSIFIERS = [NaiveBayes, BernoulliNaiveBayes, LogisticRegression]


def vectors(train, test):
    vectorizer = CountVectorizer(analyzer=list)
    return vectorizer.fit_transform(tokens for tokens, _ in train), vectorizer.transform(test)


def test_the_worked_example_word_by_word():
    decision = NaiveBayes.train(MESSAGES, exact=True).classify("Call to win cash")
    assert [(s.kind, s.word, *map(str, s.factors.values())) for s in decision.steps] == [
        ("prior", None, "3/5", "2/5"),
        ("word", "call", "3/16", "1/14"),
        ("unknown", "to"),
        ("word", "win", "1/16", "3/14"),
        ("word", "cash", "1/16", "3/14"),
    ]
    assert decision.scores == {"ham": F(9, 20480), "spam": F(9, 6860)}
    assert (decision.label, decision.probabilities["spam"]) == ("spam", F(1024, 1367))
    assert "P(call | ham) = (2 + 1) / (8 + 8) = 3/16" in captions(decision)[1]


@pytest.mark.parametrize(
    ("ours", "theirs"),
    [(NaiveBayes, MultinomialNB), (BernoulliNaiveBayes, BernoulliNB)],
)
def test_floats_and_fractions_agree_with_scikit_learn(ours, theirs):
    rng = Random(0)
    for _ in range(25):
        train = [
            (rng.choices("abcdef", k=rng.randint(1, 6)), n % 3) for n in range(rng.randint(3, 9))
        ]
        document, k = rng.choices("abcdefg", k=rng.randint(0, 6)), rng.choice([F(1), F(1, 2), F(3)])
        known, new = vectors(train, [document])
        expected = theirs(alpha=float(k)).fit(known, [c for _, c in train]).predict_proba(new)[0]
        exact, rough = (ours.train(train, k=each).probabilities(document) for each in (k, float(k)))
        assert sum(exact.values()) == 1
        assert all(isinstance(p, F) for p in exact.values())
        assert [*exact.values()] == pytest.approx(expected)
        assert [*rough.values()] == pytest.approx(expected)


def test_the_same_predictions_as_scikit_learn_on_sms_spam(public):
    public("sms-spam")
    corpus = data.spam()
    train, test = (
        [(re.findall("[a-z0-9]+", text.lower()), label) for text, label in part]
        for part in (corpus.train, corpus.test)
    )
    known, new = vectors(train, [tokens for tokens, _ in test])
    peer, model = MultinomialNB().fit(known, [label for _, label in train]), NaiveBayes.train(train)
    assert [model.predict(tokens) for tokens, _ in test] == list(peer.predict(new))
    assert round(classify.evaluate(model, test).accuracy, 4) == 0.9865


def test_logistic_regression_agrees_with_scikit_learn():
    rng = Random(1)
    train = [(rng.choices("abcdefgh"[n % 3 :], k=5), "xyz"[n % 3]) for n in range(40)]
    known, new = vectors(train, [list("aabq")])
    peer = PeerRegression(C=1 / 2, tol=1e-8).fit(known, [label for _, label in train])
    model = LogisticRegression.train(train, penalty=2)
    assert [*model.probabilities(list("aabq")).values()] == pytest.approx(
        peer.predict_proba(new)[0], abs=1e-3
    )
    assert next(iter(model.weights("x"))) == "a"


def test_a_long_document_does_not_underflow():
    decision = NaiveBayes.train(MESSAGES).classify("win cash " * 1000)
    assert (decision.scores["spam"], decision.probabilities) == (0, {"ham": 0, "spam": 1})
    assert "steps" not in vars(decision)
    assert "spam" in all_text(NaiveBayes.train(MESSAGES, exact=True).classify(decision.tokens))[0]


@pytest.mark.parametrize("kind", [NaiveBayes, BernoulliNaiveBayes])
@pytest.mark.parametrize("exact", [False, True])
def test_without_smoothing_a_zero_is_never_a_nan(kind, exact):
    model = kind.train(MESSAGES, k=0, exact=exact)
    assert model.probabilities("win cash") == {"ham": 0, "spam": 1}
    assert not any(map(math.isnan, model.weights("spam").values()))
    with pytest.raises(NlpkitError, match="Every label scores 0"):
        model.probabilities("call win")
    assert "why we smooth" in all_text(model.classify("call win"))[-1]


@pytest.mark.parametrize("kind", CLASSIFIERS)
def test_ties_empty_documents_and_a_single_label(kind):
    assert kind.train([("x", "b"), ("x", "a")]).predict("x") == "a"
    assert kind.train([([], "a"), ([], "b"), ([], "b")]).predict("") == "b"
    assert kind.train([("x", 7)]).probabilities("x y") == {7: 1}


@pytest.mark.parametrize("kind", CLASSIFIERS)
@pytest.mark.parametrize(
    ("examples", "message"),
    [
        ([], "no examples"),
        ("spam", "Expected a list"),
        (["ab"], "Example 1 is not a pair"),
        ([("a", "x"), ("spam", ["win"])], "Example 2 is not a pair"),
        ([("a", math.nan)], "Example 1 is not a pair"),
        ([("a", "x"), (None, "x")], "Example 2: Expected text"),
        ([({"a": 0.5}, "x")], "whole number"),
    ],
)
def test_bad_examples_are_named(kind, examples, message):
    with pytest.raises(NlpkitError, match=message):
        kind.train(examples)


def test_bad_options_are_refused():
    model = NaiveBayes.train(MESSAGES)
    for call in [
        *(lambda k=k: NaiveBayes.train(MESSAGES, k=k) for k in (-1, math.nan, math.inf, "1")),
        lambda: LogisticRegression.train(MESSAGES, penalty=0),
        lambda: model.prior("eggs"),
        lambda: model.likelihood("eggs", "ham"),
        lambda: BagOfWords(["a"], weighting="tf"),
        lambda: BagOfWords("one text"),
    ]:
        with pytest.raises(NlpkitError):
            call()


def test_a_document_is_a_text_tokens_or_counts():
    assert classify.tokens_of("Don’t WIN!") == ["do", "n't", "win", "!"]
    assert classify.tokens_of(("WIN", "a b")) == ["WIN", "a b"]
    assert classify.tokens_of({"win": np.int64(2), "no": 0}) == ["win", "win"]


def test_vectors():
    documents = ["a a b", "a c"]
    assert BagOfWords(documents).vectors == [{"a": 2, "b": 1}, {"a": 1, "c": 1}]
    assert BagOfWords(documents, weighting="binary").vector("a a z") == {"a": 1}
    assert BagOfWords(documents, weighting="tf-idf").vector("a b b") == {
        "a": 0,
        "b": 2 * math.log10(2),
    }
    assert sum(map(Counter, classify.one_hot("a a b").vectors), Counter()) == {"a": 2, "b": 1}


@pytest.mark.parametrize("kind", CLASSIFIERS)
def test_pictures_keep_text_as_text(kind):
    model = kind.train([([NASTY], NASTY), (["a"], "b")])
    shown = [model, BagOfWords([[NASTY]])]
    shown += [model.classify([NASTY])] if isinstance(model, NaiveBayes) else []
    assert all(NASTY in text for each in shown for text in all_text(each))


def test_a_students_likelihoods_are_marked():
    model = NaiveBayes.train([("a a b", "x")])
    assert "0.25, not 2/5" in text_of(viz.compare(model, {"x": {"a": 0.6, "b": 0.25}}))
    assert "is right" in text_of(viz.compare(model, {"x": {"a": 0.6, "b": 0.4}}))


@pytest.mark.parametrize("load", [data.spam, data.reviews])
def test_the_samples_stand_in_for_the_corpora(load, tmp_path, monkeypatch):
    monkeypatch.setenv("NLPKIT_DATA", str(tmp_path))
    corpus = load()
    assert "model-labelled" in repr(corpus)
    assert len(dict(corpus.train + corpus.test)) == len(corpus.train + corpus.test) >= 140
    assert len({label for _, label in corpus.train + corpus.test}) == 2


@pytest.mark.parametrize("explore", [widgets.explore_naive_bayes, widgets.explore_aspects])
def test_any_typed_examples_give_a_picture_or_a_message(explore):
    explorer, rng = explore(), Random(0)
    box = next(iter(explorer.inputs.values()))
    for _ in range(40):
        box.value = "".join(rng.choices(["a", "win", ":", ":", " ", "\t", "\n", "ि"], k=8))
        assert explorer.problem or all_text(explorer.stepper.result)
    box.value = "a: b\n" * 3000
    assert "10,000" in str(explorer.problem)
