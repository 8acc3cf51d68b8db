"""Pictures of trees, grammars, derivations and the conversion to Chomsky normal form."""

from collections.abc import Callable, Container, Iterator, Mapping
from dataclasses import dataclass
from functools import partial
from typing import Any

from markupsafe import Markup

from nlpkit.core.probability import format_probability
from nlpkit.grammar.cnf import CNFConversion, PassStep
from nlpkit.grammar.constituents import ConstituencyTests, constituents, cross
from nlpkit.grammar.derivations import Address, Derivation, Form
from nlpkit.grammar.grammar import Grammar
from nlpkit.grammar.rewriting import Change, Rewriting
from nlpkit.grammar.rules import Rule, Symbol, Terminal, rule_text
from nlpkit.grammar.tree import Tree
from nlpkit.viz import svg
from nlpkit.viz.markup import (
    braces,
    counted,
    grid,
    join,
    legend,
    note,
    problem,
    quoted,
    row,
    tag,
    titled,
)
from nlpkit.viz.views import Frame, draw, film, too_large_to_step

MAX_RULES, MAX_TREE_NODES, MAX_FORMS = 120, 250, 60
LEVEL, GAP = 46, 14


@draw.register
def tree_diagram(
    tree: Tree,
    mark_of: Callable[[Address], str] = lambda _: "",
    branch_mark_of: Callable[[Address], str] | None = None,
) -> Markup:
    """`mark_of` marks the node at each address and, unless told apart, the branch down to it."""
    size = len(tree.subtrees())
    if size > MAX_TREE_NODES:
        return note(f"With {size:,} nodes, this tree is too large to draw.") + note(tree)
    shapes: list[Markup] = []
    widths: dict[int, float] = {}
    lowest = 0.0

    def width(node: Tree | str) -> float:
        return widths[id(node)] if isinstance(node, Tree) else svg.text_width(node) + GAP

    def add(address: Address, shape: Markup, is_branch: bool = False) -> None:
        mark = branch_mark_of(address) if is_branch and branch_mark_of else mark_of(address)
        shapes.append(tag("g", shape, mark=mark) if mark else shape)

    def place(node: Tree | str, left: float, address: Address) -> float:
        nonlocal lowest
        y = 14 + LEVEL * len(address)
        lowest = max(lowest, y)
        if isinstance(node, str):
            add(address, svg.label((left + width(node) / 2, y), node, "word"))
            return left + width(node) / 2
        children, xs = node.children or ("ε",), []
        at = left + (width(node) - sum(map(width, children))) / 2
        for number, child in enumerate(children):
            xs.append(place(child, at, (*address, number)))
            at += width(child)
        half = width(node.label) / 2
        x = min(max((xs[0] + xs[-1]) / 2, left + half), left + width(node) - half)
        for number, below in enumerate(xs):
            add((*address, number), svg.line((x, y + 11), (below, y + LEVEL - 11)), is_branch=True)
        add(address, svg.label((x, y), node.label, "bold"))
        return x

    for node in reversed(tree.subtrees()):
        widths[id(node)] = max(width(node.label), sum(map(width, node.children or ("ε",))))
    place(tree, 0, ())
    return svg.canvas(width(tree), lowest + 16, f"Tree: {tree}", shapes)


def marked_tree(tree: Tree, marks: Mapping[int, str]) -> Markup:
    """`marks` is by the `id` of a node, and marks the branches down from it."""

    def mark_of(address: Address) -> str:
        parent: Any = tree
        for number in address[:-1]:
            parent = parent.children[number]
        return marks.get(id(parent), "") if address else ""

    return tree_diagram(tree, mark_of)


@draw.register
def _(tests: ConstituencyTests) -> Markup:
    span, nodes = (tests.start, tests.end), constituents(tests.tree)
    phrase = quoted(tests.tree.leaves()[tests.start : tests.end])
    if tests.label:
        claim = f"In this tree, {phrase} is a constituent: {tests.label}."
        marks = {id(node): "best" for node, i, j in nodes if span[0] <= i < j <= span[1]}
    else:
        cut = [node for node, i, j in nodes if cross((i, j), span)]
        why = f"it cuts across {braces({n.label for n in cut})}" if cut else "no node has just that"
        claim, marks = (
            f"In this tree, {phrase} is no constituent: {why}.",
            {id(n): "wrong" for n in cut},
        )
    sentences = grid(tests.sentences.items(), ["test", "is this English?"], "left")
    return note(claim) + row(sentences, marked_tree(tests.tree, marks))


def symbol_markup(symbol: Symbol) -> Markup:
    return tag("i", symbol.word) if isinstance(symbol, Terminal) else join([symbol])


def grammar_table(grammar: Grammar, marked: Container[Rule] = (), mark: str = "now") -> Markup:
    """A line for each nonterminal, with words in italics."""

    def alternative(rule: Rule) -> Markup:
        weight = "" if rule.weight is None else f" [{format_probability(rule.weight)}]"
        rhs = join(map(symbol_markup, rule.rhs), "\xa0") or "ε"
        return tag("span", rhs, tag("small", weight), mark=f"chip {mark * (rule in marked)}")

    rows, room = [], MAX_RULES
    for lhs in grammar.nonterminals:
        if rules := grammar.rules_for(lhs)[:room]:
            rows.append([tag("b", lhs), "→", join(map(alternative, rules), " | ")])
            room -= len(rules)
    extra = len(grammar.rules) - MAX_RULES
    rest = note(f"… and {counted(extra, 'more rule')}.") if extra > 0 else Markup()
    return grid(rows, style="bare") + rest if rows else note("No rules: the language is empty.")


def missing_rules(grammar: Grammar) -> Markup:
    """A warning about each nonterminal that is used but never rewritten."""
    undefined = {a for a in grammar.nonterminals if not grammar.rules_for(a)}
    uses = {a: rule for rule in reversed(grammar.rules) for a in rule.rhs if a in undefined}
    return join(
        problem(f"{a} has no rules, so {rule} can never be used.") for a, rule in uses.items()
    )


@draw.register
def _(grammar: Grammar) -> Markup:
    return grammar_table(grammar) + missing_rules(grammar)


@draw.register
def _(conversion: CNFConversion) -> Markup:
    return row(
        titled("Given", draw(conversion.stages[0])), titled("In CNF", draw(conversion.grammar))
    )


def _pass_caption(step: PassStep) -> str:
    before, after = set(step.before.rules), set(step.after.rules)
    new = braces(set(step.after.nonterminals) - set(step.before.nonterminals))
    units = counted(sum(rule.is_unit for rule in before), "unit rule")
    title, change, idle = {
        "add_start": (
            "New start",
            f"{step.before.start} is on a right-hand side, so start from {step.after.start}",
            "no rule mentions the start symbol",
        ),
        "lift_terminals": (
            "Words",
            f"each word in a longer rule gets a nonterminal of its own, from {new}",
            "no word shares a right-hand side",
        ),
        "split_long_rules": (
            "Long rules",
            f"the new symbols {new} each stand for a pair, so no rule needs more than two",
            "no right-hand side is longer than two",
        ),
        "remove_empty_rules": (
            "ε-rules",
            f"{braces(step.before.nullable)} can be empty, so copy rules with them left out",
            "no symbol in a rule can be empty",
        ),
        "remove_unit_rules": (
            "Unit rules",
            f"{units} A → B must go, and A takes copies of the rules of B",
            "no rule has the form A → B",
        ),
        "remove_useless_rules": (
            "Useless rules",
            f"drop {counted(len(before - after), 'rule')} that no sentence can use",
            "every rule can be used",
        ),
    }[step.name]
    return f"{title}: {idle}, so nothing changes." if before == after else f"{title}: {change}."


def _pass_picture(step: PassStep | Change) -> Markup:
    before, after = set(step.before.rules), set(step.after.rules)
    old = titled("Before", grammar_table(step.before, before - after, "from"))
    new = titled("After", grammar_table(step.after, after - before, "now"))
    return row(old, new) + legend(from_="removed", now="added")


@film.register
def _(conversion: CNFConversion) -> Iterator[Frame]:
    given, final = conversion.stages[0], conversion.grammar
    goal = "The goal is a grammar for the same language whose rules are all A → B C or A → word."
    yield Frame(goal, partial(draw, given))
    for step in conversion.steps:
        yield Frame(_pass_caption(step), partial(_pass_picture, step))
    sizes = f"{counted(len(final.rules), 'rule')} in place of {len(given.rules):,}"
    yield Frame(f"The grammar is in Chomsky normal form, with {sizes}.", partial(draw, conversion))


@draw.register
def _(rewriting: Rewriting) -> Markup:
    result = titled(f"Without {rewriting.fault}", draw(rewriting.grammar))
    return row(titled("Given", draw(rewriting.given)), result)


def _change_caption(change: Change) -> str:
    name, culprit, before, after = change
    a, rule = culprit.lhs, rule_text(culprit)
    new = "".join(set(after.nonterminals) - set(before.nonterminals))
    if name == "substitute":
        b = culprit.rhs[0]
        return f"{rule} begins with {b}, which can begin with {a}. Substitute the rules of {b}."
    if name == "factor_out":
        return f"{rule} begins like another rule for {a}. Share that part, and call the rest {new}."
    if name == "remove_direct" and new:
        return f"{rule} is left-recursive. Begin with another rule for {a}; {new} repeats the rest."
    if name == "remove_direct":
        return f"{rule} is left-recursive, but adds no sentence. Drop it."
    obstacle = "ε-rules" if name == "without_empty_rules" else "unit rules"
    return f"Substituting is not enough to cure {rule}, so first remove the {obstacle}."


@film.register
def _(rewriting: Rewriting) -> Iterator[Frame]:
    given, fault = rewriting.given, rewriting.fault
    if not rewriting.steps:
        yield Frame(f"The grammar has no {fault}, so nothing changes.", partial(draw, given))
        return
    yield Frame(f"The goal is the same language without {fault}.", partial(draw, given))
    for change in rewriting.steps:
        yield Frame(_change_caption(change), partial(_pass_picture, change))
    sizes = f"{counted(len(rewriting.grammar.rules), 'rule')} in place of {len(given.rules):,}"
    yield Frame(f"The grammar now has no {fault}, and {sizes}.", partial(draw, rewriting))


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
