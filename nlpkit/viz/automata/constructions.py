"""Thompson's construction, the subset construction and minimisation, step by step."""

from collections.abc import Iterator
from functools import partial

from markupsafe import Markup

from nlpkit.automata.automaton import EPSILON, Arc, State
from nlpkit.automata.charset import example_of
from nlpkit.automata.minimize import Minimization, Round
from nlpkit.automata.subset import SubsetConstruction, SubsetStep
from nlpkit.automata.thompson import Fragment, ThompsonConstruction
from nlpkit.viz.automata.diagram import Diagram, state_heading, symbol_name
from nlpkit.viz.graph import MAX_NODES
from nlpkit.viz.markup import Cell, braces, counted, grid, legend, row, titled
from nlpkit.viz.views import Frame, draw, film, too_large_to_step

WIRING = {
    "concat": "an ε-arc joins the end of each part to the start of the next",
    "union": "a new start forks into the alternatives, and a new end gathers them",
    "star": "one ε-arc leads back to repeat the part, and another skips it",
    "plus": "an ε-arc leads back to repeat the part, but none skips it",
    "optional": "an ε-arc skips the part",
}


@draw.register(ThompsonConstruction)
@draw.register(SubsetConstruction)
@draw.register(Minimization)
def _(result: ThompsonConstruction | SubsetConstruction | Minimization) -> Markup:
    return draw(result.automaton)


def _fragment_caption(fragment: Fragment) -> str:
    regex = fragment.regex
    how = (
        WIRING.get(regex.kind) or f"two new states and an arc that reads {symbol_name(regex.label)}"
    )
    return f"Build “{regex.text}”, from state {fragment.start} to {fragment.end}: {how}."


@film.register
def _(result: ThompsonConstruction) -> Iterator[Frame]:
    nfa = result.automaton
    if len(nfa.states) > MAX_NODES:
        yield too_large_to_step(result, f"{MAX_NODES} states")
        return
    diagram, seen = Diagram(nfa), list[Arc]()
    for fragment in result.steps:
        seen = seen + fragment.arcs
        ends: dict[State, str] = {fragment.start: "now", fragment.end: "now"}
        yield Frame(
            _fragment_caption(fragment), partial(diagram.draw_part, seen, ends, fragment.arcs)
        )
    size = counted(len(nfa.states), "state")
    yield Frame(f"The NFA for “{result.pattern}” is complete, with {size}.", diagram.draw)


def _subset_caption(result: SubsetConstruction, step: SubsetStep) -> str:
    source = f"{step.source} = {braces(result.subsets[step.source])}"
    start = f"From {source}, reading {symbol_name(step.symbol)}"
    if step.target is None:
        return f"{start} leads nowhere, so the DFA gets no arc."
    target = result.subsets[step.target]
    closed = f", whose ε-closure is {braces(target)}" if target != step.moved else ""
    name = f"a new state, {step.target}" if step.is_new else f"we already call that {step.target}"
    return f"{start} leads to {braces(step.moved)}{closed}: {name}."


def _subset_picture(result: SubsetConstruction, nfa: Diagram, dfa: Diagram, done: int) -> Markup:
    """After `done` cells of the table. One more than there are cells shows the finished whole."""
    steps, start = result.steps[:done], result.automaton.start
    step = steps[-1] if 0 < done <= len(result.steps) else None
    filled = {(s.source, s.symbol): s.target or "–" for s in steps}
    known = {start, *(s.target for s in steps)}
    rows = []
    for name, subset in result.subsets.items():
        mark = "unseen" if name not in known else "from" if step and name == step.source else ""
        cells = [Cell(state_heading(result.automaton, name), mark), Cell(braces(subset), mark)]
        for symbol in result.nfa.alphabet:
            now = "now" if step and (name, symbol) == step[:2] else ""
            cells.append(Cell(filled.get((name, symbol), ""), mark if mark == "unseen" else now))
        rows.append(cells)
    arcs = [Arc(s.source, s.symbol, s.target) for s in steps if s.target]
    sets: dict[State, str] = {} if done else {start: "now"}
    followed = []
    if step:
        sets = {step.source: "from"} | ({step.target: "now"} if step.target else {})
        before, after = result.subsets[step.source], result.subsets.get(step.target, frozenset())
        followed = [
            a for a in result.nfa.arcs if a.source in before and a.reads(example_of(step.symbol))
        ]
        followed += [a for a in result.nfa.arcs if a.source in after and a.label == EPSILON]
    members = {state: mark for name, mark in sets.items() for state in result.subsets[name]}
    table = grid(rows, ["DFA state", "NFA states", *map(symbol_name, result.nfa.alphabet)])
    built = dfa.draw_part(arcs, {start: ""} | sets, arcs[-1:] if step and step.target else [])
    key = legend(from_="the set we move from", now="the set we reach")
    return nfa.draw(members, dict.fromkeys(followed, "now")) + row(table, built) + key


@film.register
def _(result: SubsetConstruction) -> Iterator[Frame]:
    if len(result.subsets) > MAX_NODES:
        yield too_large_to_step(result, f"{MAX_NODES} states")
        return
    show = partial(_subset_picture, result, Diagram(result.nfa), Diagram(result.automaton))
    first = f"{result.automaton.start} = {braces(result.subsets[result.automaton.start])}"
    yield Frame(f"The DFA starts in {first}, the ε-closure of the NFA’s start.", partial(show, 0))
    for done, step in enumerate(result.steps, 1):
        yield Frame(_subset_caption(result, step), partial(show, done))
    size, finals = counted(len(result.subsets), "state"), braces(result.automaton.finals)
    caption = f"Every row is filled: {size}. Those that hold a final state of the NFA are {finals}."
    yield Frame(caption, partial(show, len(result.steps) + 1))


def _groups(round_: Round) -> dict[int, list[State]]:
    groups: dict[int, list[State]] = {}
    for state, number in round_.group.items():
        groups.setdefault(number, []).append(state)
    return groups


def _dissenters(round_: Round) -> list[tuple[State, State]]:
    """Each state that goes a different way from the first of its group, with that first state."""
    pairs = ((first, q) for first, *rest in _groups(round_).values() for q in rest)
    return [(first, q) for first, q in pairs if round_.leads_to[first] != round_.leads_to[q]]


def _round_caption(result: Minimization, round_: Round) -> str:
    if not (pairs := _dissenters(round_)):
        return "Within each group, all states now lead to the same groups, so nothing splits."
    first, other = pairs[0]
    ways = zip(result.dfa.alphabet, round_.leads_to[first], round_.leads_to[other])
    symbol, *targets = next(way for way in ways if way[1] != way[2])
    one, two = (f"to group {number}" if number else "nowhere" for number in targets)
    group = braces(_groups(round_)[round_.group[first]])
    return (
        f"On {symbol_name(symbol)}, {first} goes {one} but {other} goes {two}, so {group} splits."
    )


def _round_picture(result: Minimization, diagram: Diagram, round_: Round, marked: bool) -> Markup:
    pairs = _dissenters(round_) if marked else []
    marks = {first: "from" for first, _ in pairs} | {other: "now" for _, other in pairs}
    rows = [
        [Cell(state_heading(result.dfa, q), marks.get(q, "")), number]
        + [
            Cell(target or "–", "now" if q in marks and target != usual else "")
            for target, usual in zip(round_.leads_to[q], round_.leads_to[states[0]])
        ]
        for number, states in _groups(round_).items()
        for q in states
    ]
    header = ["state", "group", *(f"on {symbol_name(a)}" for a in result.dfa.alphabet)]
    key = legend(from_="first of its group", now="goes a different way")
    return row(diagram.draw(marks), grid(rows, header)) + key


@film.register
def _(result: Minimization) -> Iterator[Frame]:
    if len(result.dfa.states) > MAX_NODES:
        yield too_large_to_step(result, f"{MAX_NODES} states")
        return
    diagram, rounds = Diagram(result.dfa), result.steps
    show = partial(_round_picture, result, diagram)
    dropped = f"Drop {braces(result.dropped)}, on no path from start to finish, then group"
    groups = " and ".join(map(braces, _groups(rounds[0]).values()))
    opening = (
        f"{dropped if result.dropped else 'Group'} the states by whether they are final: {groups}."
    )
    yield Frame(opening, partial(show, rounds[0], False))
    for round_ in rounds:
        yield Frame(_round_caption(result, round_), partial(show, round_, True))
    merges = [f"{braces(g)} becomes {g[0]}" for g in _groups(rounds[-1]).values() if len(g) > 1]
    size = counted(len(result.automaton.states), "state")
    caption = f"{'; '.join(merges) or 'No two states are alike'}: the minimal DFA has {size}."
    minimal = titled("Minimal", draw(result.automaton))
    yield Frame(caption, lambda: row(titled("Before", diagram.draw()), minimal))
