"""A decision tree, and its growth one question at a time."""

from collections.abc import Hashable, Iterator
from functools import partial

from markupsafe import Markup

from nlpkit.classify.decision_tree import DecisionTree, Node, SplitStep
from nlpkit.viz.graph import MAX_NODES, Graph
from nlpkit.viz.markup import Cell, counted, grid, legend, note, row, titled
from nlpkit.viz.views import Frame, draw, film, too_large_to_step

MAX_ROWS = 6


def _name(node: Node) -> str:
    share = f"{node.labels[node.label]:,}/{len(node.examples):,}"
    return str(node.question or f"{node.label}: {share}")


def _graph(tree: DecisionTree) -> Graph:
    edges: dict = {(a, b): str(answer) for a in tree.nodes for answer, b in a.children.items()}
    leaves = {node for node in tree.nodes if not node.question}
    return Graph({node: _name(node) for node in tree.nodes}, edges, tree.nodes[0], leaves)


def _diagram(tree: DecisionTree, graph: Graph, current: Node | None = None) -> Markup:
    """The whole tree, or as much of it as has grown once `current` is split."""
    marks: dict[Hashable, str] = {}
    if current:
        for node in tree.nodes[tree.nodes.index(current) + 1 :]:
            marks |= dict.fromkeys(node.children.values(), "unseen")
        marks |= {current: "now", **dict.fromkeys(current.children.values(), "from")}
    edges = {(a, b): marks.get(b, "").replace("now", "") for a, b in graph.edges}
    description = f"Decision tree: {', '.join(map(_name, tree.nodes))}"
    return graph.draw(description, marks, edges)


def _labels(node: Node) -> str:
    return ", ".join(f"{count:,} {label}" for label, count in node.labels.most_common(4)) + (
        ", …" if len(node.labels) > 4 else ""
    )


def _split_picture(tree: DecisionTree, graph: Graph, step: SplitStep) -> Markup:
    node, ranked = step.node, sorted(step.gains.items(), key=lambda pair: -pair[1])
    gains = [[q, Cell(f"{gain:.3f}", "best" * (q == node.question))] for q, gain in ranked]
    branches = [[answer, _labels(c), f"{c.entropy:.3f}"] for answer, c in node.children.items()]
    best = titled("Best questions", grid(gains[:MAX_ROWS], ["question", "gain"], "left"))
    parts = titled(node.question, grid(branches, ["answer", "labels", "entropy"], "left"))
    return row(_diagram(tree, graph, node), best, parts)


def _split_caption(step: SplitStep) -> str:
    node, gain = step.node, max(step.gains.values())
    size = len(node.examples)
    terms = "".join(
        f" − {len(child.examples):,}/{size:,} · {child.entropy:.3f}"
        for child in node.children.values()
    )
    return (
        f"Among these {size:,} examples ({_labels(node)}), “{node.question}” gains most: "
        f"{node.entropy:.3f}{terms} = {gain:.3f} bits."
    )


@draw.register
def _(tree: DecisionTree) -> Markup:
    if len(tree.nodes) <= MAX_NODES:
        key = legend(faint="A leaf shows its label, and how many of its examples have it.")
        return _diagram(tree, _graph(tree)) + key
    rows = [[node.depth, _name(node), _labels(node)] for node in tree.nodes[: 2 * MAX_ROWS]]
    size = f"With {len(tree.nodes):,} nodes, this tree is too large to draw. These are the first."
    return note(size) + grid(rows, ["depth", "node", "labels"], "left")


@film.register
def _(tree: DecisionTree) -> Iterator[Frame]:
    if len(tree.nodes) > MAX_NODES:
        yield too_large_to_step(tree, f"{MAX_NODES} nodes")
        return
    root, graph = tree.nodes[0], _graph(tree)
    shares = [
        [label, f"{count:,}", f"{count / len(root.examples):.3f}"]
        for label, count in root.labels.most_common(MAX_ROWS)
    ]
    yield Frame(
        f"Before any question, the label of {counted(len(root.examples), 'example')} "
        f"has an entropy of {root.entropy:.3f} bits.",
        partial(grid, shares, ["label", "examples", "share"], "left"),
    )
    for step in tree.steps:
        yield Frame(_split_caption(step), partial(_split_picture, tree, graph, step))
    right = sum(node.labels[node.label] for node in tree.nodes if not node.question)
    score = f"{right:,} of its {counted(len(root.examples), 'training example')}"
    yield Frame(f"The finished tree is right about {score}.", partial(draw, tree))
