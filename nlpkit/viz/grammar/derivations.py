"""A derivation: its forms, beside the tree that grows with them."""

from collections.abc import Container, Iterator
from dataclasses import dataclass
from functools import partial

from markupsafe import Markup

from nlpkit.grammar.derivations import Derivation, Form
from nlpkit.grammar.rules import rule_text
from nlpkit.viz.grammar.rules import symbol_markup
from nlpkit.viz.grammar.trees import tree_diagram
from nlpkit.viz.markup import (
    counted,
    grid,
    join,
    note,
    row,
    tag,
)
from nlpkit.viz.views import Frame, draw, film, too_large_to_step

MAX_FORMS = 60


def _form_markup(form: Form, marked: Container[int] = (), mark: str = "") -> Markup:
    chips = (
        tag("span", symbol_markup(symbol), mark=f"chip {mark * (at in marked)}")
        for at, symbol in enumerate(form)
    )
    return join(chips) or tag("span", "ε", mark="chip")


def _derivation_picture(derivation: Derivation, done: int, marked: bool = True) -> Markup:
    """The forms so far beside the tree so far. What is to come keeps its place, unseen."""
    steps, forms = derivation.steps, derivation.forms
    lines = [_form_markup(form) for form in forms]
    marks = {step.address: "" for step in steps[:done]}  # For the children of each node.
    if marked and done:
        address, rule, at = steps[done - 1]
        lines[done - 1] = _form_markup(forms[done - 1], [at], "from")
        lines[done] = _form_markup(forms[done], range(at, at + len(rule.rhs)), "now")
        marks[address] = "now"
    rules = ["", *(rule_text(rule) for rule in derivation.rules)]
    rows = [
        [tag("div", part, mark="unseen" * (n > done)) for part in ("⇒" * (n > 0), line, small)]
        for n, (line, small) in enumerate(zip(lines, (tag("small", text) for text in rules)))
    ]
    tree = tree_diagram(derivation.tree, lambda at: marks.get(at[:-1], "unseen") if at else "")
    return row(grid(rows, style="bare"), tree)


@draw.register
def _(derivation: Derivation) -> Markup:
    size = len(derivation.tree.subtrees())
    if size > MAX_FORMS:
        return note(f"The derivation has {size:,} steps.") + draw(derivation.tree)
    return _derivation_picture(derivation, size, marked=False)


@film.register
def _(derivation: Derivation) -> Iterator[Frame]:
    tree, order = derivation.tree, derivation.order
    if len(tree.subtrees()) > MAX_FORMS:
        yield too_large_to_step(derivation, f"{MAX_FORMS} rules")
        return
    sentence = f"“{' '.join(tree.leaves())}”"
    goal = f"To derive {sentence}, start from {tree.label} and rewrite the {order} nonterminal."
    yield Frame(goal, partial(_derivation_picture, derivation, 0))
    for done, rule in enumerate(derivation.rules, 1):
        caption = f"Step {done}: the {order} nonterminal is {rule.lhs}; apply {rule_text(rule)}."
        yield Frame(caption, partial(_derivation_picture, derivation, done))
    ending = f"{tree.label} derives {sentence} in {counted(len(derivation.rules), 'step')}"
    yield Frame(f"No nonterminal is left: {ending}.", partial(draw, derivation))


@dataclass(frozen=True)
class ChosenDerivation(Derivation):
    """The derivation of one tree among several, with a `remark` that says which."""

    remark: str


@film.register
def _(chosen: ChosenDerivation) -> Iterator[Frame]:
    first, *rest = film(Derivation(chosen.tree, chosen.order))
    yield Frame(f"{chosen.remark} {first.caption}", first.draw)
    yield from rest
