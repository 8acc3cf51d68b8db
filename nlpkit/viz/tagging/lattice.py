"""The trellis drawing: a column for each word, a row for each state."""

import math
from collections.abc import Mapping, Sequence
from numbers import Real

from markupsafe import Markup

from nlpkit.core.errors import NlpkitError
from nlpkit.core.probability import Probability, format_probability
from nlpkit.viz import svg
from nlpkit.viz.markup import note, tag

Node = tuple[int, str | None]  # (position, state). The start and the end have no state.
Link = tuple[Node, Node]
START: Node = (-1, None)
HEIGHT, GUTTER, TOP, TERMINAL = 30, 50, 64, 48


def short(value: Probability) -> str:
    return f"{value:.4g}" if isinstance(value, float) else str(value)


def chance(probability: Probability, log_probability: float) -> str:
    """A probability in words, or its logarithm if it is too small for a float."""
    if probability == 0 and log_probability > -math.inf:
        return f"log probability {log_probability:.1f}"
    return f"probability {format_probability(probability)}"


def move_name(model: str, before: str, after: str, word: str) -> str:
    """How each kind of model writes the factor for a transition that arrives at `word`."""
    names = {"MEMM": f"P({after}|{before}, {word})", "CRF": f"ψ({before}, {after})"}
    return names.get(model, f"P({after}|{before})")


def emission_name(model: str, state: str, word: str) -> str:
    return f"ψ({state}, {word})" if model == "CRF" else f"P({word}|{state})"


def compare_tables(
    words: Sequence[str],
    right: Sequence[Mapping[str, Probability]],
    yours: object,
    workings: Mapping[Node, str],
) -> Markup:
    """A student's table with its wrong cells marked. `workings` are in the order of filling."""
    if not isinstance(yours, Sequence) or not all(isinstance(each, Mapping) for each in yours):
        raise NlpkitError("Expected a list with a dict for each word, from state to probability.")
    given = {(t, q): column[q] for t, column in enumerate(yours) for q in column}
    values: dict[Node, str] = {}
    marks: dict[Node, str] = {}
    for t, column in enumerate(right):
        for state, value in column.items():
            mine = given.get((t, state))
            values[t, state] = "?" if mine is None else short(mine)
            is_right = isinstance(mine, Real) and math.isclose(mine, value, rel_tol=1e-6)
            marks[t, state] = "" if is_right else "wrong"
    verdict = "Every cell of your trellis is right."
    if first := next((node for node in workings if marks.get(node)), None):
        verdict = f"The first cell that differs holds {values[first]}, but {workings[first]}"
    states = list(right[0]) if right else []
    return note(verdict) + Lattice(words, states, values).draw(marks, {}, verdict)


class Lattice:
    """Sized for the finished `values`, so that nothing moves as they are filled in."""

    def __init__(
        self,
        words: Sequence[str],
        states: Sequence[str],
        values: Mapping[Node, str],
        end: str = "</s>",
    ) -> None:
        self.words, self.states, self.values, self.end = words, states, values, end
        self.pitch = 64 if len(states) <= 4 else 52
        self.boxes: dict[Node, tuple[svg.Point, float]] = {}
        middle = TOP + self.pitch * (len(states) - 1) / 2
        self.boxes[START] = (4 + TERMINAL / 2, middle), TERMINAL
        x = 4.0 + TERMINAL
        columns: list[Sequence[str | None]] = [states for _ in words]
        columns += [[None]] * ((len(words), None) in values)
        for t, column in enumerate(columns):
            texts = [
                *words[t : t + 1],
                *filter(None, column),
                *(values.get((t, state), "") for state in column),
            ]
            width = max(TERMINAL, *(svg.text_width(text) + 12 for text in texts))
            for index, state in enumerate(column):
                y = middle if state is None else TOP + self.pitch * index
                self.boxes[t, state] = (x + GUTTER + width / 2, y), width
            x += GUTTER + width
        self.size = x + 6, TOP + self.pitch * (len(states) - 1) + HEIGHT / 2 + 6

    def draw(
        self, filled: Mapping[Node, str], links: Mapping[Link, str], description: str
    ) -> Markup:
        """`filled` gives the mark of each cell that has its value. Back-pointers are arrows."""
        shapes = []
        for t, word in enumerate([*self.words, self.end]):
            if place := self.boxes.get((t, self.states[0])) or self.boxes.get((t, None)):
                shapes.append(svg.label((place[0][0], 13), word, "bold word"))
        for (before, after), mark in sorted(links.items(), key=lambda link: link[1]):
            ((x0, y0), w0), ((x1, y1), w1) = self.boxes[before], self.boxes[after]
            shape = svg.line if mark in ("from", "faint") else svg.arrow
            shapes.append(tag("g", shape((x1 - w1 / 2, y1), (x0 + w0 / 2 + 2, y0)), mark=mark))
        for node, (at, width) in self.boxes.items():
            text = "<s>" if node == START else self.values.get(node, "") if node in filled else ""
            mark = filled.get(node, "" if node == START else "faint")
            name = svg.label((at[0], at[1] - HEIGHT / 2 - 10), node[1] or "", "small bold")
            shapes.append(
                tag("g", svg.box(at, width, HEIGHT), svg.label(at, text), name, mark=mark)
            )
        return svg.canvas(*self.size, description, shapes)
