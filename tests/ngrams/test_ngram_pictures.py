"""The pictures and explorers say what the models compute."""

import pytest

from nlpkit import ngrams, viz, widgets
from nlpkit.ngrams import NgramModel, read_corpus
from nlpkit.ngrams.model import METHODS
from nlpkit.widgets.ngrams import HENRY, JOHN
from tests.support.pictures import NASTY, all_text, captions, text_of


def test_a_pasted_question_shows_each_fraction_and_the_answer():
    explorer = widgets.explore_ngrams(HENRY, "I like college.")
    said = captions(explorer.stepper.result)
    assert said[1] == "P(like | i) = C(i like) / C(i) = 3/6 = 1/2."
    assert "9/70" in said[-1]
    assert "1.670" in said[-1]


@pytest.mark.parametrize(
    ("size", "sentence", "answer"),
    [
        ("", "John read a book", "4/47775"),
        ("11", "John read a book", "1/8281"),
        ("", "Sam", "1/208"),
    ],
)
def test_the_vocabulary_size_is_counted_unless_it_is_given(size, sentence, answer):
    explorer = widgets.explore_smoothing(JOHN, sentence)
    explorer.inputs["vocabulary_size"].value = size
    assert answer in explorer.stepper.frames[-1].caption


def test_a_setting_reaches_the_model():
    explorer = widgets.explore_smoothing(JOHN, "John")
    explorer.inputs["smoothing"].value, explorer.inputs["setting"].value = "add-k", "2"
    assert explorer.stepper.frames[0].caption.endswith("(1 + 2) / (3 + 2 · 12) = 1/9.")
    explorer.inputs["setting"].value = "1/0"
    assert "Type numbers" in str(explorer.problem)


def test_a_table_of_ones_own():
    explorer = widgets.explore_count_table("a b\na 1 3\nb 2 0", "b a b")
    assert "probability 0.75" in text_of(explorer.stepper.result)


@pytest.mark.parametrize("smoothing", METHODS)
@pytest.mark.parametrize("order", [1, 3])
def test_text_stays_text_under_every_method(smoothing, order):
    model = NgramModel.train([[NASTY, "b"], ["b", "b", NASTY]], order, smoothing, exact=True)
    shown = [model, model.score([NASTY, "new", "b", "b"]), model.redistribution([NASTY])]
    shown += [model.backoff("new", ["b", NASTY])] if smoothing == "katz" else []
    assert all(NASTY in text for each in shown for text in all_text(each))


def test_backoff_and_em_are_worked_with_their_numbers():
    henry = read_corpus(HENRY)
    katz = NgramModel.train(henry, 3, "katz", discount=0.5, vocabulary_size=7, exact=True)
    assert captions(katz.backoff("am", "do henry"))[-1].endswith("5/9 · 24/35 · 1/16 = 1/42.")
    learnt = ngrams.learn_weights(henry, [["i", NASTY]], order=2)
    assert "0.333 · 0.429 / 0.247 = 58%" in captions(learnt)[0]
    assert all(NASTY in text for text in all_text(learnt))
    assert "2 · 1 / 3" in text_of(viz.picture(ngrams.good_turing("aabcd")))


def test_large_things_are_cut_and_say_so():
    words = [f"w{n}" for n in range(400)]
    model = NgramModel.train([words], 2, "add-one", exact=True)
    assert "401 rows" in text_of(viz.picture(model))
    [outcome] = viz.frames(model.score(words))
    assert "probability 10^-" in text_of(outcome._repr_html_())


def test_a_students_table_is_marked_where_it_departs():
    right = NgramModel.train(read_corpus(HENRY), 2, "mle").table("probabilities")
    assert "Every cell" in text_of(viz.compare(right, right.cells))
    assert "C(i like) / C(i) = 3/6" in text_of(viz.compare(right, right.cells | {("i", "like"): 3}))
