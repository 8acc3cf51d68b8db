"""The Earley chart: a column of dotted rules for each position between words."""

from collections.abc import Iterator
from functools import partial

from markupsafe import Markup

from nlpkit.grammar.rules import rule_text
from nlpkit.parsing.earley import EarleyParse, Item, ItemStep
from nlpkit.viz.markup import counted, grid, join, legend, note, quoted, row, tag
from nlpkit.viz.parsing.outcome import trees, verdict
from nlpkit.viz.views import Frame, draw, film, too_large_to_step

MAX_ITEMS = 400


def _dotted(item: Item) -> str:
    return rule_text(item.rule, item.dot)


def _caption(parse: EarleyParse, step: ItemStep) -> str:
    (action, waiting, finished), j, new = step.reason, step.column, step.items[0]
    rules = f"{counted(len(step.items), 'rule')} for {new.rule.lhs}"
    if waiting is None:
        return f"Start: put the {rules} in column 0, with the dot at the front."
    if action == "predict":
        return f"Predict: {_dotted(waiting)} needs {new.rule.lhs} at {j}, so begin the {rules}."
    if action == "scan":
        word = quoted(parse.tokens[j - 1 : j])
        return (
            f"Scan: {_dotted(waiting)} meets the word {word}, so its dot moves on, into column {j}."
        )
    if finished is None:
        return (
            f"Skip: {waiting.expected} can be empty, so {_dotted(waiting)} moves its dot past it."
        )
    found = f"{finished.rule.lhs} is found from {finished.origin} to {j}"
    return f"Complete: {found}, so {_dotted(waiting)} in column {finished.origin} moves its dot on."


def _chart(parse: EarleyParse, marks: dict[tuple[int, Item], str]) -> Markup:
    """The columns wrap like words in a line, so a long sentence needs no scrolling."""
    columns = []
    for j, column in enumerate(parse.chart):
        lines = (
            tag(
                "div",
                _dotted(item),
                tag("small", f" [{item.origin}]"),
                mark=marks.get((j, item), ""),
            )
            for item in column.items
        )
        heading = join([f"{j}: after ", tag("i", parse.tokens[j - 1])]) if j else "0: start"
        columns.append(grid([[tag("b", heading)], [join(lines)]], style="items"))
    return tag("div", *columns, mark="row", style="gap:.2em")


def _moment(parse: EarleyParse, done: int) -> Markup:
    marks = {(s.column, item): "unseen" for s in parse.steps[done:] for item in s.items}
    j, (action, waiting, finished), items = parse.steps[done - 1]
    if waiting:
        marks[finished.origin if finished else j - (action == "scan"), waiting] = "from"
    if finished:
        marks[j, finished] = "from"
    marks |= {(j, item): "now" for item in items}
    return _chart(parse, marks) + legend(now="added", from_="made from")


def _size(parse: EarleyParse) -> int:
    return sum(len(column.items) for column in parse.chart)


def _outcome(parse: EarleyParse) -> Markup:
    if _size(parse) > MAX_ITEMS:
        return note(f"The chart has {_size(parse):,} items, too many to draw.") + trees(parse)
    n, start = len(parse.tokens), parse.grammar.start
    done = [item for item in parse.chart[n].items if item.expected is None and item.origin == 0]
    marks = {(n, item): "best" for item in done if item.rule.lhs == start}
    return row(_chart(parse, marks), trees(parse))


@draw.register
def _(parse: EarleyParse) -> Markup:
    return note(verdict(parse)) + _outcome(parse)


@film.register
def _(parse: EarleyParse) -> Iterator[Frame]:
    if _size(parse) > MAX_ITEMS:
        yield too_large_to_step(parse, f"{MAX_ITEMS} items")
        return
    for done, step in enumerate(parse.steps, 1):
        yield Frame(_caption(parse, step), partial(_moment, parse, done))
    yield Frame(verdict(parse), partial(_outcome, parse))
