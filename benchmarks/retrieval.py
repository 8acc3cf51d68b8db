"""Ranking on Cranfield beside rank-bm25 and bm25s, and how the index grows with its collection."""

import random
import tracemalloc
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import redirect_stdout
from statistics import fmean

import bm25s
import numpy as np
import pytrec_eval
from rank_bm25 import BM25Okapi

from benchmarks.timing import Row, required, timed
from nlpkit import data, semantics
from nlpkit.retrieval import Index, QueryLikelihood, TfIdf
from nlpkit.text.tokens import cut

TOP, REPEATS = 1000, 5
Pairs = Sequence[tuple[str, float]]


def measure() -> Iterator[Row]:
    yield from _cranfield()
    yield from _growth()


def _cranfield() -> Iterator[Row]:
    required("cranfield")
    collection = data.search_collection()
    stop_words = data.read_text(required("stopwords") / "english").split()
    index, queries = Index.build(collection.documents, stop_words=stop_words), collection.queries
    terms = [index.terms(text) for text in collection.documents.values()]
    okapi, sparse = BM25Okapi(terms, k1=1.5, b=0.75), bm25s.BM25(k1=1.5, b=0.75)
    sparse.index(terms, show_progress=False)
    judge = pytrec_eval.RelevanceEvaluator(collection.judgements, {"map"})

    def quality(rankings: Sequence[Pairs]) -> str:
        scores = judge.evaluate({name: dict(pairs) for name, pairs in zip(queries, rankings)})
        return f"{fmean(each['map'] for each in scores.values()):.4f}"

    def named(rows: np.ndarray, scores: np.ndarray) -> Pairs:
        return [(index.ids[row], score) for row, score in zip(rows.tolist(), scores.tolist())]

    def by_okapi() -> list[tuple[np.ndarray, np.ndarray]]:
        scored = (okapi.get_scores(index.terms(text)) for text in queries.values())
        return [(rows := np.argsort(-scores)[:TOP], scores[rows]) for scores in scored]

    def by_sparse(top: int) -> tuple[np.ndarray, np.ndarray]:
        return sparse.retrieve([*map(index.terms, queries.values())], k=top, show_progress=False)

    def by_ours(top: int) -> list[Pairs]:
        return [index.search(text, top) for text in queries.values()]

    ours = quality(by_ours(TOP))
    yield "BM25 MAP, Cranfield", ours, f"rank-bm25 {quality([named(*e) for e in by_okapi()])}", ""
    yield "The same", ours, f"bm25s {quality([*map(named, *by_sparse(TOP))])}", ""
    plain = Index.build(collection.documents)
    for name, model in ("BM25", None), ("tf-idf", TfIdf()), ("query likelihood", QueryLikelihood()):
        rankings = [plain.search(text, TOP, model=model) for text in queries.values()]
        yield f"MAP with every default: {name}", quality(rankings), "", ""

    def cold() -> object:
        index.derived.clear()
        return by_ours(TOP)

    rate = _rates(
        len(queries),
        cold=cold,
        ours=lambda: by_ours(TOP),
        okapi=by_okapi,
        sparse=lambda: by_sparse(TOP),
        ours_10=lambda: by_ours(10),
        sparse_10=lambda: by_sparse(10),
        listed=lambda: [*map(list, by_ours(TOP))],
    )
    for what, we, name, they in [
        ("Queries a second, top 1,000", "ours", "rank-bm25", "okapi"),
        ("The same", "ours", "bm25s", "sparse"),
        ("Queries a second, top 10", "ours_10", "bm25s", "sparse_10"),
        ("Top 1,000, on an index not yet searched", "cold", "rank-bm25", "okapi"),
        ("Top 1,000, with ours also copied to a list of pairs", "listed", "rank-bm25", "okapi"),
    ]:
        yield what, f"{rate[we]:,.0f}", f"{name} {rate[they]:,.0f}", f"{rate[we] / rate[they]:.1f}×"


def _rates(queries: int, **searches: Callable[[], object]) -> dict[str, float]:
    """The best speed of each. They take turns, so that a busy moment slows them all alike."""
    turns = [{name: timed(run)[1] for name, run in searches.items()} for _ in range(REPEATS)]
    return {name: queries / min(turn[name] for turn in turns) for name in searches}


def _growth() -> Iterator[Row]:
    glosses = random.Random(0).sample([synset.gloss for synset in semantics.wordnet()], 100_000)
    with redirect_stdout(None):  # Or a slow build would report its progress inside the table.
        small, large = (_cost(dict(enumerate(glosses[:size]))) for size in (10_000, 100_000))
    yield "Index 10,000 WordNet glosses", f"{small[0]:.2f} s, {small[1]:.0f} MB", "", ""
    growth = f"{large[0] / small[0]:.1f}× the time, {large[1] / small[1]:.1f}× the memory"
    yield "Index 100,000", f"{large[0]:.2f} s, {large[1]:.0f} MB", "", growth


def _cost(documents: Mapping[int, str]) -> tuple[float, float]:
    """Seconds, and then peak megabytes from a second run, since tracing slows it down."""
    cut.cache_clear()
    seconds = timed(lambda: Index.build(documents))[1]
    cut.cache_clear()
    tracemalloc.start()
    Index.build(documents)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return seconds, peak / 1e6
