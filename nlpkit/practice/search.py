"""Problems on search. Each function makes one attempt, and gives None for a poor problem."""

from random import Random

from nlpkit import retrieval, viz
from nlpkit.practice.blanks import Number, Words
from nlpkit.practice.problems import Problem, Sheet
from nlpkit.retrieval.tfidf import Normalising, Product, Weighting
from nlpkit.viz.markup import quoted

TERMS = ["river fish boat net", "rain maize soil seed", "bus fare road town", "tea leaf hill farm"]
DOCUMENTS = 1000


def postings(rng: Random) -> Problem | None:
    first, second = rng.sample(rng.choice(TERMS).split(), 2)
    left, right = (sorted(rng.sample(range(1, 21), size)) for size in (5, 6))
    result = retrieval.merge_postings(left, right, rng.choice(["AND", "OR", "AND NOT"]))
    if len({*left} & {*right}) != 2 or result.comparisons != 7:
        return None
    rows: Sheet = [
        [
            n,
            Number(f"{first} in comparison {n}", [n - 1], left[step.i]),
            Number(f"{second} in comparison {n}", [n - 1], right[step.j]),
        ]
        for n, step in enumerate(result.steps, 1)
        if step.compared
    ]
    found = Words("the result", [len(result.steps)], [*map(str, result.documents)])
    lists = [[first, ", ".join(map(str, left))], [second, ", ".join(map(str, right))]]
    return Problem(
        f"Answer the query {first} {result.operator} {second} by merging the two lists. Write the "
        "two document numbers of each comparison, and then the result.",
        {"Postings": viz.table(lists)},
        [[["Comparison", first, second], *rows], [["", "Documents, in order"], ["Result", found]]],
        result,
        result.comparisons,
    )


def cosine(rng: Random) -> Problem | None:
    terms = rng.choice(TERMS).split()
    df = dict(zip(terms, rng.sample([2, 5, 10, 20, 50, 100, 200], 4)))
    query = dict.fromkeys(terms[1:], 1)
    document = dict(zip(terms[:3], rng.sample([1, 2, 3, 4, 10], 3)))
    result = retrieval.tfidf_cosine(query, document, df, DOCUMENTS)
    if not 0.2 < result.score < 0.85:
        return None
    cells, products = {}, []
    for frame, step in enumerate(result.steps):
        if isinstance(step, Weighting):
            name = f"the {step.side} weight of {step.term}"
            cells[step.side, step.term] = Number(name, [frame], step.weight)
        elif isinstance(step, Normalising):
            cells[step.side, "Length"] = Number(f"the {step.side} length", [frame], step.length)
        elif isinstance(step, Product):
            products.append(frame)
    sides = ["query", "document"]
    rows: Sheet = [[t, *(cells.get((side, t), 0) for side in sides)] for t in [*terms, "Length"]]
    counts = [[term, df[term], document.get(term, 0)] for term in terms]
    return Problem(
        f"Among N = {DOCUMENTS:,} documents, score this one for the query {quoted(query)}. Weigh "
        "each term by (1 + log tf) · log (N / df), to base 10, and take the cosine.",
        {"Counts": viz.table(counts, ["Term", "df", "tf in the document"])},
        [
            [["Weight", *sides], *rows],
            [["", "Score"], ["Cosine", Number("the cosine", products, result.score)]],
        ],
        result,
        len(cells),
    )
