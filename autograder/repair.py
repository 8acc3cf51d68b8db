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
from nlpkit.checks.practice import PRACTICE_FILE
from nlpkit.core.decoding import decode
from nlpkit.core.errors import NlpkitError

Files = Mapping[str, bytes]  # A file that cannot hold the work, such as a PDF, is left empty.
DOCUMENT = re.compile(r".*\.(pdf|docx?|odt|rtf|txt|png|jpe?g)", re.IGNORECASE)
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
    documents: list[str] = field(default_factory=list)  # Such as a PDF of a written answer.
    notes: list[str] = field(default_factory=list)
    concern: str = ""
    unreadable: str = ""


def repair(lab: Lab, files: Files) -> Work:
    """Read every file that can be read, and choose the one with the most tasks attempted."""
    readable: dict[str, list[WorkCell]] = {}
    faults: dict[str, str] = {}
    handed_out = {PRACTICE_FILE, *(PurePosixPath(name).name for name, _ in lab.files)}
    try:
        for name, content in unpacked(files):
            if PurePosixPath(name).name in handed_out:
                continue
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
    best = max(relevant, key=lambda name: (len(attempts[name]), *_preference(lab, name)))
    work = Work(best, readable[best], _modules(best, readable))
    work.documents = [name for name in faults if DOCUMENT.fullmatch(name)][:5]
    damaged = [fault for name, fault in faults.items() if is_wanted(name)]
    if not attempts[best] and (elsewhere := damaged or [faults[name] for name in work.documents]):
        return Work(concern=f"{best} is untouched, and {elsewhere[0]}")
    work.notes = _notes(work, [name for name in relevant if name != best]) + damaged[:3]
    work.notes += [] if attempts[best] else ["No task was attempted."]
    for rival in relevant:
        is_as_full = len(attempts[rival]) == len(attempts[best])
        if is_as_full and _definitions(readable[rival]) != _definitions(work.cells):
            work.concern = f"{best} and {rival} hold different work. The mark is for {best}."
    return work


def _notes(work: Work, passed_over: list[str]) -> list[str]:
    notes = [f"Also handed in: {', '.join(work.documents)}."] if work.documents else []
    if passed_over:
        return [f"Graded {work.filename}, not {', '.join(passed_over[:5])}.", *notes]
    is_unusual = re.search(r"\(\d+\)|\.zip/|\.py$", work.filename)
    return [f"Graded {work.filename}.", *notes] if is_unusual else notes


def _modules(best: str, readable: dict[str, list[WorkCell]]) -> dict[str, str]:
    """The scripts in and below the notebook's folder, by the paths that it would import."""
    folder = best[: best.rfind("/") + 1]
    paths = {name.removeprefix(folder): name for name in readable if name != best}
    importable = (path for path in paths if re.fullmatch(r"(\w{1,50}/){0,3}\w{1,50}\.py", path))
    return {path: cell.source for path in importable for cell in readable[paths[path]][:1]}


def read_cells(name: str, content: bytes) -> list[WorkCell]:
    """The cells of a notebook, however it was saved, or a script as one cell."""
    if content.startswith(b"%PDF") or name.lower().endswith(".pdf"):
        raise NlpkitError(f"{name} is a PDF, not a notebook.")
    if not is_wanted(name) and b'"cells"' not in content:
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


def _definitions(cells: list[WorkCell]) -> set[str]:
    statements = (s for cell in cells if cell.is_code for s in split_cell(cell.source))
    return {s.code for s in statements if s.binds and not s.is_import}


def _preference(lab: Lab, name: str) -> tuple[bool, list[int], bool, str]:
    """A notebook before a script; `lab (2)`, then `lab (1)`, then `lab`, then any other name."""
    copy = [int(number) for number in re.findall(r"(?:\(|-|Copy)(\d{1,4})\)?\.\w+$", name)]
    return not name.lower().endswith(".py"), copy, PurePosixPath(name).stem == lab.notebook, name
