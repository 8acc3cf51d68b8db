"""Chu-Liu-Edmonds: the table of scores beside the arcs that are chosen from it."""

from collections.abc import Iterator
from functools import partial

from markupsafe import Markup

from nlpkit.core.probability import format_probability as shown
from nlpkit.dependencies.spanning import Node, Score, SpanningStep, SpanningTree
from nlpkit.dependencies.tree import ROOT, Arc
from nlpkit.viz.dependencies.arcs import arc_diagram
from nlpkit.viz.markup import Cell, grid, note, row
from nlpkit.viz.views import Frame, draw, film, too_large_to_step

MAX_WORDS = 12


def _name(result: SpanningTree, node: Node) -> str:
    words = ", ".join(["ROOT", *result.tree.words][number] for number in node)
    return f"{{{words}}}" if len(node) > 1 else words


def _graph(result: SpanningTree, step: SpanningStep) -> Markup:
    nodes = sorted({node for arc in step.graph for node in arc})
    names = [_name(result, node) for node in nodes]
    in_cycle = step.cycle if step.action == "choose" else []
    marks = {
        (head, node): "now" if node in in_cycle else "best" for node, head in step.heads.items()
    }

    def cell(head: Node, node: Node) -> Cell:
        return Cell(step.graph.get((head, node)), marks.get((head, node), ""))

    rows = [[name, *(cell(head, node) for node in nodes[1:])] for name, head in zip(names, nodes)]
    arcs = {
        Arc(nodes.index(head), nodes.index(node), shown(step.graph[head, node])): mark
        for (head, node), mark in marks.items()
    }
    return row(grid(rows, ["head ↓", *names[1:]]), arc_diagram(names, arcs))


def _caption(result: SpanningTree, step: SpanningStep, before: SpanningStep) -> str:
    name, merged = partial(_name, result), tuple(sorted(sum(step.cycle, ())))
    if step.action == "choose":
        circle = " ← ".join(map(name, step.cycle + step.cycle[:1]))
        verdict = f"That makes a cycle: {circle}." if circle else "There is no cycle."
        return f"Each node takes the highest score in its column. {verdict}"
    if step.action == "expand":
        entry = next(node for node in step.cycle if step.heads[node] not in step.cycle)
        return (
            f"Expand {name(merged)}. The arc into it stood for {name(step.heads[entry])} → "
            f"{name(entry)}, which takes the place of one arc of the cycle. The rest stay."
        )
    head = next(head for head, node in sorted(step.graph) if node == merged)
    ways = ", ".join(
        _difference(before.graph[head, node], before.graph[before.heads[node], node])
        for node in sorted(step.cycle)
        if (head, node) in before.graph
    )
    return (
        f"Contract the cycle. An arc into it loses the score of the arc that it would replace: "
        f"{name(head)} → {name(merged)} = max({ways}) = {shown(step.graph[head, merged])}."
    )


def _difference(first: Score, second: Score) -> str:
    return f"{shown(first)} {'+' if second < 0 else '−'} {shown(max(second, -second))}"


@draw.register
def _(result: SpanningTree) -> Markup:
    return note(_outcome(result)) + draw(result.tree)


def _outcome(result: SpanningTree) -> str:
    roots = result.tree.heads.count(ROOT)
    several = f" {roots} words depend on ROOT." * (roots > 1)
    return f"The best tree scores {shown(result.score)}.{several}"


@film.register
def _(result: SpanningTree) -> Iterator[Frame]:
    if len(result.tree.words) > MAX_WORDS:
        yield too_large_to_step(result, f"{MAX_WORDS} words")
        return
    first, last = result.steps[0], result.steps[-1]
    opening = "Each cell scores an arc, from the head in its row to the dependent in its column."
    yield Frame(opening, partial(_graph, result, first._replace(heads={})))
    for before, step in zip([first, *result.steps], result.steps):
        yield Frame(_caption(result, step, before), partial(_graph, result, step))
    yield Frame(_outcome(result), partial(_graph, result, last))
