"""The arcs of a transducer, and the search for its cheapest paths."""

from collections.abc import Callable, Hashable, Iterable, Iterator
from fractions import Fraction
from heapq import heappop, heappush
from itertools import count
from typing import Any, NamedTuple

from nlpkit.automata.automaton import EPSILON, State
from nlpkit.automata.charset import CharSet, Label

Cost = float | Fraction


class Transition(NamedTuple):
    """An arc that reads `upper` and writes `lower`. A set on both sides copies any member."""

    source: State
    upper: Label
    lower: Label
    target: State
    cost: Cost = 0

    @property
    def is_silent(self) -> bool:
        return self.upper == self.lower == EPSILON

    def inverted(self) -> "Transition":
        return Transition(self.source, self.lower, self.upper, self.target, self.cost)

    def on(self, symbol: Label) -> "Transition":
        """What the arc does to a symbol that it reads: a set of characters narrows to that one."""
        return self._replace(upper=symbol, lower=symbol) if self.copies_a_set else self

    @property
    def copies_a_set(self) -> bool:
        return isinstance(self.upper, CharSet)


class Path(NamedTuple):
    """Arcs that lead to `state`, writing `output`. Their costs add up."""

    state: State
    arcs: tuple[Transition, ...] = ()
    output: str = ""
    cost: Cost = 0

    def then(self, arc: Transition) -> "Path":
        output = f"{self.output}{arc.lower}"
        return Path(arc.target, (*self.arcs, arc), output, self.cost + arc.cost)


def cheapest_paths(
    start: State,
    arcs_from: Callable[[State], Iterable[Transition]],
    key: Callable[[Path], Hashable] = lambda path: path.state,
    priority: Callable[[Path], Any] = lambda path: path.cost,
) -> Iterator[Path]:
    """Dijkstra's search: of the paths that share a key, yield only the cheapest."""
    agenda = [(priority(Path(start)), 0, Path(start))]
    seen, arrival = set(), count(1)
    while agenda:
        _, _, path = heappop(agenda)
        if key(path) not in seen:
            seen.add(key(path))
            yield path
            for longer in map(path.then, arcs_from(path.state)):
                heappush(agenda, (priority(longer), next(arrival), longer))
