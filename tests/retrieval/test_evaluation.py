"""Our measures against trec_eval's and against sums done by hand; and relevance feedback."""

import math
from fractions import Fraction
from random import Random

import numpy as np
import pytest
import pytrec_eval
from scipy import stats

from nlpkit import InputError, NlpkitError, TooLargeError, data, retrieval, viz, widgets
from nlpkit.retrieval.evaluation import randomisation_test
from nlpkit.widgets.evaluation import read_grades
from tests.support.pictures import NASTY, all_text, captions, text_of

RANKING = retrieval.judge(list("abcdefghij"), set("acfjz"), exact=True)
SAMPLE = data.search_collection(sample=True)
INDEX = retrieval.Index.build(SAMPLE.documents)
TREC = {"map", "P", "recall", "Rprec", "recip_rank", "ndcg", "ndcg_cut", "set_F", "iprec_at_recall"}


def as_trec_eval_names_them(judged):
    scores = {
        "map": judged.average_precision,
        "Rprec": judged.r_precision,
        "recip_rank": judged.reciprocal_rank,
        "ndcg": judged.ndcg(),
        "set_F": judged.at(len(judged.documents)).f1,
    }
    for k in (5, 10, 100):
        scores |= {f"P_{k}": judged.at(k).precision, f"recall_{k}": judged.at(k).recall}
        scores[f"ndcg_cut_{k}"] = judged.ndcg(k)
    for tenths, precision in enumerate(judged.curve):
        if not rounds_down(tenths, len(judged.relevant)):
            scores[f"iprec_at_recall_{tenths / 10:.2f}"] = precision
    return scores


def rounds_down(tenths, relevant):
    """trec_eval rounds up by adding 0.9, and in floating point 0.7 · 3 + 0.9 is less than 3."""
    return int(tenths / 10 * relevant + 0.9) < math.ceil(Fraction(tenths * relevant, 10))


def assert_equal_to_trec_eval(run, judgements):
    untied = {q: {doc: -float(n) for n, doc in enumerate(found)} for q, found in run.items()}
    theirs = pytrec_eval.RelevanceEvaluator(judgements, TREC).evaluate(untied)
    ours = retrieval.evaluate(run, judgements)
    assert ours.queries.keys() == theirs.keys()
    for query, judged in ours.queries.items():
        scores = as_trec_eval_names_them(judged)
        assert scores == pytest.approx({name: theirs[query][name] for name in scores}, abs=1e-12)
    assert ours.map == pytest.approx(np.mean([scores["map"] for scores in theirs.values()]))


def test_random_runs_score_as_in_trec_eval():
    rng, names = Random(0), [f"d{n}" for n in range(40)]
    run = {str(q): rng.sample(names, rng.randint(1, 40)) for q in range(300)}
    judgements = {
        q: {doc: rng.randint(-1, 3) for doc in rng.sample(names, rng.randint(1, 30))} for q in run
    }
    assert_equal_to_trec_eval(run, judgements)


def test_cranfield_scores_as_in_trec_eval(public):
    public("cranfield")
    collection = data.search_collection()
    index = retrieval.Index.build(collection.documents)
    run = {q: [d for d, _ in index.search(text, 1000)] for q, text in collection.queries.items()}
    assert_equal_to_trec_eval(run, collection.judgements)


def test_two_of_three_is_not_a_recall_of_seven_tenths():
    assert retrieval.judge(["a", "b"], {"a", "b", "c"}).curve[6:8] == [1, 0]


def test_the_lessons_ranking_in_fractions():
    assert (RANKING.average_precision, RANKING.r_precision) == (Fraction(77, 150), Fraction(2, 5))
    assert RANKING.at(10).f1 == Fraction(8, 15)
    assert " ".join(map(str, RANKING.curve)) == "1 1 1 2/3 2/3 1/2 1/2 2/5 2/5 0 0"
    assert "(1 + 2/3 + 1/2 + 2/5 + 0) / 5 = 77/150 = 0.513." in captions(RANKING)[-2]


@pytest.mark.parametrize(("ranking", "relevant"), [([], {"a"}), (["a"], set()), ([], {})])
def test_nothing_found_or_nothing_to_find_scores_zero(ranking, relevant):
    judged = retrieval.judge(ranking, relevant)
    scores = [judged.average_precision, judged.r_precision, judged.reciprocal_rank, judged.ndcg()]
    assert {*scores, *judged.curve, judged.at(3).f1} == {0}
    assert all(all_text(judged) + all_text(judged.gains()))


def test_a_query_left_out_scores_zero_and_one_not_judged_is_ignored():
    scores = retrieval.evaluate({"1": [("a", 9.5)], "3": ["b"]}, {"1": {"a"}, "2": {"b"}})
    assert (scores.map, scores.curve) == (0.5, [0.5] * 11)
    assert "MAP 0.500" in all_text(scores)[0]


def test_the_randomisation_test_is_close_to_the_exact_one():
    changes = np.random.default_rng(1).normal(0.4, 1, 10)
    exact = stats.permutation_test([changes], np.sum, permutation_type="samples").pvalue
    assert randomisation_test(changes) == pytest.approx(exact, abs=0.015)
    assert randomisation_test(np.zeros(3)) == 1


def test_two_runs_are_compared_query_by_query():
    judgements = dict.fromkeys("123", ("a",))
    old = retrieval.evaluate({"1": ["x", "a"], "2": ["a"]}, judgements)
    new = retrieval.evaluate({"1": ["a"], "2": ["x", "y", "z", "a"]}, judgements)
    assert new.against(old).changes == {"1": 0.5, "2": -0.75, "3": 0}
    assert repr(new.against(old)) == "-0.083 (1 better, 1 worse, of 3 queries), p = 1"


def test_rocchio_by_hand():
    good = [{"car": 2, "battery": 3, "start": 1}, {"battery": 1, "engine": 2}]
    arguments = {"car": 1, "start": 1}, good, [{"car": 2, "start": 4, "race": 4}]
    moved = retrieval.rocchio(*arguments, beta=Fraction(3, 4), gamma=Fraction(1, 4))
    written = {term: str(weight) for term, weight in moved.query.items()}
    assert written == {"car": "5/4", "start": "3/8", "battery": "3/2", "engine": "3/4"}
    assert captions(moved)[-1].endswith("1/4 · 4 = −1. A negative weight becomes 0.")
    assert [*retrieval.rocchio(*arguments, terms=1).query] == ["car", "start", "battery"]


@pytest.mark.parametrize("model", [None, retrieval.TfIdf(), retrieval.QueryLikelihood()])
def test_without_feedback_a_query_ranks_as_it_did(model):
    for text in SAMPLE.queries.values():
        same = retrieval.feedback(INDEX, text, [], model=model).query
        assert [*dict(INDEX.search(same, model=model))] == [*dict(INDEX.search(text, model=model))]


def test_pseudo_feedback_takes_the_top_results_as_relevant():
    top = [doc for doc, _ in INDEX.search("bread", 2)]
    guessed = retrieval.pseudo_feedback(INDEX, "bread", depth=2, terms=3, beta=1).query
    assert guessed == retrieval.feedback(INDEX, "bread", top, terms=3, beta=1).query
    assert len(guessed) == 4
    assert retrieval.pseudo_feedback(INDEX, "zzz").query == {}


def test_a_tick_finds_documents_without_the_querys_words():
    explorer = widgets.explore_feedback()
    assert "newA loaf without yeast" in text_of(explorer.stepper.result)
    explorer.inputs["relevant"].children[0].value = False
    assert "without yeast" not in text_of(explorer.stepper.result)


def test_feedback_on_a_users_own_index():
    index = retrieval.Index.build({1: f"चाय दूध {NASTY}", 2: "दूध दही", 3: "रेल " + "क" * 900})
    explorer = widgets.explore_feedback(index, "चाय")
    explorer.inputs["relevant"].value = [1]
    assert NASTY in text_of(explorer.stepper.result)
    assert "newदूध दही" in text_of(explorer.stepper.result)
    assert widgets.explore_feedback(index).problem is None


def test_long_rankings_and_queries_are_drawn_in_part():
    long = retrieval.judge(range(500), range(0, 900, 7))
    assert "And 480 more" in all_text(long)[-1]
    assert f"= {long.ndcg():.3f}" in all_text(long.gains())[0]
    assert "has 21 terms" in all_text(retrieval.pseudo_feedback(INDEX, "bread"))[-1]
    assert all(NASTY in text for text in all_text(retrieval.rocchio({NASTY: 1}, [])))


def test_a_students_points_are_compared():
    yours = [(step.scores.precision, float(step.scores.recall)) for step in RANKING.steps]
    assert "Every value is right" in viz.compare(RANKING, yours)
    yours[2] = (2 / 3, 0.5)
    assert "recall at rank 3 should be 2/5" in viz.compare(RANKING, yours)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: retrieval.judge("abc", {"a"}), "a list, best first"),
        (lambda: retrieval.judge({"a": 1.5}, {"a"}), "not a dict"),
        (lambda: retrieval.judge(["a"], "a"), "set of relevant documents"),
        (lambda: retrieval.judge(["a"], {"a": "yes"}), "grade of 'a'"),
        (lambda: retrieval.judge([1, 2], {"1"}), "names documents like 1"),
        (lambda: retrieval.evaluate({1: ["a", "a"]}, {1: []}), "Query 1: 'a' is ranked twice"),
        (lambda: retrieval.evaluate({1: ["a"]}, {"1": {"a"}}), "No query of the run is judged"),
        (lambda: retrieval.evaluate({}, {}), "some judgements"),
        (lambda: retrieval.evaluate({}, {1: []}).against(RANKING), "same queries"),
        (lambda: retrieval.evaluate({}, {1: []}).mean("map"), "A measure is a function"),
        (lambda: RANKING.at(0), "k must be"),
        (lambda: RANKING.ndcg(-1), "k must be"),
        (lambda: retrieval.rocchio({"a": 1}, {"a": 1}), "dict of term weights"),
        (lambda: retrieval.rocchio({"a": math.nan}, []), "weight of 'a'"),
        (lambda: retrieval.rocchio({"a": 1}, [], gamma=-1), "gamma"),
        (lambda: retrieval.feedback(INDEX, "bread", "34"), r"such as \['34'\]"),
        (lambda: retrieval.feedback(INDEX, "bread", [34]), "no document 34"),
        (lambda: retrieval.pseudo_feedback(INDEX, "bread", depth=0), "depth must be"),
        (lambda: viz.compare(RANKING, [1, 2]), "list of 10 pairs"),
    ],
)
def test_bad_input_is_named(call, message):
    with pytest.raises(NlpkitError, match=message):
        call()


def test_marks_are_read_as_they_are_typed():
    assert read_grades("RnN, + -;3") == [1, 0, 0, 1, 0, 3]
    with pytest.raises(InputError, match="column 5"):
        read_grades("R N X")
    with pytest.raises(InputError, match="from 0 to 9"):
        read_grades("3 10 2")
    with pytest.raises(TooLargeError):
        read_grades("R" * 10**6)


def test_any_typed_marks_give_a_picture_or_a_message():
    rng, explorer, drawn = Random(0), widgets.explore_evaluation(), 0
    for _ in range(150):
        text = "".join(rng.choices("RRNNrn03 ,+-İ२", k=rng.randrange(6)))
        explorer.inputs[rng.choice(["results", "not_found"])].value = text
        assert (
            explorer.problem or "average precision" in explorer.stepper.frames[-2].caption.lower()
        )
        drawn += not explorer.problem
    assert drawn > 20
