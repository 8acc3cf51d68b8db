import sys
from collections import Counter, namedtuple
from fractions import Fraction

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from nlpkit import automata, checks
from nlpkit.checks import outcomes, plain

keys = st.none() | st.booleans() | st.integers() | st.text() | st.fractions() | st.binary()
values = st.recursive(
    keys | st.floats(allow_nan=False) | st.sets(keys) | st.frozensets(keys),
    lambda inner: st.lists(inner) | st.tuples(inner, inner) | st.dictionaries(keys, inner),
    max_leaves=8,
)


@given(values)
def test_plain_data_survives_the_trip(value):
    copied = plain.copy(value)
    assert (copied, type(copied)) == (value, type(value))


def test_near_relatives_arrive_as_plain_data():
    sent = [
        Counter("aa"),
        namedtuple("P", "x")(1),
        np.float32(0.5),
        (n for n in [1]),
        {1: 2}.keys(),
        10**5000,
    ]
    assert plain.copy(sent) == [{"a": 2}, (1,), 0.5, [1], {1}, 10**5000]
    assert plain.copy(np.eye(2)).tolist() == [[1, 0], [0, 1]]


@pytest.mark.parametrize(
    "text", ['["exec", "x"]', '{"a": 1}', "[" * 100_000, '["array", "f", [9999999999], []]', ""]
)
def test_anything_else_is_not_decoded(text):
    with pytest.raises(plain.NotPlain):
        plain.loads(text)


@pytest.mark.parametrize(
    ("got", "expected", "same"),
    [
        (0.1 + 0.2, 0.3, True),
        (Fraction(1, 3), 1 / 3, True),
        ((1, 2), [1, 2], True),
        (np.array([1.0, 2.0]), [1, 2], True),
        (0.0, 1e-30, False),
        (float("nan"), 1.0, False),
        (None, False, False),
        ([1], {1}, False),
        (10**20 + 1, 10**20, False),
        (float(10**9 + 1), 10**9, False),
    ],
)
def test_equal(got, expected, same):
    assert checks.equal(got, expected) == same


def failure(function, *args, expected=1):
    with pytest.raises(checks.CheckFailed) as caught:
        checks.example(function, *args, expected=expected)
    return str(caught.value)


def test_a_failure_shows_input_expectation_and_answer():
    def double(number):
        return number + 2

    words = " ".join(failure(double, 3, expected=6).split())
    assert words == "double gave a wrong answer. number: 3 expected: 6 returned: 5"


def test_an_error_is_shown_with_its_line():
    assert "raised KeyError: 'x', at `" in failure(lambda: {}["x"])


def test_an_object_equal_to_everything_fails():
    class Agreeable:
        def __eq__(self, other):
            return True

    class Sly(int):
        __eq__ = Agreeable.__eq__

    assert "not plain data" in failure(Agreeable)
    assert "returned: 0" in failure(Sly)


def test_calling_the_library_fails_plainly():
    assert "calls nlpkit. A graded function may use only" in failure(
        lambda: automata.from_regex("a").accepts("a")
    )


def test_an_endless_loop_is_stopped(monkeypatch):
    def spin():
        while True:
            pass

    monkeypatch.setattr(outcomes, "NOTEBOOK_SECONDS", 0.1)
    assert "endless loop" in failure(spin)


def test_warnings_cost_nothing_and_arguments_are_copies(capsys):
    def noisy(items):
        print("look", file=sys.stderr)
        return items.pop()

    items = [1]
    checks.example(noisy, items, expected=1)
    assert (items, capsys.readouterr()) == ([1], ("look\n✓ noisy: right\n", ""))


@pytest.mark.parametrize(
    ("cell", "where"),
    [
        ([{1}], "at [9][0] in that you lack 2"),
        ([], "at [9][0], which you lack"),
        (3, "at [9]: you have 3"),
    ],
)
def test_a_long_answer_is_told_where_it_differs(cell, where):
    table = {n: [{1, 2}] for n in range(12)}
    assert where in failure(lambda: {**table, 9: cell}, expected=table)


def test_a_judge_can_say_why():
    def is_even(got, *_):
        raise checks.CheckFailed(f"{got} is odd.")

    with pytest.raises(checks.CheckFailed, match=r"one right answer: +2\n.*\n  3 is odd"):
        checks.example(lambda: 3, expected=2, judge=is_even)
