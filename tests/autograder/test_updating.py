"""A course of the first release takes today's labs only when asked, and keeps its own edits."""

import shutil
from pathlib import Path

import pytest
from nbformat.v4 import new_markdown_cell

from autograder import updating
from autograder.course import Course
from autograder.labs import built_in, init_course, new_lab
from autograder.origins import recorded_origin
from autograder.verify import filled_in, solutions
from nlpkit import NlpkitError
from tests.support.courses import grades, hand_in, nlpkit
from tests.support.small_lab import edit_source, index_of

LAB = "edit_distance"


@pytest.fixture
def old(tmp_path):
    shutil.unpack_archive(Path(__file__).parents[1] / "promises/course-format-1.zip", tmp_path)
    return Course(tmp_path / "course")


def contents(course):
    folders = [course.root / name for name in ("source", "checks", "release", "reports", "records")]
    return {p: p.read_bytes() for folder in folders for p in folder.rglob("*") if p.is_file()}


def test_it_says_whose_marks_would_change_and_changes_none_until_the_next_grade(old):
    right = solutions(old.lab(LAB))
    fragile = right["distance_with_swaps"].replace('"""\n', '"""\n    [*source, *target][0]\n', 1)
    hand_in(
        old.submitted,
        LAB,
        {"009": filled_in(old.lab(LAB), right | {"distance_with_swaps": fragile})},
    )
    nlpkit("grade", LAB, "--course", old.root)
    assert grades(old.root, LAB)["009"]["distance_with_swaps"] == "1"
    before = contents(old)
    foretold = nlpkit("course", "update", "--course", old.root, "--dry-run")
    assert contents(old) == before
    assert "001:" not in foretold and "009: 17 → 19." in foretold

    assert "No mark has changed yet" in nlpkit("course", "update", LAB, "--course", old.root)
    assert grades(old.root, LAB)["009"]["score"] == "17"
    assert (old.folder("release", LAB) / "coach.data").exists() and old.lab(LAB).has_coach
    kept = old.checks(LAB) / "before-update-1" / "cases.py"
    assert kept.read_bytes() == before[old.checks(LAB) / "cases.py"]
    nlpkit("grade", LAB, "--course", old.root)
    rows = grades(old.root, LAB)
    assert f"009: 17 → {rows['009']['score']}\n" in foretold
    assert (rows["001"]["score"], rows["002"]["manual"]) == ("20", "2")
    assert "nothing new" in nlpkit("course", "update", "--course", old.root)


def test_edited_added_and_removed_cells_and_points_stay(old):
    shutil.rmtree(old.root / "records")

    def edit(cells):
        cells[1].source = "Hand in by Friday."
        cells.insert(2, new_markdown_cell("A note of mine."))
        cells[index_of(cells, "backtrace-hidden")].metadata.nbgrader.points = 7
        first = index_of(cells, "fuzzy_find")
        del cells[first : first + 3]

    edit_source(old, edit, LAB)
    update = updating.plan(old, LAB)
    assert update.kept == ["your cell text-2, of which we have a newer one"]
    updating.apply(old, update)
    lab = old.lab(LAB)
    assert [cell.source for cell in lab.cells[1:3]] == ["Hand in by Friday.", "A note of mine."]
    assert lab.tasks["backtrace"] == 8 and "fuzzy_find" not in lab.tasks
    coached = [c.source.split('"')[3] for c in lab.cells if c.source.startswith("checks.coach")]
    assert coached == list(lab.tasks)


def test_edited_cases_stay_with_the_files_that_go_with_them(old):
    shutil.rmtree(old.root / "records")
    cases, mistakes = (old.checks(LAB) / name for name in ("cases.py", "mistakes.py"))
    cases.write_bytes(cases.read_bytes() + b"\n# Mine.\n")
    mistakes.write_bytes(mistakes.read_bytes().replace(b"\n", b"\r\n"))
    before = cases.read_bytes(), mistakes.read_bytes()
    update = updating.plan(old, LAB)
    updating.apply(old, update)
    assert (cases.read_bytes(), mistakes.read_bytes()) == before
    assert any(kept.startswith("your cases.py; the newer one is") for kept in update.kept)
    assert not any(kept.startswith("your mistakes.py") for kept in update.kept)
    assert "Group(" in (old.checks(LAB) / "newer" / "cases.py").read_text("utf-8")
    assert updating.plan(old, LAB).files == {}


def test_a_solution_that_the_newer_cases_would_fail_stops_the_update(old):
    def edit(cells):
        cells[index_of(cells, "word_errors")].source += "\nword_errors = lambda alignments: 0"

    edit_source(old, edit, LAB)
    before = contents(old)
    assert "was not updated" in nlpkit("course", "update", "--course", old.root, fails=True)
    assert contents(old) == before


def test_a_new_course_is_up_to_date_and_an_own_lab_is_never_touched(tmp_path):
    course, _ = init_course(tmp_path, [LAB])
    new_lab(course, "cky")
    assert updating.updatable(course) == [LAB]
    assert updating.plan(course, LAB).files == {}
    with pytest.raises(NlpkitError, match="not one of nlpkit's labs"):
        updating.plan(course, "cky")


def test_the_first_releases_labs_are_all_known_and_keep_their_graded_cells(tmp_path):
    from autograder.origins import origin_of
    from nlpkit.core.materials import LAB_SOURCES

    origins = {name: recorded_origin(tmp_path / name, []) for name in built_in()}
    assert sum(map(bool, origins.values())) == 24
    for name, origin in origins.items():
        assert not origin or origin["cells"].keys() <= origin_of(LAB_SOURCES / name)["cells"].keys()
