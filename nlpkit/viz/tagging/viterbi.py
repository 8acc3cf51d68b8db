"""The Viterbi algorithm on its trellis, cell by cell and then back along the best path."""

import math
from collections.abc import Iterator, Mapping
from functools import partial
from itertools import pairwise

from markupsafe import Markup

from nlpkit.tagging.trellis import Arrival, BackStep, CellStep, Trellis
from nlpkit.viz.markup import Cell, grid, legend, note, quoted, subscript
from nlpkit.viz.tagging.lattice import (
    START,
    Lattice,
    Link,
    Node,
    chance,
    compare_tables,
    emission_name,
    move_name,
    short,
)
from nlpkit.viz.views import Frame, contrast, draw, film, too_large_to_step

MAX_WORDS, MAX_STATES, MAX_ROWS = 20, 50, 8
KEY = legend(now="being filled, and its back-pointer", from_="candidates", best="best path")


def _previous(step: CellStep, way: Arrival) -> Node:
    return step.position - 1, way.state


def _verdict(trellis: Trellis) -> str:
    if trellis.path is not None:
        shown = " ".join(trellis.path[:MAX_WORDS]) + " …" * (len(trellis.path) > MAX_WORDS)
        score = chance(trellis.probability, trellis.log_probability)
        return f"The best path is {shown or 'empty'}, with {score}."
    zero = 0 if trellis.exact else -math.inf
    for word, column, emission in zip(trellis.words, trellis.v, trellis.scores.emission):
        if column.max() == zero:
            why = "no live path can go on to emit" if emission.any() else "no state emits"
            return f"Every path has probability 0: {why} {quoted([word])}."
    return "Every path has probability 0: no live path can end the sentence."


def _caption(trellis: Trellis, step: CellStep) -> str:
    t, state, (origin, value, move) = step.position, step.state, step.best
    model, word = trellis.scores.model, "" if state is None else trellis.words[t]
    names, numbers = [move_name(model, origin or "<s>", state or "</s>", word)], [move]
    if origin is not None:
        names, numbers = [f"v{subscript(t)}({origin})", *names], [value, *numbers]
    cell = "The end" if state is None else f"v{subscript(t + 1)}({state})"
    if state is not None and model != "MEMM":
        names.append(emission_name(model, state, word))
        numbers.append(step.emission)
    if state is not None and step.emission == 0:
        return f"{cell} = 0, because {names[-1]} = 0."
    if step.value == 0 and t:
        return f"{cell} = 0, because no live cell in the column before leads here."
    sides = [cell, " · ".join(names), " · ".join(map(short, numbers)), short(step.value)]
    return " = ".join(dict.fromkeys(sides)) + "."


def _candidates(step: CellStep) -> Markup:
    """The products that compete for a cell, before its emission."""
    ways = [way for way in step.arrivals if way.state is not None and way.value]
    if not ways or step.emission == 0:
        return Markup()
    kept = sorted(ways, key=lambda way: -way.value * way.transition)[:3]
    cells = [
        Cell(
            f"from {state}: {short(value)} · {short(move)} = {short(value * move)}",
            "now" if state == step.best.state and step.value else "",
        )
        for state, value, move in kept
    ]
    return grid([cells])


class _Scene:
    """One trellis, laid out once."""

    def __init__(self, trellis: Trellis) -> None:
        self.trellis, self.states = trellis, _states_worth_showing(trellis)
        steps = [step for step in trellis.steps if step.state is None or step.state in self.states]
        self.cells = [step for step in steps if isinstance(step, CellStep)]
        self.back = [step for step in steps if isinstance(step, BackStep)]
        values = {(step.position, step.state): short(step.value) for step in self.cells}
        self.lattice = Lattice(trellis.words, self.states, values)
        self.end: list[Node] = [node for node in values if node[1] is None]

    def _draw(self, done: int, nodes: Mapping[Node, str], links: Mapping[Link, str]) -> Markup:
        cells = self.cells[:done]
        filled = {(s.position, s.state): "" if s.value else "faint" for s in cells} | dict(nodes)
        pointers = {(_previous(s, s.best), (s.position, s.state)): "" for s in cells if s.value}
        known = self.lattice.boxes
        drawn = {link: mark for link, mark in {**pointers, **links}.items() if link[0] in known}
        about = f"Viterbi trellis for {quoted(self.trellis.words)}. {_verdict(self.trellis)}"
        shown, total = len(self.states), len(self.trellis.states)
        some = note(f"The {shown} likeliest of {total} states are shown.") if shown < total else ""
        return self.lattice.draw(filled, drawn, about) + some

    def filling(self, done: int) -> Markup:
        step = self.cells[done - 1]
        here = step.position, step.state
        live = [way for way in step.arrivals if way.value and way.transition and step.emission]
        nodes = {_previous(step, way): "from" for way in live} | {here: "now"}
        links = {(_previous(step, w), here): "now" if w == step.best else "from" for w in live}
        return self._draw(done, nodes, links) + KEY + _candidates(step)

    def tracing(self, done: int | None = None) -> Markup:
        path: list[Node] = [(step.position, step.state) for step in reversed(self.back[:done])]
        if path:
            path = [START] * (done is None) + path + self.end
        return self._draw(
            len(self.cells), dict.fromkeys(path, "best"), dict.fromkeys(pairwise(path), "best")
        )


def _states_worth_showing(trellis: Trellis) -> list[str]:
    """All of a few. Of many, those on the best path, then those nearest the top of some column."""
    nearness = {
        state: max(column[state] / (max(column.values()) or 1) for column in trellis.table)
        for state in trellis.states
    }
    ranked = sorted(trellis.states, key=lambda state: -nearness[state])
    kept = {*(trellis.path or ())}
    kept.update([state for state in ranked if state not in kept][: max(0, MAX_ROWS - len(kept))])
    return [state for state in trellis.states if state in kept]


def _can_draw(trellis: Trellis) -> bool:
    return 0 < len(trellis.words) <= MAX_WORDS and len(trellis.states) <= MAX_STATES


@draw.register
def _(trellis: Trellis) -> Markup:
    return note(_verdict(trellis)) + (_Scene(trellis).tracing() if _can_draw(trellis) else "")


@film.register
def _(trellis: Trellis) -> Iterator[Frame]:
    if not _can_draw(trellis):
        yield too_large_to_step(
            trellis, f"{MAX_WORDS} words (at least one) and {MAX_STATES} states"
        )
        return
    scene = _Scene(trellis)
    for done, cell in enumerate(scene.cells, 1):
        yield Frame(_caption(trellis, cell), partial(scene.filling, done))
    for done, (t, state) in enumerate(scene.back, 1):
        how = "Follow the back-pointer" if done > 1 or scene.end else "Take the largest last cell"
        yield Frame(
            f"{how}: {quoted([trellis.words[t]])} is {state}.", partial(scene.tracing, done)
        )
    yield Frame(_verdict(trellis), scene.tracing)


@contrast.register
def _(right: Trellis, yours: object) -> Markup:
    cells = (step for step in right.steps if isinstance(step, CellStep))
    workings = {(step.position, step.state): _caption(right, step) for step in cells}
    return compare_tables(right.words, right.table, yours, workings)
