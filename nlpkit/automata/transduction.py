"""Run a transducer: find all its paths that read a text, and what each of them writes."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

from nlpkit.automata.automaton import EPSILON, State
from nlpkit.automata.charset import CharSet
from nlpkit.automata.paths import Cost, Path, Transition, cheapest_paths
from nlpkit.automata.transducer import Transducer
from nlpkit.core.decoding import normalize
from nlpkit.core.errors import TooLargeError
from nlpkit.core.graphs import dependency_order
from nlpkit.core.results import Result

MAX_OUTPUTS = 1000


def transduction(transducer: Transducer, text: str) -> "Transduction":
    """Unroll the machine along the text, into a chart whose nodes are (state, position) pairs."""
    text = normalize(text)
    start = transducer.start, 0
    nodes, seen, arcs = [start], {start}, []
    for state, position in nodes:  # The list grows as new nodes turn up.
        for arc in arcs_reading(transducer, state, text, position):
            target = arc.target, position + len(str(arc.upper))
            arcs.append(Transition((state, position), arc.upper, arc.lower, target, arc.cost))
            if target not in seen:
                seen.add(target)
                nodes.append(target)
    finals = {
        (q, i): transducer.finals[q] for q, i in nodes if i == len(text) and q in transducer.finals
    }
    return Transduction(transducer, text, Transducer(start, finals, arcs))


def arcs_reading(machine: Transducer, state: State, text: str, at: int) -> Iterator[Transition]:
    """The arcs that fit the text at a position. ε always fits; a tag fits several characters."""
    for arc in machine.arcs_from(state):
        if isinstance(arc.upper, CharSet):
            if text[at : at + 1] in arc.upper:
                yield arc.on(text[at])
        elif text.startswith(arc.upper, at):
            yield arc


class TransductionStep(NamedTuple):
    """The first `done` arcs of a path have been followed."""

    path: Path
    done: int


@dataclass(frozen=True)
class Transduction(Result[TransductionStep]):
    """A transducer's run on a text. The `chart` holds every path, and every dead end."""

    transducer: Transducer
    text: str
    chart: Transducer

    @property
    def accepted(self) -> bool:
        return bool(self.chart.finals)

    @property
    def outputs(self) -> list[str]:
        """Cheapest first, then in alphabetical order. It is an error if there are too many."""
        return [path.output for path in self.paths]

    @property
    def costs(self) -> dict[str, Cost]:
        return {path.output: path.cost for path in self.paths}

    @cached_property
    def paths(self) -> list[Path]:
        """The cheapest path to each output."""
        if self.is_endless:
            raise TooLargeError(self.loop_report)
        found, prefixes = list[Path](), Counter[State]()
        for path in cheapest_paths(
            self.chart.start,
            self._live.arcs_from,
            key=lambda path: (path.state, path.output),
            priority=lambda path: (_position(path.state), path.cost),  # No arc goes back.
        ):
            prefixes[path.state] += 1
            if prefixes[path.state] > MAX_OUTPUTS:
                raise TooLargeError(f"There are over {MAX_OUTPUTS:,} outputs for “{self.text}”.")
            found += self._finished(path)
        cheapest: dict[str, Path] = {}
        for path in sorted(found, key=lambda path: (path.cost, path.output)):
            cheapest.setdefault(path.output, path)
        return list(cheapest.values())

    @cached_property
    def best(self) -> Path | None:
        """A cheapest path, however many others there are."""
        paths = cheapest_paths(self.chart.start, self._live.arcs_from)
        finished = (whole for path in paths for whole in self._finished(path))
        return min(finished, key=lambda path: path.cost, default=None)

    @cached_property
    def furthest(self) -> Path:
        """A path that reads as much of the text as any can."""
        paths = cheapest_paths(self.chart.start, self.chart.arcs_from)
        return _in_machine(max(paths, key=lambda path: _position(path.state)))

    @cached_property
    def loop(self) -> tuple[Transition, ...]:
        """An ε-loop on a successful path, if there is one; for preference, one that writes."""
        live = self._live
        free = {q: [arc for arc in live.arcs_from(q) if arc.upper == EPSILON] for q in live.states}
        if dependency_order({q: [arc.target for arc in arcs] for q, arcs in free.items()}) is None:
            for arc in sorted((a for q in free for a in free[q]), key=lambda a: a.is_silent):
                for back in cheapest_paths(arc.target, free.__getitem__):
                    if back.state == arc.source:
                        return _in_machine(back._replace(arcs=(arc, *back.arcs))).arcs
        return ()

    @property
    def is_endless(self) -> bool:
        return not all(arc.is_silent for arc in self.loop)

    @property
    def loop_report(self) -> str:
        """The ε-loop in words, or nothing."""
        if not self.loop:
            return ""
        states = " → ".join(str(arc.source) for arc in (*self.loop, self.loop[0]))
        if not self.is_endless:
            return f"The ε-loop {states} reads and writes nothing, so it adds no outputs."
        written = "".join(str(arc.lower) for arc in self.loop)
        return (
            f"There are endless outputs for “{self.text}”: the ε-loop {states} reads nothing "
            f"and writes “{written}” each time round."
        )

    @cached_property
    def _live(self) -> Transducer:
        return self.chart.trim()

    def _finished(self, path: Path) -> Iterator[Path]:
        if path.state in self.chart.finals:
            yield _in_machine(path._replace(cost=path.cost + self.chart.finals[path.state]))

    def _replay(self) -> Iterator[TransductionStep]:
        try:
            paths = self.paths or [self.furthest]
        except TooLargeError:
            paths = [self.best or self.furthest]
        for path in paths:
            yield from (TransductionStep(path, done) for done in range(len(path.arcs) + 1))


def _position(node: Any) -> int:
    return int(node[1])


def _in_machine(path: Any) -> Path:
    """A path through the chart, as one through the machine: the positions are dropped."""
    arcs = tuple(arc._replace(source=arc.source[0], target=arc.target[0]) for arc in path.arcs)
    return Path(path.state[0], arcs, path.output, path.cost)
