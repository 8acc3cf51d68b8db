"""A lab of two tiny tasks, to keep the grader's tests quick. It is worth 8, plus 2 by hand."""

import json

import nbformat
from nbformat.v4 import new_code_cell, new_markdown_cell

from autograder import labs
from autograder.course import Course
from autograder.verify import filled_in, solutions

NAME = "small"
LONGEST = """def longest(words):
    ### BEGIN SOLUTION
    return max(words, key=len, default="")
    ### END SOLUTION"""
CASES = """
TASKS["longest"] = Task(
    lambda words: sorted(words, key=len)[-1] if words else "",
    edge_cases=[([],)],
    generate=lambda rng, size: (["x" * n for n in rng.sample(range(20), size)],),
    count=5,
)
"""


def cell(source, name, points=None, solution=False, markdown=False):
    info = {"grade": points is not None, "grade_id": name, "locked": not solution}
    info |= {"schema_version": 3, "solution": solution, "task": False}
    info |= {} if points is None else {"points": points}
    return (new_markdown_cell if markdown else new_code_cell)(source, metadata={"nbgrader": info})


def edit_source(course, change, lab=NAME):
    notebook = nbformat.read(course.notebook(lab), 4)
    change(notebook.cells)
    nbformat.write(notebook, course.notebook(lab))


def make_course(root):
    course = Course.create(root)
    labs.new_lab(course, NAME)
    hidden = (
        f'### BEGIN HIDDEN TESTS\nchecks.hidden("{NAME}", "longest", longest)\n### END HIDDEN TESTS'
    )
    second = [
        cell(LONGEST, "longest", solution=True),
        cell('checks.example(longest, ["a", "bb"], expected="bb")', "longest-visible", 1),
        cell(hidden, "longest-hidden", 3),
    ]
    edit_source(course, lambda cells: cells.extend(second))
    with (course.checks(NAME) / "cases.py").open("a") as file:
        file.write(CASES)
    labs.release(course, NAME)
    return course


def work(lab, longest=None, change=None, **answers):
    """A right notebook, but for the body of `longest`, other answers, or a change to its cells."""
    if longest:
        answers["longest"] = "def longest(words):\n    " + longest.replace("\n", "\n    ")
    notebook = json.loads(filled_in(lab, solutions(lab) | answers))
    if change:
        change(notebook["cells"])
    return json.dumps(notebook).encode()


def code(source):
    return {"cell_type": "code", "metadata": {}, "source": source, "outputs": []}


def index_of(cells, name):
    return [each["metadata"].get("nbgrader", {}).get("grade_id") for each in cells].index(name)
