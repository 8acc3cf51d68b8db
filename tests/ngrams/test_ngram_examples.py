"""Classroom problems whose answers are known."""

import math
from fractions import Fraction as F

import pytest

from nlpkit import ngrams
from nlpkit.ngrams import NgramModel, read_corpus
from nlpkit.widgets.ngrams import HENRY, JOHN, RESTAURANT, STUDENTS


def exact(text, smoothing="mle", order=2, **options):
    return NgramModel.train(read_corpus(text), order, smoothing, exact=True, **options)


@pytest.mark.parametrize(
    ("corpus", "smoothing", "V", "sentence", "answer"),
    [
        (HENRY, "mle", None, "i like college", F(9, 70)),
        (HENRY, "mle", None, "do i like henry", F(9, 350)),
        (JOHN, "mle", None, "john read a book", F(1, 18)),
        (JOHN, "mle", None, "cher read a book", 0),
        (JOHN, "add-one", 12, "john read a book", F(4, 47775)),
        (JOHN, "add-one", 12, "cher read a book", F(1, 47775)),
        (JOHN, "add-one", 11, "john read a book", F(1, 8281)),
        (JOHN, "add-one", 11, "cher read a book", F(1, 33124)),
        (STUDENTS, "mle", None, "students are from dj", 0),
        (STUDENTS, "add-one", 16, "students are from dj", F(1, 82620)),
    ],
)
def test_sentence_probabilities(corpus, smoothing, V, sentence, answer):
    assert exact(corpus, smoothing, vocabulary_size=V).score(sentence).probability == answer


def test_henry():
    bigram, trigram = exact(HENRY), exact(HENRY, order=3)
    assert round(bigram.perplexity(["i like college"]), 3) == 1.670
    assert bigram.probability("</s>", ["henry"]) == F(3, 5)
    assert trigram.probability("college", ["i", "like"]) == F(2, 3)
    assert trigram.probability("college", "do i like") == F(2, 3)
    assert trigram.probability("college", "like") == F(3, 5)
    assert (
        trigram.probability("like", "<s> i") == trigram.probability("like", "<s> <s> i") == F(1, 3)
    )
    assert trigram.predict("i like") == [("college", F(2, 3)), ("henry", F(1, 3))]
    assert bigram.predict("<s>", top=2) == [("do", F(3, 7)), ("i", F(3, 7))]


def test_markers_may_be_given_or_their_factors_left_out():
    model = exact(HENRY)
    assert model.score("<s> i like henry </s>").factors == [F(3, 7), F(1, 2), F(2, 5), F(3, 5)]
    assert model.score("i like henry", end=False).factors == [F(3, 7), F(1, 2), F(2, 5)]
    assert model.score("i like henry", start=False, end=False).factors == [F(1, 2), F(2, 5)]
    assert exact(HENRY, order=1).score("i", start=False, end=False).factors == [F(6, 32)]


def test_restaurant_counts():
    mle, add_one, witten_bell = (
        NgramModel.from_table(RESTAURANT, smoothing, vocabulary_size=1616)
        for smoothing in ["mle", "add-one", "witten-bell"]
    )
    assert round(mle.probability("to", "want"), 3) == 0.647
    assert mle.score("want to eat").probability == pytest.approx(786 / 1215 * 860 / 3256)
    assert round(add_one.adjusted_count("want", "i"), 2) == 740.05
    assert round(add_one.adjusted_count("to", "want"), 2) == 337.76
    assert round(witten_bell.adjusted_count("to", "want"), 1) == 739.7
    assert round(witten_bell.adjusted_count("eat", "to"), 1) == 827.0
    assert round(witten_bell.adjusted_count("eat", "want"), 4) == 0.0464
    assert witten_bell.redistribution("want").unseen == pytest.approx(76 / 1291)


def test_add_k_and_interpolation_by_hand():
    assert exact(JOHN, "add-k", k=0.1, vocabulary_size=12).probability("a", "read") == F(21, 42)
    mixed = exact(HENRY, "interpolated", order=3, weights=[0.5, 0.3, 0.2])
    assert mixed.probability("college", "i like") == F(1, 3) + F(9, 50) + F(3, 160)


def test_good_turing_by_hand():
    table = ngrams.good_turing("aaaaaaaabbbccddefghi")
    assert (table.total, table.unseen) == (20, F(1, 4))
    assert [table.adjusted_count(c) for c in (1, 2, 3)] == [F(4, 5), F(3, 2), 0]
    model = NgramModel.from_counts(
        dict(zip("abcdefghi", [8, 3, 2, 2, 1, 1, 1, 1, 1])), "good-turing", exact=True
    )
    assert [model.adjusted_count(word) for word in "ecba"] == [F(4, 5), F(3, 2), F(5, 2), F(15, 2)]


def test_katz_by_hand():
    result = exact(HENRY, "katz", order=3, discount=0.5, vocabulary_size=7).backoff(
        "am", "do henry"
    )
    assert [step.factor for step in result.steps] == [F(5, 9), F(24, 35), F(1, 16)]
    assert result.probability == F(1, 42)


def test_kneser_ney_by_hand():
    assert exact(JOHN, "kneser-ney", vocabulary_size=12).probability("a", "read") == F(91, 204)


def test_unknown_words():
    assert "<unk>" in exact(JOHN, "add-one").vocabulary
    assert exact(JOHN, "add-one").probability("sang", "cher") == F(1, 14)
    pooled = exact(JOHN, min_count=2)
    assert pooled.vocabulary == {"read", "a", "book", "<unk>", "</s>"}
    assert pooled.probability("read", "sonny") == F(3, 8)


def test_a_long_sentence_keeps_its_logarithm():
    result = NgramModel.train([["a"]], 1, "mle").score(["a"] * 1999)
    assert result.probability == 0
    assert result.log_probability == pytest.approx(2000 * math.log(0.5))
    assert result.perplexity == pytest.approx(2)


def test_laws_of_word_counts():
    assert ngrams.vocabulary_growth("abacb") == [1, 2, 2, 3, 3]
    assert ngrams.fit_power_law([60 / rank for rank in range(1, 500)]) == pytest.approx((60, -1))
