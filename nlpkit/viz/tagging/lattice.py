"""The trellis drawing: a column for each word, a row for each state."""

from collections.abc import Mapping, Sequence

from markupsafe import Markup

from nlpkit.viz import svg
from nlpkit.viz.markup import tag

Node = tuple[int, str | None]  # (position, state). The start and the end have no state.
Link = tuple[Node, Node]
START: Node = (-1, None)
HEIGHT, GUTTER, TOP, TERMINAL = 30, 50, 64, 48


class Lattice:
    """Sized for the finished `values`, so that nothing moves as they are filled in."""

    def __init__(
        self, words: Sequence[str], states: Sequence[str], values: Mapping[Node, str]
    ) -> None:
        self.words, self.states, self.values = words, states, values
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
        """`filled` gives the mark of each cell that has its value. Arrows point back."""
        shapes = []
        for t, word in enumerate([*self.words, "</s>"]):
            if place := self.boxes.get((t, self.states[0])) or self.boxes.get((t, None)):
                shapes.append(svg.label((place[0][0], 13), word, "bold word"))
        for (before, after), mark in sorted(links.items(), key=lambda link: link[1]):
            ((x0, y0), w0), ((x1, y1), w1) = self.boxes[before], self.boxes[after]
            shape = svg.line if mark == "from" else svg.arrow
            shapes.append(tag("g", shape((x1 - w1 / 2, y1), (x0 + w0 / 2 + 2, y0)), mark=mark))
        for node, (at, width) in self.boxes.items():
            text = "<s>" if node == START else self.values.get(node, "") if node in filled else ""
            mark = filled.get(node, "" if node == START else "faint")
            name = svg.label((at[0], at[1] - HEIGHT / 2 - 10), node[1] or "", "small bold")
            shapes.append(
                tag("g", svg.box(at, width, HEIGHT), svg.label(at, text), name, mark=mark)
            )
        return svg.canvas(*self.size, description, shapes)
