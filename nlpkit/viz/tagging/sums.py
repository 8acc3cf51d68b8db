"""The forward and backward algorithms on their trellis, one sum at a time."""

from collections.abc import Iterator
from functools import partial

from markupsafe import Markup

from nlpkit.tagging.forward_backward import PathSums, SumStep
from nlpkit.viz.markup import legend, note, quoted, subscript
from nlpkit.viz.tagging.lattice import (
    Lattice,
    Link,
    Node,
    chance,
    compare_tables,
    emission_name,
    move_name,
    short,
)
from nlpkit.viz.views import Frame, contrast, draw, film, too_large_to_step

MAX_WORDS, MAX_STATES, MAX_TERMS = 20, 8, 4
KEY = legend(now="being filled", from_="added into it")


def _verdict(sums: PathSums) -> str:
    shown = quoted(sums.words[:MAX_WORDS] + ["…"] * (len(sums.words) > MAX_WORDS))
    return f"Summed over all paths, {shown} has {chance(sums.probability, sums.log_probability)}."


def _formula(sums: PathSums, step: SumStep) -> str:
    """The left of the equation, in symbols. The states that are summed over are written q."""
    t, state, model = step.position, step.state, sums.scores.model

    def arrival(before: str, after: str, t: int) -> str:
        word = sums.words[t]
        return f"{move_name(model, before, after, word)} · {emission_name(model, after, word)}"

    def ending(state: str) -> str:
        return "" if sums.scores.end is None else move_name(model, state, "</s>", "")

    if state is None and sums.is_forward:
        return f"The total = Σ α{subscript(t)}(q) · {ending('q')}".removesuffix(" · ")
    if state is None:
        return f"The total = Σ {arrival('<s>', 'q', 0)} · β₁(q)"
    if sums.is_forward:
        ways = f"Σ α{subscript(t)}(q) · {arrival('q', state, t)}" if t else arrival("<s>", state, 0)
        return f"α{subscript(t + 1)}({state}) = {ways}"
    cell = f"β{subscript(t + 1)}({state})"
    if t + 1 < len(sums.words):
        return f"{cell} = Σ {arrival(state, 'q', t + 1)} · β{subscript(t + 2)}(q)"
    return f"{cell} = {ending(state)}" if ending(state) else f"Nothing is left to emit, so {cell}"


def _caption(sums: PathSums, step: SumStep) -> str:
    live = [term for term in step.terms if all(term.factors)] or step.terms
    products = [" · ".join(map(short, term.factors)) for term in live[:MAX_TERMS]]
    numbers = " + ".join(products + ["…"] * (len(live) > MAX_TERMS))
    return " = ".join(dict.fromkeys([_formula(sums, step), numbers, short(step.value)])) + "."


class _Scene:
    """One table, laid out once."""

    def __init__(self, sums: PathSums) -> None:
        self.sums, has_end = sums, sums.scores.end is not None
        values = {(step.position, step.state): short(step.value) for step in sums.steps}
        if has_end and not sums.is_forward:
            values[len(sums.words), None] = "1"
        self.lattice = Lattice(sums.words, sums.states, values, "</s>" if has_end else "total")

    def _links(self, step: SumStep) -> dict[Node, Link]:
        """The cells that add something to this one, each with its link from left to right."""
        here, t = (step.position, step.state), step.position + (-1 if self.sums.is_forward else 1)
        sources = [(t, term.state) for term in step.terms if all(term.factors)]
        return {
            node: (node, here) if self.sums.is_forward else (here, node)
            for node in sources
            if node in self.lattice.boxes
        }

    def draw(self, done: int | None = None) -> Markup:
        steps = self.sums.steps[:done]
        cells = {} if self.sums.is_forward else {(len(self.sums.words), None): ""}
        marks: dict[Node, str] = cells | {
            (s.position, s.state): "" if s.value else "faint" for s in steps
        }
        links = {link: "faint" for step in steps for link in self._links(step).values()}
        if done:
            sources = self._links(steps[-1])
            marks |= dict.fromkeys(sources, "from") | {(steps[-1].position, steps[-1].state): "now"}
            links |= dict.fromkeys(sources.values(), "from")
        about = (
            f"{'Forward' if self.sums.is_forward else 'Backward'} trellis. {_verdict(self.sums)}"
        )
        return self.lattice.draw(marks, links, about) + (KEY if done else "")


def _can_draw(sums: PathSums) -> bool:
    return len(sums.words) <= MAX_WORDS and len(sums.states) <= MAX_STATES


@draw.register
def _(sums: PathSums) -> Markup:
    return note(_verdict(sums)) + (_Scene(sums).draw() if _can_draw(sums) else "")


@film.register
def _(sums: PathSums) -> Iterator[Frame]:
    if not _can_draw(sums):
        yield too_large_to_step(sums, f"{MAX_WORDS} words and {MAX_STATES} states")
        return
    scene = _Scene(sums)
    for done, step in enumerate(sums.steps, 1):
        yield Frame(_caption(sums, step), partial(scene.draw, done))


@contrast.register
def _(right: PathSums, yours: object) -> Markup:
    workings = {(step.position, step.state): _caption(right, step) for step in right.steps}
    return compare_tables(right.words, right.table, yours, workings)
