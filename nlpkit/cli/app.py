"""The commands, gathered under one name."""

from typing import Annotated

import typer

from nlpkit import __version__
from nlpkit.cli import course, data, grading, student, teaching

app = typer.Typer(
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)
app.command()(student.lab)
app.command()(student.check)
app.command()(grading.demo)
app.command()(grading.grade)
app.command()(teaching.export)
app.command()(teaching.quiz)
app.add_typer(course.app, name="course")
app.add_typer(data.app, name="data")


@app.callback(invoke_without_command=True)
def _options(
    version: Annotated[bool, typer.Option("--version", help="Show the version.")] = False,
) -> None:
    """A course in natural language processing that runs in Jupyter and grades itself."""
    if version:
        print(f"nlpkit {__version__}")
        raise typer.Exit
