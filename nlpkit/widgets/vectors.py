"""Explorers for word vectors: weighting a table, comparing two of its rows, and LSA."""

from collections.abc import Callable

from nlpkit import viz
from nlpkit.core.errors import InputError, NlpkitError, Place, TooLargeError
from nlpkit.ngrams import read_corpus
from nlpkit.semantics import Cooccurrences
from nlpkit.semantics.cooccurrence import MAX_TYPED
from nlpkit.text import STOP_WORDS
from nlpkit.viz.semantics.vectors import MAX_ROWS, short
from nlpkit.widgets.explorer import Explorer, Field

WEIGHTINGS: dict[str, Callable[[Cooccurrences], Cooccurrences]] = {
    "counts": lambda counts: counts,
    "PPMI": Cooccurrences.ppmi,
    "PPMI, α = 0.75": lambda counts: counts.ppmi(alpha=0.75),
    "t-test": Cooccurrences.t_test,
}
TABLES = {
    "Drinks and vehicles": {
        "counts": "        the  cup  hot  drive\ntea      8    4    4    0\n"
        "coffee   4    2    1    1\nbus     12    0    1    3\ntruck    8    0    0    0",
        "pair": "tea bus",
    },
    "A context seen once": {
        "counts": "        cup  hot  road  zebra\ntea      20   15    1     0\n"
        "coffee   18   12    1     1\nbus       1    3   30     0",
        "pair": "tea coffee",
    },
    "Hindi: tea, milk and a train": {
        "counts": "     गरम  पीना  टिकट\nचाय  6  8  0\nदूध  4  5  0\nरेल  1  0  9",
        "pair": "चाय दूध",
    },
}
DOCUMENTS = {
    "Doctors and pilots": {
        "documents": "the doctor and the nurse\na physician and a nurse\n"
        "the doctor is at the hospital\na physician at a hospital with a nurse\n"
        "the pilot of the plane\na plane at the airport\nthe pilot is at the hospital",
        "word": "doctor",
        "rank": 2,
    },
    "A word with two senses": {
        "documents": "a loan from the bank\nthe money in the bank\nmoney for a loan\n"
        "the bank of the river\nthe water in the river\nthe fish in the water",
        "word": "bank",
        "rank": 2,
    },
}


def _known(typed: str, counts: Cooccurrences, field: str, wanted: int) -> list[str]:
    """The words typed in a field, if there are as many as it wants and each has a row."""
    words = typed.split()
    if len(words) != wanted or not all(word in counts for word in words):
        problem = f"Type {wanted} of these words: {', '.join(counts.words[:MAX_ROWS])}"
        ending = ", …" if len(counts.words) > MAX_ROWS else "."
        raise InputError(problem + ending, Place(typed, source=field))
    return words


def explore_weights(counts: str | None = None) -> Explorer:
    """Type a table of words by contexts, and watch each count become a weight."""

    def run(counts: Cooccurrences, weighting: str) -> object:
        return WEIGHTINGS[weighting](counts)

    menu = Field("weighting", choices=[*WEIGHTINGS][1:])
    fields = [Field("counts", Cooccurrences.from_table, rows=5), menu]
    presets = {name: {**table, "weighting": "PPMI"} for name, table in TABLES.items()}
    return Explorer(run, fields, presets, {"counts": counts})


def explore_vectors(counts: str | None = None, pair: str | None = None) -> Explorer:
    """Type a table and two of its words, and step through six measures of how close they are."""

    def run(counts: Cooccurrences, weighting: str, pair: str) -> object:
        return WEIGHTINGS[weighting](counts).compare(*_known(pair, counts, "pair", 2))

    menu = Field("weighting", choices=[*WEIGHTINGS])
    fields = [Field("counts", Cooccurrences.from_table, rows=5), menu, Field("pair")]
    presets = {name: {**table, "weighting": "counts"} for name, table in TABLES.items()}
    return Explorer(run, fields, presets, {"counts": counts, "pair": pair})


def explore_lsa(documents: str | None = None, word: str | None = None) -> Explorer:
    """Type a document on each line, and slide the rank. Stop words are left out."""

    def read(text: str) -> Cooccurrences:
        if len(text) > MAX_TYPED:
            raise TooLargeError(f"This explorer takes up to {MAX_TYPED:,} characters.")
        if len(corpus := read_corpus(text)) < 2:
            raise NlpkitError("Type at least two documents, one on each line.")
        return Cooccurrences.from_documents(corpus, ignore=STOP_WORDS)

    def run(documents: Cooccurrences, word: str, rank: int) -> object:
        [word] = _known(word, documents, "word", 1)
        lsa = documents.lsa(min(rank, *documents.matrix.shape))
        near = [other for other, _ in lsa.nearest(word, top=MAX_ROWS)]
        rows = [[w, *(short(v.similarity(word, w)) for v in (documents, lsa))] for w in near]
        return viz.side_by_side([lsa, viz.table(rows, [f"cosine with {word}", "counts", "LSA"])])

    slider = Field("rank", choices=range(1, 9), slider=True)
    fields = [Field("documents", read, rows=7), Field("word", str.lower), slider]
    return Explorer(run, fields, DOCUMENTS, {"documents": documents, "word": word})
