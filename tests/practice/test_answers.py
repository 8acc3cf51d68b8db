"""Answers as students type them, and the widget that takes them."""

from fractions import Fraction

import pytest

from nlpkit import NlpkitError, grammar, practice, widgets
from nlpkit.practice.blanks import Members, NormalForm, Number, Words
from tests.support.pictures import NASTY, text_of

SEVENTHS = Number("p", [0], Fraction(3, 7))


@pytest.mark.parametrize(
    "typed",
    [
        *["3/7", " 6 / 14 ", "0.43", "0,43", ".429", "0.4286", "43%", "42,9 %", "= 3/7", "३/७"],
        *["4.3e-1", "4.3 × 10^-1", "4.3×10⁻¹", "1.5/3.5", "０.４３"],
    ],
)
def test_a_number_in_any_usual_form(typed):
    assert SEVENTHS.fault(typed) is None


@pytest.mark.parametrize(
    "typed", ["0.42", "0.44", "43", "43/100", "7/3", "-3/7", "0", "0.5", "0.400"]
)
def test_a_wrong_number(typed):
    assert "should be 3/7" in SEVENTHS.fault(typed)


@pytest.mark.parametrize(
    ("typed", "message"),
    [
        ("0.4", "two significant"),
        ("3/0", "not a number"),
        ("1 3/7", "not a number"),
        ("x", "not a"),
    ],
)
def test_an_answer_that_cannot_be_judged_does_not_give_the_key_away(typed, message):
    with pytest.raises(NlpkitError, match=message):
        SEVENTHS.fault(typed)


def test_a_short_exact_decimal_is_right_and_a_count_is_never_rounded():
    assert Number("p", [0], Fraction(1, 2)).fault("0.5") is None
    assert Number("p", [0], 0.1 * 3).fault("3/10") is None
    assert Number("p", [0], 0.0004).fault("0.00")
    assert Number("n", [0], 3).fault("3.01")


@pytest.mark.parametrize(
    "typed", ["{a, $, ε}", "eps $ a", "a,$,ϵ", "a$ epsilon", "['a'; '$'; 'ε']"]
)
def test_a_set_in_any_order(typed):
    assert Members("s", [0], {"a", "$", "ε"}).fault(typed) is None


def test_a_wrong_set_says_what_is_wrong():
    assert (
        Members("s", [0], {"A", "B"}).fault("ca") == "Your set lacks {B} and should not hold {c}."
    )
    assert [Members("s", [0], set()).fault(typed) for typed in ["-", "{}", "∅"]] == [None] * 3


def test_a_path_keeps_its_order():
    path = Words("path", [0], ["Hot", "Cold"])
    assert path.fault("hot -> cold") is None
    assert path.fault("Cold, Hot")


@pytest.mark.parametrize(
    ("typed", "fault"),
    [
        ("S -> A X | A B\nX -> S B\nA -> a\nB -> b", None),
        ("S → XB | AB; X → AS; A → a; B → b", None),
        ("S -> a S b | a b", "is not of the form"),
        ("S -> A B\nA -> a\nB -> b", "cannot derive “aabb”"),
        ("S -> A X | A B | a\nX -> S B\nA -> a\nB -> b", "derives “a”, and should not"),
    ],
)
def test_any_equivalent_normal_form_is_right(typed, fault):
    blank = NormalForm("g", [0], grammar.Grammar.from_text("S -> a S b | a b").to_cnf())
    assert blank.fault(typed) is None if fault is None else fault in blank.fault(typed)


def test_the_first_wrong_cell_is_the_first_in_the_algorithms_order():
    problem = practice.problem("cky", 1)
    verdict = problem.check(problem.key | {"[0,5]": "Z", "[3,5]": "Z"})
    assert verdict.cell == "[3,5]" and "split at 4" in verdict.message
    unfinished = problem.check({"[0,1]": problem.key["[0,1]"], "[1,2]": " "})
    assert unfinished == practice.Verdict(False, "Right so far: 14 cells to go. Next is [1,2].")


def test_the_widget_checks_explains_and_moves_on():
    widget = widgets.Practice("edit-distance", seed=3)
    for name, answer in widget.problem.key.items():
        widget.inputs[name].value = answer
    assert widget.check().is_right
    widget.inputs["D[2,3]"].value = NASTY
    assert widget.check().cell == "D[2,3]" and NASTY in text_of(widget._message.value)
    widget._reveal()
    assert widget.stepper.frames[widget.stepper.step].caption.startswith("D[2,3]")
    widget._another()
    assert widget.problem.key == practice.problem("edit-distance", 4).key
    assert not any(box.value for box in widget.inputs.values())
