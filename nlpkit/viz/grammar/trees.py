"""Trees, with marks on their nodes."""

from collections.abc import Callable, Mapping
from typing import Any

from markupsafe import Markup

from nlpkit.grammar.constituents import ConstituencyTests, constituents, cross
from nlpkit.grammar.derivations import Address
from nlpkit.grammar.tree import Tree
from nlpkit.viz import svg
from nlpkit.viz.markup import (
    braces,
    grid,
    note,
    quoted,
    row,
    tag,
)
from nlpkit.viz.views import draw

MAX_TREE_NODES = 250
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
