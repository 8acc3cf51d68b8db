"""The lexical, intermediate and surface tapes, moving together with the machines between them."""

from collections.abc import Iterator
from functools import partial

from markupsafe import Markup

from nlpkit.automata.automaton import State
from nlpkit.automata.paths import Transition
from nlpkit.morphology.analyzer import Analyzer, CascadeRun, Column
from nlpkit.viz.automata.diagram import symbol_name
from nlpkit.viz.automata.tapes import Tape, Track, tapes
from nlpkit.viz.automata.transducers import TransducerDiagram, listed, track, unread, verdict
from nlpkit.viz.markup import counted, grid, join, legend, note, row, titled
from nlpkit.viz.views import Frame, draw, film

MAX_READINGS = 4  # In one picture.


def _changes(arc: Transition | None) -> bool:
    return arc is not None and arc.upper != arc.lower


def _class_name(state: State) -> str:
    """The states within a morpheme have no names worth showing."""
    return state if isinstance(state, str) else ""


def _change(arc: Transition) -> str:
    upper, lower = symbol_name(arc.upper), symbol_name(arc.lower)
    if not arc.upper:
        return f"inserts {lower}"
    return f"turns {upper} into {lower}" if arc.lower else f"deletes {upper}"


class Reading:
    """One path through the cascade. We watch the rules that change something, or else the first."""

    def __init__(self, result: CascadeRun, columns: list[Column]) -> None:
        self.result, self.columns = result, columns
        self.lexicon, self.rules = result.analyzer.lexicon, result.analyzer.rules
        self.arcs = {name: [c[n] for c in columns] for n, name in enumerate(self.rules, 1)}
        self.active = [name for name, arcs in self.arcs.items() if any(map(_changes, arcs))]
        self.watched = self.active or list(self.rules)[:1]
        self.lexical = [str(c[0].upper) if c[0] else "" for c in columns]
        self.intermediate = [str(c[0].lower) if c[0] else "" for c in columns]
        self.surface = [str(c[-1].lower) if c[-1] else "" for c in columns]
        self._diagrams: dict[str, TransducerDiagram] = {}

    def tapes(self, done: int, head: str) -> Markup:
        analysing = self.result.is_analysis
        rows: list[Tape | Track] = [
            Tape("lexical", self.lexical, is_input=not analysing),
            self._lexicon_track(),
            Tape("intermediate", self.intermediate),
            *(track(name, self.rules[name].start, self.arcs[name]) for name in self.watched),
            Tape("surface", self.surface, is_input=analysing),
        ]
        return tapes(rows, done, head)

    def picture(self, done: int) -> Markup:
        machines = (titled(name, self._machine(name, done)) for name in self.watched)
        return row(self.tapes(done, "now"), *machines) + legend(now="here now", from_="here before")

    def caption(self, done: int) -> str:
        if done == 0:
            return self._opening()
        entry, *rules, eraser = self.columns[done - 1]
        clauses = [f"the lexicon {self._lexicon_clause(entry)}"] if entry else []
        for name, arc in zip(self.rules, rules):
            if arc and _changes(arc):
                clauses.append(f"{name} {_change(arc)} and goes from {arc.source} to {arc.target}")
            elif arc and name in self.watched:
                way = f"goes from {arc.source} to" if arc.source != arc.target else "stays in"
                clauses.append(f"{name} copies {symbol_name(arc.upper)} and {way} {arc.target}")
        if eraser and _changes(eraser):
            clauses.append(f"the mark {eraser.upper} is left off the surface")
        sentence = "; ".join(clauses) or "a rule follows an ε-arc"
        return (
            f"{sentence[0].upper()}{sentence[1:]}." if entry else f"The lexicon waits; {sentence}."
        )

    def _opening(self) -> str:
        lexical, surface = "".join(self.lexical), "".join(self.surface)
        if self.result.is_analysis:
            return f"Analyse “{surface}”: read the surface tape, along the path to {lexical}."
        return f"Generate from {lexical}: read the lexical tape, along the path to “{surface}”."

    def _lexicon_clause(self, arc: Transition) -> str:
        pair = f"pairs {symbol_name(arc.upper)} with {symbol_name(arc.lower)}"
        does = pair if _changes(arc) else f"copies {symbol_name(arc.upper)}"
        does = "follows an ε-arc" if arc.is_silent else does
        return f"{does} and reaches {arc.target}" if _class_name(arc.target) else does

    def _lexicon_track(self) -> Track:
        """Its pairs need no labels: they stand on the tapes just above and below."""
        full = track("lexicon", self.lexicon.start, [c[0] for c in self.columns], _class_name)
        return full._replace(labels=[label and "" for label in full.labels])

    def _machine(self, name: str, done: int) -> Markup:
        rule, arcs = self.rules[name], self.arcs[name]
        if name not in self._diagrams:
            self._diagrams[name] = TransducerDiagram(rule, (arc.target for arc in arcs if arc))
        states = [rule.start, *(arc.target for arc in arcs[:done] if arc)]
        return self._diagrams[name].draw_move(states[-1], arcs[done - 1] if done else None)


def _readings(result: CascadeRun) -> list[Reading]:
    return [Reading(result, columns) for columns, done in result.steps if done == 0]


def _verdict(result: CascadeRun) -> str:
    return verdict(result.run, "analysis" if result.is_analysis else "spelling")


def _outcome(result: CascadeRun, readings: list[Reading]) -> Markup:
    if not readings:
        run, rest = result.run, unread(result.run, result.run.furthest)
        tape = Tape("surface" if result.is_analysis else "lexical", run.text, is_input=True)
        key = legend(wrong="no path reads this") if rest else Markup()
        return tapes([tape], len(run.text) - len(rest), "wrong") + key
    return join(
        reading.tapes(len(reading.columns), "") + note(_rules_used(reading))
        for reading in readings[:MAX_READINGS]
    )


def _rules_used(reading: Reading) -> str:
    return f"Spelt by {listed(reading.active)}." if reading.active else "No rule changes a letter."


@film.register
def _(result: CascadeRun) -> Iterator[Frame]:
    readings = _readings(result)
    for reading in readings:
        for done in range(len(reading.columns) + 1):
            yield Frame(reading.caption(done), partial(reading.picture, done))
    yield Frame(_verdict(result), partial(_outcome, result, readings))


@draw.register
def _(result: CascadeRun) -> Markup:
    return note(_verdict(result)) + _outcome(result, _readings(result))


@draw.register
def _(analyzer: Analyzer) -> Markup:
    machines = [("lexicon", analyzer.lexicon.transducer), *analyzer.rules.items()]
    rows = [(name, len(m.states), len(m.arcs)) for name, m in machines]
    whole = analyzer.transducer
    size = f"{counted(len(whole.states), 'state')} and {counted(len(whole.arcs), 'arc')}"
    return grid(rows, ["machine", "states", "arcs"]) + note(f"Composed, they have {size}.")
