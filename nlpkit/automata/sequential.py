"""Determinise a transducer: the subset construction, with output held back until it is certain."""

from collections.abc import Iterable, Iterator
from itertools import takewhile

from nlpkit.automata.automaton import EPSILON, State
from nlpkit.automata.paths import Transition
from nlpkit.automata.subset import MAX_STATES, state_name
from nlpkit.automata.transducer import Transducer
from nlpkit.core.errors import NlpkitError, TooLargeError
from nlpkit.core.graphs import reachable

Symbols = tuple[str, ...]
Guess = tuple[State, Symbols]  # A state we could be in, and what we would then still have to write.
MAX_GUESSES = 1000


def determinize(transducer: Transducer, max_delay: int) -> Transducer:
    """Each new state is a set of guesses. An arc writes as much as all its guesses agree on."""
    machine = transducer.trim()
    if any(arc.copies_a_set or arc.cost for arc in machine.arcs) or any(machine.finals.values()):
        raise NlpkitError("Only a machine without costs or sets of characters can be determinised.")
    start = closure(machine, [(machine.start, ())])
    subsets, names = [(start, "")], {start: state_name(0)}
    arcs, finals = list[Transition](), []
    for subset, text in subsets:  # The list grows. Each set comes with a text that leads to it.
        refuse_if_hopeless(machine, subset, text, max_delay)
        for symbol in symbols_from(machine, subset):
            written, target = agreed(closure(machine, move(machine, subset, symbol)))
            if target not in names:
                names[target] = state_name(len(subsets))
                subsets.append((target, text + symbol))
            arcs += chain(names[subset], symbol, written, names[target])
        for owed in {owed for state, owed in subset if state in machine.finals}:
            arcs += chain(names[subset], EPSILON, owed, "end") if owed else []
            finals.append("end" if owed else names[subset])
        if len(subsets) > MAX_STATES:
            raise TooLargeError(f"The deterministic transducer needs over {MAX_STATES:,} states.")
    return Transducer(state_name(0), finals, arcs)


def symbols_from(machine: Transducer, guesses: Iterable[Guess]) -> list[str]:
    arcs = (arc for state, _ in guesses for arc in machine.arcs_from(state))
    return sorted({str(arc.upper) for arc in arcs} - {EPSILON})


def move(machine: Transducer, guesses: Iterable[Guess], symbol: str) -> Iterator[Guess]:
    for state, owed in guesses:
        for arc in machine.arcs_from(state):
            if arc.upper == symbol:
                yield arc.target, (*owed, str(arc.lower)) if arc.lower else owed


def closure(machine: Transducer, guesses: Iterable[Guess]) -> frozenset[Guess]:
    followed = 0

    def onward(guess: Guess) -> Iterator[Guess]:
        nonlocal followed
        if (followed := followed + 1) > MAX_GUESSES:
            raise TooLargeError(
                f"Over {MAX_GUESSES:,} guesses are open at once. Does an ε-loop write?"
            )
        return move(machine, [guess], EPSILON)

    return frozenset(reachable(guesses, onward))


def agreed(guesses: frozenset[Guess]) -> tuple[Symbols, frozenset[Guess]]:
    """The longest beginning that all the guesses would write, and the guesses without it."""
    columns = zip(*(owed for _, owed in guesses))
    common = tuple(column[0] for column in takewhile(lambda c: len(set(c)) == 1, columns))
    return common, frozenset((state, owed[len(common) :]) for state, owed in guesses)


def refuse_if_hopeless(
    machine: Transducer, guesses: frozenset[Guess], text: str, delay: int
) -> None:
    if len({owed for state, owed in guesses if state in machine.finals}) > 1:
        raise NlpkitError(f"“{text}” has several outputs, and a deterministic machine gives one.")
    if any(len(owed) > delay for _, owed in guesses):
        choices = " or ".join(sorted({f"“{''.join(owed)}”" for _, owed in guesses})[:4])
        raise TooLargeError(
            f"After reading “{text}”, the machine still cannot tell whether to write {choices}.\n"
            f"It would have to hold back more than {delay} symbols."
        )


def chain(source: State, symbol: str, written: Symbols, target: State) -> list[Transition]:
    """Arcs that read one symbol and write any number, with no choice on the way."""
    lowers = written or (EPSILON,)
    between = [f"{source}.{symbol}.{n}" for n in range(1, len(lowers))]
    uppers = [symbol] + [EPSILON] * len(between)
    return list(map(Transition, [source, *between], uppers, lowers, [*between, target]))
