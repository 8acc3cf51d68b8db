"""The edit-distance table, cell by cell and then back along a cheapest path."""

import math
import unicodedata
from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from itertools import product
from numbers import Real

import numpy as np
from markupsafe import Markup

from nlpkit.core.errors import NlpkitError
from nlpkit.core.probability import format_probability as number
from nlpkit.spelling.distance import Alignment, CellStep, Edit, Symbols
from nlpkit.viz.markup import Cell, grid, legend, note, row, tag
from nlpkit.viz.views import Frame, contrast, draw, film, too_large_to_step

Place = tuple[int, int]
MAX_SYMBOLS = 25
ARROWS = {"match": "↖", "substitution": "↖", "deletion": "↑", "insertion": "←"}
KEY = legend(now="being filled", from_="where it can come from", best="a cheapest path")


def _shown(symbols: Symbols) -> str:
    """A space is made visible, and a combining mark gets a dotted circle to sit on."""
    text = symbols.replace(" ", "␣") if isinstance(symbols, str) else " ".join(map(str, symbols))
    return "◌" + text if text and unicodedata.category(text[0]).startswith("M") else text


def _headings(symbols: Symbols) -> list[str]:
    return ["#", *(_shown(symbols[i : i + 1]) for i in range(len(symbols)))]


def _table(result: Alignment, cells: Mapping[Place, object], marks: Mapping[Place, str]) -> Markup:
    def cell(i: int, j: int) -> Cell:
        return Cell(cells.get((i, j), ""), marks.get((i, j), ""))

    across = _headings(result.target)
    rows = [
        [heading, *(cell(i, j) for j in range(len(across)))]
        for i, heading in enumerate(_headings(result.source))
    ]
    return grid(rows, [Cell("", "void"), *across], "distances")


def _cells(result: Alignment, done: int | None = None) -> dict[Place, object]:
    """The edges, and the cells filled so far. The rest are unseen, so that nothing changes size."""
    cells: dict[Place, object] = {(0, j): value for j, value in enumerate(result.table[0])}
    cells |= {(i, 0): values[0] for i, values in enumerate(result.table)}
    for n, (i, j, _, best) in enumerate(result.steps):
        content = tag("small", ARROWS.get(best.kind, "⇄")), number(result.table[i][j])
        cells[i, j] = tag("span", *content, mark="" if done is None or n < done else "unseen")
    return cells


def _columns(edits: Sequence[Edit]) -> Markup:
    """The alignment: the source over the target, with a gap where one has nothing."""

    def line(title: str, values: Sequence[object]) -> list[object]:
        marks = ("" if edit.kind == "match" else "now" for edit in edits)
        return [Cell(title, "void"), *map(Cell, values, marks)]

    return grid(
        [
            line("from", [_shown(edit.source) or "–" for edit in edits]),
            line("to", [_shown(edit.target) or "–" for edit in edits]),
            [Cell("cost", "void"), *(Cell(edit.cost or "", "void") for edit in edits)],
        ]
    )


def _action(edit: Edit) -> str:
    source, target = _shown(edit.source), _shown(edit.target)
    return {
        "match": f"keep {source}",
        "deletion": f"delete {source}",
        "insertion": f"insert {target}",
        "substitution": f"replace {source} by {target}",
        "transposition": f"swap {source} to {target}",
    }[edit.kind]


def _caption(result: Alignment, step: CellStep) -> str:
    i, j, ways, best = step
    sums = {
        way: f"{number(result.table[way.i][way.j])} + {number(way.cost)}"
        f" to {_action(result.edit(way, i, j))}"
        for way in sorted(ways, key=lambda way: (way.i, way.j))
    }
    value, chosen = number(result.table[i][j]), _action(result.edit(best, i, j))
    return f"D[{i},{j}] = min({', '.join(sums.values())}) = {value}: {chosen}."


def _verdict(result: Alignment) -> str:
    source, target = (
        _shown(symbols[:MAX_SYMBOLS]) + "…" * (len(symbols) > MAX_SYMBOLS)
        for symbols in (result.source, result.target)
    )
    return f"The distance from “{source}” to “{target}” is {number(result.distance)}."


def _filling(result: Alignment, done: int) -> Markup:
    i, j, ways, _ = result.steps[done - 1]
    marks = {(way.i, way.j): "from" for way in ways} | {(i, j): "now"}
    return _table(result, _cells(result, done), marks) + KEY


def _tracing(result: Alignment, done: int) -> Markup:
    path = result.backtrace()[:done]
    corner = len(result.source), len(result.target)
    marks = dict.fromkeys([corner, *((step.best.i, step.best.j) for step in path)], "best")
    edits = result.edits[len(result.edits) - done :]
    return row(_table(result, _cells(result), marks), _columns(edits) if edits else Markup())


def _fits(result: Alignment) -> bool:
    return max(len(result.source), len(result.target)) <= MAX_SYMBOLS


@draw.register
def _(result: Alignment) -> Markup:
    return note(_verdict(result)) + (_tracing(result, len(result.edits)) if _fits(result) else "")


@film.register
def _(result: Alignment) -> Iterator[Frame]:
    if not _fits(result):
        yield too_large_to_step(result, f"{MAX_SYMBOLS} symbols a side")
        return
    for done, step in enumerate(result.steps, 1):
        yield Frame(_caption(result, step), partial(_filling, result, done))
    for done, (step, edit) in enumerate(zip(result.backtrace(), reversed(result.edits)), 1):
        move = f"Trace back from D[{step.i},{step.j}] to D[{step.best.i},{step.best.j}]"
        yield Frame(
            f"{move}: {_action(edit)}, for {number(edit.cost)}.", partial(_tracing, result, done)
        )
    yield Frame(_verdict(result), partial(_tracing, result, len(result.edits)))


@contrast.register
def _(right: Alignment, yours: object) -> Markup:
    yours = yours.tolist() if isinstance(yours, np.ndarray) else yours
    if not isinstance(yours, Sequence) or not all(isinstance(r, Sequence) for r in yours):
        raise NlpkitError("Expected a list of rows, each a list of numbers.")
    given = {(i, j): value for i, values in enumerate(yours) for j, value in enumerate(values)}
    places = product(range(len(right.source) + 1), range(len(right.target) + 1))
    cells = {place: given.get(place, "?") for place in places}
    wrong = [
        (i, j)
        for (i, j), mine in cells.items()
        if not (isinstance(mine, Real) and math.isclose(mine, right.table[i][j]))
    ]
    verdict = "Every cell of your table is right."
    if wrong:
        i, j = wrong[0]
        reason = _caption(right, right.cell(i, j)) if i or j else "D[0,0] = 0."
        verdict = f"The first cell that differs holds {cells[i, j]}, but {reason}"
    elif len(given) > len(cells):
        verdict = "These cells are right, but your table has others that it should not."
    return note(verdict) + _table(right, cells, dict.fromkeys(wrong, "wrong"))
