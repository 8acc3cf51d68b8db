"""A transducer as a diagram, its runs on a pair of tapes, and its composition with another."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import partial
from itertools import accumulate

from markupsafe import Markup

from nlpkit.automata.automaton import Arc, Automaton, State
from nlpkit.automata.charset import Label
from nlpkit.automata.compose import Composition, Move
from nlpkit.automata.paths import Cost, Path, Transition
from nlpkit.automata.transducer import Transducer
from nlpkit.automata.transduction import Transduction
from nlpkit.core.errors import NlpkitError, TooLargeError
from nlpkit.core.probability import format_probability
from nlpkit.viz.automata.diagram import Diagram, symbol_name
from nlpkit.viz.automata.tapes import Tape, Track, tapes
from nlpkit.viz.graph import MAX_NODES
from nlpkit.viz.markup import Cell, counted, grid, legend, note, row, tag, titled
from nlpkit.viz.views import Frame, contrast, draw, film, too_large_to_step

MAX_LISTED = 8
MAX_TWINS = 5


def state_label(state: State) -> str:
    """A pair of states is written p,q."""
    return ",".join(map(state_label, state)) if isinstance(state, tuple) else str(state)


def side_label(side: Label) -> str:
    name = symbol_name(side)
    if isinstance(side, str) or not name.startswith("[^"):
        return name
    members = name[2:-1]  # On these diagrams, ^ would be taken for a boundary.
    return f"not {members}" if len(members) == 1 else f"not [{members}]"


def arc_label(arc: Transition) -> str:
    """a:b, or just a for a:a, and then any cost."""
    is_copy = arc.upper == arc.lower and not arc.is_silent
    pair = side_label(arc.upper) if is_copy else f"{side_label(arc.upper)}:{side_label(arc.lower)}"
    return pair + _cost_label(arc.cost)


def _cost_label(cost: Cost) -> str:
    return f"/{format_probability(cost)}" if cost else ""


def track(
    name: str, start: State, arcs: Sequence[Transition | None], label: Callable = state_label
) -> Track:
    """A machine's way along the tapes. Arcs that merely copy need no label."""
    states = accumulate(arcs, lambda q, arc: arc.target if arc else q, initial=start)
    labels = [
        arc and ("" if arc.upper == arc.lower and not arc.cost else arc_label(arc)) for arc in arcs
    ]
    return Track(name, [label(state) for state in states], labels)


class TransducerDiagram:
    """One layout of a transducer. Of many states with the same neighbours, it shows only two."""

    def __init__(self, machine: Transducer, visited: Iterable[State] = ()) -> None:
        self.machine, self.hidden = machine, _spare_twins(machine, set(visited))
        kept = [a for a in machine.arcs if self.hidden.keys().isdisjoint([a.source, a.target])]
        kept.sort(key=lambda a: a.source == a.target)  # Loops last, so their labels are on top.
        self.arcs = {a: Arc(self._name(a.source), arc_label(a), self._name(a.target)) for a in kept}
        finals = map(self._name, machine.finals)
        self.diagram = Diagram(Automaton(self._name(machine.start), finals, self.arcs.values()))

    def draw(
        self,
        states: Mapping[State, str] | None = None,
        arcs: Iterable[Transition] = (),
        mark: str = "now",
    ) -> Markup:
        edges = {(arc.source, arc.target) for arc in arcs}
        marked = {drawn: mark for a, drawn in self.arcs.items() if (a.source, a.target) in edges}
        picture = tag("div", self.diagram.draw(self._marks(states or {}), marked), mark="fst")
        for twin, count in Counter(self.hidden.values()).items():
            picture += note(f"Left out: {counted(count, 'more state')} like {state_label(twin)}.")
        return picture

    def draw_move(self, state: State, arc: Transition | None) -> Markup:
        """In `state`, having just followed the arc, if any."""
        return (
            self.draw({arc.source: "from", state: "now"}, [arc])
            if arc
            else self.draw({state: "now"})
        )

    def draw_part(self, seen: Sequence[Transition], states: Mapping[State, str]) -> Markup:
        """Only the arcs seen so far, with the last picked out."""
        arcs = [self.arcs[arc] for arc in seen]
        return self.diagram.draw_part(arcs, self._marks(states), arcs[-1:])

    def _name(self, state: State) -> str:
        return state_label(state) + _cost_label(self.machine.finals.get(state, 0))

    def _marks(self, states: Mapping[State, str]) -> dict[State, str]:
        return {self._name(state): mark for state, mark in states.items()}


def _spare_twins(machine: Transducer, visited: set[State]) -> dict[State, State]:
    """The states to leave out, each with one like it that stays."""
    sources, twins = defaultdict(set), defaultdict(list)
    for arc in machine.arcs:
        sources[arc.target].add(arc.source)
    for state in machine.states[1:]:
        targets = frozenset(arc.target for arc in machine.arcs_from(state))
        twins[frozenset(sources[state]), targets].append(state)
    large = [group for group in twins.values() if len(group) > MAX_TWINS]
    ranked = [sorted(group, key=lambda state: state not in visited) for group in large]
    needed = visited | set(machine.finals)
    return {q: group[0] for group in ranked for q in group[2:] if q not in needed}


@draw.register
def _(machine: Transducer) -> Markup:
    return TransducerDiagram(machine).draw()


def listed(texts: Sequence[str]) -> str:
    shown = [f"“{text}”" for text in texts[:MAX_LISTED]]
    more = [f"{len(texts) - MAX_LISTED} more"] if len(texts) > MAX_LISTED else []
    *others, last = shown + more
    return f"{', '.join(others)} and {last}" if others else last


def unread(run: Transduction, path: Path) -> str:
    return run.text[sum(len(str(arc.upper)) for arc in path.arcs) :]


def _obstacle(run: Transduction) -> str:
    if not (rest := unread(run, run.furthest)):
        return "no path that reads it all ends in a final state"
    read, symbol = run.text.removesuffix(rest), symbol_name(rest[0])
    return f"no path reads {symbol} after “{read}”" if read else f"no path begins with {symbol}"


def verdict(run: Transduction, noun: str = "output") -> str:
    if not run.accepted:
        return f"“{run.text}” has no {noun}: {_obstacle(run)}."
    try:
        outputs, costs = run.outputs, list(run.costs.values())
    except TooLargeError as error:
        return str(error)
    prices = f", at a cost of {', '.join(map(format_probability, costs[:MAX_LISTED]))}" * any(costs)
    return f"“{run.text}” gives {listed(outputs)}{prices}. {run.loop_report}".strip()


def _rows(run: Transduction, path: Path) -> list[Tape | Track]:
    rest = list(unread(run, path))
    return [
        Tape("input", [str(arc.upper) for arc in path.arcs] + rest, is_input=True),
        track("state", run.transducer.start, path.arcs),
        Tape("output", [str(arc.lower) for arc in path.arcs] + [""] * len(rest)),
    ]


def _caption(run: Transduction, path: Path, done: int) -> str:
    if done == 0:
        goal = f"a path that writes “{path.output}”" if run.accepted else "the path that reads most"
        return f"Start in {state_label(run.transducer.start)}, and follow {goal}."
    arc = path.arcs[done - 1]
    read, write = (symbol_name(side) if side else "nothing" for side in (arc.upper, arc.lower))
    total = format_probability(sum(each.cost for each in path.arcs[:done]))
    cost = f" That costs {format_probability(arc.cost)}, making {total}." if arc.cost else ""
    way = f"{state_label(arc.source)} goes to {state_label(arc.target)}"
    return f"Read {read} and write {write}: {way}.{cost}"


def _moment(run: Transduction, diagram: TransducerDiagram, path: Path, done: int) -> Markup:
    arc = path.arcs[done - 1] if done else None
    machine = diagram.draw_move(arc.target if arc else run.transducer.start, arc)
    return tapes(_rows(run, path), done) + machine + legend(now="here now", from_="here before")


def _ending(run: Transduction, diagram: TransducerDiagram) -> Markup:
    path, mark = run.best or run.furthest, "best" if run.accepted else "wrong"
    if run.loop:
        machine, key = diagram.draw({}, run.loop, "wrong"), legend(wrong="the ε-loop")
    else:
        machine = diagram.draw({path.state: mark}, path.arcs, mark)
        key = legend(best="a successful path") if run.accepted else legend(wrong="dead end")
    return tapes(_rows(run, path), len(path.arcs), mark) + machine + key


def _diagram(run: Transduction) -> TransducerDiagram:
    return TransducerDiagram(run.transducer, (p.arcs[n - 1].target for p, n in run.steps if n))


@film.register
def _(run: Transduction) -> Iterator[Frame]:
    diagram = _diagram(run)
    for path, done in run.steps:
        yield Frame(_caption(run, path, done), partial(_moment, run, diagram, path, done))
    yield Frame(verdict(run), partial(_ending, run, diagram))


@draw.register
def _(run: Transduction) -> Markup:
    return note(verdict(run)) + _ending(run, _diagram(run))


@contrast.register
def _(right: Transduction, yours: object) -> Markup:
    if not isinstance(yours, set | frozenset | list | tuple):
        raise NlpkitError(f"Expected a set of outputs, but got {type(yours).__name__}.")
    rows = [
        [Cell(o, ""), "right"] if o in yours else [Cell(o, "wrong"), "missing"]
        for o in right.outputs
    ]
    rows += [
        [Cell(o, "wrong"), "not an output"]
        for o in sorted(set(yours) - set(right.outputs), key=str)
    ]
    return (grid(rows, ["output", "yours"]) if rows else note("Right: there is no output.")) + draw(
        right
    )


def _move_caption(move: Move) -> str:
    arc, a, b = move
    if a and b:
        how = f"the second’s {arc_label(b)} reads what the first’s {arc_label(a)} writes"
    elif a:
        how = f"the first’s {arc_label(a)} writes nothing, so the second waits"
    else:
        how = f"the second’s {arc_label(arc)} reads nothing, so the first waits"
    return (
        f"In {state_label(arc.source)}, {how}: add {arc_label(arc)} to {state_label(arc.target)}."
    )


def _move_picture(result: Composition, diagrams: list[TransducerDiagram], done: int) -> Markup:
    start = result.product.start
    arc, *parts = result.steps[done - 1] if done else (None, None, None)
    pair = arc.target if arc else start
    assert isinstance(pair, tuple)
    pictures = [d.draw_move(state, part) for d, state, part in zip(diagrams, pair, parts)]
    states = {start: ""} | ({arc.source: "from"} if arc else {}) | {pair: "now"}
    product = diagrams[2].draw_part([move.arc for move in result.steps[:done]], states)
    both = row(titled("First", pictures[0]), titled("Second", pictures[1]))
    return both + titled("Composed", product) + legend(from_="moving from", now="moving to")


@film.register
def _(result: Composition) -> Iterator[Frame]:
    machines = [result.first, result.second, result.product]
    if any(len(machine.states) > MAX_NODES for machine in machines):
        yield too_large_to_step(result, f"{MAX_NODES} states")
        return
    show = partial(_move_picture, result, [TransducerDiagram(m, m.states) for m in machines])
    start = state_label(result.product.start)
    yield Frame(f"Begin with the pair of start states, {start}.", partial(show, 0))
    for done, move in enumerate(result.steps, 1):
        yield Frame(_move_caption(move), partial(show, done))
    size = len(result.transducer.states)
    dead = counted(len(result.product.states) - size, "dead end")
    caption = (
        f"A pair is final if both halves are. Dropping {dead} leaves {counted(size, 'state')}."
    )
    yield Frame(caption, partial(draw, result))


@draw.register
def _(result: Composition) -> Markup:
    return draw(result.transducer)
