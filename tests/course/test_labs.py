"""Every lab is sound, gives nothing away, and is marked alike by stock nbgrader and by us."""

import shutil
import sys
from dataclasses import replace

import nbformat
import pytest
from nbclient import NotebookClient

from autograder.course import Course
from autograder.labs import built_in, init_course
from autograder.score import grade
from autograder.verify import filled_in, mistaken, solutions, verify
from tests.support.courses import automatic_marks, hand_in, nbgrader, run


@pytest.fixture(
    scope="module", params=[pytest.param(n, marks=pytest.mark.xdist_group(n)) for n in built_in()]
)
def course_and_lab(request, tmp_path_factory):
    course, _ = init_course(tmp_path_factory.mktemp(request.param), [request.param])
    return course, replace(course.lab(request.param), secret="fixed for the tests")


def test_is_sound(course_and_lab):
    course, lab = course_and_lab
    alternative = (course.checks(lab.name) / "alternative.py").read_text("utf-8")
    assert [finding for finding in verify(lab, alternative) if not finding.is_sound] == []


def test_has_four_to_six_tasks_and_a_written_question(course_and_lab):
    _, lab = course_and_lab
    assert 4 <= len(lab.tasks) <= 6
    assert set(lab.tasks) == set(lab.hidden_checks.tasks)
    assert len(lab.cells_with("test")) == 2 * len(lab.tasks)
    assert len(lab.cells_with("manual")) == 1
    assert any("viz." in cell.source for cell in lab.cells_with("ungraded"))


def test_edge_cases_alone_catch_every_mistake_so_any_secret_will(course_and_lab):
    _, lab = course_and_lab
    bare = replace(
        lab, cases=lab.cases + "\nfor t in TASKS.values(): object.__setattr__(t, 'count', 0)"
    )
    checks = bare.hidden_checks
    for index, mistake in enumerate(checks.mistakes):
        assert not checks.passes(mistake.task, checks.outcomes_of(index)), mistake.hint


def test_release_holds_no_answers(course_and_lab):
    course, lab = course_and_lab
    assert [name for name, _ in course.files("release", lab.name)] == [f"{lab.name}.ipynb"]
    for giveaway in ["SOLUTION", "checks.hidden", "MARK SCHEME"]:
        assert giveaway not in lab.release


def test_once_solved_it_runs_from_top_to_bottom(course_and_lab, tmp_path, monkeypatch):
    monkeypatch.setenv("NLPKIT_DATA", str(tmp_path))
    _, lab = course_and_lab
    solved = nbformat.reads(filled_in(lab, solutions(lab)), as_version=4)
    NotebookClient(solved, timeout=300, shutdown_kernel="immediate").execute(cwd=tmp_path)
    outputs = [output for cell in solved.cells for output in cell.get("outputs", [])]
    assert [output.text for output in outputs if output.get("name") == "stderr"] == []


@pytest.mark.thorough
def test_stock_nbgrader_gives_the_same_marks(course_and_lab, tmp_path, monkeypatch):
    monkeypatch.setenv("NLPKIT_DATA", str(tmp_path))
    course = Course(shutil.copytree(course_and_lab[0].root, tmp_path / "course"))
    lab = course.lab(course_and_lab[1].name)
    slips = {cell: code for _, cell, code in mistaken(lab)}
    mixed = solutions(lab) | dict(list(slips.items())[::2])
    del mixed[list(lab.tasks)[1]]  # One task is left as it was released.
    work = {"right": filled_in(lab, solutions(lab)), "mixed": filled_in(lab, mixed)}
    hand_in(course.submitted, lab.name, work)
    nbgrader("autograde", lab.name, cwd=course.root)
    for student, stock in automatic_marks(course, lab.name).items():
        ours = grade(lab, {"lab.ipynb": work.pop(student)}).marks
        assert {name: mark.points for name, mark in ours.items()} == {
            name: stock[name] for name in ours
        }
    assert not work


def test_hidden_cases_depend_on_the_secret_and_on_nothing_else():
    script = """if True:
        import hashlib, runpy, sys
        from nlpkit.checks import plain
        from nlpkit.core.materials import LAB_SOURCES
        for path in sorted(LAB_SOURCES.glob("*/cases.py")):
            for name, task in runpy.run_path(str(path))["TASKS"].items():
                cases = plain.dumps(task.cases(sys.argv[1]))
                print(name, hashlib.sha256(cases.encode()).hexdigest())
    """
    first, again, other = (
        set(run(sys.executable, "-c", script, secret, env={"PYTHONHASHSEED": seed}).splitlines())
        for secret, seed in [("a", "1"), ("a", "2"), ("b", "1")]
    )
    assert first == again
    assert first.isdisjoint(other)
