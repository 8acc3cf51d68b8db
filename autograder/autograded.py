"""The notebook that formgrader shows: the lab as released, holding the student's own cells."""

import json
import re
from collections import defaultdict

from autograder.lab import Lab
from autograder.repair import Work
from autograder.score import Result
from autograder.statements import split_cell


def placed(lab: Lab, work: Work) -> dict[int, int]:
    """For each cell of the lab that we can find in the work, the number of the student's cell."""
    ids = {cell.id: number for number, cell in enumerate(work.cells) if cell.id}
    texts = {cell.source.strip(): number for number, cell in enumerate(work.cells)}
    bound = {
        name: number
        for number, cell in enumerate(work.cells)
        for statement in (split_cell(cell.source) if cell.is_code else ())
        for name in statement.binds
    }
    found: dict[int, int] = {}
    for index, cell in enumerate(lab.cells):
        answers = (
            [n for s in split_cell(cell.source) for n in s.binds] if cell.role == "solution" else []
        )
        candidates = [
            ids.get(cell.id),
            *(bound.get(n) for n in answers),
            texts.get(cell.released.strip()),
        ]
        after = found.get(index - 1, len(work.cells)) + 1  # A written answer follows its question.
        if (
            cell.role == "manual"
            and after < len(work.cells)
            and work.cells[after].is_code == cell.is_code
        ):
            candidates.append(after)
        free = [
            number for number in candidates if number is not None and number not in found.values()
        ]
        if free:
            found[index] = free[0]
    return found


def unanswered(lab: Lab, work: Work) -> set[str]:
    """The answer cells that are surely untouched. In doubt, a person looks."""
    places = placed(lab, work)
    stray_text = any(
        not cell.is_code and cell.source.strip() and number not in places.values()
        for number, cell in enumerate(work.cells)
    )
    return {
        cell.id
        for index, cell in enumerate(lab.cells)
        if cell.is_answer
        and index in places
        and work.cells[places[index]].source.strip() == cell.released.strip()
        and (cell.is_code or not stray_text)
    }


def autograded_notebook(lab: Lab, result: Result) -> dict:
    notebook, work = json.loads(lab.release), result.work
    places, printed = placed(lab, work), dict(result.printed)
    extras: dict[int, list[dict]] = defaultdict(list)  # What the student added after each cell.
    owners, owner = {number: index for index, number in places.items()}, 0
    for number, theirs in enumerate(work.cells):
        owner = owners.get(number, owner)
        is_ours = number in owners and lab.cells[owner].is_answer
        if number not in owners or not (
            is_ours or theirs.source.strip() == lab.cells[owner].released.strip()
        ):
            extras[owner].append(_extra(theirs.is_code, theirs.source, printed.get(number)))
    cells = []
    for index, (cell, ours) in enumerate(zip(notebook["cells"], lab.cells)):
        if ours.is_answer:
            text = (
                work.cells[places[index]].source if index in places else "# Not found in its place."
            )
            cell["source"] = (
                text if ours.is_code else _defused(text.removeprefix("# " * (index not in places)))
            )
        if ours.is_code and index in places and places[index] in printed:
            cell["outputs"] = [_stream(printed[places[index]])]
        if mark := result.marks.get(ours.id):
            lines = [*mark.message.split("\n"), mark.hint]
            failure = {
                "output_type": "error",
                "ename": "CheckFailed",
                "evalue": "",
                "traceback": lines,
            }
            cell["outputs"] = [failure if mark.message else _stream("✓ Passed\n")]
        cells += [cell, *extras[index]]
    for number, cell in enumerate(cells):
        cell["id"] = f"cell-{number}"
    return {**notebook, "cells": cells, "nbformat_minor": 5}


def _extra(is_code: bool, source: str, printed: str | None) -> dict:
    if not is_code:
        return {"cell_type": "markdown", "metadata": {}, "source": _defused(source)}
    outputs = [_stream(printed)] if printed else []
    return {
        "cell_type": "code",
        "metadata": {},
        "source": source,
        "outputs": outputs,
        "execution_count": None,
    }


def _stream(text: str) -> dict:
    return {"output_type": "stream", "name": "stdout", "text": text}


def _defused(markdown: str) -> str:
    """A zero-width space keeps a tag, a link or a picture as text in the instructor's browser."""
    return re.sub(r"<(?=[A-Za-z/!?])|\](?=[(:])", "\\g<0>\u200b", markdown)
