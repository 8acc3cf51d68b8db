"""Our search measures beside trec_eval's, and what feedback does for search on Cranfield."""

from collections.abc import Iterator
from functools import partial
from statistics import fmean

import pytrec_eval

from benchmarks.timing import Row, required, timed
from nlpkit import data, retrieval
from nlpkit.data.search import SearchCollection
from nlpkit.retrieval.evaluation import Measure
from nlpkit.retrieval.ranking import Model

TOP, SEEN = 1000, 5
MEASURES: dict[str, Measure] = {
    "map": lambda ranking: ranking.average_precision,
    "P_10": lambda ranking: ranking.at(10).precision,
    "recall_100": lambda ranking: ranking.at(100).recall,
    "Rprec": lambda ranking: ranking.r_precision,
    "recip_rank": lambda ranking: ranking.reciprocal_rank,
    "ndcg_cut_10": lambda ranking: ranking.ndcg(10),
    "ndcg": lambda ranking: ranking.ndcg(),
}


def measure() -> Iterator[Row]:
    required("cranfield")
    collection = data.search_collection()
    index = retrieval.Index.build(collection.documents)
    yield from _measures(index, collection)
    yield from _pseudo_feedback(index, collection, "BM25", retrieval.BM25())
    yield from _pseudo_feedback(index, collection, "tf-idf", retrieval.TfIdf())
    yield _real_feedback(index, collection)


def _measures(index: retrieval.Index, collection: SearchCollection) -> Iterator[Row]:
    run = {name: index.search(text, TOP) for name, text in collection.queries.items()}
    untied = {q: {doc: -float(n) for n, (doc, _) in enumerate(found)} for q, found in run.items()}

    def score() -> dict[str, float]:
        scores = retrieval.evaluate(run, collection.judgements)
        return {name: scores.mean(each) for name, each in MEASURES.items()}

    ours, our_time = timed(score)
    peer = pytrec_eval.RelevanceEvaluator(collection.judgements, set(MEASURES))
    theirs, their_time = timed(partial(peer.evaluate, untied))
    for name, mean in ours.items():
        their_mean = fmean(scores[name] for scores in theirs.values())
        yield f"{name} of BM25", f"{mean:.6f}", f"trec_eval {their_mean:.6f}", ""
    times = f"{our_time:.2f} s", f"trec_eval {their_time:.2f} s", f"{their_time / our_time:.1f}×"
    yield "Time to score that run", *times


def _pseudo_feedback(
    index: retrieval.Index, collection: SearchCollection, name: str, model: Model
) -> Iterator[Row]:
    search, queries = partial(index.search, top=TOP, model=model), collection.queries
    plain = retrieval.evaluate({q: search(queries[q]) for q in queries}, collection.judgements)
    for depth in (1, 5, 20):
        expand = partial(retrieval.pseudo_feedback, index, depth=depth, model=model)
        run = {q: search(expand(queries[q]).query) for q in queries}
        scores = retrieval.evaluate(run, collection.judgements)
        what = f"MAP, {name} with pseudo-feedback from the top {depth}"
        yield what, f"{scores.map:.3f}: {scores.against(plain)}", f"without {plain.map:.3f}", ""


def _real_feedback(index: retrieval.Index, collection: SearchCollection) -> Row:
    """The documents that the user has seen are taken out of both rankings and the judgements."""
    before, after, unseen = {}, {}, {}
    for name, text in collection.queries.items():
        first, grades = [doc for doc, _ in index.search(text, TOP)], collection.judgements[name]
        good = [doc for doc in first[:SEEN] if grades.get(doc)]
        bad = [doc for doc in first[:SEEN] if not grades.get(doc)]
        second = index.search(retrieval.feedback(index, text, good, bad).query, TOP)
        if rest := {doc: grade for doc, grade in grades.items() if grade and doc not in good}:
            before[name], unseen[name] = first[SEEN:], rest
            after[name] = [doc for doc, _ in second if doc not in first[:SEEN]]
    plain, scores = retrieval.evaluate(before, unseen), retrieval.evaluate(after, unseen)
    what = f"Residual MAP, BM25 with true judgements of the top {SEEN}"
    return what, f"{scores.map:.3f}: {scores.against(plain)}", f"without {plain.map:.3f}", ""
