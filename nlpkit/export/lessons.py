"""Find the lessons, and run each in a kernel of its own."""

import re
import subprocess
import tempfile
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

import nbformat
from jupyter_client import AsyncKernelManager
from jupyter_client.kernelspec import KernelSpecManager
from nbclient import NotebookClient
from nbclient.exceptions import CellExecutionError, CellTimeoutError, DeadKernelError
from nbformat import NotebookNode

from nlpkit.core.decoding import decode
from nlpkit.core.errors import NlpkitError
from nlpkit.core.materials import LESSONS
from nlpkit.export.prose import headings

START_PAGE = "00_start_here.ipynb"
CELL_SECONDS = 600
RECORD = "from nlpkit.export import recording; recording.start(); del recording"


@dataclass(frozen=True)
class Lesson:
    """The notebook at `path` within `folder`, which is ours or a user's workspace."""

    folder: Path
    path: str

    @property
    def number(self) -> str:
        """Such as 3.6. The start page is 0."""
        return "0" if self.path == START_PAGE else Path(self.path).name.partition("_")[0]

    @property
    def page(self) -> str:
        return self.path.removesuffix(".ipynb") + ".html"

    @property
    def slides(self) -> str:
        return self.path.removesuffix(".ipynb") + ".slides.html"

    @cached_property
    def outline(self) -> list[tuple[int, str]]:
        texts = (cell.source for cell in self.read().cells if cell.cell_type == "markdown")
        return [heading for text in texts for heading in headings(text)]

    @property
    def title(self) -> str:
        return next((text for level, text in self.outline if level == 1), Path(self.path).stem)

    @property
    def sections(self) -> list[str]:
        return [text for level, text in self.outline if level == 2]

    def read(self) -> NotebookNode:
        text = decode((self.folder / self.path).read_bytes(), name=self.path)
        try:
            return nbformat.reads(text, as_version=4)
        except (ValueError, AttributeError, nbformat.ValidationError):
            raise NlpkitError(f"{self.path} is not a notebook that Jupyter can open.") from None

    def run(self) -> NotebookNode:
        """The notebook with its outputs, in which recordings take the place of widgets."""
        notebook = self.read()
        notebook.cells.insert(0, nbformat.v4.new_code_cell(RECORD))
        only_this_python = KernelSpecManager(kernel_dirs=[])
        client = NotebookClient(
            notebook,
            AsyncKernelManager(kernel_spec_manager=only_this_python),
            timeout=CELL_SECONDS,
            coalesce_streams=True,
            store_widget_state=False,
            shutdown_kernel="immediate",
        )
        with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
            beside = scratch if self.folder == LESSONS else (self.folder / self.path).parent
            try:
                client.execute(cwd=str(beside), cleanup_kc=True, stderr=subprocess.DEVNULL)
            except (CellExecutionError, CellTimeoutError, DeadKernelError) as error:
                raise NlpkitError(_failure(client, error)) from None
        del notebook.cells[0]
        return notebook


def _failure(client: NotebookClient, error: Exception) -> str:
    code = [cell for cell in client.nb.cells if cell.cell_type == "code" and cell.source.strip()]
    line = code[client.code_cells_executed - 1].source.strip().partition("\n")[0]
    if isinstance(error, CellExecutionError):
        return f"The cell that begins `{line}` raised {error.ename}: {error.evalue}"
    how = f"ran for over {CELL_SECONDS} s" if isinstance(error, CellTimeoutError) else "crashed"
    return f"The cell that begins `{line}` {how}."


def lessons_in(folder: Path) -> list[Lesson]:
    """The start page, then the lessons in the order of their numbers."""
    paths = [path.relative_to(folder).as_posix() for path in folder.glob("module*/*.ipynb")]
    paths.sort(key=lambda path: ([int(number) for number in re.findall(r"\d+", path)], path))
    if not paths:
        raise NlpkitError(f"{folder} holds no lessons. Name a workspace made by `nlpkit lab`.")
    return [Lesson(folder, path) for path in [START_PAGE, *paths] if (folder / path).exists()]


def chosen(lessons: list[Lesson], names: Iterable[str]) -> list[Lesson]:
    """Those that are named by number (3.6), by module (3) or by file. No names means all."""
    wanted = set()
    for name in filter(None, (part.strip() for given in names for part in given.split(","))):
        found = {each for each in lessons if Path(name).name in _names_of(each)}
        if not found:
            numbers = ", ".join(each.number for each in lessons)
            raise NlpkitError(f"There is no lesson or module {name!r}. The lessons are {numbers}.")
        wanted |= found
    return [each for each in lessons if each in wanted or not wanted]


def _names_of(lesson: Lesson) -> set[str]:
    path = Path(lesson.path)
    return {lesson.number, lesson.number.partition(".")[0], path.stem, path.name, *path.parts}
