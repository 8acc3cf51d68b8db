"""The students' version of a lab, made by nbgrader's own preprocessors."""

import copy
import json
from contextlib import chdir
from pathlib import Path

import nbformat
from nbformat import NotebookNode
from nbgrader import preprocessors as stock
from nbgrader.nbgraderformat import MetadataValidator, ValidationError
from traitlets.config import Config

from autograder import autotests
from nlpkit.core.decoding import decode
from nlpkit.core.errors import NlpkitError

TO_GRADEBOOK = [stock.LockCells, stock.ClearSolutions, stock.ClearOutput, stock.ComputeChecksums]
TO_STUDENTS = [*TO_GRADEBOOK, stock.ClearHiddenTests, stock.ClearMarkScheme, stock.ComputeChecksums]


def read_source(
    path: Path, config: Config | None = None, root: Path = Path(), checks: Path | None = None
) -> NotebookNode:
    """A source notebook with its header, footer and AUTOTEST tests, if it can be released."""
    try:
        notebook = nbformat.reads(decode(path.read_bytes(), name=str(path)), as_version=4)
        with chdir(root):
            notebook = processed(notebook, [stock.IncludeHeaderFooter, stock.ClearOutput], config)
        MetadataValidator().validate_nb(notebook)
        _require_python(notebook)
        if checks and autotests.are_in(notebook, config):
            notebook = autotests.expanded(notebook, path, config, root, checks)
        released(notebook, config)
    except NlpkitError:
        raise
    except (ValueError, RuntimeError, AttributeError, ValidationError, OSError) as error:
        reason = getattr(error, "message", error)
        raise NlpkitError(f"{path} is not a sound nbgrader notebook: {reason}") from None
    return notebook


def _require_python(notebook: NotebookNode) -> None:
    language = notebook.metadata.get("kernelspec", {}).get("language") or "python"
    if not language.lower().startswith("python"):
        raise ValueError(f"its kernel is for {language}, and nlpkit grades only Python")


def released(source: NotebookNode, config: Config | None = None) -> NotebookNode:
    """Without solutions, hidden tests or mark schemes."""
    return processed(source, TO_STUDENTS, config)


def processed(
    notebook: NotebookNode, steps: list[type], config: Config | None, resources: dict | None = None
) -> NotebookNode:
    notebook, resources = copy.deepcopy(notebook), resources or {}
    for step in steps:
        notebook, resources = step(config=config or Config()).preprocess(notebook, resources)
    return notebook


def to_json(notebook: dict) -> str:
    return json.dumps(notebook, indent=1, ensure_ascii=False, sort_keys=True) + "\n"
