"""Explorers for evaluating search: a ranking to judge, and results to tick as relevant."""

import re
from collections.abc import Sequence
from textwrap import shorten
from typing import Any

from nlpkit import data, retrieval, viz
from nlpkit.core.errors import InputError, NlpkitError, Place, TooLargeError
from nlpkit.retrieval import Index
from nlpkit.widgets.explorer import Explorer, Field

MAX_GRADES, SHOWN = 1000, 6
GRADES = {"r": 1, "+": 1, "n": 0, "-": 0, "−": 0} | {str(digit): digit for digit in range(10)}
VIEWS = ["precision and recall", "nDCG"]
RANKINGS = {
    "Four found of five": {"results": "R N R N N R N N N R", "not_found": "R", "show": VIEWS[0]},
    "A slow start": {"results": "N N R R R R R N N N", "not_found": "", "show": VIEWS[0]},
    "Graded": {"results": "1 0 3 2 0", "not_found": "3", "show": VIEWS[1]},
}
SEARCHES = {
    "Bread": {"query": "why does bread rise", "relevant": ["34"]},
    "Car trouble": {"query": "my car will not start", "relevant": ["19", "54"]},
    "Two kinds of bank": {"query": "bank", "relevant": []},
}


def read_grades(text: str) -> list[int]:
    """A mark for each document: R or + if it is relevant, N or - if not, or a grade up to 9."""
    if (
        len(text) > 10 * MAX_GRADES
        or len(marks := [*re.finditer(r"\d+|[^\s,;]", text)]) > MAX_GRADES
    ):
        raise TooLargeError(f"This explorer takes up to {MAX_GRADES:,} documents.")
    for mark in marks:
        if mark[0].lower() not in GRADES:
            problem = "Write R for a relevant document, N for another, or a grade from 0 to 9."
            raise InputError(problem, Place(text).at(mark.start()))
    return [GRADES[mark[0].lower()] for mark in marks]


def explore_evaluation(results: str | None = None, not_found: str | None = None) -> Explorer:
    """Mark each result as R or N, or grade it, and do the same for those that were not found."""

    def run(results: list[int], not_found: list[int], show: str) -> object:
        if not results:
            raise NlpkitError("Type a mark for each result, best first, such as R N R.")
        grades = dict(enumerate(results + not_found))
        judged = retrieval.judge(range(len(results)), grades, exact=True)
        return judged.gains(len(results)) if show == "nDCG" else judged

    typed = [Field("results", read_grades), Field("not_found", read_grades)]
    given = {"results": results, "not_found": not_found}
    return Explorer(run, [*typed, Field("show", choices=VIEWS)], RANKINGS, given)


def explore_feedback(index: Index | None = None, query: str | None = None) -> Explorer:
    """Search, tick the relevant results, and see the new query and what it finds.

    Once any is ticked, the others count as not relevant. By default we search our sample.
    """
    searched = index or Index.build(data.search_collection(sample=True).documents)

    def opening(doc_id: Any, width: int) -> str:
        text = searched.documents[doc_id][:500].strip().replace("\n\n", " – ", 1)
        return shorten(text, width, placeholder=" …")

    def results(query: str) -> dict[Any, str]:
        found = enumerate(searched.search(query, SHOWN), 1)
        return {doc_id: f"{rank}. {opening(doc_id, 110)}" for rank, (doc_id, _) in found}

    def run(query: str, relevant: Sequence[Any]) -> object:
        ranks = {doc_id: n for n, (doc_id, _) in enumerate(searched.search(query, None), 1)}
        if not ranks:
            raise NlpkitError("No document has any of these words, stop words aside.")
        others = [doc_id for doc_id in [*ranks][:SHOWN] if relevant and doc_id not in relevant]
        moved = retrieval.feedback(searched, query, relevant, others).query
        found = enumerate(searched.search(moved, SHOWN), 1)
        rows = [[n, ranks.get(doc_id, "new"), opening(doc_id, 90)] for n, (doc_id, _) in found]
        heaviest = sorted(moved.items(), key=lambda pair: -pair[1])[: 2 * SHOWN]
        terms = "Heaviest terms: " + ", ".join(f"{term} {weight:.2f}" for term, weight in heaviest)
        return viz.side_by_side([viz.table(rows, ["now", "was", "after feedback"]), terms])

    fields = [Field("query"), Field("relevant", ticks=results)]
    first = query or " ".join(opening(searched.ids[0], 110).split()[:3])
    own = {"Your own": {"query": first, "relevant": []}} if index or query else {}
    return Explorer(run, fields, own if index else own | SEARCHES)
