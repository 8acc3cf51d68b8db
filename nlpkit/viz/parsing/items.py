"""The item automaton: a diagram of numbered states, and the items in each."""

from collections.abc import Iterator, Mapping
from functools import partial

from markupsafe import Markup

from nlpkit.grammar.rules import rule_text, symbols_text
from nlpkit.parsing.items import Goto, Item, ItemAutomaton
from nlpkit.viz.graph import MAX_EDGES, MAX_NODES, Edge, Graph
from nlpkit.viz.markup import Cell, counted, grid, join, legend, note, row, tag
from nlpkit.viz.views import Frame, draw, film, too_large_to_step


def item_box(
    automaton: ItemAutomaton, state: int, marks: Mapping[Item, str], with_arcs: bool = False
) -> Markup:
    """Items that differ only in their lookahead share a line."""
    alike: dict[str, list[Item]] = {}
    for item in automaton.states[state]:
        alike.setdefault(rule_text(item.rule, item.dot), []).append(item)
    lines = []
    for core, items in alike.items():
        words, symbol = " ".join(item.lookahead for item in items), items[0].expected
        arc = f" to {automaton.arcs[state, symbol]}" if with_arcs and symbol else ""
        text = f"{core}, {words}" if words else core
        lines.append(
            tag("div", text, tag("small", arc, mark="faint"), mark=marks.get(items[0], ""))
        )
    made_from = automaton.merged[state] if automaton.merged else ()
    origin = f" (from {', '.join(map(str, made_from))})" * (len(made_from) > 1)
    return grid([[Cell(tag("b", f"State {state}") + origin)], [join(lines)]], style="items")


def _is_small(automaton: ItemAutomaton) -> bool:
    return len(automaton.states) <= MAX_NODES and len(automaton.arcs) <= MAX_EDGES


def _diagram(automaton: ItemAutomaton) -> Graph:
    edges: dict[Edge, str] = {(a, b): symbols_text([s]) for (a, s), b in automaton.arcs.items()}
    return Graph({n: str(n) for n in range(len(automaton.states))}, edges, 0, set())


def _caption(automaton: ItemAutomaton, step: Goto) -> str:
    items = automaton.states[step.target]
    moved, added = ({item[:2] for item in items if bool(item.dot) == k} for k in (True, False))
    move = f"From state {step.source}, move the dot over {symbols_text([step.symbol])}"
    closed = f"in {counted(len(moved), 'item')}, and closure adds {len(added) or 'none'}"
    return f"{move} {closed}. That is {'a new state,' if step.is_new else 'state'} {step.target}."


def _moment(automaton: ItemAutomaton, graph: Graph, done: int) -> Markup:
    past, future = automaton.steps[:done], automaton.steps[done:]
    nodes = {step.target: "unseen" for step in future if step.is_new}
    edges = {(step.source, step.target): "unseen" for step in future}
    boxes = [item_box(automaton, 0, {})]
    for source, symbol, target, _ in past[-1:]:
        nodes |= {source: "from", target: "now"}
        edges[source, target] = "now"
        waiting = {item: "from" for item in automaton.states[source] if item.expected == symbol}
        kernel = {item: "now" for item in automaton.states[target] if item.dot}
        boxes = [item_box(automaton, source, waiting), item_box(automaton, target, kernel)]
    diagram = graph.draw(f"Item automaton, with {counted(done, 'arc')} so far.", nodes, edges)
    return row(tag("div", diagram, mark="squat"), join(boxes)) + legend(
        from_="before the move", now="after it"
    )


@draw.register
def _(automaton: ItemAutomaton) -> Markup:
    size = len(automaton.states)
    boxes = (
        item_box(automaton, state, {}, with_arcs=True) for state in range(min(size, MAX_NODES))
    )
    rest = note(f"… and {counted(size - MAX_NODES, 'more state')}.") if size > MAX_NODES else ""
    return tag("div", *boxes, mark="row", style="gap:.2em") + rest


@film.register
def _(automaton: ItemAutomaton) -> Iterator[Frame]:
    if not _is_small(automaton):
        yield too_large_to_step(automaton, f"{MAX_NODES} states and {MAX_EDGES} arcs")
        return
    graph = _diagram(automaton)
    start = (
        f"State 0 is the closure of {rule_text(automaton.goal, 0)}: nothing is on the stack yet."
    )
    yield Frame(start, partial(_moment, automaton, graph, 0))
    for done, step in enumerate(automaton.steps, 1):
        yield Frame(_caption(automaton, step), partial(_moment, automaton, graph, done))
    before = sum(map(len, automaton.merged))
    size = counted(len(automaton.states), "state") + f", merged from {before}" * bool(before)
    yield Frame(f"No symbol leads anywhere new. There are {size}.", partial(draw, automaton))
