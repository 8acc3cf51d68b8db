"""Minimisation by partition refinement (Moore): merge the states that no input tells apart."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from nlpkit.automata.automaton import Arc, Automaton, State
from nlpkit.automata.charset import example_of
from nlpkit.core.graphs import live_nodes
from nlpkit.core.results import Result


class Round(NamedTuple):
    """The number of the group each state is in, and of the groups its arcs lead to."""

    group: dict[State, int]
    leads_to: dict[State, tuple[int | None, ...]]


def refine(dfa: Automaton) -> Iterator[Round]:
    """Part final states from the rest, then split any group whose members go different ways."""
    symbols = [example_of(label) for label in dfa.alphabet]
    row = {q: [next(iter(dfa.move([q], a)), None) for a in symbols] for q in dfa.states}
    group = number_alike({q: q in dfa.finals for q in dfa.states})
    while True:
        leads_to = {q: tuple(group.get(target) for target in row[q]) for q in dfa.states}
        yield Round(group, leads_to)
        finer = number_alike({q: (group[q], leads_to[q]) for q in dfa.states})
        if finer == group:
            return
        group = finer


def number_alike(signatures: dict[State, object]) -> dict[State, int]:
    """Number the states from 1, giving those with the same signature the same number."""
    numbers: dict[object, int] = {}
    return {q: numbers.setdefault(mark, len(numbers) + 1) for q, mark in signatures.items()}


def trim(dfa: Automaton) -> Automaton:
    """Keep the start, and the states that lie on some path from it to a final state."""
    live = live_nodes(dfa.start, dfa.finals, ((arc.source, arc.target) for arc in dfa.arcs))
    arcs = [arc for arc in dfa.arcs if arc.source in live and arc.target in live]
    return Automaton(dfa.start, dfa.finals & live, arcs)


def minimization(automaton: Automaton) -> "Minimization":
    """Make the automaton deterministic, drop its useless states, and merge each final group."""
    original = automaton if automaton.is_deterministic else automaton.determinize()
    dfa = trim(original)
    for latest in refine(dfa):
        group = latest.group
    leaders: dict[int, State] = {}
    merged = {q: leaders.setdefault(group[q], q) for q in dfa.states}
    arcs = [Arc(merged[q], label, merged[r]) for q, label, r in dfa.arcs if merged[q] == q]
    minimal = Automaton(merged[dfa.start], [merged[q] for q in dfa.finals], arcs)
    return Minimization(dfa, [q for q in original.states if q not in merged], merged, minimal)


@dataclass(frozen=True)
class Minimization(Result[Round]):
    """The minimal `automaton`. Each state of `dfa` was `merged` into the first of its group."""

    dfa: Automaton
    dropped: list[State]
    merged: dict[State, State]
    automaton: Automaton

    def _replay(self) -> Iterator[Round]:
        return refine(self.dfa)
