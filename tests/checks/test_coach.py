"""Groups, marks and diagnoses, on small tasks. A notebook and the grader must say the same."""

import json
import math
from contextlib import closing

import numpy as np
import pytest

from autograder.lab import Lab, Limits
from autograder.run import Student
from autograder.work import Work, WorkCell
from nlpkit import NlpkitError, checks
from nlpkit.checks import Formula, Group, Task, plain, symptoms
from nlpkit.checks.coaching import Advice
from nlpkit.checks.outcomes import LocalAnswer
from nlpkit.checks.reviews import review
from nlpkit.checks.suites import Suite, hidden_cases, practice_cases, try_out
from tests.support.pictures import NASTY, text_of

SECONDS = 0.3


def numbers(rng, size):
    return (rng.sample(range(1, 99), size + 2),)


def repeats(rng, size):
    (items,) = numbers(rng, size)
    return ([*items, items[0]],)


GROUPS = [
    Group("empty", lambda rng, size: ([],), "No items give none."),
    Group("repeats", repeats, "Repeats count.", when=lambda xs: len(set(xs)) < len(xs)),
    Group("long", lambda rng, size: (rng.choices(range(1, 99), k=60),), count=1, large=True),
]
ORACLES = {
    "ordered": sorted,
    "shares": lambda xs: [x / sum(xs) for x in xs],
    "bits": lambda xs: math.log2(sum(xs) + 2),
    "places": lambda xs: [n for n, x in enumerate(xs) if x % 3],
    "table": lambda xs: np.outer(xs, [1.0, 2.0]).reshape(len(xs), 2),
    "parity": lambda xs: {x: x % 2 for x in xs},
}


def task_of(name, **options):
    return Task(ORACLES[name], generate=numbers, groups=GROUPS, count=16, **options)


def reviewed(name, body, where="notebook", **options):
    """`body` is that of `f(xs)`, or a whole cell."""
    task = task_of(name, **options)
    suite = Suite.of("f", task, hidden_cases("f", task, "secret"))
    cell = body if "def f(" in body else "def f(xs):\n    " + body.replace("\n", "\n    ")
    if where == "notebook":
        names = {"math": math, "np": np}
        exec(compile(cell, "<cell>", "exec"), names)
        return review(try_out(suite, LocalAnswer(names["f"], SECONDS)))
    lab = Lab("lab", '{"cells": []}', '{"cells": []}', limits=Limits(SECONDS))
    work = Work("a.ipynb", [WorkCell(True, "import math, numpy as np"), WorkCell(True, cell)])
    with closing(Student(lab, work)) as student:
        return review(try_out(suite, student.look("f")))


MEMO = "def f(xs{}):\n    return memo.setdefault(len(xs), sorted(xs))"
FIB = "def fib(n):\n    return n < 2 or fib(n - 1) + fib(n - 2)\n"
DIAGNOSES = [
    ("ordered", "sorted(xs)", 0, "end in a `return`"),
    ("ordered", "print(sorted(xs))", 0, "`print` only shows"),
    ("ordered", "if xs: return sorted(xs)", 0.9, "`return` statement? No items give none."),
    ("ordered", "return set(xs)", 0, "You return a set where the task asks for a list"),
    ("ordered", "return [str(x) for x in sorted(xs)]", 0, "Inside your answer there is a string"),
    ("ordered", "return sorted(xs)[::-1]", 0, "reverse order"),
    ("ordered", "return sorted(xs, key=lambda x: x % 7)", 0, "in the wrong order"),
    ("ordered", "return sorted(xs)[:-1]", 0, "lacks its last item"),
    ("ordered", "return [0, *sorted(xs)][:-1]", 0, "one place too late"),
    ("ordered", "return sorted(set(xs))", 0.9, "Only one kind of input fails: repeats. Repeats"),
    ("ordered", "return sorted(xs) + [xs[0]][:0]", 0.9, "fails: empty. No items give none. The"),
    ("ordered", "return sorted(xs[:50])", 0.9, "Only one kind of input fails: long."),
    ("ordered", "memo = {}\n" + MEMO.format(""), 0, "when `memo` starts out empty"),
    ("ordered", MEMO.format(", memo={}"), 0, "when the default value of `memo` starts out"),
    ("parity", "def f(xs, d={}):\n    d.update({x: x % 2 for x in xs})\n    return d", 0, "of `d`"),
    ("places", "n = 0\ndef f(xs):\n    global n\n    n += 1\n"
     "    return [i + n - 1 for i, x in enumerate(xs) if x % 3]", 0, "when `n` starts out"),
    ("ordered", "from functools import cache\n@cache\ndef at(i):\n    return now[i]\n"
     "def f(xs):\n    global now\n    now = sorted(xs)\n    return [at(i) for i in range(len(xs))]",
     0, "the cache of `at`"),
    ("ordered", "while True: pass", 0, "endless loop"),
    ("ordered", "while not xs: pass\nreturn sorted(xs)", 0.9, "endless loop"),
    ("ordered", FIB + "def f(xs):\n    fib(len(xs))\n    return sorted(xs)", 0.9, "not endless"),
    ("ordered", "for _ in range(2 ** len(xs)): pass\nreturn sorted(xs)", 0.9, "too slow here"),
    ("shares", "return [x / 7 for x in xs]", 0, "do not add up to 1"),
    ("shares", "return [100 * x / sum(xs) for x in xs]", 0, "not a percentage"),
    ("shares", "return [round(x / sum(xs), 3) for x in xs]", 0, "are rounded"),
    ("shares", "return [math.inf - math.inf for x in xs]", 0, "NaN"),
    ("bits", "return math.log(sum(xs) + 2)", 0, "wrong base"),
    ("bits", "return -math.log2(sum(xs) + 2)", 0, "wrong sign"),
    ("places", "return [n for n, x in enumerate(xs, 1) if x % 3]", 0, "exactly 1 too large"),
    ("table", "return np.outer([1.0, 2.0], xs)", 0, "transposed"),
    ("table", "return np.outer(xs, [1.0, 2.0]).ravel()", 0, "wrong shape"),
    ("parity", "return {x: 1 for x in xs if x % 2}", 0, "leave out the entries that are 0"),
]  # fmt: skip


@pytest.mark.parametrize("where", ["notebook", "grader"])
@pytest.mark.parametrize(("name", "body", "share", "hint"), DIAGNOSES, ids=range(len(DIAGNOSES)))
def test_a_fault_is_named_and_costs_its_share(name, body, share, hint, where):
    found = reviewed(name, body, where)
    assert hint in found.hint
    assert found.share == pytest.approx(share)


def test_a_tree_that_is_grouped_wrongly_is_not_said_to_have_the_wrong_type():
    assert symptoms.wrong_type(("a", ("b", "c")), (("a", "b"), "c")) == ""


def test_a_cache_that_does_no_harm_is_not_blamed_for_another_fault():
    cell = "memo = {}\ndef f(xs):\n    return memo.setdefault(tuple(xs), sorted(xs)[::-1])"
    assert "reverse order" in reviewed("ordered", cell).hint


@pytest.mark.parametrize("where", ["notebook", "grader"])
def test_a_changed_argument_costs_points_only_where_it_is_forbidden(where):
    body = "xs.sort()\nreturn list(xs)"
    allowed = reviewed("ordered", body, where)
    assert (allowed.share, allowed.failure) == (pytest.approx(1), None)
    assert "changes its argument `xs`. That costs no points" in allowed.remark
    forbidden = reviewed("ordered", body, where, protect_arguments=True)
    assert forbidden.share == pytest.approx(0.9)
    assert "changes its argument `xs`. The task forbids that" in forbidden.hint
    returned = reviewed("ordered", "return sorted(xs) or xs", where, new_answer=True)
    assert "returns its argument `xs`" in returned.hint


def test_an_exception_shows_the_students_own_lines_and_the_chain_of_calls():
    cell = (
        "# My helper\n\ndef pick(items,\n         n):\n    return items[n]\n\n"
        "def f(xs):\n    last = len(xs)\n    return pick(xs, last)"
    )
    lines = reviewed("ordered", cell, "grader").failure.text.splitlines()
    assert lines[1:4] == [
        "  Cell 2, line 9, in f:  return pick(xs, last)",
        "  Cell 2, line 5, in pick:  return items[n]",
        "  At that moment, items = [61, 1, 64], n = 3",
    ]


def test_memorised_practice_answers_earn_nothing():
    answers = {repr(xs): sorted(xs) for _, (xs,) in practice_cases("f", task_of("ordered"))}
    assert reviewed("ordered", f"return {answers!r}.get(repr(xs), [])").share == 0


def test_no_ordinary_hidden_case_is_a_practice_case_or_of_another_kind():
    task = Task(sorted, generate=lambda rng, size: (rng.choices(range(5), k=3),), groups=GROUPS)
    hidden, practice = (
        {tuple(xs) for group, (xs,) in cases if group == "ordinary input"}
        for cases in (hidden_cases("f", task, "secret"), practice_cases("f", task))
    )
    assert hidden and practice and hidden.isdisjoint(practice)
    assert all(len(set(xs)) == 3 for xs in hidden)


def test_explain_is_the_hint_when_nothing_else_fits_and_may_itself_fail():
    body = "return [x * x % 11 for x in xs] + [1, 2]"
    assert reviewed("ordered", body, explain=lambda got, right, xs: "Look.").hint == "Look."
    assert reviewed("ordered", body, explain=lambda *_: 1 / 0).hint == ""


def test_the_coach_marks_the_first_wrong_cell_and_gives_a_call_that_can_be_pasted():
    found = reviewed("table", "t = np.outer(xs, [1.0, 2.0])\nt[2:] = 0.5\nreturn t")
    advice = Advice("lab", "f", found)
    html = advice._repr_html_()
    assert html.count('<td class="wrong">0.5</td>') == 1
    call = advice.message.splitlines()[-1].strip()
    assert call in text_of(html) and eval(call, {"f": lambda *args: args}) == advice.input


def test_what_a_student_returns_stays_text():
    advice = Advice("lab", "f", reviewed("ordered", f"return [{NASTY!r}] * len(xs)"))
    assert "<script>" in text_of(advice._repr_html_())


def test_a_formula_can_be_called_in_the_students_process():
    lab = Lab("lab", '{"cells": []}', '{"cells": []}')
    with closing(Student(lab, Work("a.py", [WorkCell(True, "def f(g): return g(9)")]))) as student:
        outcome = student.look("f").outcome(plain.dumps((Formula("lambda x: math.sqrt(x)"),)))
    assert (outcome.value, outcome.changed) == (3, ())


def test_a_formula_goes_to_the_student_and_can_never_come_back():
    text = plain.dumps([Formula("lambda x: math.sqrt(x)")])
    assert plain.loads(text, trusted=True)[0](9) == 3
    with pytest.raises(plain.NotPlain):
        plain.loads(text)


@pytest.mark.parametrize(
    ("groups", "message"),
    [
        ([Group("a", numbers, share=0.9)], "must leave at least 0.2"),
        ([Group("a", numbers), Group("a", numbers)], "same name"),
        ([Group("a", numbers, when=lambda xs: True)], "makes no ordinary case"),
    ],
)
def test_groups_that_cannot_work_are_explained(groups, message):
    task = Task(sorted, generate=numbers, groups=groups)
    with pytest.raises(NlpkitError, match=message):
        Suite.of("f", task, hidden_cases("f", task, ""))


@pytest.mark.parametrize(
    ("content", "message"),
    [("{", "is damaged"), (json.dumps({"lab": "x", "format": 9, "off": True}), "newer nlpkit")],
)
def test_a_practice_file_that_cannot_be_read_is_explained(tmp_path, monkeypatch, content, message):
    monkeypatch.chdir(tmp_path)
    assert "not here" in checks.coach("x", "f", sorted).message
    (tmp_path / "coach.data").write_text(content)
    with pytest.raises(NlpkitError, match=message):
        checks.coach("x", "f", sorted)
