"""A test collection for search: documents, queries, and judgements of which answers which."""

import re
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from nlpkit.core.decoding import read_text
from nlpkit.data.corpora import SAMPLES
from nlpkit.data.download import find


@dataclass(frozen=True, repr=False)
class SearchCollection:
    """`zones[doc_id]` has a "title" and a "body". Every id is a string.

    `judgements[query_id][doc_id]` is a grade: the higher the better, and 0 for not relevant.
    A document that is not listed counts as not relevant.
    """

    zones: dict[str, dict[str, str]]
    queries: dict[str, str]
    judgements: dict[str, dict[str, int]]
    is_sample: bool

    @cached_property
    def documents(self) -> dict[str, str]:
        """The whole text of each document: its title, a blank line, and its body."""
        return {name: "\n\n".join(zones.values()) for name, zones in self.zones.items()}

    def __repr__(self) -> str:
        size = f"{len(self.zones):,} documents and {len(self.queries)} queries"
        if self.is_sample:
            advice = "For a real collection: nlpkit data get cranfield"
            return f"Using our model-labelled sample of {size}. {advice}"
        return f"Using the Cranfield collection (cranfield): {size} on aeronautics."


def search_collection(*, sample: bool = False) -> SearchCollection:
    """Cranfield if it has been fetched; our sample if not, or if `sample` asks for it."""
    folder = None if sample else find("cranfield")
    return _cranfield(folder) if folder else _sample()


def _sample() -> SearchCollection:
    documents, queries = (
        [line.split("\t") for line in read_text(SAMPLES / "search" / name).strip().split("\n")]
        for name in ("documents.tsv", "queries.tsv")
    )
    judgements = {
        name: {document: int(grade) for document, grade in re.findall(r"(\d+):(\d)", grades)}
        for name, _, grades in queries
    }
    zones = {name: {"title": title, "body": body} for name, title, body in documents}
    return SearchCollection(zones, {name: text for name, text, _ in queries}, judgements, True)


def _cranfield(folder: Path) -> SearchCollection:
    """Its judgements number the queries by position, and grade from 1, the best, down to 4."""
    documents, queries = _records(folder / "cran.all.1400"), _records(folder / "cran.qry")
    judgements: dict[str, dict[str, int]] = {}
    for query, document, code in re.findall(
        r"(\d+) +(\d+) +(-?\d)", read_text(folder / "cranqrel")
    ):
        judgements.setdefault(query, {})[document] = 0 if code == "-1" else 5 - int(code)
    zones = {name: {"title": parts["T"], "body": parts["W"]} for name, parts in documents.items()}
    return SearchCollection(
        zones, {n: parts["W"] for n, parts in queries.items()}, judgements, False
    )


def _records(path: Path) -> dict[str, dict[str, str]]:
    """The SMART format: .I opens a record, and a line such as .T or .W opens one of its parts."""
    records: dict[str, dict[str, str]] = {}
    for number, record in enumerate(re.split(r"(?m)^\.I .*", read_text(path))[1:], 1):
        parts = records[str(number)] = {}
        _, *pieces = re.split(r"(?m)^\.([TABW]) *$", record)
        for letter, text in zip(pieces[::2], pieces[1::2]):
            parts[letter] = " ".join(f"{parts.get(letter, '')} {text}".split())
    return records
