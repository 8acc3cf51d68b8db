"""The stack, the buffer, the action and the growing tree of an arc-standard parse."""

from collections.abc import Iterator
from functools import partial

from markupsafe import Markup

from nlpkit.dependencies.transitions import LEFT, SHIFT, Transition, Transitions
from nlpkit.dependencies.tree import ROOT, Arc
from nlpkit.viz.dependencies.arcs import MAX_WORDS, arc_diagram
from nlpkit.viz.markup import counted, grid, note
from nlpkit.viz.text.tokens import box, boxes
from nlpkit.viz.views import Frame, draw, film, too_large_to_step


def _steps(run: Transitions) -> list[Transition]:
    return [Transition("", {}, [ROOT], range(1, len(run.words) + 1), []), *run.steps]


def _is_wrong(run: Transitions, arc: Arc) -> bool:
    return run.goal is not None and run.goal.heads[arc.dependent - 1] != arc.head


def _configuration(run: Transitions, step: Transition) -> Markup:
    names = ["ROOT", *run.words]
    marks = dict.fromkeys(_steps(run)[-1].arcs, "unseen") | dict.fromkeys(step.arcs, "")
    if step.arcs and step.action != SHIFT:
        marks[step.arcs[-1]] = "now"
    marks |= {arc: "wrong" for arc in step.arcs if _is_wrong(run, arc)}
    stack = boxes(box(names[n], "now" * (n == step.stack[-1])) for n in step.stack)
    buffer = boxes(box(names[n]) for n in step.buffer) if step.buffer else "empty"
    rows = [["Action", step.action or "none yet"], ["Stack", stack], ["Buffer", buffer]]
    return grid(rows, style="bare") + arc_diagram(names, marks)


def _caption(run: Transitions, step: Transition) -> str:
    names, top = ["ROOT", *run.words], step.stack[-1]
    if not step.action:
        return f"The stack holds only ROOT, and the buffer {counted(len(run.words), 'word')}."
    if step.action == SHIFT:
        event = f"“{names[top]}” moves from the buffer to the top of the stack"
    else:
        arc, place = step.arcs[-1], "second" if step.action == LEFT else "top"
        event = f"the {place} word, “{names[arc.dependent]}”, leaves the stack as "
        event += f"{'the ' + arc.relation if arc.relation else 'a dependent'} of “{names[top]}”"
        event += ", but that is not its head in the given tree" * _is_wrong(run, arc)
    scores = ", ".join(f"{action} {score:.1f}" for action, score in step.scores.items())
    return f"{step.action}: {event}." + (f" Scores: {scores}." if scores else "")


def _outcome(run: Transitions) -> str:
    done = counted(len(run.actions), "action")
    if run.tree:
        wrong = sum(_is_wrong(run, arc) for arc in run.tree.arcs)
        flaws = f", with {counted(wrong, 'wrong head')}" * bool(wrong)
        return f"Only ROOT is left, and the tree is complete after {done}{flaws}."
    if run.goal and not run.goal.is_projective:
        return f"Stopped after {done}. The given tree has arcs that cross, so no actions build it."
    return f"Not finished after {done}: {2 * len(run.words)} are needed."


@draw.register
def _(run: Transitions) -> Markup:
    if run.tree or len(run.words) > MAX_WORDS:
        return note(_outcome(run)) + (draw(run.tree) if run.tree else "")
    return note(_outcome(run)) + _configuration(run, _steps(run)[-1])


@film.register
def _(run: Transitions) -> Iterator[Frame]:
    if len(run.words) > MAX_WORDS:
        yield too_large_to_step(run, f"{MAX_WORDS} words")
        return
    for step in _steps(run):
        yield Frame(_caption(run, step), partial(_configuration, run, step))
    yield Frame(_outcome(run), partial(_configuration, run, step))
