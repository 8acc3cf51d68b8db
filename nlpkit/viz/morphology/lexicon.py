"""The morphotactics of a lexicon as a diagram, and a word being split by them."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from functools import partial

from markupsafe import Markup

from nlpkit.automata.automaton import Arc, Automaton, State
from nlpkit.morphology.lexicon import END, Entry, Lexicon
from nlpkit.morphology.segmentation import Attempt, Segmentation
from nlpkit.viz.automata.diagram import Diagram
from nlpkit.viz.automata.tapes import Tape, Track, tapes
from nlpkit.viz.automata.transducers import listed
from nlpkit.viz.markup import legend, note
from nlpkit.viz.views import Frame, draw, film

MAX_MORPHEMES = 4  # On one arc.


class Morphotactics:
    """An arc lists its first few morphemes, or else those that are of `interest`."""

    def __init__(self, lexicon: Lexicon, interest: Sequence[Entry] = ()) -> None:
        spellings = defaultdict(list)
        for entry in lexicon.entries:
            spellings[entry.source, entry.target].append(entry.spelling)
        wanted = {entry.spelling for entry in interest}
        self.arcs = {}
        for (source, target), given in spellings.items():
            names = list(dict.fromkeys(given))
            if len(names) > MAX_MORPHEMES:
                names = [*sorted(names, key=lambda name: name not in wanted)[:2], "…"]
            label = ", ".join(name or "ε" for name in names) if names != [""] else ""
            self.arcs[source, target] = Arc(source, label, target)
        self.diagram = Diagram(Automaton(lexicon.start, [END], self.arcs.values()))

    def draw(self, states: Mapping[State, str], entries: Sequence[Entry], mark: str) -> Markup:
        return self.diagram.draw(states, {self.arcs[e.source, e.target]: mark for e in entries})


@draw.register
def _(lexicon: Lexicon) -> Markup:
    return Morphotactics(lexicon).draw({}, [], "")


def _caption(attempt: Attempt, previous: Attempt | None) -> str:
    taken, state, rest, options = attempt
    opening = f"Begin in {state}."
    if taken:
        back = previous is not None and previous.taken != taken[:-1]
        verb = f"Go back to {taken[-1].source} and take" if back else "Take"
        opening = f"{verb} {listed([taken[-1].spelling or 'ε'])} to {state}."
    if attempt.is_complete:
        return f"{opening} Nothing is left over: this is {''.join(e.lexical for e in taken)}."
    if options:
        spellings = list(dict.fromkeys(entry.spelling or "ε" for entry in options))
        fits = f"{listed(spellings)} {'fit' if spellings[1:] else 'fits'} “{rest}”"
        ways = f", which gives {len(options)} ways on" if len(options) > len(spellings) else ""
        return f"{opening} From here, {fits}{ways}."
    why = f"nothing that may follow fits “{rest}”" if rest else "the word may not end here"
    return f"{opening} A dead end: {why}."


def _picture(result: Segmentation, diagram: Morphotactics, attempt: Attempt) -> Markup:
    taken, state, rest, options = attempt
    mark = "best" if attempt.is_complete else "now" if options else "wrong"
    left = [rest] if rest else []
    rows: list[Tape | Track] = [
        Tape("word", [entry.spelling for entry in taken] + left, is_input=True),
        Track("class", [result.lexicon.start, *(e.target for e in taken)], [""] * len(taken)),
        Tape("lexical", [entry.lexical for entry in taken] + [""] * len(left)),
    ]
    key = legend(now="so far", best="a whole word", wrong="dead end")
    return tapes(rows, len(taken), mark) + diagram.draw({state: mark}, taken, mark) + key


def _verdict(result: Segmentation) -> str:
    if not result.accepted:
        return f"Every choice has been tried, and none spells “{result.word}”."
    return f"Every choice has been tried: “{result.word}” is {listed(result.analyses)}."


def _diagram(result: Segmentation) -> Morphotactics:
    return Morphotactics(result.lexicon, [e for step in result.steps for e in step.options])


def _ending(result: Segmentation, diagram: Morphotactics) -> Markup:
    closest = min(result.steps, key=lambda a: (not a.is_complete, len(a.rest), bool(a.options)))
    return _picture(result, diagram, closest)


@film.register
def _(result: Segmentation) -> Iterator[Frame]:
    diagram = _diagram(result)
    for previous, attempt in zip([None, *result.steps], result.steps):
        yield Frame(_caption(attempt, previous), partial(_picture, result, diagram, attempt))
    yield Frame(_verdict(result), partial(_ending, result, diagram))


@draw.register
def _(result: Segmentation) -> Markup:
    return note(_verdict(result)) + _ending(result, _diagram(result))
