"""A web of links, and its PageRank round by round."""

from collections.abc import Iterator
from functools import partial

from markupsafe import Markup

from nlpkit.core.probability import Probability
from nlpkit.retrieval.links import PageRank, Ranks
from nlpkit.viz.graph import Graph
from nlpkit.viz.markup import Cell, bar, counted, grid, note, row
from nlpkit.viz.tagging.chains import brief
from nlpkit.viz.views import Frame, draw, film, too_large_to_step

MAX_PAGES, MAX_LISTED, ROUNDS_SHOWN = 10, 20, 5


def _graph(result: PageRank) -> Graph:
    arcs: dict = {(page, target): "" for page in result.links for target in result.links[page]}
    names = {page: str(page) for page in result.links}
    return Graph(names, arcs, start=next(iter(names)), finals=set())


def _diagram(graph: Graph, page: object = None) -> Markup:
    """The links into `page` are marked."""
    about = "; ".join(f"{source} links to {target}" for source, target in graph.edges)
    arcs = {arc: "from" for arc in graph.edges if arc[1] == page}
    return graph.draw(f"A web of pages: {about}.", {page: "now"}, {**arcs, "entry": "unseen"})


def _outcome(result: PageRank) -> str:
    state = "have settled" if result.converged else "are still changing"
    return f"After {counted(len(result.steps) - 1, 'round')}, the ranks {state}."


def _scores(result: PageRank) -> Markup:
    best = sorted(result.scores.items(), key=lambda pair: -pair[1])[:MAX_LISTED]
    return grid([[page, bar(score)] for page, score in best], ["page", "PageRank"], "left")


def _working(result: PageRank, page: object, before: Ranks, value: Probability) -> str:
    links, damping, size = result.links, result.damping, len(result.links)
    givers = [source for source in links if page in links[source] or not links[source]]
    shares = " + ".join(f"{brief(before[s])} ÷ {len(links[s]) or size}" for s in givers)
    names = [f"{source}" if links[source] else f"{source} (a dead end)" for source in givers]
    return (
        f"{page} gets {brief(1 - damping)} ÷ {size} from jumps"
        + f", and {brief(damping)} · ({shares}) from {', '.join(names)}" * bool(givers)
        + f". That makes {brief(value)}."
    )


@draw.register
def _(result: PageRank) -> Markup:
    diagram = _diagram(_graph(result)) if len(result.links) <= MAX_PAGES else Markup()
    warning = note("These ranks are still changing.") * (not result.converged)
    return row(diagram, _scores(result)) + warning


@film.register
def _(result: PageRank) -> Iterator[Frame]:
    if len(result.links) > MAX_PAGES:
        yield too_large_to_step(result, f"{MAX_PAGES} pages")
        return
    graph, pages, rounds = _graph(result), [*result.links], result.steps[: ROUNDS_SHOWN + 1]

    def scene(now: int, page: object = None) -> Markup:
        def mark(n: int, other: object) -> str:
            if (n, pages.index(other)) > (now, len(pages) if page is None else pages.index(page)):
                return "unseen"
            gives = page in result.links[other] or not result.links[other]
            is_source = n == now - 1 and page is not None and gives
            return "now" if n == now and page in (None, other) else "from" * is_source

        cells = [[p, *(Cell(brief(r[p]), mark(n, p)) for n, r in enumerate(rounds))] for p in pages]
        return row(_diagram(graph, page), grid(cells, ["round", *range(len(rounds))]))

    start = brief(rounds[0][pages[0]])
    yield Frame(f"Every page starts with 1 ÷ {len(pages)} = {start}.", partial(scene, 0))
    for n in range(1, len(rounds)):
        for page in pages if n <= 2 else pages[:1]:  # Two rounds in full show how it goes.
            working = f"Round {n}: {_working(result, page, rounds[n - 1], rounds[n][page])}"
            likewise = " Likewise for the others." * (n > 2)
            yield Frame(working + likewise, partial(scene, n, page if n <= 2 else None))
    yield Frame(_outcome(result), lambda: row(_diagram(graph), _scores(result)))
