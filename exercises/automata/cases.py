"""Hidden cases for the automata lab. The library is the oracle."""

from itertools import combinations
from random import Random

from nlpkit import automata
from nlpkit.automata import Automaton
from nlpkit.checks import CheckFailed, Task


def dfa(start: object, finals: set, arcs: str) -> dict:
    """Arcs are written `0a1 1b0`, and states that are digits become numbers."""
    name = lambda char: int(char) if char.isdigit() else char  # noqa: E731
    return {
        "start": start,
        "finals": finals,
        "arcs": {(name(q), a): name(r) for q, a, r in arcs.split()},
    }


def nfa(finals: set, arcs: str) -> dict:
    """It starts in state 0, and `_` stands for ε."""
    table: dict = {}
    for source, symbol, target in arcs.split():
        table.setdefault((int(source), symbol.strip("_")), set()).add(int(target))
    return {"start": 0, "finals": finals, "arcs": table}


def from_dfa(plain: dict, start: object = None) -> Automaton:
    arcs = [(q, symbol, r) for (q, symbol), r in plain["arcs"].items()]
    return Automaton(plain["start"] if start is None else start, plain["finals"], arcs)


def from_nfa(plain: dict) -> Automaton:
    arcs = [(q, symbol, r) for (q, symbol), targets in plain["arcs"].items() for r in targets]
    return Automaton(plain["start"], plain["finals"], arcs)


def random_dfa(rng: Random, size: int, fullness: float) -> dict:
    states, symbols = range(1 + size), rng.choice(["ab", "01", "abc"])
    arcs = {(q, a): rng.choice(states) for q in states for a in symbols if rng.random() < fullness}
    return {"start": 0, "finals": {q for q in states if rng.random() < 0.45}, "arcs": arcs}


def random_nfa(rng: Random, size: int) -> dict:
    states = range(2 + size // 2)
    arcs = [
        f"{q}{rng.choice('ab_')}{rng.choice(states)}"
        for q in states
        for _ in range(rng.randint(1, 3))
    ]
    return nfa(set(rng.choices(states, k=2)), " ".join(arcs))


def dfa_and_text(rng: Random, size: int) -> tuple:
    machine = random_dfa(rng, size, 0.9)
    symbols = sorted({symbol for _, symbol in machine["arcs"]}) or ["a"]
    return machine, "".join(rng.choices(symbols, k=rng.randint(1, size + 1)))


def nfa_and_states(rng: Random, size: int) -> tuple:
    return random_nfa(rng, size), {rng.randrange(2 + size // 2) for _ in range(rng.randint(1, 2))}


def with_closures(plain: dict) -> tuple:
    machine = from_nfa(plain)
    return plain, {state: set(machine.closure([state])) for state in sorted(machine.states)}


def determinized(plain: dict, closures: dict) -> dict:
    machine = from_nfa(plain).determinize()
    arcs = {(q, symbol): r for q, symbol, r in machine.arcs}
    return {"start": machine.start, "finals": set(machine.finals), "arcs": arcs}


def is_equivalent_dfa(got: dict, right: dict, *_: object) -> bool:
    machine = from_dfa(got)
    if (text := automata.compare(machine, from_dfa(right)).counterexample) is not None:
        raise CheckFailed(
            f"Your DFA should {'reject' if machine.accepts(text) else 'accept'} {text!r}."
        )
    return machine.is_deterministic


def with_twins(rng: Random, size: int) -> tuple:
    """A complete DFA in which some states have been copied, so that there is something to merge."""
    base = random_dfa(rng, 1 + size // 2, 1)
    count = 2 + size // 2
    original = [*range(count), *rng.choices(range(count), k=rng.randint(1, 3))]
    arcs = {
        (q, symbol): rng.choice([r for r, of in enumerate(original) if of == target])
        for q, origin in enumerate(original)
        for (source, symbol), target in base["arcs"].items()
        if source == origin
    }
    finals = {q for q, origin in enumerate(original) if origin in base["finals"]}
    return ({"start": 0, "finals": finals, "arcs": arcs},)


def groups(plain: dict) -> list[set]:
    starts = {state: from_dfa(plain, state) for state in from_dfa(plain).states}
    found = [
        {r for r in starts if automata.compare(starts[q], starts[r]).equivalent} for q in starts
    ]
    return [group for n, group in enumerate(found) if group not in found[:n]]


def same_groups(got: list, right: list, *_: object) -> bool:
    yours, theirs = ({q: n for n, group in enumerate(each) for q in group} for each in (got, right))
    if missing := [q for q in theirs if q not in yours]:
        raise CheckFailed(f"State {min(missing)!r} is in none of your sets.")
    for p, q in combinations(sorted(theirs), 2):
        if theirs[p] == theirs[q] and yours[p] != yours[q]:
            raise CheckFailed(f"You part states {p!r} and {q!r}, but no string tells them apart.")
        if theirs[p] != theirs[q] and yours[p] == yours[q]:
            raise CheckFailed(f"You put states {p!r} and {q!r} together, but they differ.")
    return len(got) == len(right) and set(map(frozenset, got)) == set(map(frozenset, right))


def near_pair(rng: Random, size: int) -> tuple:
    """A DFA, and either a copy with one arc changed or its minimal form."""
    first = random_dfa(rng, size, 0.85)
    if rng.random() < 0.25:
        minimal = from_dfa(first).minimize()
        arcs = {(q, symbol): r for q, symbol, r in minimal.arcs}
        return first, {"start": minimal.start, "finals": set(minimal.finals), "arcs": arcs}
    changed = {(rng.randrange(size + 1), rng.choice("ab")): rng.randrange(size + 1)}
    return first, {**first, "arcs": first["arcs"] | changed}


def is_shortest_difference(got: str | None, right: str | None, first: dict, second: dict) -> bool:
    if got is None or right is None:
        return got is right
    differs = from_dfa(first).accepts(got) != from_dfa(second).accepts(got)
    return isinstance(got, str) and len(got) == len(right) and differs


TASKS = {
    "run_dfa": Task(
        lambda plain, text: from_dfa(plain).accepts(text),
        edge_cases=[
            (dfa(0, {0}, ""), ""),
            (dfa(0, {1}, "0a1"), ""),
            (dfa(0, {1}, "0a1"), "aa"),
            (dfa(0, {1}, "0a1"), "za"),
            (dfa(0, {1}, "0a1 1a2"), "aa"),
            (dfa(1, {0}, "1a0"), "a"),
            (dfa("s", {"t"}, "sकt tखt"), "कखख"),
        ],
        generate=dfa_and_text,
    ),
    "epsilon_closure": Task(
        lambda plain, states: set(from_nfa(plain).closure(states)),
        edge_cases=[
            (nfa({1}, "0_1"), set()),
            (nfa({1}, "0a1"), {0}),
            (nfa({1}, "0_1 1_0"), {1}),
            (nfa({4}, "0_1 1_2 2_3 3_4"), {0}),
            (nfa({3}, "0_1 2_3"), {0, 2}),
        ],
        generate=nfa_and_states,
    ),
    "determinize": Task(
        determinized,
        edge_cases=[
            with_closures(nfa({0}, "")),
            with_closures(nfa({1}, "0_1")),
            with_closures(nfa({0, 1}, "0a1")),
            with_closures(nfa({2}, "0a1 1_2")),
            with_closures(nfa({2}, "0a1 0a2")),
            with_closures(nfa({3}, "0x0 0y0 0x1 1x2 1y2 2x3 2y3")),
        ],
        generate=lambda rng, size: with_closures(random_nfa(rng, size)),
        judge=is_equivalent_dfa,
    ),
    "equivalent_states": Task(
        groups,
        edge_cases=[
            (dfa(0, set(), ""),),
            (dfa(0, {0, 1}, "0a1 1a0"),),
            (dfa(0, {1}, "0a1 1a1 2a1"),),
            (dfa(0, {0, 2}, "0a1 1a2 2a3 3a0"),),
            (dfa(0, {4}, "0a1 1a2 2a3 3a4 4a4"),),
            (dfa(0, {2}, "0a0 0b1 1a0 1b2 2a0 2b2"),),
        ],
        generate=with_twins,
        judge=same_groups,
    ),
    "shortest_difference": Task(
        lambda first, second: automata.compare(from_dfa(first), from_dfa(second)).counterexample,
        edge_cases=[
            (dfa(0, {0}, ""), dfa(0, set(), "")),
            (dfa(0, set(), ""), dfa(0, {1}, "0z1")),
            (dfa(0, set(), ""), dfa(0, {2}, "0a1 1b2")),
            (dfa(0, {0}, "0a1"), dfa(1, {0, 1}, "1a0")),
            (dfa(0, {0}, "0a0"), dfa(0, {0, 1}, "0a1 1a0")),
            (dfa(0, {2}, "0a1 1a2"), dfa(0, set(), "0b0 1a1")),
            (dfa(0, {2, 5}, "0a1 1a2 0b3 3b4 4b5"), dfa(0, set(), "")),
            (dfa(0, {9}, "0a1 1b2 2a3 3b4 4a5 5b6 6a7 7b8 8a9"), dfa(0, set(), "")),
        ],
        generate=near_pair,
        judge=is_shortest_difference,
    ),
}
