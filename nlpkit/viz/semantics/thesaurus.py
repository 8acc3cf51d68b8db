"""Two senses on WordNet's hierarchy, with the working of their similarity."""

from markupsafe import Markup

from nlpkit.semantics.synsets import Synset
from nlpkit.semantics.thesaurus import Comparison, Content, Path
from nlpkit.viz import svg
from nlpkit.viz.markup import counted, grid, legend, note, row, tag
from nlpkit.viz.views import draw

ROW, BOX, GAP = 36, 25, 24
MAX_PHRASES = 6
WORKING = {
    "path": "1 / ({links} + 1)",
    "leacock-chodorow": "−ln (({links} + 1) / (2 · {height}))",
    "wu-palmer": "2 · {depth} / (2 · {depth} + {links})",
    "resnik": "IC of the subsumer",
    "lin": "2 · {shared:.2f} / ({first:.2f} + {second:.2f})",
    "jiang-conrath": "1 / ({first:.2f} + {second:.2f} − 2 · {shared:.2f})",
}


@draw.register
def _(result: Comparison) -> Markup:
    evidence, table = result.evidence, Markup()
    if isinstance(evidence, dict):
        working = " + ".join(str(overlap.score) for overlap in evidence.values())
        rows = [
            [*pair, ", ".join(phrases[:MAX_PHRASES]) + ", …" * (len(phrases) > MAX_PHRASES), score]
            for pair, (score, phrases) in evidence.items()
        ]
        table = grid(rows, [result.first, result.second, "shared phrases", "score"], "left")
    else:
        working = WORKING[result.measure].format(**evidence._asdict())
    score = f"{result.score:.4g}".replace("inf", "∞")
    caption = note(tag("b", f"{result.measure}: "), f"{working} = {score}")
    senses = dict.fromkeys([result.first, result.second])
    glosses = [[f"{sense}:", sense.definition] for sense in senses]
    has_hierarchy = result.first.pos == result.second.pos and result.first.pos in "nv"
    diagram = _hierarchy(result) if has_hierarchy else Markup()
    return caption + grid(glosses, style="bare") + row(diagram, table)


def _remarks(result: Comparison) -> dict[Synset | None, str]:
    """The numbers that the measure uses, by the node that they belong to."""
    nodes, evidence = [result.first, result.second, result.subsumer], result.evidence
    if isinstance(evidence, Content):
        return {node: f", IC {content:.2f}" for node, content in zip(nodes, evidence)}
    if isinstance(evidence, Path) and result.measure == "wu-palmer":
        return {result.subsumer: f", depth {evidence.depth}"}
    return {}


def _hierarchy(result: Comparison) -> Markup:
    """The subsumer, under the top of its hierarchy, and a branch down to each sense."""
    subsumer, senses, remarks = result.subsumer, (result.first, result.second), _remarks(result)
    branches = [
        s.chain_to(subsumer)[-2::-1] if subsumer else s.chain_to(s.top)[::-1] for s in senses
    ]
    trunk: list[Synset | None] = [subsumer.top] if subsumer and subsumer.hypernyms else []
    trunk.append(subsumer)
    names = {
        n: f"{n or 'imagined root'}{remarks.get(n, '')}"
        for n in [*trunk, *branches[0], *branches[1]]
    }
    column = max(map(svg.text_width, names.values())) + GAP
    places = {node: (column, ROW * (0.5 + 1.3 * n)) for n, node in enumerate(trunk)}
    edges = [_edge(places[trunk[0]], places[subsumer], "from")] if len(trunk) > 1 else []
    for x, branch in zip([column / 2, column * 3 / 2], branches):
        for n, (above, node) in enumerate(zip([subsumer, *branch], branch)):
            places[node] = x, places[subsumer][1] + ROW * (n + 1.3)
            edges.append(_edge(places[above], places[node]))
    marks: dict = {trunk[0]: "faint", **dict.fromkeys(senses, "now"), subsumer: "best"}
    nodes = [_node(at, names[node], marks.get(node, "")) for node, at in places.items()]
    height = max(y for _, y in places.values()) + ROW / 2
    links = counted(sum(map(len, branches)), "link")
    description = f"{result.first} and {result.second} are {links} apart, by {names[subsumer]}"
    dashed = {"from_": "the way to the top"} if len(trunk) > 1 else {}
    key = legend(now="the senses", best="their subsumer", **dashed)
    return svg.canvas(2 * column, height, description, edges + nodes) + key


def _node(at: svg.Point, name: str, mark: str) -> Markup:
    return tag("g", svg.box(at, svg.text_width(name) + 10, BOX), svg.label(at, name), mark=mark)


def _edge(upper: svg.Point, lower: svg.Point, mark: str = "") -> Markup:
    start, end = (upper[0], upper[1] + BOX / 2), (lower[0], lower[1] - BOX / 2)
    return tag("g", svg.line(start, end), mark=mark)
