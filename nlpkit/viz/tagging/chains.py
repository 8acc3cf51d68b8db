"""A Markov chain as a diagram, and its distribution as time goes on."""

from collections.abc import Iterator
from functools import partial
from itertools import pairwise

from markupsafe import Markup

from nlpkit.core.errors import NlpkitError
from nlpkit.core.probability import Probability
from nlpkit.tagging.chain import Forecast, MarkovChain
from nlpkit.viz.graph import Graph
from nlpkit.viz.markup import Cell, counted, grid, note, quoted, row
from nlpkit.viz.tagging.lattice import short
from nlpkit.viz.views import Frame, draw, film, too_large_to_step

MAX_DRAWN, MAX_LISTED, MAX_STEPS = 6, 18, 40


def brief(p: Probability) -> str:
    """Exact, until the fraction grows too long to read."""
    return short(p) if len(short(p)) < 10 else short(float(p))


@draw.register
def _(chain: MarkovChain) -> Markup:
    states, p = chain.states, chain.transitions
    if len(states) > MAX_LISTED:
        return note(f"A chain of {counted(len(states), 'state')}, too many to show.")
    if len(states) > MAX_DRAWN:
        return grid([[q, *p[q].values()] for q in states], ["", *states])
    arcs: dict = {(q, r): brief(p[q][r]) for q in states for r in states if p[q][r]}
    graph = Graph({q: q for q in states}, arcs, start=states[0], finals=set())
    about = "; ".join(f"{q} goes to {r} with probability {text}" for (q, r), text in arcs.items())
    return graph.draw(f"A Markov chain: {about}.", {}, {"entry": "unseen"})


def _table(forecast: Forecast, now: int | None = None) -> Markup:
    def mark(n: int) -> str:
        return "" if now is None or n < now - 1 else {now - 1: "from", now: "now"}.get(n, "unseen")

    rows: list[list[object]] = [
        [n, *(Cell(brief(p), mark(n)) for p in chances.values())]
        for n, chances in enumerate(forecast.table[: MAX_STEPS + 1])
    ]
    try:
        rows.append(["stationary", *map(brief, forecast.chain.stationary().values())])
        remark = Markup()
    except NlpkitError as error:
        remark = note(error)
    return grid(rows, ["step", *forecast.chain.states]) + remark


def _caption(forecast: Forecast, n: int) -> str:
    chain, history = forecast.chain, forecast.history
    if n:
        r, before = chain.states[0], forecast.table[n - 1]
        terms = [f"{brief(p)} · {brief(chain.transitions[q][r])}" for q, p in before.items()]
        total = brief(forecast.table[n][r])
        return f"Step {n}: P({r}) = {' + '.join(terms)} = {total}. Likewise for the others."
    if len(history) == 1:
        return f"The chain starts in {history[0]}."
    factors = " · ".join(brief(chain.transitions[q][r]) for q, r in pairwise(history))
    working = " = ".join(dict.fromkeys([factors, brief(chain.probability(history))]))
    return (
        f"Given its first state, {quoted(history)} has probability {working}. "
        f"From here on, all that matters is that it ends in {history[-1]}."
    )


@draw.register
def _(forecast: Forecast) -> Markup:
    is_small = len(forecast.chain.states) <= MAX_LISTED
    cut = note(f"The first {MAX_STEPS} steps are shown.") * (len(forecast.table) > MAX_STEPS + 1)
    return row(draw(forecast.chain), _table(forecast) + cut if is_small else Markup())


@film.register
def _(forecast: Forecast) -> Iterator[Frame]:
    if len(forecast.chain.states) > MAX_DRAWN or len(forecast.table) > MAX_STEPS + 1:
        yield too_large_to_step(forecast, f"{MAX_DRAWN} states and {MAX_STEPS} steps")
        return
    diagram = draw(forecast.chain)

    def scene(n: int) -> Markup:
        return row(diagram, _table(forecast, n))

    for n in range(len(forecast.table)):
        yield Frame(_caption(forecast, n), partial(scene, n))
