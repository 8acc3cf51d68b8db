"""Classifiers beside scikit-learn's on spam, and a lexicon against learning on reviews."""

import re
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

from sklearn.feature_extraction.text import CountVectorizer
from sklearn.linear_model import LogisticRegression
from sklearn.naive_bayes import BernoulliNB, MultinomialNB
from sklearn.pipeline import make_pipeline

from benchmarks.timing import Row, required, timed
from nlpkit import classify, data
from nlpkit.data.labelled import LabelledTexts

Tokenizer = Callable[[str], list[str]]
WORD = re.compile("[a-z0-9]+")


def measure() -> Iterator[Row]:
    yield from _spam()
    yield from _sentiment()


def _words(text: str) -> list[str]:
    return WORD.findall(text.lower())


def _ours(kind: Any, corpus: LabelledTexts, tokenize: Tokenizer) -> list[str]:
    model = kind.train([(tokenize(text), label) for text, label in corpus.train])
    return [model.predict(tokenize(text)) for text, _ in corpus.test]


def _theirs(peer: Any, corpus: LabelledTexts, tokenize: Tokenizer) -> list[str]:
    model = make_pipeline(CountVectorizer(analyzer=tokenize), peer).fit(*zip(*corpus.train))
    return list(model.predict([text for text, _ in corpus.test]))


def _accuracy(corpus: LabelledTexts, guesses: list[str]) -> str:
    return f"{classify.confusion([label for _, label in corpus.test], guesses).accuracy:.2%}"


def _best_of_three(work: Callable[[], list[str]]) -> tuple[list[str], float]:
    return min((timed(work) for _ in range(3)), key=lambda run: run[1])


def _spam() -> Iterator[Row]:
    required("sms-spam")
    corpus = data.spam()
    for name, kind, peer in [
        ("Multinomial Naive Bayes", classify.NaiveBayes, MultinomialNB()),
        ("Bernoulli Naive Bayes", classify.BernoulliNaiveBayes, BernoulliNB()),
        ("Logistic regression", classify.LogisticRegression, LogisticRegression(C=4)),
    ]:
        ours, our_time = _best_of_three(partial(_ours, kind, corpus, _words))
        theirs, their_time = _best_of_three(partial(_theirs, peer, corpus, _words))
        yield f"{name}, sms-spam", _accuracy(corpus, ours), _accuracy(corpus, theirs), ""
        same = sum(a == b for a, b in zip(ours, theirs))
        yield "… same prediction", f"{same:,} of {len(ours):,}", "", ""
        times = f"{our_time:.3f} s", f"{their_time:.3f} s", f"{their_time / our_time:.1f}×"
        yield "… time to tokenise, train and predict", *times


def _sentiment() -> Iterator[Row]:
    required("sentiment")
    corpus = data.reviews()
    no_rules: dict[str, Any] = {"negators": (), "intensifiers": {}, "contrasts": ()}
    for name, lexicon in [
        ("no rules", classify.SentimentLexicon.english(neutral="negative", **no_rules)),
        ("three rules", classify.SentimentLexicon.english(neutral="negative")),
        ("three rules, a total of 0 counted wrong", classify.SentimentLexicon.english()),
    ]:
        guesses = [lexicon.predict(text) for text, _ in corpus.test]
        yield f"Reviews: lexicon, {name}", _accuracy(corpus, guesses), "", ""
    for name, kind, peer in [
        ("Naive Bayes", classify.NaiveBayes, MultinomialNB()),
        ("logistic regression", classify.LogisticRegression, LogisticRegression(C=4)),
    ]:
        for how, tokenize in [("", classify.tokens_of), (" with NOT_", classify.mark_negation)]:
            ours, theirs = _ours(kind, corpus, tokenize), _theirs(peer, corpus, tokenize)
            yield f"Reviews: {name}{how}", _accuracy(corpus, ours), _accuracy(corpus, theirs), ""
