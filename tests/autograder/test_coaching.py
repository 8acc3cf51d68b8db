"""The coach, partial marks and mutants, from a course folder to the student and back."""

import json
import shutil
from dataclasses import replace

import pytest

from autograder import labs
from autograder.batch import Options, grade_class
from autograder.mutants import mutants
from autograder.score import grade
from autograder.verify import surviving_mutants
from nlpkit import checks
from nlpkit.core.files import write_whole
from tests.support.courses import automatic_marks, hand_in, nbgrader, nlpkit
from tests.support.pictures import text_of
from tests.support.small_lab import NAME, edit_source, index_of, work

NO_LOWER = "def word_counts(text):\n    return Counter(text.split())"


def test_the_coach_needs_nothing_but_the_released_folder(course, tmp_path, monkeypatch):
    monkeypatch.chdir(shutil.copytree(course.folder("release", NAME), tmp_path / "home" / "lab"))
    shutil.rmtree(course.root)

    def word_counts(text):
        return {word: text.split().count(word) for word in text.split()}

    advice = checks.coach(NAME, "word_counts", word_counts)
    assert (advice.passed, advice.hint) == (False, "Put the words in lower case before you count.")
    assert checks.coach(NAME, "word_counts", lambda text: word_counts(text.lower())).passed


def test_check_says_the_same_as_json(course, lab, tmp_path):
    folder = shutil.copytree(course.folder("release", NAME), tmp_path / "home")
    write_whole(folder / "mine.ipynb", work(lab, word_counts=NO_LOWER))
    first, second = json.loads(nlpkit("check", folder / "mine.ipynb", "--json", fails=True))
    assert list(first) == ["task", "passed", "message", "hint"]
    assert (first["task"], first["passed"], second["passed"]) == ("word_counts", False, True)
    assert "lower case" in first["hint"] and "✗ capitals: 0 of 8" in first["message"]


def test_the_coach_can_be_turned_off_and_stays_off(course, monkeypatch):
    nlpkit("course", "release", NAME, "--no-coach", "--course", course.root)
    monkeypatch.chdir(labs.release(course, NAME))
    assert (course.folder("release", NAME) / "coach.data").stat().st_size < 100
    assert "turned the coach off" in checks.coach(NAME, "word_counts", len).message
    labs.release(course, NAME, coach=True)
    assert not checks.coach(NAME, "word_counts", len).passed


def test_one_missed_kind_costs_its_share_and_the_page_shows_it_beside_the_code(course, lab):
    hand_in(course.submitted, NAME, {"a": work(lab, word_counts=NO_LOWER)})
    assert grade_class(course, lab, course.submitted, Options(workers=1)).scores == [7.7]
    page = (course.reports(NAME) / "feedback" / "a.html").read_text("utf-8")
    words = " ".join(text_of(page).split())
    assert "✗ capitals0 of 80 of 0.3" in words and "Your code, in cell 5" in words
    assert '<td class="wrong">' in page


def test_hidden_checks_that_are_not_last_give_no_partial_credit_and_never_full(course):
    def add(cells):
        cells[index_of(cells, "word_counts-hidden")].source += "\nassert True"

    edit_source(course, add)
    lab = course.lab(NAME)
    assert grade(lab, {"a.ipynb": work(lab, word_counts=NO_LOWER)}).score == 5


@pytest.mark.thorough
def test_stock_nbgrader_releases_the_coach_and_gives_the_same_share_of_other_points(course):
    def reweigh(cells):
        cells[index_of(cells, "word_counts-hidden")].metadata.nbgrader.points = 10

    edit_source(course, reweigh)
    nbgrader("generate_assignment", NAME, "--force", cwd=course.root)
    assert (course.folder("release", NAME) / "coach.data").exists()
    hand_in(course.submitted, NAME, {"a": work(course.lab(NAME), word_counts=NO_LOWER)})
    nbgrader("autograde", NAME, cwd=course.root)
    assert automatic_marks(course, NAME)["a"]["word_counts-hidden"] == 9


def test_mutants_change_one_thing_inside_a_function():
    cell = 'LIMIT = 3\ndef f(n: int = 1):\n    """Doc."""\n    return n < LIMIT and not n'
    assert {mutant.change for mutant in mutants(cell)} == {
        "n < LIMIT and (not n) → n < LIMIT or not n",
        "n < LIMIT and (not n) → n < LIMIT",
        "n < LIMIT and (not n) → not n",
        "n < LIMIT → n <= LIMIT",
        "n < LIMIT → n > LIMIT",
        "n < LIMIT and (not n) → n < LIMIT and n",
    }


def test_a_blind_spot_is_listed_until_it_is_called_harmless(lab):
    blind = replace(lab, cases=lab.cases.replace("text.title()", "text"))
    finding = surviving_mutants(blind, "word_counts")
    assert finding.is_warning and finding.detail.startswith("word_counts: text.lower() → text\n")
    assert not surviving_mutants(lab, "word_counts").is_warning
    listed = blind.mistakes + 'HARMLESS = {"word_counts: text.lower() → text": "A reason."}'
    assert not surviving_mutants(replace(blind, mistakes=listed), "word_counts").is_warning
