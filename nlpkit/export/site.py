"""The course as a folder of pages and slides that open from a file, with no network."""

import os
import posixpath
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path
from urllib.parse import quote, unquote, urlsplit

from nbformat import NotebookNode

from nlpkit.core.errors import NlpkitError
from nlpkit.export.cells import pieces, slides
from nlpkit.export.lessons import Lesson
from nlpkit.export.pages import TEMPLATES, require_ours, write_pages
from nlpkit.export.plan import Lecture, teaching_plan
from nlpkit.export.prose import anchor
from nlpkit.viz.views import asset

ASSETS = Path(__file__).with_name("assets")
MAX_KERNELS = 4


def write_site(
    folder: Path, lessons: list[Lesson], finished: Callable[[], object] = lambda: None
) -> dict[Lesson, str]:
    """Run the lessons and write their pages. Those that fail are left out, and returned."""
    require_ours(folder / "index.html")
    folder.mkdir(parents=True, exist_ok=True)
    notebooks, failures = {}, {}
    for lesson, outcome in zip(lessons, _run_all(lessons)):
        if isinstance(outcome, NlpkitError):
            failures[lesson] = str(outcome)
        else:
            notebooks[lesson] = outcome
        finished()
    if notebooks:
        write_pages(folder, site_files(notebooks))
    return failures


def _run_all(lessons: list[Lesson]) -> Iterator[NotebookNode | NlpkitError]:
    def attempt(lesson: Lesson) -> NotebookNode | NlpkitError:
        try:
            pieces(lesson.read(), lambda link: link)  # A bad formula is found before the run.
            return lesson.run()
        except NlpkitError as error:
            return error

    with ThreadPoolExecutor(min(MAX_KERNELS, os.cpu_count() or 1)) as pool:
        yield from pool.map(attempt, lessons)


def site_files(notebooks: dict[Lesson, NotebookNode]) -> dict[str, str]:
    """The content of each file of the site, by its path."""
    lessons = list(notebooks)
    files = {f"nlpkit-assets/{path.name}": path.read_text("utf-8") for path in ASSETS.iterdir()}
    files |= {f"nlpkit-assets/{name}": asset(name) for name in ("style.css", "save.js")}
    files["index.html"] = _contents(lessons)
    for before, lesson, after in zip([None, *lessons], lessons, [*lessons[1:], None]):
        cells = pieces(notebooks[lesson], partial(_relink, lesson, lessons))
        shared = {"lesson": lesson, "root": "../" * lesson.path.count("/")}
        files[lesson.page] = TEMPLATES.get_template("lesson.html").render(
            shared, cells=cells, before=before, after=after
        )
        files[lesson.slides] = TEMPLATES.get_template("slides.html").render(
            shared, slides=slides(cells)
        )
    return files


def _relink(here: Lesson, lessons: list[Lesson], link: str) -> str | None:
    """A link to a lesson leads to its page. Labs, and lessons left out, have none."""
    address = urlsplit(link)
    if address.scheme or not address.path:
        return link
    folder = posixpath.dirname(here.path)
    target = posixpath.normpath(posixpath.join(folder, unquote(address.path)))
    page = next((each.page for each in lessons if each.path == target), None)
    if page is None:
        return None
    return address._replace(path=quote(posixpath.relpath(page, folder or "."))).geturl()


def _contents(lessons: list[Lesson]) -> str:
    by_number = {lesson.number: lesson for lesson in reversed(lessons)}

    def entry(lecture: Lecture) -> tuple[Lecture, Lesson, dict[str, str]]:
        lesson = by_number[lecture.lesson]
        return lecture, lesson, {s: anchor(s) for s in lecture.sections if s in lesson.sections}

    modules = {
        title: [entry(lecture) for lecture in lectures if lecture.lesson in by_number]
        for title, lectures in teaching_plan().items()
    }
    planned = {lesson for entries in modules.values() for _, lesson, _ in entries}
    others = [lesson for lesson in lessons if lesson not in planned]
    return TEMPLATES.get_template("index.html").render(root="", modules=modules, others=others)
