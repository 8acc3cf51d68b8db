"""An automaton reading its tape, and two automata set against each other."""

from collections.abc import Iterator, Sequence
from functools import partial

from markupsafe import Markup

from nlpkit.automata.automaton import EPSILON, Automaton, Run, RunStep, States
from nlpkit.automata.equivalence import Comparison, compare
from nlpkit.core.errors import NlpkitError
from nlpkit.viz.automata.diagram import Diagram, symbol_name
from nlpkit.viz.markup import Cell, braces, grid, legend, note, row, titled
from nlpkit.viz.views import Frame, contrast, draw, film

TAPE_WINDOW = 24


def _named(states: States, automaton: Automaton) -> str:
    return str(*states) if len(states) == 1 and automaton.is_deterministic else braces(states)


def _spelt(text: Sequence[str]) -> str:
    return f"“{text if isinstance(text, str) else ' '.join(text)}”" if text else "the empty string"


def _verdict(run: Run) -> str:
    states, text = run.history[-1], _spelt(run.text)
    if not states:
        return f"No state is left, so the automaton rejects {text}."
    if run.accepted:
        final = min(map(str, states & run.automaton.finals))
        return f"The input is used up and {final} is final, so the automaton accepts {text}."
    where = _named(states, run.automaton)
    return f"The input is used up in {where}, with no final state, so the automaton rejects {text}."


def _caption(run: Run, step: RunStep) -> str:
    automaton, now = run.automaton, _named(step.states, run.automaton)
    drifted = any(arc.label == EPSILON for arc in step.arcs)
    if step.read == 0:
        return f"Start in {automaton.start}" + (
            f"; ε-arcs widen that to {now}." if drifted else "."
        )
    symbol, before = run.text[step.read - 1], run.history[step.read - 1]
    read, origin = f"Read {symbol_name(symbol)}", _named(before, automaton)
    if not step.states:
        return f"{read}: no arc from {origin} reads it."
    moved = _named(automaton.move(before, symbol), automaton)
    return f"{read}: {origin} goes to {moved}" + (
        f"; ε-arcs widen that to {now}." if drifted else "."
    )


def _tape(run: Run, read: int, mark: str) -> Markup:
    first = max(0, min(read - TAPE_WINDOW // 2, len(run.text) - TAPE_WINDOW))
    cells: list[object] = [
        Cell(symbol_name(run.text[i]), mark if i == read - 1 else "faint" if i >= read else "")
        for i in range(first, min(len(run.text), first + TAPE_WINDOW))
    ]
    more = ["…"] * (first + TAPE_WINDOW < len(run.text))
    return grid([[Cell("input", "void"), *["…"] * (first > 0), *(cells or ["ε"]), *more]])


def _moment(run: Run, diagram: Diagram, step: RunStep) -> Markup:
    before = run.history[step.read - 1] if step.read else frozenset()
    states = {**dict.fromkeys(before, "from"), **dict.fromkeys(step.states, "now")}
    picture = diagram.draw(states, dict.fromkeys(step.arcs, "now"))
    return _tape(run, step.read, "now") + picture + legend(now="here now", from_="here before")


def _ending(run: Run, diagram: Diagram) -> Markup:
    marks = {q: "best" if q in run.automaton.finals else "wrong" for q in run.history[-1]}
    tape = _tape(run, len(run.history) - 1, "" if marks else "wrong")
    return tape + diagram.draw(marks) + legend(best="ended in a final state", wrong="dead end")


@film.register
def _(run: Run) -> Iterator[Frame]:
    diagram = Diagram(run.automaton)
    for step in run.steps:
        yield Frame(_caption(run, step), partial(_moment, run, diagram, step))
    yield Frame(_verdict(run), partial(_ending, run, diagram))


@draw.register
def _(run: Run) -> Markup:
    return note(_verdict(run)) + _ending(run, Diagram(run.automaton))


def _disagreement(comparison: Comparison, first: str, second: str) -> Markup:
    text = comparison.counterexample
    if text is None:
        return note(f"{first.capitalize()} and {second} accept exactly the same strings.")
    yes, no = (first, second) if comparison.first.accepts(text) else (second, first)
    return note(
        f"A shortest counter-example is {_spelt(text)}: {yes} accepts it and {no} does not."
    )


@draw.register
def _(comparison: Comparison) -> Markup:
    def minimal(name: str, automaton: Automaton) -> Markup:
        return titled(f"The {name}, minimised", draw(automaton.minimize()))

    pair = row(minimal("first", comparison.first), minimal("second", comparison.second))
    return _disagreement(comparison, "the first", "the second") + pair


@contrast.register
def _(right: Automaton, yours: object) -> Markup:
    if not isinstance(yours, Automaton):
        raise NlpkitError(f"Expected an Automaton, but got {type(yours).__name__}.")
    comparison = compare(yours, right)
    verdict, text = _disagreement(comparison, "yours", "the right one"), comparison.counterexample
    if text is None:
        return verdict + draw(yours)
    run = yours.run(text)
    arcs = {arc: "wrong" for step in run.steps for arc in step.arcs}
    return verdict + Diagram(yours).draw(dict.fromkeys(run.history[-1], "wrong"), arcs)
