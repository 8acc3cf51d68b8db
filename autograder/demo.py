"""A synthetic class, made of a lab's own right and wrong solutions, to try the grader on."""

import ast
from pathlib import Path
from random import Random

from autograder.course import Course
from autograder.lab import Lab
from autograder.verify import filled_in, mistaken, solutions
from nlpkit.core.decoding import read_text
from nlpkit.core.files import write_whole


def make_class(course: Course, lab: Lab, folder: Path, size: int, mishaps: bool = True) -> None:
    """Write an nbgrader submitted/ tree. It is the same on every run."""
    rng, right, other = Random(0), solutions(lab), _alternatives(course, lab)
    wrong = list(mistaken(lab))
    for number in range(1, size + 1):
        answers, skill = dict(right), rng.betavariate(5, 1.2)
        for task in lab.tasks:
            slips = [code for _, cell, code in wrong if cell == task]
            good = [right[task], other.get(task, right[task])]
            answers[task] = rng.choice(good if rng.random() < skill or not slips else slips)
        files = {f"{lab.notebook}.ipynb": filled_in(lab, answers)}
        if mishaps and number <= 4:
            files = _mishap(lab, answers, number)
        for name, content in files.items():
            write_whole(folder / f"synthetic-{number:02}" / lab.name / name, content)


def _alternatives(course: Course, lab: Lab) -> dict[str, str]:
    """Each function of alternative.py that answers a task, with the imports and helpers there."""
    path = course.checks(lab.name) / "alternative.py"
    body = ast.parse(read_text(path)).body[1:] if path.exists() else []
    named = {getattr(node, "name", str(n)): ast.unparse(node) for n, node in enumerate(body)}
    shared = [code for name, code in named.items() if name not in lab.tasks]
    return {task: "\n\n".join([*shared, named[task]]) for task in lab.tasks if task in named}


def _mishap(lab: Lab, answers: dict[str, str], kind: int) -> dict[str, bytes]:
    name, worked, task = lab.notebook, filled_in(lab, answers), next(iter(lab.tasks))
    endless = {**answers, task: f"def {task}(*args):\n    while True:\n        pass"}
    return [
        {f"{name}.ipynb": filled_in(lab, solutions(lab))},
        {f"{name}.ipynb": filled_in(lab, {}), f"{name} (1).ipynb": worked},
        {f"{name}.ipynb": worked[: len(worked) // 2]},
        {f"{name}.ipynb": filled_in(lab, endless)},
    ][kind - 1]
