"""The commands that a lecturer uses."""

import secrets
from pathlib import Path
from typing import Annotated

import typer
from rich.progress import MofNCompleteColumn

from nlpkit.cli.terminal import progress_bar, say
from nlpkit.core.materials import LESSONS


def export(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="Where to write the site.")],
    lesson: Annotated[
        list[str] | None,
        typer.Option(help="Only this lesson (3.6) or module (3). Repeat it, or use commas."),
    ] = None,
    workspace: Annotated[
        Path | None, typer.Option(help="Export the lessons as you edited them in this workspace.")
    ] = None,
) -> None:
    """Write the lessons as pages and slides that need neither Python nor a network."""
    from nlpkit.export.lessons import chosen, lessons_in
    from nlpkit.export.site import write_site

    folder = folder.expanduser()
    lessons = chosen(lessons_in(workspace.expanduser() if workspace else LESSONS), lesson or [])
    with progress_bar(MofNCompleteColumn()) as bar:
        task = bar.add_task("Running lessons", total=len(lessons))
        failures = write_site(folder, lessons, lambda: bar.advance(task))
    for failed, reason in failures.items():
        say(f"{failed.path} is left out. {reason}", "red")
    if exported := len(lessons) - len(failures):
        say(f"Lessons exported: {exported}. Open {(folder / 'index.html').resolve().as_uri()}")
    raise typer.Exit(1 if failures else 0)


def quiz(
    out: Annotated[Path, typer.Option(metavar="DIR", help="Where to write the paper and its key.")],
    seed: Annotated[
        int | None, typer.Option(help="The same seed gives the same paper. By default, a new one.")
    ] = None,
    topic: Annotated[
        list[str] | None,
        typer.Option(help="Only this topic, such as cky. Repeat it, or use commas."),
    ] = None,
    variants: Annotated[int, typer.Option(help="How many different papers, up to 26.")] = 1,
    title: Annotated[str, typer.Option(help="The heading.")] = "Natural language processing",
) -> None:
    """Write an exam paper to print, and a separate worked key."""
    from nlpkit.export.pages import write_pages
    from nlpkit.export.papers import paper_files
    from nlpkit.practice.topics import TOPICS, topic_named

    seed = secrets.randbelow(10**9) if seed is None else seed
    names = [name for names in topic or [] for name in names.split(",") if name.strip()]
    files = paper_files([*dict.fromkeys(map(topic_named, names or TOPICS))], seed, variants, title)
    write_pages(out.expanduser(), files)
    say(f"Seed {seed}. Written to {out.expanduser().resolve()}: {', '.join(files)}")
    say("Open each in a browser to print it.")
