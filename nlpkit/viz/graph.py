"""Diagrams of states and arcs. Graphviz places them once; each step then only changes marks.

Graphviz is given sizes and numbers, never a user's text.
"""

import os
import sys
from collections.abc import Hashable, Iterator, Mapping, Set
from contextlib import contextmanager
from typing import Any

from markupsafe import Markup

from nlpkit.viz import svg
from nlpkit.viz.markup import tag

Edge = tuple[Hashable, Hashable]
MAX_NODES, MAX_EDGES = 40, 100  # Past this, layout takes seconds and nobody can read the result.
MARGIN = 8


class Graph:
    """`nodes` and `edges` map to their labels. Final nodes get a double ring."""

    def __init__(
        self,
        nodes: Mapping[Hashable, str],
        edges: Mapping[Edge, str],
        start: Hashable,
        finals: Set[Hashable],
    ) -> None:
        number = {node: index for index, node in enumerate(nodes)}
        widths = {node: max(42, svg.text_width(name) + 22) for node, name in nodes.items()}
        placed = _lay_out(
            {number[node]: width for node, width in widths.items()},
            {(number[a], number[b]): svg.text_width(text) for (a, b), text in edges.items()},
            number[start],
        )
        left, bottom, right, top = map(float, placed.graph_attr["bb"].split(","))
        self.size = right - left + 2 * MARGIN, top - bottom + 2 * MARGIN

        def point(written: str) -> svg.Point:
            x, y = map(float, written.split(",")[-2:])
            return x - left + MARGIN, top - y + MARGIN

        def arc(source: int, target: int, text: str) -> Markup:
            attributes = placed.get_edge(source, target).attr
            tip, *spline = map(point, attributes["pos"].split())
            name = svg.label(point(attributes["lp"]), text) if text else Markup()
            return svg.curve(spline) + svg.arrowhead(spline[-1], tip) + name

        self.entry = arc(-1, number[start], "")
        self.edges = {(a, b): arc(number[a], number[b], text) for (a, b), text in edges.items()}
        self.nodes = {}
        for node, name in nodes.items():
            at = point(placed.get_node(number[node]).attr["pos"])
            ring = svg.oval(at, widths[node] - 9, 33, "inner") if node in finals else Markup()
            self.nodes[node] = svg.oval(at, widths[node], 42) + ring + svg.label(at, name)

    def draw(self, description: str, nodes: Mapping[Any, str], edges: Mapping[Any, str]) -> Markup:
        """The diagram with the given marks on its nodes and edges."""
        shapes = [tag("g", shape, mark=edges.get(edge, "")) for edge, shape in self.edges.items()]
        shapes += [tag("g", shape, mark=nodes.get(node, "")) for node, shape in self.nodes.items()]
        entry = tag("g", self.entry, mark=edges.get("entry", ""))
        return svg.canvas(*self.size, description, [entry, *shapes])


def _lay_out(nodes: dict[int, float], edges: dict[tuple[int, int], float], start: int) -> Any:
    import pygraphviz

    graph = pygraphviz.AGraph(directed=True, rankdir="LR", nodesep=0.3, ranksep=0.16)
    graph.node_attr.update(label="", fixedsize="true", height=42 / 72)
    graph.add_node(-1, width=0.01, height=0.01)
    for node, width in nodes.items():
        graph.add_node(node, width=width / 72)
    graph.add_edge(-1, start, minlen=2, weight=10)
    for (source, target), width in edges.items():
        space = f'<TD FIXEDSIZE="TRUE" WIDTH="{width + 4:.0f}" HEIGHT="18"></TD>'
        graph.add_edge(source, target, label=f'<<TABLE BORDER="0"><TR>{space}</TR></TABLE>>')
    with _without_c_warnings():
        graph.layout("dot")
    return graph


@contextmanager
def _without_c_warnings() -> Iterator[None]:
    """Fontconfig grumbles on the C error stream about fonts that we do not even use."""
    if sys.stderr:
        sys.stderr.flush()
    saved = os.dup(2)
    try:
        with open(os.devnull, "w") as nowhere:
            os.dup2(nowhere.fileno(), 2)
            yield
    finally:
        os.dup2(saved, 2)
        os.close(saved)
