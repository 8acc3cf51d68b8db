"""From whatever a student handed in to the cells of the one notebook that we grade."""

import json
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import PurePosixPath
from typing import Any, NamedTuple

from autograder.archives import Refused, is_wanted, unpacked
from autograder.lab import Lab
from autograder.statements import split_cell
from nlpkit.core.decoding import decode
from nlpkit.core.errors import NlpkitError

Files = Mapping[str, bytes]  # A file that cannot hold the work, such as a PDF, is left empty.
MAX_TEXT, MAX_CELLS = 1_000_000, 2000  # Of code and prose. Outputs do not count.


class WorkCell(NamedTuple):
    is_code: bool
    source: str
    id: str = ""  # Its nbgrader id, if that has survived.


@dataclass
class Work:
    """The chosen file. With no cells there is no mark, and `unreadable` or `concern` says why."""

    filename: str = ""
    cells: list[WorkCell] = field(default_factory=list)
    modules: dict[str, str] = field(default_factory=dict)  # Their own .py files, to import.
    notes: list[str] = field(default_factory=list)
    concern: str = ""
    unreadable: str = ""


def repair(lab: Lab, files: Files) -> Work:
    """Read every file that can be read, and choose the one with the most tasks attempted."""
    readable: dict[str, list[WorkCell]] = {}
    faults: dict[str, str] = {}
    try:
        for name, content in unpacked(files):
            try:
                readable[_clean(name)] = read_cells(name, content)
            except NlpkitError as error:
                faults[_clean(name)] = _clean(str(error))
    except Refused as error:
        return Work(unreadable=f"Refused: {_clean(str(error))}")
    if not readable:
        return Work(unreadable=" ".join([*faults.values()][:3]) or "No file was handed in.")
    attempts = {name: _attempts(lab, cells) for name, cells in readable.items()}
    relevant = [name for name, cells in readable.items() if _is_this_lab(lab, cells)]
    if not relevant:
        names = ", ".join([*readable][:3])
        return Work(
            concern=f"Nothing in {names} answers a task of {lab.name}. Is it the wrong lab?"
        )
    best = max(relevant, key=lambda name: (len(attempts[name]), *_preference(name)))
    damaged = [fault for name, fault in faults.items() if is_wanted(name)]
    if (
        faults
        and not attempts[best]
        and (damaged or any(n.lower().endswith(".pdf") for n in faults))
    ):
        return Work(concern=f"{best} is untouched, and {(damaged or [*faults.values()])[0]}")
    work = Work(best, readable[best])
    _annotate(work, readable, attempts, damaged)
    return work


def _annotate(
    work: Work,
    readable: dict[str, list[WorkCell]],
    attempts: dict[str, dict[str, str]],
    damaged: list[str],
) -> None:
    best, others = work.filename, [name for name in readable if name != work.filename]
    work.modules = {
        PurePosixPath(name).name: readable[name][0].source
        for name in others
        if re.fullmatch(r"\w{1,100}\.py", PurePosixPath(name).name)
    }
    if others:
        work.notes.append(f"Graded {best}, not {', '.join(others[:5])}.")
    elif re.search(r"\(\d+\)|\.zip/|\.py$", best):
        work.notes.append(f"Graded {best}.")
    work.notes += damaged[:3]
    if not attempts[best]:
        work.notes.append("No task was attempted.")
    rivals = [name for name in others if len(attempts[name]) == len(attempts[best])]
    if rival := next((name for name in rivals if attempts[name] != attempts[best]), None):
        work.concern = f"{best} and {rival} hold different work. The mark is for {best}."


def read_cells(name: str, content: bytes) -> list[WorkCell]:
    """The cells of a notebook, however it was saved, or a script as one cell."""
    if content.startswith(b"%PDF") or name.lower().endswith(".pdf"):
        raise NlpkitError(f"{name} is a PDF, not a notebook.")
    if not is_wanted(name):
        raise NlpkitError(f"{name} is not a notebook or a Python file.")
    try:
        text = decode(content, name=name).lstrip("\ufeff")
    except NlpkitError:  # A stray byte in a comment should cost nothing.
        text = content.decode("utf-8-sig", "replace").replace("\0", "")
    if not text.strip():
        raise NlpkitError(f"{name} is empty.")
    if text.lstrip().startswith("<"):
        raise NlpkitError(f"{name} is a web page, not a notebook.")
    is_script = name.lower().endswith(".py") and not text.lstrip().startswith("{")
    cells = [WorkCell(True, _clean(text))] if is_script else _notebook_cells(name, text)
    if len(cells) > MAX_CELLS or sum(len(cell.source) for cell in cells) > MAX_TEXT:
        raise NlpkitError(
            f"{name} has over {MAX_CELLS:,} cells or {MAX_TEXT:,} characters in them."
        )
    return cells


def _notebook_cells(name: str, text: str) -> list[WorkCell]:
    try:
        notebook = json.loads(text, strict=False)
    except (ValueError, RecursionError) as error:
        where = f" at line {error.lineno}" if isinstance(error, json.JSONDecodeError) else ""
        raise NlpkitError(f"{name} is cut short or damaged: its JSON breaks{where}.") from None
    match notebook:
        case {"cells": list(cells)} | {"worksheets": [{"cells": list(cells)}, *_]}:
            return [_cell(cell) for cell in cells if isinstance(cell, dict)]
    raise NlpkitError(f"{name} is JSON, but not a notebook: it has no cells.")


def _cell(cell: dict[str, Any]) -> WorkCell:
    source = cell.get("source", cell.get("input")) or ""
    text = _clean("".join(map(str, source)) if isinstance(source, list) else str(source))
    if cell.get("cell_type") == "markdown":
        text = re.sub(r"\(data:[^)]{1000,}\)", "(picture left out)", text)
    match cell:
        case {"metadata": {"nbgrader": {"grade_id": str(name)}}}:
            return WorkCell(cell.get("cell_type") == "code", text, _clean(name[:200]))
    return WorkCell(cell.get("cell_type") == "code", text)


def _clean(text: str) -> str:
    """With \\n line ends, and without the half characters that JSON can smuggle in."""
    return text.encode("utf-8", "replace").decode().replace("\r\n", "\n").replace("\r", "\n")


def _attempts(lab: Lab, cells: list[WorkCell]) -> dict[str, str]:
    """The last definition of each name that the lab asks for, unless it is still the stub."""
    stubs = {statement.code for statement in lab.released_statements("solution", "manual")}
    statements = [s for cell in cells if cell.is_code for s in split_cell(cell.source)]
    return {n: s.code for s in statements for n in s.binds & lab.answers if s.code not in stubs}


def _is_this_lab(lab: Lab, cells: list[WorkCell]) -> bool:
    bound = {
        name for cell in cells if cell.is_code for s in split_cell(cell.source) for name in s.binds
    }
    tests = {cell.id for cell in lab.cells_with("test")}
    return bool(bound & lab.answers or tests & {cell.id for cell in cells})


def _preference(name: str) -> tuple[bool, list[int], str]:
    """A notebook before a script, and `lab (2)` before `lab (1)` before `lab`."""
    copy = re.findall(r"(?:\(|-|Copy)(\d{1,4})\)?\.\w+$", name)
    return not name.lower().endswith(".py"), [int(number) for number in copy], name
