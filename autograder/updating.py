"""Take this release's version of a lab into a course, and keep what the instructor has edited."""

import json
import shutil
import tempfile
from collections.abc import Iterator
from contextlib import closing
from dataclasses import dataclass, field
from itertools import count
from pathlib import Path
from typing import NamedTuple

from autograder import labs
from autograder.course import Course
from autograder.lab import Lab
from autograder.origins import (
    ORIGIN_FILE,
    Origin,
    digest,
    digest_of,
    key_of,
    origin_of,
    recorded_origin,
)
from autograder.records import Records
from autograder.release import to_json
from autograder.score import grade
from autograder.verify import notebooks_with, solutions
from autograder.workers import grade_all
from nlpkit.core.decoding import read_text
from nlpkit.core.errors import NlpkitError
from nlpkit.core.files import write_whole
from nlpkit.core.materials import LAB_SOURCES


class Change(NamedTuple):
    """A student's automatic mark as it is recorded, and as it would be after the update."""

    student: str
    before: float | None
    after: float | None


@dataclass
class Update:
    """`files` holds the new text of each file that changes. `kept` says what was left, and why."""

    name: str
    files: dict[Path, str] = field(default_factory=dict)
    kept: list[str] = field(default_factory=list)
    origin: Origin | None = None
    changes: list[Change] = field(default_factory=list)
    graded: int = 0


def updatable(course: Course) -> list[str]:
    """The labs of the course that came from us."""
    ours = set(labs.built_in()) & set(course.labs())
    return sorted(name for name in ours if _origin_if_ours(course, name))


def _origin_if_ours(course: Course, name: str) -> Origin | None:
    """An instructor's own lab may have the name of one of ours, but it has none of its cells."""
    path = course.folder("source", name) / f"{name}.ipynb"
    if not path.exists():
        return None
    course.lab(name)  # A damaged notebook is explained here.
    cells = json.loads(read_text(path))["cells"]
    old = recorded_origin(course.checks(name), cells)
    return old if old and len({*map(digest_of, cells)} & {*old["cells"].values()}) > 1 else None


def plan(course: Course, name: str) -> Update:
    """Work out the update, and try it on the solution and on the class. Nothing is changed."""
    course.lab(name)
    old = _origin_if_ours(course, name) if name in labs.built_in() else None
    if old is None:
        raise NlpkitError(f"{name} is not one of nlpkit's labs, so there is no newer version.")
    update = Update(name, origin=origin_of(LAB_SOURCES / name))
    _merge_notebook(update, course.folder("source", name) / f"{name}.ipynb", old)
    _merge_checks(update, course.checks(name), old)
    if update.files:
        lab = _as_updated(course, update)
        _require_full_marks(lab)
        _regrade(course, lab, update)
    return update


def _merge_notebook(update: Update, path: Path, old: Origin) -> None:
    """Go cell by cell. Points and other metadata always stay as the instructor has them."""
    notebook = json.loads(read_text(path))
    ours = json.loads(read_text(LAB_SOURCES / update.name / path.name))["cells"]
    cells, before = notebook["cells"], to_json(notebook)
    by_text = {text: key for key, text in old["cells"].items()}
    known = {*old["cells"], *map(key_of, ours)}
    keys = [  # A cell that has lost its id is known by its text.
        key_of(cell) if key_of(cell) in known else by_text.get(digest_of(cell), key_of(cell))
        for cell in cells
    ]
    above = None  # The key of our cell before this one.
    for cell in ours:
        key = key_of(cell)
        if key in keys:
            theirs = cells[keys.index(key)]
            if digest_of(theirs) == old["cells"].get(key) != digest_of(cell):
                theirs["source"] = cell["source"]
            elif digest_of(theirs) != digest_of(cell):
                is_newer = digest_of(cell) != old["cells"].get(key)
                update.kept.append(f"your cell {key}" + ", of which we have a newer one" * is_newer)
        elif key not in old["cells"] and (above is None or above in keys):
            place = keys.index(above) + 1 if above else 0  # So a task that was removed gets none.
            cells.insert(place, cell)
            keys.insert(place, key)
        above = key
    gone = old["cells"].keys() - map(key_of, ours)
    notebook["cells"] = [
        cell
        for key, cell in zip(keys, cells)
        if key not in gone or digest_of(cell) != old["cells"][key]
    ]
    if to_json(notebook) != before:
        notebook["nbformat_minor"] = max(notebook["nbformat_minor"], 5)  # Our cells have ids.
        for number, cell in enumerate(notebook["cells"]):
            cell.setdefault("id", f"cell-{number}")
        update.files[path] = to_json(notebook)


def _merge_checks(update: Update, folder: Path, old: Origin) -> None:
    """The files of checks depend on cases.py, so if that was edited, they all stay."""
    assert update.origin
    new = update.origin["files"]
    now = {name: digest(read_text(folder / name)) for name in new if (folder / name).exists()}
    edited = [name for name in new if now.get(name) not in (old["files"].get(name), new[name])]
    frozen = list(new) if {"cases.py", "public.py"} & {*edited} else edited
    for name in new:
        text = read_text(LAB_SOURCES / update.name / name)
        if name not in frozen:
            update.files |= {folder / name: text} if now.get(name) != new[name] else {}
        elif now.get(name) != new[name] != old["files"].get(name):
            offered = folder / "newer" / name
            if not offered.exists() or read_text(offered) != text:
                update.files[offered] = text
            why = "your" if name in edited else "to go with your cases,"
            update.kept.append(f"{why} {name}; the newer one is {offered}")
        elif name in edited:
            update.kept.append(f"your {name}")
    unchanged = {name: old["files"][name] for name in frozen if name in old["files"]}
    update.origin["files"] = {n: text for n, text in new.items() if n not in frozen} | unchanged


def _as_updated(course: Course, update: Update) -> Lab:
    """The lab as it would be, read from a copy of its two folders."""
    with tempfile.TemporaryDirectory() as scratch:
        copies = {
            course.folder("source", update.name): Path(scratch, "source"),
            course.checks(update.name): Path(scratch, "checks"),
        }
        for folder, copy in copies.items():
            shutil.copytree(folder, copy) if folder.exists() else copy.mkdir()
            for path, text in update.files.items():
                if path.is_relative_to(folder):
                    write_whole(copy / path.relative_to(folder), text)
        return course.lab_in(update.name, *copies.values())


def _require_full_marks(lab: Lab) -> None:
    result = grade(lab, notebooks_with(lab, solutions(lab)))
    for name, mark in result.marks.items():
        if mark.message:
            raise NlpkitError(
                f"{lab.name} was not updated: with your edits, its solution would fail the newer "
                f"test {name}.\n{mark.message}"
            )


def _regrade(course: Course, lab: Lab, update: Update) -> None:
    records = (
        record for record in Records(course.root, lab.name) if record.result.score is not None
    )
    jobs = (((each.student, each.result.score), each.result.work) for each in records)
    with closing(grade_all(lab, jobs, None, None)) as results:
        for (student, before), result in results:
            after = None if isinstance(result, Exception) else result.score
            update.changes += [Change(student, before, after)] if after != before else []
            update.graded += 1
    update.changes.sort(key=lambda change: change.student)


def apply(course: Course, update: Update) -> Path:
    """Write the files and release the lab again. Returns the folder that keeps the old ones."""
    backup = next(path for path in _backups(course, update.name) if not path.exists())
    with course.locked():
        for path in filter(Path.exists, update.files):
            write_whole(backup / path.name, path.read_bytes())
        for path, text in update.files.items():
            write_whole(path, text)
        if update.name in course.labs("release"):
            labs.release(course, update.name)
        write_whole(course.checks(update.name) / ORIGIN_FILE, json.dumps(update.origin))
    return backup


def _backups(course: Course, name: str) -> Iterator[Path]:
    return (course.checks(name) / f"before-update-{number}" for number in count(1))
