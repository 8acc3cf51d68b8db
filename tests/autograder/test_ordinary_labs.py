"""A lab that is not written with nlpkit.checks gets the marks that stock nbgrader gives."""

import json
import shutil
import sys

import nbformat
import pytest

from autograder import labs
from autograder.batch import Options, grade_class
from autograder.course import Course
from autograder.score import grade
from autograder.trial import tried, with_patience
from autograder.verify import filled_in, notebooks_with, solutions
from nlpkit import NlpkitError
from nlpkit.core.files import write_whole
from tests.support.courses import automatic_marks, grades, hand_in, nbgrader, nlpkit
from tests.support.ordinary_labs import (
    GUIDE,
    IS_ONE,
    LABS,
    ONE,
    Small,
    add_lab,
    configure,
    submissions,
)
from tests.support.pictures import text_of

linux = pytest.mark.skipif(sys.platform != "linux", reason="only Linux is confined")
TWO_TASKS = [ONE, IS_ONE, ("S", "two = 2", "two = 3"), ("T", "assert two == 2")]


@pytest.fixture
def stock(tmp_path):
    configure(Course.create(tmp_path / "course").root)
    return Course(tmp_path / "course")


def made(course, cells, **options):
    add_lab(course, "own", Small(cells, **options))
    return course.lab("own")


def run_class(course, lab, students, **options):
    hand_in(course.submitted, lab.name, students)
    return grade_class(course, lab, course.submitted, Options(workers=1, **options))


@pytest.mark.parametrize("name", LABS)
def test_right_work_passes_and_wrong_or_blank_work_does_not(stock, name):
    answers = add_lab(stock, name, LABS[name])
    lab = with_patience(stock.lab(name))
    results = {s: grade(lab, f) for s, f in submissions(lab, LABS[name], answers).items()}
    assert results["right"].score == lab.max_score, results["right"].marks
    assert results["wrong"].score < lab.max_score
    assert results["blank"].score == LABS[name].blank
    assert {result.status for result in results.values()} == {"graded"}


@pytest.mark.thorough
@pytest.mark.parametrize("names", [list(LABS)[n::6] for n in range(6)], ids=range(6))
def test_every_tests_mark_is_stock_nbgraders(stock, names):
    answers = {name: add_lab(stock, name, LABS[name]) for name in names}
    nbgrader("generate_assignment", "*", cwd=stock.root)
    work = {name: submissions(stock.lab(name), LABS[name], answers[name]) for name in names}
    for name in names:
        hand_in(stock.submitted, name, work[name])
    nbgrader("autograde", "*", cwd=stock.root)
    for name in names:
        lab = tried(stock.lab(name))[0]
        for student, theirs in automatic_marks(stock, name).items():
            ours = {test: m.points for test, m in grade(lab, work[name].pop(student)).marks.items()}
            theirs = {test: points or 0 for test, points in theirs.items()}
            is_at_fault = student in LABS[name].stock_fails
            assert theirs == (dict.fromkeys(ours, 0) if is_at_fault else ours), (name, student)
        assert not work[name]


@pytest.mark.thorough
@pytest.mark.parametrize("name", ["ps1", "ps1_autotest"])
def test_nbgraders_own_sample_course_gets_the_marks_that_it_gives(stock, name):
    shutil.copytree(GUIDE / "source" / name, stock.folder("source", name))
    nbgrader("generate_assignment", name, cwd=stock.root)
    lab = stock.lab(name)
    cheap = {"problem1/squares": "def squares(n): return [i * i for i in range(1, n + 1)]"}
    cheap["problem1/sum_of_squares"] = "def sum_of_squares(n): return n * (n+1) * (2*n+1) // 6"
    students = {"right": notebooks_with(lab, solutions(lab)), "cheap": notebooks_with(lab, cheap)}
    students["half"] = {"problem1.ipynb": students["right"]["problem1.ipynb"]}
    hand_in(stock.submitted, name, students)
    if name == "ps1":
        shutil.copytree(GUIDE / "submitted", stock.submitted, dirs_exist_ok=True)
    nbgrader("autograde", name, cwd=stock.root)
    theirs = automatic_marks(stock, name)
    nlpkit("grade", name, "--course", stock.root, "--force")
    ours = automatic_marks(stock, name)
    tests = [cell.id for cell in lab.cells_with("test")]
    assert {s: [ours[s][t] for t in tests] for s in ours} == {
        s: [theirs[s][t] for t in tests] for s in theirs
    }
    assert 0 < sum(ours["cheap"][test] for test in tests) < lab.max_score
    assert "problem2.ipynb was not handed in" in grades(stock.root, name)["half"]["note"]
    nbgrader("generate_feedback", name, cwd=stock.root)
    assert (stock.root / "feedback" / "right" / name / "problem2.html").exists()


@pytest.mark.parametrize(
    "body",
    ["while True: pass", "import time; time.sleep(99)", "import os; os._exit(0)", "exit()",
     "while True:\n        try:\n            while True: pass\n        except: pass", "input()"],
)  # fmt: skip
def test_code_that_never_answers_costs_one_test(stock, body):
    lab = made(stock, [("G", "base = 2"), *TWO_TASKS]).with_chosen(call_seconds=0.5)
    work = notebooks_with(lab, {"c1": f"def one():\n    {body}", "c3": "two = base"})
    assert [mark.points for mark in grade(lab, work).marks.values()] == [0, 2]


@pytest.mark.parametrize("damage", ["metadata", "tests too", "script", "copy"])
def test_tests_run_at_their_own_places_however_the_work_arrives(stock, damage):
    lab = made(stock, LABS["name_used_twice"].cells)
    notebook = json.loads(filled_in(lab, {"c0": "ans = 5", "c2": "ans = 3"}))
    cells = notebook["cells"]
    if damage == "copy":
        cells.insert(0, cells[0] | {"source": "ans = 3"})
    elif damage == "tests too":
        del cells[1::2]
    else:
        notebook["cells"] = [cell | {"metadata": {}} for cell in cells]
    script = "".join(f"# In[ ]:\n\n{cell['source']}\n\n" for cell in cells)
    files = {"own.py": script} if damage == "script" else {"x (1).ipynb": json.dumps(notebook)}
    result = grade(lab, {name: text.encode() for name, text in files.items()})
    assert [mark.points for mark in result.marks.values()] == [0, 2]


def test_notebooks_are_told_apart_whatever_they_are_called(stock):
    answers = add_lab(stock, "own", LABS["several_notebooks"])
    lab = stock.lab("own")
    first, second = notebooks_with(lab, answers["right"]).values()
    students = {
        "renamed": {"b.ipynb": first, "a (1).ipynb": second},
        "damaged": {"part1.ipynb": first, "part2.ipynb": second[:99]},
    }
    run_class(stock, lab, students)
    rows = grades(stock.root, "own")
    assert [(row["status"], row["score"]) for row in rows.values()] == [
        ("review", "2"),
        ("graded", "4"),
    ]
    assert automatic_marks(stock, "own")["renamed"] == {"part1/c1": 2, "part2/c1": 2}
    assert len(list(labs.release(stock, "own").glob("*.ipynb"))) == 2


def test_an_edited_helper_may_come_alone_under_the_name_that_canvas_gives_it(stock):
    add_lab(stock, "edited_helper", LABS["edited_helper"])
    lab, warnings = tried(stock.lab("edited_helper"))
    assert "run with the source's helper.py" in warnings[0]
    assert grade(lab, {"helper-1.py": b"def f(): return 1"}).score == 2
    assert "Not handed in: helper.py." in grade(lab, {"a.ipynb": filled_in(lab, {})}).remarks


def test_a_solution_that_fails_stops_everything_and_says_why(stock):
    lab = made(stock, [ONE, ("T", "import no_such_package\nassert one() == 1")])
    hand_in(stock.submitted, "own", {"a": notebooks_with(lab, solutions(lab))})
    before = {path for path in stock.root.rglob("*") if path.name != ".lock"}
    printed = nlpkit("grade", "own", "--course", stock.root, "--memory-mb", 99, fails=True)
    assert "The test c1" in printed and "No module named 'no_such_package'" in printed
    assert {path for path in stock.root.rglob("*") if path.name != ".lock"} == before
    assert "1 graded" in nlpkit("grade", "own", "--course", stock.root, "--ignore-solution")


def test_free_points_are_named_and_the_report_says_what_is_not_guarded(stock):
    lab = made(stock, LABS["free_point"].cells)
    report = run_class(stock, lab, {"a": notebooks_with(lab, {})})
    assert "The untouched release earns 2 of 4 points, from c1." in report.warnings[0]
    page = text_of((report.folder / "index.html").read_text("utf-8"))
    assert "Tests and code shared a process" in page and "untouched release earns" in page


def test_limits_follow_the_solutions_time_unless_they_are_chosen(stock):
    lab = made(stock, [("S", "import time; time.sleep(3.2)", ""), ("T", "time.time")])
    derived = tried(lab)[0]
    assert derived.limits.call_seconds >= 32 and derived.fingerprint == lab.fingerprint
    with pytest.raises(NlpkitError, match="stopped after 1 seconds"):
        tried(lab.with_chosen(call_seconds=1))


@linux
def test_the_walls_hold_and_a_point_lost_to_them_goes_to_a_person(stock, tmp_path):
    write_whole(outside := tmp_path / "corpus.txt", "1")
    lab = with_patience(made(stock, [ONE, IS_ONE]))

    def outcome(lab, body):
        result = grade(lab, notebooks_with(lab, {"c0": f"def one():\n    {body}"}))
        return result.status, result.score

    reads = f"return int(open({str(outside)!r}).read())"
    assert outcome(lab, reads) == ("review", 0)
    assert outcome(lab.with_chosen(readable=(str(outside),)), reads) == ("graded", 2)
    assert outcome(lab, f"return len(open({str(stock.notebook('own'))!r}).read()) > 0")[1] == 0
    assert outcome(lab, "!pip install nothing-real\n    return 1") == ("graded", 2)
    echoes = "n = !echo 1\n    return int(n[0])"
    assert outcome(lab, echoes) == ("review", 0)
    assert outcome(lab.with_chosen(confined=False), echoes) == ("graded", 2)


def test_hidden_inputs_and_answers_can_be_kept_out_of_all_feedback(stock):
    hidden = "### BEGIN HIDDEN TESTS\nassert one() == 1, 'wanted ' + 'XYZ'\n### END HIDDEN TESTS"
    lab = made(stock, [ONE, ("T", hidden)])
    hand_in(stock.submitted, "own", {"a": notebooks_with(lab, {"c0": ONE[2]})})
    shown = [stock.reports("own") / "feedback/a.html", stock.root / "autograded/a/own/own.ipynb"]
    for words, is_shown in ([], True), (["--no-hidden-details"], False), ([], False):
        nlpkit("grade", "own", "--course", stock.root, *words)
        assert ["XYZ" in path.read_text("utf-8") for path in shown] == [is_shown] * 2


def test_a_lab_marked_only_by_hand_reaches_formgrader_with_its_plot(stock):
    add_lab(stock, "own", Small([("S", "import matplotlib.pyplot as plt\nplt.plot([1]);", "")]))
    notebook = nbformat.read(stock.notebook("own"), 4)
    notebook.cells[0].metadata.nbgrader |= {"grade": True, "points": 5}
    nbformat.write(notebook, stock.notebook("own"))
    lab = stock.lab("own")
    assert run_class(stock, lab, {"a": notebooks_with(lab, solutions(lab))}).unmarked == 1
    graded = nbformat.read(stock.root / "autograded/a/own/own.ipynb", 4)
    assert "image/png" in graded.cells[0].outputs[0].data


def test_a_higher_mark_from_stock_nbgrader_is_kept_until_it_is_forced(stock):
    lab = made(stock, [ONE, IS_ONE])
    labs.release(stock, "own")
    with stock.gradebook() as book, book.db.no_autoflush:
        book.add_student("a")
        book.add_submission("own", "a").notebooks[0].grades[0].auto_score = 2
        book.db.commit()
    students = {"a": notebooks_with(lab, {"c0": ONE[2]})}
    for force, status, points in (False, "review", 2), (False, "review", 2), (True, "graded", 0):
        (line,) = run_class(stock, lab, students, force=force).lines
        assert (line.status, automatic_marks(stock, "own")["a"]["c1"]) == (status, points)


def test_a_kernel_for_another_language_is_refused(stock):
    made(stock, [ONE, IS_ONE])
    path = stock.notebook("own")
    path.write_text(path.read_text().replace('"language": "python"', '"language": "R"'))
    with pytest.raises(NlpkitError, match="its kernel is for R"):
        stock.lab("own")
