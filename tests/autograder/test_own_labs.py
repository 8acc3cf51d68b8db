"""Labs that instructors write: from our template, or for stock nbgrader with plain asserts."""

import os
from dataclasses import replace

import nbformat
import pytest

from autograder import labs
from autograder.autograded import autograded_notebook
from autograder.placing import unanswered
from autograder.score import grade
from autograder.verify import filled_in, solutions, verify
from nlpkit import NlpkitError
from nlpkit.core.files import write_whole
from tests.support.courses import grades, nbgrader, nlpkit
from tests.support.small_lab import NAME, cell, edit_source, work


def solved(code):
    return f"### BEGIN SOLUTION\n{code}\n### END SOLUTION"


def add_lab(course, name, cells):
    write_whole(
        course.folder("source", name) / f"{name}.ipynb",
        nbformat.writes(nbformat.v4.new_notebook(cells=cells)),
    )
    return course.lab(name)


def test_the_template_is_sound(course):
    nlpkit("course", "new-lab", "mine", "--course", course.root)
    assert "mine is sound" in nlpkit("course", "verify", "mine", "--course", course.root)


def test_an_unsound_lab_is_told_what_is_wrong(course):
    edit_source(
        course,
        lambda cells: cells.extend([cell("assert True", "free", 1), cell("1/0", "broken", 1)]),
    )
    lab = course.lab(NAME)
    lab = replace(
        lab, mistakes=lab.mistakes + 'MISTAKES += [Mistake("longest", "Hm.", {"len": "len"})]'
    )
    faults = " ".join(f"{f.claim}. {f.detail}" for f in verify(lab) if not f.is_sound)
    for fault in [
        "broken: This check failed: 1/0",
        "It passes free",
        "at least 3 mistakes. It lists 1",
        "Hm.",
    ]:
        assert fault in faults


def test_plain_tests_see_variables_files_changed_arguments_and_partial_credit(course):
    write_whole(course.folder("source", "own") / "data" / "n.txt", "3")
    hidden = (
        "### BEGIN HIDDEN TESTS\nxs = [2, 1]\ntidy(xs)\nassert xs == [1, 2]\n### END HIDDEN TESTS"
    )
    lab = add_lab(course, "own", [
        cell("import numpy as np\nN = int(open('data/n.txt').read())", "setup"),
        cell(solved("x = np.arange(N)"), "one", solution=True),
        cell("assert x.sum() == N", "one-test", 1),
        cell(solved("x = 'later'"), "two", solution=True),
        cell("1.5 if x == 'later' else 0", "two-test", 2),
        cell(solved("def tidy(items): items.sort()"), "three", solution=True),
        cell(hidden, "three-test", 4),
    ])  # fmt: skip
    assert grade(lab, {"a.ipynb": filled_in(lab, solutions(lab))}).score == 6.5
    wrong = grade(lab, {"a.ipynb": filled_in(lab, {"three": "def tidy(items): return 7"})})
    assert wrong.score == 0
    assert (
        wrong.marks["three-test"].message == "A hidden check failed.\n  At that moment, xs = [2, 1]"
    )


def test_our_release_is_the_one_that_nbgrader_makes(course):
    ours = nbformat.read(course.folder("release", NAME) / "small.ipynb", 4)
    nbgrader("generate_assignment", NAME, "--force", cwd=course.root)
    assert nbformat.read(course.folder("release", NAME) / "small.ipynb", 4).cells == ours.cells
    assert "Success" in nbgrader("validate", course.notebook(NAME), cwd=course.root)


def test_hidden_files_beside_a_source_are_never_released(course):
    write_whole(course.folder("source", NAME) / "mistakes.py", "")
    with pytest.raises(NlpkitError, match=r"Students would get mistakes\.py"):
        labs.release(course, NAME)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda cells: cells.append(cell("pass", "longest")), "Duplicate grade id"),
        (
            lambda cells: cells.append(cell("### BEGIN SOLUTION", "new", solution=True)),
            "no end solution",
        ),
    ],
)
def test_a_broken_source_notebook_is_explained(course, change, message):
    edit_source(course, change)
    with pytest.raises(NlpkitError, match=message):
        course.lab(NAME)


def test_a_written_answer_is_found_without_its_metadata_and_stays_text(lab):
    def strip(cells):
        for each in cells:
            each["metadata"] = {}

    result = grade(lab, {"a.ipynb": work(lab, change=strip, **{"written-answer": "Mine <script>"})})
    notebook = nbformat.from_dict(autograded_notebook(lab, result))
    nbformat.validate(notebook)
    assert len(notebook.cells) == len(lab.cells)
    written = next(
        c
        for c in notebook.cells
        if c.metadata.get("nbgrader", {}).get("grade_id") == "written-answer"
    )
    assert written.source == "Mine <\u200bscript>"
    assert unanswered(lab, result.work) == set()
    assert "written-answer" in unanswered(lab, grade(lab, {"a.ipynb": filled_in(lab, {})}).work)


def test_a_missing_function_does_not_pass_a_test_that_expects_an_error(course):
    expects = "try: f(0)\nexcept Exception: pass\nelse: assert False"
    counts = cell("assert f(1)['z'] == 0", "count", 2)
    answer = solved("from collections import Counter\ndef f(n): return Counter('a' * (1 // n))")
    given = cell("from nlpkit import checks", "setup")
    cells = [given, cell(answer, "f", solution=True), cell(expects, "t", 1), counts]
    lab = add_lab(course, "own", cells)
    assert [
        grade(lab, {"a.ipynb": filled_in(lab, a)}).score for a in (solutions(lab), {"f": ""})
    ] == [3, 0]


def test_a_written_answer_in_another_file_is_left_for_a_person(lab):
    blank = work(lab, **{"written-answer": "YOUR ANSWER HERE"})
    result = grade(lab, {"a.ipynb": blank, "answer.pdf": b""})
    assert (result.remarks, unanswered(lab, result.work)) == (
        ["Also handed in: answer.pdf."],
        set(),
    )


@pytest.mark.skipif(os.name != "posix", reason="nbgrader's exchange needs POSIX")
@pytest.mark.thorough
def test_work_goes_out_and_feedback_comes_back_through_the_exchange(course, tmp_path):
    write_whole(course.folder("source", NAME) / "words.txt", "data")
    labs.release(course, NAME)
    (tmp_path / "exchange").mkdir(mode=0o777)
    student, config = tmp_path / "student", course.root / "nbgrader_config.py"
    folders = f"c.Exchange.root = {str(tmp_path / 'exchange')!r}\n"
    folders += f"c.Exchange.cache = {str(tmp_path / 'cache')!r}\n"
    for path in config, student / config.name:
        write_whole(path, config.read_text() + folders)
    nbgrader("release_assignment", NAME, cwd=course.root)
    for command in "fetch_assignment", "submit":
        nbgrader(command, NAME, cwd=student)
    nbgrader("collect", NAME, cwd=course.root)
    nlpkit("grade", NAME, "--course", course.root)
    (row,) = grades(course.root, NAME).values()
    assert (row["status"], row["score"], row["note"]) == ("graded", "0", "No task was attempted.")
    for command in "generate_feedback", "release_feedback":
        nbgrader(command, NAME, cwd=course.root)
    nbgrader("fetch_feedback", NAME, cwd=student)
    assert len(list(student.glob(f"{NAME}/feedback/*/{NAME}.html"))) == 1
