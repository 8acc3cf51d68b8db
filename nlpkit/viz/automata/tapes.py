"""Tapes one above another, with the states of the machines between them, under one moving head."""

from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise
from typing import NamedTuple

from markupsafe import Markup

from nlpkit.viz import svg
from nlpkit.viz.automata.diagram import symbol_name
from nlpkit.viz.markup import tag

WINDOW = 18  # Longer tapes slide past the head.
ROW, CELL, STATE, DOT = 47, 38, 26, 9


class Tape(NamedTuple):
    """A symbol for each column. Only a tape that `is_input` can be seen ahead of the head."""

    name: str
    symbols: Sequence[str]
    is_input: bool = False


class Track(NamedTuple):
    """A machine's state at each edge of a column, and its arc's label there: None if it waits."""

    name: str
    states: Sequence[str]
    labels: Sequence[str | None]


def tapes(rows: Sequence[Tape | Track], done: int, head: str = "now") -> Markup:
    """The first `done` columns. `head` is now on the last of them, wrong on the next, or absent."""
    count = max(len(row.symbols) for row in rows if isinstance(row, Tape))
    first = max(0, min(done - WINDOW // 2, count - WINDOW))
    columns = range(first, min(count, first + WINDOW))
    margin = max(svg.text_width(row.name) for row in rows) + 4
    left = margin + 12 + _clearance(rows, first)
    edges = dict(enumerate(accumulate((_width(rows, i) for i in columns), initial=left), first))
    at = {"now": done - 1, "wrong": done}.get(head)
    shapes, height = [], ROW * len(rows) + 8
    if head == "now" and at in columns:
        start, end = edges[done - 1], edges[done]
        band = svg.box(((start + end) / 2, height / 2), end - start + 6, height)
        shapes.append(tag("g", band, mark="head"))
    for number, row in enumerate(rows):
        y, marks = 4 + ROW * (number + 0.5), {at: head}
        style = "side bold" if isinstance(row, Tape) else "side faint"
        shapes.append(svg.label((margin, y), row.name, style))
        if isinstance(row, Tape):
            shapes += _cells(row, edges, y, done, marks)
        else:
            shapes += _path(row, edges, y, done, head == "now")
    width = edges[columns.stop] + _clearance(rows, columns.stop) + 6
    return svg.canvas(width, height, _description(rows, done), shapes)


def _state_width(name: str) -> float:
    return max(STATE, 0.8 * svg.text_width(name) + 12) if name else DOT


def _clearance(rows: Sequence[Tape | Track], edge: int) -> float:
    tracks = (row for row in rows if isinstance(row, Track) and edge < len(row.states))
    return max((_state_width(track.states[edge]) / 2 for track in tracks), default=0)


def _width(rows: Sequence[Tape | Track], column: int) -> float:
    widths = [56.0]
    for row in rows:
        if isinstance(row, Tape):
            widths.append(1.35 * svg.text_width(symbol_name(row.symbols[column])) + 16)
        elif column < len(row.labels):
            ends = sum(map(_state_width, row.states[column : column + 2])) / 2
            widths.append(ends + max(24, 0.8 * svg.text_width(row.labels[column] or "")))
    return max(widths)


def _cells(
    tape: Tape, edges: dict[int, float], y: float, done: int, marks: dict[int | None, str]
) -> Iterator[Markup]:
    for column, (start, end) in enumerate(pairwise(edges.values()), min(edges)):
        symbol, middle = tape.symbols[column], ((start + end) / 2, y)
        is_shown = column < done or (tape.is_input and bool(symbol))
        text = svg.label(middle, symbol_name(symbol), "" if symbol else "faint") if is_shown else ""
        mark = marks.get(column, "" if is_shown and symbol else "faint")
        yield tag("g", svg.box(middle, end - start - 4, CELL), text, mark=f"tape {mark}")


def _path(
    track: Track, edges: dict[int, float], y: float, done: int, is_moving: bool
) -> Iterator[Markup]:
    for edge in range(min(edges), min(done, max(edges)) + 1):
        name, mark = track.states[edge], "now" if is_moving and edge == done else ""
        if edge - 1 in edges:
            start = edges[edge - 1] + _state_width(track.states[edge - 1]) / 2
            end, label = edges[edge] - _state_width(name) / 2, track.labels[edge - 1]
            if label is None:
                yield tag("g", svg.line((start, y), (end, y)), mark="faint")
            else:
                caption = svg.label(((start + end) / 2, y - 14), label, "small bold")
                yield tag("g", svg.arrow((start, y), (end, y)), caption, mark=mark)
        shape = svg.oval((edges[edge], y), _state_width(name), STATE if name else DOT)
        yield tag("g", shape, svg.label((edges[edge], y), name, "small"), mark=mark)


def _description(rows: Sequence[Tape | Track], done: int) -> str:
    return " ".join(
        f"{row.name} tape: {''.join(row.symbols[:done]) or 'nothing'} so far."
        if isinstance(row, Tape)
        else f"{row.name}: in state {row.states[done] or 'within a morpheme'}."
        for row in rows
    )
