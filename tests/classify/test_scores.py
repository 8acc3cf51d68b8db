from fractions import Fraction as F
from random import Random

import pytest
from sklearn import metrics

from nlpkit import NlpkitError, classify
from nlpkit.classify import NaiveBayes, Scores
from tests.support.pictures import NASTY, all_text


def test_the_working_from_plain_counts():
    assert [str(step) for step in Scores(2, 1, 2, 5, exact=True).steps] == [
        "precision = TP / (TP + FP) = 2 / (2 + 1) = 2/3",
        "recall = TP / (TP + FN) = 2 / (2 + 2) = 1/2",
        "F1 = 2PR / (P + R) = 2 · 2/3 · 1/2 / (2/3 + 1/2) = 4/7",
        "accuracy = (TP + TN) / all = (2 + 5) / 10 = 7/10",
    ]
    *_, last = Scores(2, 1, 2, beta=2, exact=True).steps
    assert (last.measure, last.value) == ("F2", F(10, 19))


def test_a_share_of_nothing_is_0():
    assert [step.value for step in Scores(0, 0, 0, 0).steps] == [0, 0, 0, 0]
    assert "taken as 0" in str(Scores(0, 0, 3).steps[0])


def test_scores_agree_with_scikit_learn():
    rng = Random(0)
    for _ in range(20):
        size = rng.randint(1, 12)
        right, guessed = rng.choices("abc", k=size), rng.choices("abd", k=size)
        ours = classify.confusion(right, guessed, exact=True)
        for name, mean in [("macro", ours.macro), ("micro", ours.micro)]:
            peer = metrics.precision_recall_fscore_support(
                right, guessed, average=name, zero_division=0
            )
            assert (mean.precision, mean.recall, mean.f1) == pytest.approx(peer[:3])
        halves = metrics.fbeta_score(right, guessed, beta=0.5, average=None, zero_division=0)
        assert [each.f(0.5) for each in ours.by_label.values()] == pytest.approx(halves)
        assert all(isinstance(step.value, F) for step in ours.steps)


def test_thresholds_include_their_boundary():
    examples = [("a", "x"), ("b", "y")]
    model = NaiveBayes.train(examples, exact=True)
    found = classify.at_thresholds(model, examples, "x", [F(1, 3), F(2, 3), 1])
    assert [*found.values()] == [Scores(1, 1, 0, 0), Scores(1, 0, 0, 1), Scores(0, 0, 1, 1)]


def test_each_example_is_held_out_once_and_folds_share_the_labels():
    examples, seen = [(f"w{n}", "ab"[n % 2]) for n in range(12)], []

    def train(part):
        seen.append(set(part))
        return NaiveBayes.train(part)

    result = classify.cross_validate(train, iter(examples), folds=2)
    assert seen[0] ^ seen[1] == set(examples)
    assert [fold.counts for fold in result.folds] == [{("a", "a"): 3, ("b", "a"): 3}] * 2
    assert result.accuracy == 0.5
    assert "2 folds" in all_text(result)[0]


@pytest.mark.parametrize(
    "call",
    [
        lambda: Scores(-1, 0, 0),
        lambda: Scores(0.5, 0, 0),
        lambda: Scores(1, 0, 0, beta=0),
        lambda: Scores(1, 0, 0).f(float("nan")),
        lambda: Scores(1, 0, 0).accuracy,
        lambda: classify.confusion([], []),
        lambda: classify.confusion("a b", "a"),
        lambda: classify.confusion([["a"]], ["a"]),
        lambda: classify.cross_validate(NaiveBayes.train, [("a", "x")] * 3, folds=4),
    ],
)
def test_bad_input_is_refused(call):
    with pytest.raises(NlpkitError):
        call()


def test_pictures():
    assert all(NASTY in text for text in all_text(classify.confusion([NASTY, "a"], ["a", "a"])))
    assert all("TN ?" in text for text in all_text(Scores(1, 2, 3)))
    assert "first 12" in all_text(classify.confusion(range(30), range(30)))[-1]
