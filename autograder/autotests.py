"""nbgrader's AUTOTEST lines, turned into tests by its own preprocessor.

That runs the solution in a kernel, so the result is kept until something it rests on changes.
"""

import hashlib
import json
import logging
import re
import shutil
import tempfile
from contextlib import chdir, suppress
from pathlib import Path

import nbformat
from nbformat import NotebookNode
from nbgrader.preprocessors import InstantiateTests
from traitlets.config import Config

from nlpkit.core.errors import NlpkitError
from nlpkit.core.files import write_whole
from nlpkit.core.materials import put_own_programs_on_path


def are_in(notebook: NotebookNode, config: Config | None) -> bool:
    word = re.escape(InstantiateTests(config=config or Config()).autotest_delimiter)
    code = (cell.source for cell in notebook.cells if cell.cell_type == "code")
    return any(re.search(rf"(?m)^\s*#.*{word}", text) for text in code)


def expanded(
    notebook: NotebookNode, path: Path, config: Config | None, root: Path, checks: Path
) -> NotebookNode:
    step = InstantiateTests(
        config=config or Config(), log=logging.Logger("quiet", logging.CRITICAL)
    )
    templates = [folder / step.autotest_filename for folder in (path.parent, root)]
    if not any(template.exists() for template in templates):
        raise NlpkitError(f"{path} uses AUTOTEST, which needs the file {templates[1]}.")
    digest = hashlib.sha256(json.dumps([cell.source for cell in notebook.cells]).encode())
    for file in sorted({*path.parent.rglob("*"), *templates}):
        if file.is_file() and file.suffix not in (".ipynb", ".pyc"):
            digest.update(file.read_bytes())
    kept = checks / "autotests" / f"{path.stem}.json"
    with suppress(OSError, ValueError, KeyError):
        stored = json.loads(kept.read_bytes())
        if stored["digest"] == digest.hexdigest():
            return _with_sources(notebook, stored["sources"])
    sources = _instantiated(step, notebook, path, root)
    write_whole(kept, json.dumps({"digest": digest.hexdigest(), "sources": sources}, indent=1))
    return _with_sources(notebook, sources)


def _instantiated(step: InstantiateTests, notebook: NotebookNode, path: Path, root: Path) -> list:
    put_own_programs_on_path()
    with tempfile.TemporaryDirectory() as scratch, chdir(root):
        folder = shutil.copytree(path.parent, Path(scratch, "lab"))  # The solution may write files.
        try:
            copy = nbformat.from_dict(json.loads(json.dumps(notebook)))
            done, _ = step.preprocess(copy, {"metadata": {"path": str(folder)}})
        except Exception as error:
            with suppress(Exception):
                step.kc.shutdown()
            cause = f"{getattr(error, 'ename', '')} {getattr(error, 'evalue', error)}".strip()
            raise NlpkitError(
                f"The AUTOTEST lines of {path} cannot be turned into tests: "
                f"{cause or 'one of them is in a cell that is not a test'}"
            ) from None
    return [cell.source for cell in done.cells]


def _with_sources(notebook: NotebookNode, sources: list[str]) -> NotebookNode:
    for cell, source in zip(notebook.cells, sources, strict=True):
        cell.source = source
    return notebook
