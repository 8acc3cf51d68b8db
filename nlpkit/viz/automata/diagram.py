"""An automaton as a diagram or, when it is too large for one, as a table."""

from collections import defaultdict
from collections.abc import Iterable, Mapping

from markupsafe import Markup

from nlpkit.automata.automaton import EPSILON, Arc, Automaton, State
from nlpkit.automata.charset import Label
from nlpkit.viz.graph import MAX_EDGES, MAX_NODES, Edge, Graph
from nlpkit.viz.markup import Cell, counted, grid, note
from nlpkit.viz.views import draw

MAX_ROWS = 40


def symbol_name(label: Label) -> str:
    """Make even a space or a newline visible."""
    text = str(label)
    if isinstance(label, str) and text in (EPSILON, " ", "ε", ","):
        return {EPSILON: "ε", " ": "␣"}.get(text, f"‘{text}’")
    return text if text.isprintable() else repr(text)[1:-1]


def state_heading(automaton: Automaton, state: State) -> str:
    """As in a transition table: → for the start, * for a final state."""
    return f"{'→ ' * (state == automaton.start)}{state}{' *' * (state in automaton.finals)}"


class Diagram:
    """One layout of an automaton, to be drawn with different marks."""

    def __init__(self, automaton: Automaton) -> None:
        self.automaton = automaton
        labels: dict[Edge, list[str]] = defaultdict(list)
        for source, label, target in automaton.arcs:
            labels[source, target].append(symbol_name(label))
        self.labels = {edge: _shortened(names) for edge, names in labels.items()}
        self.graph = None
        if len(automaton.states) <= MAX_NODES and len(labels) <= MAX_EDGES:
            names = {state: str(state) for state in automaton.states}
            self.graph = Graph(names, self.labels, automaton.start, automaton.finals)

    def draw(
        self, states: Mapping[State, str] | None = None, arcs: Mapping[Arc, str] | None = None
    ) -> Markup:
        """Arcs that share a line show the strongest of their marks."""
        states, edges = states or {}, {}
        if self.graph is None:
            return self._table(states)
        marks = arcs or {}
        for arc in sorted(
            self.automaton.arcs, key=lambda a: (marks.get(a) != "unseen", a in marks)
        ):
            edges[arc.source, arc.target] = marks.get(arc, "")
        entry = "unseen" if states.get(self.automaton.start) == "unseen" else ""
        return self.graph.draw(self._description(), states, {**edges, "entry": entry})

    def draw_part(
        self, seen: Iterable[Arc], states: Mapping[State, str], new: Iterable[Arc]
    ) -> Markup:
        """Only the arcs seen so far and the marked states, with the new arcs picked out."""
        arcs = dict.fromkeys(set(self.automaton.arcs) - set(seen), "unseen")
        ends = {end for arc in self.automaton.arcs if arc not in arcs for end in arc[::2]}
        hidden = dict.fromkeys(set(self.automaton.states) - ends, "unseen")
        return self.draw({**hidden, **states}, {**arcs, **dict.fromkeys(new, "now")})

    def _description(self) -> str:
        finals = [str(state) for state in self.automaton.states if state in self.automaton.finals]
        arcs = "; ".join(f"{a} on {text} to {b}" for (a, b), text in self.labels.items())
        return (
            f"Automaton. Start: {self.automaton.start}. Final: {', '.join(finals)}. Arcs: {arcs}."
        )

    def _table(self, marks: Mapping[State, str]) -> Markup:
        automaton = self.automaton
        active = [state for state in automaton.states if marks.get(state) in ("now", "best")]
        chosen = set(list(dict.fromkeys([*active, *automaton.states]))[:MAX_ROWS])
        onward: dict[State, list[str]] = {q: [] for q in automaton.states if q in chosen}
        for (source, target), text in self.labels.items():
            if source in onward:
                onward[source].append(f"{text} → {target}")
        rows = [
            [Cell(state_heading(automaton, q), marks.get(q, "")), ";  ".join(arcs)]
            for q, arcs in onward.items()
        ]
        size = (
            f"{counted(len(automaton.states), 'state')} and {counted(len(automaton.arcs), 'arc')}"
        )
        part = f"a table of {MAX_ROWS} states" if len(automaton.states) > MAX_ROWS else "a table"
        excuse = note(f"With {size}, this automaton is too large to draw. Here is {part}.")
        return excuse + grid(rows, ["state", "arcs"], "left")


def _shortened(names: list[str]) -> str:
    return ", ".join(names if len(names) <= 6 else [*names[:4], "…", names[-1]])


@draw.register
def _(automaton: Automaton) -> Markup:
    return Diagram(automaton).draw()
