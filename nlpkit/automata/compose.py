"""Composition: one machine whose states are pairs, running two machines in step."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, NamedTuple

from nlpkit.automata.automaton import EPSILON, State
from nlpkit.automata.charset import CharSet, Label, intersection
from nlpkit.automata.paths import Transition
from nlpkit.automata.transducer import Transducer, as_transducer
from nlpkit.core.errors import TooLargeError
from nlpkit.core.results import Result

MAX_ARCS = 500_000


class Move(NamedTuple):
    """An `arc` of the composition, and the arcs behind it. A machine that waits has None."""

    arc: Transition
    first: Transition | None
    second: Transition | None


def moves(first: Transducer, second: Transducer, p: State, q: State) -> Iterator[Move]:
    """All that can happen next, when the first machine is in p and the second in q."""
    for a in first.arcs_from(p):
        if a.lower == EPSILON:  # The first writes nothing, so the second waits.
            yield Move(Transition((p, q), a.upper, EPSILON, (a.target, q), a.cost), a, None)
            continue
        for b in second.arcs_from(q):
            if middle := shared(a.lower, b.upper):  # The second reads what the first writes.
                upper, lower = a.on(middle).upper, b.on(middle).lower
                arc = Transition((p, q), upper, lower, (a.target, b.target), a.cost + b.cost)
                yield Move(arc, a, b)
    for b in second.arcs_from(q):
        if b.upper == EPSILON:  # The second reads nothing, so the first waits.
            yield Move(Transition((p, q), EPSILON, b.lower, (p, b.target), b.cost), None, b)


def shared(written: Label, read: Label) -> Label | None:
    """The symbol, or the set of characters, that one arc can write and another can read."""
    if isinstance(written, str):
        return (
            written if (written in read if isinstance(read, CharSet) else written == read) else None
        )
    if isinstance(read, str):
        return read if read in written else None
    both = intersection(written, read)
    return both if both.bounds else None


def composition(first: Transducer, second: Transducer) -> "Composition":
    """Find every pair of states that the two machines can reach together.

    Where both can move on ε, they may do so in either order. That repeats paths, but it changes
    neither the outputs nor their lowest costs.
    """
    start = as_transducer(first).start, as_transducer(second).start
    pairs: list[Any] = [start]
    seen, arcs = set(pairs), []
    for p, q in pairs:  # The list grows as new pairs turn up.
        for arc, _, _ in moves(first, second, p, q):
            arcs.append(arc)
            if arc.target not in seen:
                seen.add(arc.target)
                pairs.append(arc.target)
        if len(arcs) > MAX_ARCS:
            raise TooLargeError(f"The composition needs over {MAX_ARCS:,} arcs.")
    ends = [(p, q) for p, q in pairs if p in first.finals and q in second.finals]
    finals = {(p, q): first.finals[p] + second.finals[q] for p, q in ends}
    product = Transducer(start, finals, arcs)
    return Composition(first, second, product, product.trim())


@dataclass(frozen=True)
class Composition(Result[Move]):
    """The `product` has every pair that was reached; `transducer` is that without dead ends."""

    first: Transducer
    second: Transducer
    product: Transducer
    transducer: Transducer

    def move_behind(self, arc: Transition) -> Move:
        """Take an arc of the composition apart again."""
        return next(move for move in self._moves_from(arc.source) if move.arc == arc)

    def _moves_from(self, pair: Any) -> Iterator[Move]:
        return moves(self.first, self.second, *pair)

    def _replay(self) -> Iterator[Move]:
        for pair in self.product.states:
            yield from self._moves_from(pair)
