"""`nlpkit data …`: the public corpora."""

from functools import partial
from typing import Annotated

import typer
from rich.progress import DownloadColumn

from nlpkit.cli.terminal import progress_bar, say, table

app = typer.Typer(no_args_is_help=True, help="List and fetch public corpora. Lessons run without.")


@app.command("list")
def list_corpora() -> None:
    """Show each public corpus, its licence, and whether it is on this machine."""
    from nlpkit.data.download import catalog, data_folder, find

    rows = [
        [
            name,
            "yes" if find(name) else "no",
            f"{corpus.size / 1e6:.2f}",
            corpus.description,
            corpus.licence,
        ]
        for name, corpus in catalog().items()
    ]
    table(["corpus", "here", "MB", "what it is", "licence"], rows)
    say(f"\nThey are kept in {data_folder()}. NLPKIT_DATA names another folder.")


@app.command()
def get(
    names: Annotated[list[str] | None, typer.Argument(help="By default, all of them.")] = None,
) -> None:
    """Download public corpora, and check each file's SHA-256."""
    from nlpkit.data.download import catalog, corpus_named, download

    for name, corpus in [(name, corpus_named(name)) for name in names or catalog()]:
        say(f"{name}: {corpus.description}\n  By: {corpus.credit}\n  Licence: {corpus.licence}")
        with progress_bar(DownloadColumn()) as bar:
            folder = download(name, partial(bar.advance, bar.add_task(name, total=corpus.size)))
        say(f"  Ready in {folder}")
