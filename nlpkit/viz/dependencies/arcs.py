"""Arcs above a row of words."""

from collections.abc import Mapping, Sequence
from itertools import accumulate

from markupsafe import Markup

from nlpkit.core.errors import NlpkitError
from nlpkit.dependencies.tree import Arc, DependencyTree
from nlpkit.viz import svg
from nlpkit.viz.markup import counted, legend, note, row, tag, titled
from nlpkit.viz.views import contrast, draw

MAX_WORDS = 40
LEVEL, GAP, ASIDE = 27, 26, 9  # An arc leaves its head a little aside from where one arrives.


def arc_diagram(names: Sequence[str], arcs: Mapping[Arc, str]) -> Markup:
    """`names[0]` is ROOT. Each arc has a mark, which has no effect on where it is put."""
    widths = [svg.text_width(name) + GAP for name in names]
    xs = [right - width / 2 for right, width in zip(accumulate(widths), widths)]
    for arc in sorted(arcs, key=_length):  # Push words apart until each label has room.
        left, right = sorted(arc[:2])
        lack = max(0, 0.8 * svg.text_width(arc.relation) + 2 * ASIDE - (xs[right] - xs[left]))
        xs[right:] = [x + lack for x in xs[right:]]
    levels = _levels(list(arcs))
    ground = LEVEL * max(levels.values(), default=0) + 22
    shapes = [svg.label((x, ground + 14), name) for x, name in zip(xs, names)]
    for arc in sorted(arcs, key=lambda arc: bool(arcs[arc])):
        start, end, top = xs[arc.head], xs[arc.dependent], ground - LEVEL * levels[arc]
        start += ASIDE if start < end else -ASIDE
        shape = svg.line((start, ground), (start, top)) + svg.line((start, top), (end, top))
        shape += svg.arrow((end, top), (end, ground))
        shape += svg.label(((start + end) / 2, top - 10), arc.relation, "small")
        shapes.append(tag("g", shape, mark=arcs[arc]))
    shown = (f"{names[a.head]} → {names[a.dependent]}" for a in arcs if arcs[a] != "unseen")
    return svg.canvas(xs[-1] + widths[-1] / 2, ground + 30, f"Arcs: {', '.join(shown)}", shapes)


def _length(arc: Arc) -> int:
    return abs(arc.head - arc.dependent)


def _levels(arcs: list[Arc]) -> dict[Arc, int]:
    """Short arcs lie lowest, and each goes above all that it overlaps."""
    levels: dict[Arc, int] = {}
    for arc in sorted(arcs, key=_length):
        left, right = sorted(arc[:2])
        below = (n for a, n in levels.items() if min(a[:2]) < right and left < max(a[:2]))
        levels[arc] = 1 + max(below, default=0)
    return levels


def tree_diagram(tree: DependencyTree, marks: Mapping[Arc, str]) -> Markup:
    if len(tree.words) > MAX_WORDS:
        return note(f"Up to {MAX_WORDS} words are drawn. This is each with its head: {tree}")
    return arc_diagram(["ROOT", *tree.words], {arc: marks.get(arc, "") for arc in tree.arcs})


@draw.register
def _(tree: DependencyTree) -> Markup:
    crossings = tree.crossings
    marks = {arc: "now" for pair in crossings for arc in pair}
    verdict = note(f"Not projective: the heavy arcs make {counted(len(crossings), 'crossing')}.")
    return tree_diagram(tree, marks) + (verdict if crossings else "")


@contrast.register
def _(right: DependencyTree, yours: object) -> Markup:
    """Yours is a tree, or a list of heads. Only the heads are compared."""
    if isinstance(yours, list | tuple):
        yours = DependencyTree(right.words, yours)
    if not isinstance(yours, DependencyTree) or yours.words != right.words:
        raise NlpkitError("Expected a tree of the same words, or a list of their heads.")
    differing = [(a, b) for a, b in zip(right.arcs, yours.arcs) if a.head != b.head]
    if not differing:
        return note("Every word has the right head.") + tree_diagram(yours, {})
    pictures = row(
        titled("Given", tree_diagram(yours, {arc: "wrong" for _, arc in differing})),
        titled("Right", tree_diagram(right, {arc: "best" for arc, _ in differing})),
    )
    summary = note(f"Wrong heads: {len(differing)} of {len(right.words)}.")
    return summary + pictures + legend(wrong="a wrong arc", best="what it should be")
