"""The commands that a student uses."""

from pathlib import Path
from typing import Annotated

import typer

from nlpkit.cli.jupyter import open_jupyterlab
from nlpkit.cli.terminal import say
from nlpkit.cli.workspace import default_workspace, fill_workspace, released_labs

Port = Annotated[int, typer.Option(min=0, max=65535, help="The first port to try.")]
Browser = Annotated[bool, typer.Option(help="Open a browser.")]


def lab(
    folder: Annotated[Path | None, typer.Argument(metavar="[DIR]", help="Your workspace.")] = None,
    port: Port = 8888,
    browser: Browser = True,
    copy_only: Annotated[
        bool, typer.Option("--copy-only", help="Do not start JupyterLab.")
    ] = False,
) -> None:
    """Copy the lessons and labs to your workspace, and open it in JupyterLab."""
    folder = (folder or default_workspace()).expanduser()
    written, kept = fill_workspace(folder)
    say(f"Your workspace is {folder.resolve()}")
    say(f"Files copied: {len(written)}. Files kept as you edited them: {len(kept)}.")
    if kept:
        say("For a fresh copy of one of yours, rename it and run this again.")
    if not copy_only:
        open_jupyterlab(folder, "/lab/tree/00_start_here.ipynb", port, browser)


def check(notebook: Annotated[Path, typer.Argument(help="Your saved lab.")]) -> None:
    """Before you hand in: will this notebook grade, and do its visible checks pass?"""
    from autograder.autograded import unanswered
    from autograder.selfcheck import check_notebook, has_visible_checks

    found, result = check_notebook(notebook, released_labs())
    if found is None:
        say(f"This will not grade. {result.work.unreadable}", "red")
        raise typer.Exit(1)
    tests = [cell for cell in found.cells_with("test") if has_visible_checks(cell.released)]
    failures = 0
    for cell in tests:
        message = result.marks[cell.id].message
        say(f"✗ {message}" if message else f"✓ {cell.task}", "red" if message else "green")
        failures += bool(message)
    for remark in result.remarks:
        say(remark, "yellow")
    blank = unanswered(found, result.work)
    for cell in found.cells_with("manual"):
        if cell.id in blank:
            say(f"The written question ({cell.id}) has no answer yet.", "yellow")
    passed = f"{len(tests) - failures} of {len(tests)} visible checks pass"
    say(f"This will grade as the lab {found.name}: {passed}. Hidden checks try more cases.")
    raise typer.Exit(1 if failures else 0)
