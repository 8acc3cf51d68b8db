import math
from fractions import Fraction
from random import Random

import pytest
from scipy import stats

from nlpkit import NlpkitError, TooLargeError, data, semantics
from nlpkit.semantics import Thesaurus, correlation, gloss_overlap
from tests.support.pictures import all_text

GIVEN = {"hill.n.01": 0.0000189, "coast.n.01": 0.0000216, "geological_formation.n.01": 0.00176}


def test_lins_hill_and_coast():
    result = Thesaurus("lin", probabilities=GIVEN).compare("hill", "coast")
    assert round(result.score, 2) == 0.59
    assert "2 · 6.34 / (10.88 + 10.74) = 0.5867" in all_text(result)[0]


def test_probabilities_may_be_fractions():
    given = {"cat.n.01": Fraction(1, 1024), "dog.n.01": Fraction(1, 256), "animal.n.01": 1 / 64}
    assert Thesaurus("lin", probabilities=given).similarity("cat", "dog") == pytest.approx(2 / 3)


@pytest.mark.parametrize(
    ("first", "second", "overlap"),
    [
        (
            "paper that is specially prepared for use in drafting",
            "a design printed on specially prepared paper, to be moved onto glass",
            (1 + 4, ["specially prepared", "paper"]),
        ),
        ("a large Body of water", "the body of water", (9, ["body of water"])),
        ("of the sea", "of the sea", (1, ["sea"])),
        ("red red red", "red red", (4, ["red red"])),
        ("red\nwine", "red wine", (2, ["red", "wine"])),
        ("मीठा फल", "एक मीठा फल।", (4, ["मीठा फल"])),
        ("", "", (0, [])),
    ],
)
def test_gloss_overlap(first, second, overlap):
    assert gloss_overlap(first, second) == gloss_overlap(second, first) == overlap


def test_extended_lesk_works_where_there_is_no_hierarchy():
    result = Thesaurus("extended-lesk").compare("swim.v.01", "swimmer.n.02")
    assert "water" in result.evidence["gloss", "gloss"].phrases
    assert "water" in all_text(result)[0]
    assert Thesaurus("extended-lesk", pos="a").similarity("hot", "cold") > 0


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: Thesaurus("cosine"), "No measure"),
        (lambda: Thesaurus(pos="a").similarity("hot", "cold"), "two nouns or two verbs"),
        (lambda: Thesaurus().similarity("dog.n.01", "walk.v.01"), "two nouns or two verbs"),
        (lambda: Thesaurus("lin", probabilities="x").similarity("dog", "cat"), "brown-add1"),
        (lambda: Thesaurus("lin", probabilities=GIVEN).similarity("dog", "hill"), "do not cover"),
        (lambda: Thesaurus("lin", probabilities={"dog.n.01": 0}).compare("dog", "dog"), "above 0"),
        (
            lambda: Thesaurus("lin", probabilities={**GIVEN, "hill.n.01": 1}).compare("a", "a"),
            "cannot be less probable",
        ),
        (lambda: correlation(lambda a, b: 1, [("a", "b", 1), ("c", "d", 2)]), "scores that differ"),
        (lambda: correlation(lambda a, b: 1, []), "Pairs scored: 0"),
        (lambda: correlation(lambda a, b: 1, [("a", "b", "3")]), "Rating 1 is not"),
    ],
)
def test_mistakes_are_named(call, message):
    with pytest.raises(NlpkitError, match=message):
        call()


def test_an_overlong_gloss_is_refused():
    with pytest.raises(TooLargeError):
        gloss_overlap("red " * 301, "red")


def test_correlation_matches_scipy_with_ties():
    rng = Random(0)
    x, y = rng.choices(range(5), k=40), rng.choices(range(7), k=40)
    result = correlation(lambda n, _: y[n], [(n, "", x[n]) for n in range(40)])
    assert result.pearson == pytest.approx(stats.pearsonr(x, y)[0])
    assert result.spearman == pytest.approx(stats.spearmanr(x, y)[0])


def test_unknown_words_are_skipped_and_infinite_scores_ranked():
    ratings = [("car", "auto", 4), ("car", "bicycle", 2), ("car", "noon", 0), ("car", "wug", 1)]
    result = correlation(Thesaurus("jiang-conrath").similarity, ratings)
    assert (result.spearman, result.skipped) == (1, [("car", "wug")])
    assert math.isfinite(result.pearson)


def test_the_best_measures_agree_with_people(public):
    public("wordsim")
    ratings = data.similarity_ratings()
    assert (len(ratings), ratings.is_sample) == (65, False)
    assert correlation(Thesaurus("lin").similarity, ratings).pearson >= 0.80
    assert correlation(Thesaurus("extended-lesk").similarity, ratings).spearman >= 0.80


def test_the_sample_says_what_it_is(tmp_path, monkeypatch):
    monkeypatch.setenv("NLPKIT_DATA", str(tmp_path))
    ratings = data.similarity_ratings()
    assert "model-labelled" in repr(ratings)
    assert all(semantics.wordnet().synsets(word) for *pair, _ in ratings for word in pair)
