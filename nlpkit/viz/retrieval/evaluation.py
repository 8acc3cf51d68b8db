"""A ranking judged rank by rank, with its curve; its gains; a whole run; and Rocchio's sums."""

import math
from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from itertools import pairwise

from markupsafe import Markup

from nlpkit.core.errors import NlpkitError
from nlpkit.core.probability import Probability
from nlpkit.retrieval.evaluation import Evaluation
from nlpkit.retrieval.measures import Gains, JudgedRanking, RankStep, dcg
from nlpkit.retrieval.relevance import Rocchio, TermStep
from nlpkit.viz import svg
from nlpkit.viz.markup import Cell, bar, counted, grid, legend, note, row, tag, titled
from nlpkit.viz.ngrams.tables import is_close
from nlpkit.viz.views import Frame, contrast, draw, film, too_large_to_step

MAX_RANKS, MAX_TERMS = 20, 10
Spot = tuple[str, int]  # Where a cell is: the name of its row, and its rank.


def _written(value: Probability) -> str:
    """A fraction while it is short, and otherwise up to three decimal places."""
    exact = not isinstance(value, float) and value.denominator < 10_000
    return (str(value) if exact else f"{round(float(value), 3):zg}").replace("-", "−")


def _ranks(ranking: JudgedRanking, read: int, replaced: Mapping[Spot, Cell] = {}) -> Markup:
    """A column for each rank. Those past the number `read` are still hidden."""
    lines: dict[str, list[object]] = {"relevant?": [], "precision": [], "recall": [], "F1": []}
    ranks = range(1, min(len(ranking.documents), MAX_RANKS) + 1)
    for rank in ranks:
        scores, is_hit = ranking.at(rank), rank in ranking.hits
        shares = map(_written, (scores.precision, scores.recall, scores.f1))
        mark = "unseen" if rank > read else "" if is_hit else "faint"
        for name, text in zip(lines, ["R" if is_hit else "N", *shares]):
            lines[name].append(replaced.get((name, rank), Cell(text, mark)))
    style = "dense" if len(ranks) > 12 else ""
    table = grid(([name, *cells] for name, cells in lines.items()), ["rank", *ranks], style)
    more = len(ranking.documents) - MAX_RANKS
    return table + (note(f"And {more:,} more.") if more > 0 else "")


def _at(recall: Probability, precision: Probability) -> svg.Point:
    return 52 + 230 * float(recall), 190 - 160 * float(precision)


def _curve(ranking: JudgedRanking, read: int, interpolated: bool) -> Markup:
    shapes = [svg.line(_at(0, 0), _at(1, 0)), svg.line(_at(0, 0), _at(0, 1))]
    for share in (0, 0.5, 1):
        shapes += [svg.label(_at(share, -0.1), share), svg.label(_at(-0.12, share), share)]
    shapes += [svg.label(_at(0.5, -0.23), "recall"), svg.label(_at(-0.02, 1.12), "precision")]
    if interpolated:
        levels = (svg.box(_at(n / 10, best), 16, 16) for n, best in enumerate(ranking.curve))
        shapes.append(tag("g", *levels, mark="from"))
    corners = sorted({*range(1, min(read, MAX_RANKS) + 1), *(k for k in ranking.hits if k <= read)})
    points = [_at(ranking.at(k).recall, ranking.at(k).precision) for k in corners]
    shapes += [svg.line(*pair) for pair in pairwise(points)]
    shapes += [tag("g", svg.oval(point, 7, 7)) for point in points]
    if points and not interpolated:
        shapes.append(tag("g", svg.oval(points[-1], 13, 13), mark="now"))
    return svg.canvas(300, 240, f"Precision against recall, down to rank {read}", shapes)


def _picture(
    ranking: JudgedRanking, read: int, marked: Mapping[Spot, Cell] = {}, interpolated: bool = False
) -> Markup:
    key = legend(from_="interpolated precision") if interpolated else Markup()
    return row(_ranks(ranking, read, marked), _curve(ranking, read, interpolated) + key)


def _average_caption(ranking: JudgedRanking) -> str:
    if not ranking.relevant:
        return "No document is relevant, so average precision is taken to be 0."
    terms = [_written(ranking.at(rank).precision) for rank in ranking.hits[:MAX_RANKS]]
    terms += ["…"] * (len(ranking.hits) > MAX_RANKS)
    missed = len(ranking.relevant) - len(ranking.hits)
    terms += ["0"] * missed if missed < 4 else [f"{missed} · 0"]
    value, relevant = ranking.average_precision, len(ranking.relevant)
    results = dict.fromkeys([_written(value), _written(float(value))])
    return f"Average precision = ({' + '.join(terms)}) / {relevant} = {' = '.join(results)}."


def _rank_caption(ranking: JudgedRanking, step: RankStep) -> str:
    rank, found = step.rank, step.scores.tp
    return (
        f"Result {rank} is {'' if rank in ranking.hits else 'not '}relevant, so we have {found} of "
        f"{counted(len(ranking.relevant), 'relevant document')}: precision {found}/{rank}, "
        f"recall {f'{found}/{len(ranking.relevant)}' if ranking.relevant else 0}."
    )


@draw.register
def _(ranking: JudgedRanking) -> Markup:
    return _picture(ranking, len(ranking.documents), {}, True) + note(_average_caption(ranking))


@film.register
def _(ranking: JudgedRanking) -> Iterator[Frame]:
    if (everything := len(ranking.documents)) > MAX_RANKS:
        yield too_large_to_step(ranking, f"{MAX_RANKS} results")
        return

    def marked(ranks: Sequence[int], mark: str) -> Mapping[Spot, Cell]:
        return {("precision", k): Cell(_written(ranking.at(k).precision), mark) for k in ranks}

    for step in ranking.steps:
        picture = partial(_picture, ranking, step.rank, marked([step.rank], "now"))
        yield Frame(_rank_caption(ranking, step), picture)
    whole = partial(_picture, ranking, everything)
    yield Frame(_average_caption(ranking), partial(whole, marked(ranking.hits, "best")))
    levels = ", ".join(map(_written, ranking.curve))
    caption = f"The best precision at recall 0, 0.1, …, 1, or further right: {levels}."
    yield Frame(caption, partial(whole, {}, True))


@contrast.register
def _(right: JudgedRanking, yours: object) -> Markup:
    ranks = range(1, len(right.documents) + 1)
    shapes = [hasattr(p, "__len__") and len(p) for p in yours] if isinstance(yours, list) else None
    if not isinstance(yours, list) or shapes != [2] * len(ranks):
        raise NlpkitError(f"Expected a list of {len(ranks)} pairs: (precision, recall) by rank.")
    wrong, verdict = {}, ""
    for rank, pair in zip(ranks, yours):
        for name, mine in zip(["precision", "recall"], pair):
            if not is_close(mine, float(value := getattr(right.at(rank), name))):
                wrong[name, rank] = Cell(mine, "wrong")
                verdict = verdict or f"The {name} at rank {rank} should be {_written(value)}."
    return note(verdict or "Every value is right.") + _picture(right, len(ranks), wrong, True)


@draw.register
def _(gains: Gains) -> Markup:
    ranks = range(1, min(max(len(gains.grades), len(gains.ideal)), MAX_RANKS) + 1)
    lines = [["log₂(rank + 1)", *(f"{math.log2(rank + 1):.2f}" for rank in ranks), ""]]
    for name, grades in {"grade": gains.grades, "ideal grade": gains.ideal}.items():
        padded = [*grades, *[0] * len(ranks)][: len(ranks)]
        terms = (_written(grade / math.log2(rank + 1)) for rank, grade in zip(ranks, padded))
        lines += [[name, *map(_written, padded), ""], ["discounted", *terms, f"{dcg(grades):.3f}"]]
    working = f"nDCG = {dcg(gains.grades):.3f} / {dcg(gains.ideal):.3f} = {gains.ndcg:.3f}."
    verdict = working if gains.ideal else "No document is relevant, so nDCG is taken to be 0."
    return grid(lines, ["rank", *ranks, "DCG"], "dense" * (len(ranks) > 12)) + note(verdict)


@draw.register
def _(run: Evaluation) -> Markup:
    means = {
        "MAP": run.map,
        "precision at 10": run.mean(lambda ranking: ranking.at(10).precision),
        "recall at 10": run.mean(lambda ranking: ranking.at(10).recall),
        "R-precision": run.mean(lambda ranking: ranking.r_precision),
        "reciprocal rank": run.mean(lambda ranking: ranking.reciprocal_rank),
        "nDCG at 10": run.mean(lambda ranking: ranking.ndcg(10)),
    }
    table = grid([[name, bar(mean)] for name, mean in means.items()], style="left")
    return titled(f"Means over the queries ({len(run.queries):,})", table)


def _sums(result: Rocchio, done: int | None = None) -> Markup:
    """A column for each term. Where there are too many, those of the new query come first."""
    steps, query = result.steps, result.query
    shown = steps if len(steps) <= MAX_TERMS else [*map(result.move, query)][:MAX_TERMS]
    lines: list[list[object]] = [["query"], ["relevant, mean"], ["others, mean"], ["new query"]]
    for n, step in enumerate(shown):
        for line, value in zip(lines, [step.original, step.good, step.bad]):
            line.append(Cell(_written(value), "from" if n == done else "faint" * (not value)))
        mark = "" if done is None or n < done else "now" if n == done else "unseen"
        lines[-1].append(Cell(_written(query.get(step.term, 0)), mark))
    more = note(f"The new query has {len(query)} terms.") if len(query) > len(shown) else ""
    return grid(lines, ["", *(step.term for step in shown)]) + more


def _term_caption(result: Rocchio, step: TermStep) -> str:
    α, β, γ = map(_written, (result.alpha, result.beta, result.gamma))
    q, good, bad, moved = map(_written, step[1:])
    dropped = step.term not in result.query and step.moved != 0
    why = "A negative weight becomes 0." if step.moved < 0 else "It is not among the heaviest."
    return f"{step.term}: {α} · {q} + {β} · {good} − {γ} · {bad} = {moved}." + f" {why}" * dropped


@draw.register
def _(result: Rocchio) -> Markup:
    return _sums(result)


@film.register
def _(result: Rocchio) -> Iterator[Frame]:
    if not 0 < len(result.steps) <= MAX_TERMS:
        yield too_large_to_step(result, f"{MAX_TERMS} terms")
        return
    for done, step in enumerate(result.steps):
        yield Frame(_term_caption(result, step), partial(_sums, result, done))
