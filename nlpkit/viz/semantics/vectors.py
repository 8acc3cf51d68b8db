"""Word-by-context tables: their weighting cell by cell, two rows compared, and LSA."""

from collections.abc import Iterator, Mapping, Sequence
from functools import partial

import numpy as np
from markupsafe import Markup

from nlpkit.core.errors import NlpkitError
from nlpkit.semantics import association
from nlpkit.semantics.closeness import DISTANCES, kullback_leibler
from nlpkit.semantics.cooccurrence import Comparison, Cooccurrences, Weights, WeightStep
from nlpkit.semantics.lsa import LSA
from nlpkit.semantics.vectors import WordVectors
from nlpkit.viz.markup import Cell, bar, counted, grid, legend, note, row, titled
from nlpkit.viz.ngrams.tables import is_close
from nlpkit.viz.views import Frame, contrast, draw, film, too_large_to_step

MAX_ROWS, MAX_COLUMNS = 12, 10


def short(value: float, places: int = 2) -> str:
    """A count as it is, and a weight to a few decimal places."""
    whole = abs(value - round(value)) < 1e-9
    return (f"{round(value):,}" if whole else f"{value:z.{places}f}").replace("-", "−")


def _table(
    words: Sequence[str],
    columns: Sequence[object],
    values: np.ndarray,
    marks: Mapping[tuple[int, int], str] = {},
) -> Markup:
    def cell(i: int, j: int) -> Cell:
        return Cell(
            short(values[i, j]), marks.get((i, j), "faint" if abs(values[i, j]) < 1e-9 else "")
        )

    height, width = values.shape
    lines = ([words[i], *(cell(i, j) for j in range(width))] for i in range(height))
    return grid(lines, ["", *columns[:width]])


def _corner(vectors: WordVectors) -> np.ndarray:
    return np.array([vectors[word][:MAX_COLUMNS] for word in vectors.words[:MAX_ROWS]])


def _what_is_left_out(height: int, width: int) -> Markup:
    size = f"{counted(height, 'row')} and {counted(width, 'column')}"
    fits = height <= MAX_ROWS and width <= MAX_COLUMNS
    return Markup() if fits else note(f"Only a corner is shown: the table has {size}.")


@draw.register
def _(vectors: WordVectors) -> Markup:
    columns = vectors.contexts if isinstance(vectors, Cooccurrences) else range(1, MAX_COLUMNS + 1)
    table = _table(vectors.words, columns, _corner(vectors))
    return table + _what_is_left_out(*vectors.matrix.shape)


@contrast.register
def _(right: Cooccurrences, yours: object) -> Markup:
    if not (isinstance(yours, Mapping) and all(isinstance(r, Mapping) for r in yours.values())):
        raise NlpkitError("Expected a dict from each word to a dict of its contexts.")
    values, marks, verdict = _corner(right), {}, ""
    for (i, j), value in np.ndenumerate(values):
        word, context = right.words[i], right.contexts[j]
        if not is_close(mine := yours.get(word, {}).get(context, 0), value):
            if not isinstance(mine, int | float | np.number) or not np.isfinite(mine):
                raise NlpkitError(f"Your cell ({word}, {context}) holds {mine!r:.40}.")
            verdict = verdict or f"The cell ({word}, {context}) should hold {short(value, 4)}."
            values[i, j], marks[i, j] = mine, "wrong"
    table = _table(right.words, right.contexts, values, marks)
    verdict = verdict or "Every cell shown is right."
    return note(verdict) + table + _what_is_left_out(*right.matrix.shape)


def _weight_caption(weights: Weights, step: WeightStep) -> str:
    counts, (i, j) = weights.counts.matrix, step
    count, total, in_row = counts[i, j], counts.sum(), counts[[i]].sum()
    chance = in_row * weights.p_context[j]
    share = f"{short(counts[:, [j]].sum())}/{short(total)}"
    share = share if weights.alpha == 1 else f"{weights.p_context[j]:.3f}"
    C, E = short(count), short(chance, 3)
    if weights.measure is association.ppmi:
        working = f"PMI = log₂({C}/{E}) = {short(np.log2(count / chance))}"
    else:
        t = (count - chance) / np.sqrt(chance * total)
        working = f"t = ({C} − {E}) / √({E} · {short(total)}) = {short(t)}"
    clipped = ", which is negative and so becomes 0" if count < chance - 1e-9 else ""
    return (
        f"({weights.words[i]}, {weights.contexts[j]}): the count is {C}, where chance would give "
        f"{short(in_row)} · {share} = {E}, so {working}{clipped}."
    )


def _weight_picture(weights: Weights, done: int) -> Markup:
    counts, (i, j) = _corner(weights.counts), weights.steps[done]
    summed = np.vstack([counts, counts.sum(axis=0)])
    summed = np.column_stack([summed, summed.sum(axis=1)])
    last_row, last_column = counts.shape
    sources = dict.fromkeys([(i, j), (i, last_column), (last_row, j), counts.shape], "from")
    marks: dict[tuple[int, int], str] = dict.fromkeys(weights.steps[done + 1 :], "unseen")
    left = _table([*weights.words, "total"], [*weights.contexts, "total"], summed, sources)
    right = _table(weights.words, weights.contexts, _corner(weights), marks | {(i, j): "now"})
    name = "PPMI" if weights.measure is association.ppmi else "t-test"
    tables = row(titled("Counts", left), titled(name, right))
    return tables + legend(now="being weighed", from_="what it comes from")


@film.register
def _(weights: Weights) -> Iterator[Frame]:
    if len(weights.words) > MAX_ROWS or len(weights.contexts) > MAX_COLUMNS:
        yield too_large_to_step(weights, f"{MAX_ROWS} words and {MAX_COLUMNS} contexts")
        return
    for done, step in enumerate(weights.steps):
        yield Frame(_weight_caption(weights, step), partial(_weight_picture, weights, done))


def _working(name: str, u: np.ndarray, v: np.ndarray) -> tuple[str, dict[str, np.ndarray]]:
    """A measure's formula with its numbers, and the rows that those numbers come from."""

    def total(terms: np.ndarray) -> str:
        return short(terms.sum(), 3)

    low, high, gap = np.minimum(u, v), np.maximum(u, v), np.abs(u - v)
    if name in ("l1", "l2"):
        squared = f"L2 = √Σ(u − v)² = √{total(gap**2)}", {"(u − v)²": gap**2}
        return ("L1 = Σ|u − v|", {"|u − v|": gap}) if name == "l1" else squared
    if not (u.any() and v.any()):
        return f"A row of zeros is like nothing, so we take {name}", {}
    if name == "cosine":
        numbers = f"{total(u * v)} / (√{total(u * u)} · √{total(v * v)})"
        return f"Cosine = u·v / (|u| |v|) = {numbers}", {"u·v": u * v, "u²": u * u, "v²": v * v}
    if name == "jaccard":
        return f"Jaccard = Σmin / Σmax = {total(low)} / {total(high)}", {"min": low, "max": high}
    if name == "dice":
        numbers = f"2 · {total(low)} / ({total(u)} + {total(v)})"
        return f"Dice = 2 Σmin / (Σu + Σv) = {numbers}", {"min": low}
    p, q = u / u.sum(), v / v.sum()
    halves = " + ".join(short(kullback_leibler(each, (p + q) / 2), 3) for each in (p, q))
    formula = f"Jensen-Shannon = (D(p ‖ m) + D(q ‖ m)) / 2 = ({halves}) / 2"
    return formula, {"p = u / Σu": p, "q = v / Σv": q, "m, their mean": (p + q) / 2}


def _comparison(pair: Comparison, current: str = "", extra: Mapping = {}) -> Markup:
    lines = np.array([pair.u, pair.v, *extra.values()])
    shown = np.sort(np.lexsort([-pair.u - pair.v, -np.minimum(pair.u, pair.v)])[:MAX_COLUMNS])
    values = np.column_stack([lines[:, shown], lines.sum(axis=1)])
    names = [f"u: {pair.words[0]}", f"v: {pair.words[1]}", *extra]
    sums = {(i, len(shown)): "from" for i in range(2, len(names)) if current != "jensen-shannon"}
    table = _table(names, [*(pair.contexts[j] for j in shown), "total"], values, sums)
    if len(shown) < len(pair.contexts):
        table += note(f"The totals are over all {len(pair.contexts):,} contexts of the two words.")
    scores = [
        [name, Cell(short(score, 3), "now" * (name == current)), "0" if name in DISTANCES else "1"]
        for name, score in pair.scores.items()
    ]
    return row(grid(scores, ["measure", "score", "if identical"], "left"), table)


@draw.register
def _(pair: Comparison) -> Markup:
    return _comparison(pair)


@film.register
def _(pair: Comparison) -> Iterator[Frame]:
    for name in pair.steps:
        formula, extra = _working(name, pair.u, pair.v)
        caption = f"{formula} = {short(pair.scores[name], 3)}."
        yield Frame(caption, partial(_comparison, pair, name, extra))


@draw.register
def _(lsa: LSA) -> Markup:
    values = np.array([lsa.rebuilt(word)[:MAX_COLUMNS] for word in lsa.words[:MAX_ROWS]])
    original = lsa.original[:MAX_ROWS, :MAX_COLUMNS].toarray()
    seen = {(int(i), int(j)): "from" for i, j in np.argwhere(original)}
    table = _table(lsa.words, lsa.contexts, values, seen) + legend(from_="not 0 in the original")
    sigmas = ", ".join(short(sigma) for sigma in lsa.singular_values[:MAX_COLUMNS])
    rank = len(lsa.singular_values)
    return (
        titled(f"Rebuilt at rank {rank}", table + _what_is_left_out(*lsa.original.shape))
        + note(f"Singular values: {sigmas}{', …' * (rank > MAX_COLUMNS)}")
        + note("Share of the squares kept: ", bar(lsa.retained))
    )
