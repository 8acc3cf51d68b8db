"""The subset construction: each state of the DFA is a set of states the NFA could be in."""

from collections.abc import Iterator
from dataclasses import dataclass
from string import ascii_uppercase
from typing import NamedTuple

from nlpkit.automata.automaton import Arc, Automaton, State, States
from nlpkit.automata.charset import Label, example_of
from nlpkit.core.errors import TooLargeError
from nlpkit.core.results import Result

MAX_STATES = 10_000


def subset_construction(nfa: Automaton, *, max_states: int = MAX_STATES) -> "SubsetConstruction":
    """Find every set of states that some input leads to, and the arcs between those sets."""
    subsets = [nfa.closure([nfa.start])]
    names = {subsets[0]: state_name(0)}
    arcs = []
    for subset in subsets:  # The list grows as new sets turn up.
        for symbol in nfa.alphabet:
            target = nfa.closure(nfa.move(subset, example_of(symbol)))
            if not target:
                continue
            if target not in names:
                names[target] = state_name(len(subsets))
                subsets.append(target)
            arcs.append(Arc(names[subset], symbol, names[target]))
        if len(subsets) > max_states:
            raise TooLargeError(f"The deterministic automaton needs over {max_states:,} states.")
    finals = [names[subset] for subset in subsets if subset & nfa.finals]
    dfa = Automaton(state_name(0), finals, arcs)
    return SubsetConstruction(nfa, {names[subset]: subset for subset in subsets}, dfa)


def state_name(number: int) -> str:
    """A, B, … Z, A1, B1, …"""
    rounds, letter = divmod(number, 26)
    return ascii_uppercase[letter] + (str(rounds) if rounds else "")


class SubsetStep(NamedTuple):
    """One cell: from `source`, `symbol` moves the NFA to `moved`, whose closure is `target`."""

    source: State
    symbol: Label
    moved: States
    target: State | None
    is_new: bool


@dataclass(frozen=True)
class SubsetConstruction(Result[SubsetStep]):
    """A deterministic `automaton`, and the set of `nfa` states behind each of its states."""

    nfa: Automaton
    subsets: dict[State, States]
    automaton: Automaton

    def _replay(self) -> Iterator[SubsetStep]:
        targets = {(arc.source, arc.label): arc.target for arc in self.automaton.arcs}
        seen = {self.automaton.start, None}
        for source, subset in self.subsets.items():
            for symbol in self.nfa.alphabet:
                target, moved = (
                    targets.get((source, symbol)),
                    self.nfa.move(subset, example_of(symbol)),
                )
                yield SubsetStep(source, symbol, moved, target, is_new=target not in seen)
                seen.add(target)
