"""The notebook that formgrader shows: the lab as released, holding the student's own cells."""

import json
import re
from collections import defaultdict

from autograder.lab import Lab
from autograder.placing import placed
from autograder.results import Result


def autograded_notebook(lab: Lab, result: Result, part: Lab | None = None) -> dict:
    """For one of the lab's notebooks: its only one, unless `part` says which."""
    part = part or lab
    notebook, prefix = json.loads(part.release), lab.prefix_of(part)
    first, work = result.work.part(prefix)
    places, outputs = placed(part, work), _outputs(result, first)
    extras: dict[int, list[dict]] = defaultdict(list)  # What the student added after each cell.
    owners, owner = {number: index for index, number in places.items()}, 0
    for number, theirs in enumerate(work.cells):
        owner = owners.get(number, owner)
        is_ours = number in owners and part.cells[owner].is_answer
        if number not in owners or not (
            is_ours or theirs.source.strip() == part.cells[owner].released.strip()
        ):
            extras[owner].append(_extra(theirs.is_code, theirs.source, outputs[number]))
    cells = []
    for index, (cell, ours) in enumerate(zip(notebook["cells"], part.cells)):
        if ours.is_answer:
            text = (
                work.cells[places[index]].source if index in places else "# Not found in its place."
            )
            cell["source"] = (
                text if ours.is_code else _defused(text.removeprefix("# " * (index not in places)))
            )
        if ours.is_code and index in places:
            cell["outputs"] = outputs[places[index]]
        if mark := result.marks.get(prefix + ours.id):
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


def _outputs(result: Result, first: int) -> dict[int, list[dict]]:
    """What each cell printed and drew, by its number in a notebook that begins at `first`."""
    outputs = defaultdict(list)
    for number, text in result.printed:
        outputs[number - first].append(_stream(text))
    for number, data in result.shown:
        outputs[number - first].append(
            {"output_type": "display_data", "data": data, "metadata": {}}
        )
    return outputs


def _extra(is_code: bool, source: str, outputs: list[dict]) -> dict:
    if not is_code:
        return {"cell_type": "markdown", "metadata": {}, "source": _defused(source)}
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
