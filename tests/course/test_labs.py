"""Every lab is sound, gives nothing away, and is marked alike by stock nbgrader and by us."""

import json
import shutil
import sys
from dataclasses import replace

import nbformat
import pytest
from nbclient import NotebookClient

from autograder.course import Course
from autograder.labs import built_in, init_course
from autograder.score import grade
from autograder.verify import filled_in, graded_whole, mistaken, solutions, verify
from nlpkit import viz
from nlpkit.checks.marking import group_marks
from nlpkit.checks.outcomes import Answer, Outcome
from nlpkit.checks.practice import find_practice
from nlpkit.checks.suites import try_out
from tests.support.courses import automatic_marks, hand_in, nbgrader, run
from tests.support.pictures import text_of


@pytest.fixture(
    scope="module", params=[pytest.param(n, marks=pytest.mark.xdist_group(n)) for n in built_in()]
)
def course_and_lab(request, tmp_path_factory):
    course, _ = init_course(tmp_path_factory.mktemp(request.param), [request.param])
    return course, replace(course.lab(request.param), secret="fixed for the tests")


def test_the_solutions_get_full_marks_and_the_release_none(course_and_lab):
    course, lab = course_and_lab
    alternative = (course.checks(lab.name) / "alternative.py").read_text("utf-8")
    assert [finding for finding in graded_whole(lab, alternative) if not finding.is_sound] == []


@pytest.mark.thorough
def test_is_sound_and_no_mutant_survives_unexplained(course_and_lab):
    _, lab = course_and_lab
    assert [each for each in verify(lab) if each.is_warning or not each.is_sound] == []


def test_has_four_to_six_tasks_and_a_written_question(course_and_lab):
    _, lab = course_and_lab
    assert 4 <= len(lab.tasks) <= 6
    assert set(lab.tasks) == set(lab.hidden_checks.tasks)
    assert len(lab.cells_with("test")) == 2 * len(lab.tasks)
    assert len(lab.cells_with("manual")) == 1
    assert any("viz." in cell.source for cell in lab.cells_with("ungraded"))


def test_every_task_is_coached_and_marked_by_group(course_and_lab):
    _, lab = course_and_lab
    coach_cells = [cell.source for cell in lab.cells_with("ungraded") if "coach(" in cell.source]
    assert [cell.split('"')[3] for cell in coach_cells] == list(lab.tasks)
    for task in lab.hidden_checks.tasks.values():
        assert len(task.groups) >= 2 and task.explain and not task.edge_cases


def test_under_another_secret_too_every_known_mistake_is_caught(course_and_lab):
    _, lab = course_and_lab
    checks = replace(lab, secret="another").hidden_checks
    missed = [
        m.hint for task in checks.tasks for m in checks.hidden(task).mistakes() if not m.wrong
    ]
    assert missed == []


def test_the_released_coach_draws_and_explains_each_mistake(course_and_lab):
    course, lab = course_and_lab
    practice = find_practice(lab.name, course.folder("release", lab.name))
    for task in lab.tasks:
        suite = practice.suite(task)
        mistake = next(m for m in suite.mistakes() if any(o.value for o in m.wrong.values()))
        number, outcome = next((n, o) for n, o in mistake.wrong.items() if o.value)
        case = suite.cases[number]
        assert isinstance(suite.explain(outcome.value, case.expected, *case.args) or "", str)
        if suite.show_input:
            shown = suite.show_input(*suite.cases[0].args)
            for each in shown.values() if isinstance(shown, dict) else filter(None, [shown]):
                assert text_of(viz.picture(each))


def test_memorised_practice_answers_earn_no_hidden_point(course_and_lab):
    course, lab = course_and_lab
    practice = find_practice(lab.name, course.folder("release", lab.name))

    class Memory(Answer):
        def __init__(self, cases):
            self.answers, self.guess = {c.request: c.expected for c in cases}, cases[0].expected

        def outcome(self, request, *_):
            return Outcome(self.answers.get(request, self.guess))

    for task in lab.tasks:
        trial = try_out(lab.hidden_checks.hidden(task), Memory(practice.suite(task).cases))
        assert not any(group.earned for group in group_marks(trial)), task


def test_release_holds_no_answers(course_and_lab):
    course, lab = course_and_lab
    files = dict(course.files("release", lab.name))
    assert sorted(files) == sorted([f"{lab.name}.ipynb", "coach.data"])
    for giveaway in ["SOLUTION", "checks.hidden", "MARK SCHEME", course.secret]:
        assert not any(giveaway.encode() in content for content in files.values())
    public = json.loads(files["coach.data"])["public"]
    assert [task for task in lab.tasks if f"def {task}(" in public] == []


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
        import hashlib, sys
        from nlpkit.checks import plain
        from nlpkit.checks.authored import in_folders
        from nlpkit.core.materials import LAB_SOURCES
        for folder in sorted(LAB_SOURCES.glob("*/")):
            for name, task in in_folders(folder, folder, "").tasks.items():
                cases = plain.dumps(task.cases(sys.argv[1]))
                print(name, hashlib.sha256(cases.encode()).hexdigest())
    """
    first, again, other = (
        set(run(sys.executable, "-c", script, secret, env={"PYTHONHASHSEED": seed}).splitlines())
        for secret, seed in [("a", "1"), ("a", "2"), ("b", "1")]
    )
    assert first == again
    assert first.isdisjoint(other)
