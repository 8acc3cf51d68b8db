"""Every lesson has the parts of a lesson. tests/export runs each without public data."""

import re

import nbformat
import pytest

from nlpkit.cli.workspace import fill_workspace
from nlpkit.core.materials import LAB_SOURCES, LESSONS
from tests.support.courses import LESSON_PATHS


def read(path):
    return nbformat.read(path, as_version=4)


def prose(notebook):
    return "\n".join(cell.source for cell in notebook.cells if cell.cell_type == "markdown")


@pytest.mark.parametrize("lesson", LESSON_PATHS[1:])
def test_has_the_parts_of_a_lesson(lesson):
    notebook = read(LESSONS / lesson)
    code = "\n".join(cell.source for cell in notebook.cells if cell.cell_type == "code")
    for part in [
        "you will be able to",
        "Where it fails",
        "## Summary",
        "<details>",
        "Further reading",
    ]:
        assert part in prose(notebook)
    assert "viz.source(" in code
    assert "widgets.explore_" in code
    assert len(prose(notebook).split()) >= 1200
    assert all("slideshow" in cell.metadata for cell in notebook.cells)


def test_notebooks_are_valid_and_stored_without_outputs():
    for path in [*(LESSONS / lesson for lesson in LESSON_PATHS), *LAB_SOURCES.glob("*/*.ipynb")]:
        nbformat.validate(notebook := read(path))
        assert not any(cell.get("outputs") for cell in notebook.cells), path


def test_links_lead_somewhere_and_the_contents_list_everything(tmp_path):
    fill_workspace(tmp_path)
    linked = {}
    for lesson in LESSON_PATHS:
        links = re.findall(r"\]\(([^)]+\.ipynb)\)", prose(read(tmp_path / lesson)))
        linked[lesson] = {((tmp_path / lesson).parent / link).resolve() for link in links}
        assert [path for path in linked[lesson] if not path.exists()] == [], lesson
    assert linked[LESSON_PATHS[0]] == set(tmp_path.resolve().glob("*/**/*.ipynb"))
