"""A student's check before handing in: the real grader, with only the visible tests."""

from pathlib import Path

from autograder.archives import check_size
from autograder.lab import Lab
from autograder.repair import repair
from autograder.score import Result, grade
from autograder.statements import split_cell
from nlpkit.core.errors import NlpkitError


def check_notebook(path: Path, released: dict[str, dict[str, bytes]]) -> tuple[Lab | None, Result]:
    """Which lab the notebook is for, and how it does."""
    if not path.is_file():
        raise NlpkitError(f"There is no file called {path}.")
    check_size(path.name, path.stat().st_size)
    files = {path.name: path.read_bytes()}
    labs = [_as_lab(name, content) for name, content in released.items()]
    labs.sort(key=lambda lab: lab.name not in path.name)
    labs += _from_itself(path, files[path.name])
    for lab in labs:
        work = repair(lab, files)
        if work.unreadable:
            return None, Result(work)
        if work.cells:
            return lab, grade(lab, work)
    raise NlpkitError(f"{path} does not answer a task of any lab that is installed here.")


def _as_lab(name: str, files: dict[str, bytes]) -> Lab:
    notebook = next(file for file in files if file.endswith(".ipynb"))
    text, others = files[notebook].decode(), tuple(f for f in files.items() if f[0] != notebook)
    return Lab(name, text, text, notebook.removesuffix(".ipynb"), files=others)


def _from_itself(path: Path, content: bytes) -> list[Lab]:
    """A lab that came some other way than with nlpkit carries its own visible tests."""
    try:
        lab = _as_lab(path.stem, {"lab.ipynb": content})
        return [lab] if lab.tasks else []
    except (ValueError, LookupError, TypeError, AttributeError):
        return []


def has_visible_checks(source: str) -> bool:
    return bool(split_cell(source))
