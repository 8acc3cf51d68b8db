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

from nlpkit.core.decoding import decode
from nlpkit.core.errors import NlpkitError

TO_GRADEBOOK = [stock.LockCells, stock.ClearSolutions, stock.ClearOutput, stock.ComputeChecksums]
TO_STUDENTS = [*TO_GRADEBOOK, stock.ClearHiddenTests, stock.ClearMarkScheme, stock.ComputeChecksums]


def read_source(path: Path, config: Config | None = None, root: Path = Path()) -> NotebookNode:
    """A source notebook with its header and footer, once we know that it can be released."""
    try:
        notebook = nbformat.reads(decode(path.read_bytes(), name=str(path)), as_version=4)
        with chdir(root):
            notebook = processed(notebook, [stock.IncludeHeaderFooter, stock.ClearOutput], config)
        MetadataValidator().validate_nb(notebook)
        released(notebook, config)
    except (ValueError, RuntimeError, AttributeError, ValidationError, OSError) as error:
        reason = getattr(error, "message", error)
        raise NlpkitError(f"{path} is not a sound nbgrader notebook: {reason}") from None
    if any(
        "### AUTOTEST" in cell.source or "HASHED AUTOTEST" in cell.source for cell in notebook.cells
    ):
        raise NlpkitError(f"{path} uses AUTOTEST, which nlpkit cannot expand. Write its tests out.")
    return notebook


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
