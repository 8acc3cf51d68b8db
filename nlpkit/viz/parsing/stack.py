"""The one picture of a stack parser: its stack, input and action, beside the growing tree.

A tree is laid out as it will be when the present attempt ends, so only a backtrack moves it.
"""

from collections.abc import Iterator
from functools import partial
from itertools import pairwise

from markupsafe import Markup

from nlpkit.grammar.derivations import Address
from nlpkit.grammar.generation import tree_of
from nlpkit.grammar.rules import Rule, Terminal, rule_text, symbols_text
from nlpkit.grammar.tree import Tree
from nlpkit.parsing.lookahead import END
from nlpkit.parsing.lr_tables import LRTable
from nlpkit.parsing.precedence import PrecedenceTable
from nlpkit.parsing.stack import Move, StackParse, expansions, follow_path, symbol_of
from nlpkit.viz.grammar.rules import missing_rules, symbol_markup
from nlpkit.viz.grammar.trees import tree_diagram
from nlpkit.viz.markup import Cell, braces, counted, grid, join, note, quoted, row, tag
from nlpkit.viz.parsing.tables import sheet
from nlpkit.viz.views import Frame, draw, film, too_large_to_step

MAX_STEPS, MAX_ROWS, WINDOW, MAX_SYMBOLS = 250, 60, 7, 12
ENDINGS = ("backtrack", "accept", "error")


def _is_top_down(parse: StackParse) -> bool:
    return bool(parse.steps[0].stack)


def _cells(parse: StackParse, move: Move) -> list[Markup]:
    """One line of a trace, as it is written in an exam. LR states are set as subscripts."""
    symbols = move.stack if _is_top_down(parse) else map(symbol_of, move.stack)
    stack = [join([END]), *map(symbol_markup, symbols)]
    stack = [s + tag("sub", n) for s, n in zip(stack, move.states)] or stack
    words = [tag("i", word) for word in parse.tokens[move.read :]]
    action = f"{move.action} {rule_text(move.rule)}" if move.rule else move.action
    return [
        "… " * (len(stack) > MAX_SYMBOLS) + join(stack[-MAX_SYMBOLS:], " "),
        join([*words[:MAX_SYMBOLS], "…" if len(words) > MAX_SYMBOLS else END], " "),
        join([action]),
    ]


def _trace(parse: StackParse, shown: range, now: int | None = None) -> Markup:
    """Each heading hides its column's longest entry, so that the widths never change."""
    lines = [_cells(parse, move) for move in parse.steps]
    longest = [max(column, key=lambda cell: len(cell.striptags())) for column in zip(*lines)]
    header = [
        name + tag("div", widest, mark="unseen", style="height:0;overflow:hidden")
        for name, widest in zip(["Stack", "Input", "Action"], longest)
    ]

    def line(n: int) -> list[object]:
        if now is not None and n > now:
            return [tag("div", cell, mark="unseen") for cell in lines[n]]
        mark = {"accept": "best", "backtrack": "wrong", "error": "wrong"}.get(parse.steps[n].action)
        return [*lines[n][:2], Cell(lines[n][2], mark or "now" * (n == now))]

    return grid(map(line, shown), header, "moves")


def _addressed(node: Tree | str, address: Address = ()) -> Iterator[tuple[Address, Tree | str]]:
    yield address, node
    for number, child in enumerate(node.children if isinstance(node, Tree) else ()):
        yield from _addressed(child, (*address, number))


def _word_marks(tree: Tree, move: Move) -> dict[Address, str]:
    """A word is faint until it has been read."""
    words = [address for address, node in _addressed(tree) if isinstance(node, str)]
    marks = {address: "faint" * (n >= move.read) for n, address in enumerate(words)}
    return marks | ({words[move.read]: "now"} if move.action in ("match", "shift") else {})


def _growing_down(parse: StackParse, now: int, end: int) -> Markup:
    path: list[Move] = []
    for move in parse.steps[:end]:
        follow_path(path, move)
    move, done = parse.steps[now], len(expansions(path[: len(path) - (end - now - 1)]))
    unfinished = [Rule(s, ()) for s in reversed(parse.steps[end].stack) if isinstance(s, str)]
    tree = tree_of(expansions(path) + unfinished)
    expanded = [address for address, node in _addressed(tree) if isinstance(node, Tree)][:done]
    below = dict.fromkeys(expanded, "") | ({expanded[-1]: "now"} if move.rule else {})
    words = _word_marks(tree, move)

    def branch(at: Address) -> str:
        return below.get(at[:-1], "unseen") if at else ""

    return tree_diagram(tree, lambda at: branch(at) or words.get(at, ""), branch)


def _growing_up(parse: StackParse, now: int, end: int) -> Markup:
    move, last = parse.steps[now], parse.steps[end]
    phrases = [*last.stack, *parse.tokens[last.read :]]
    tree = phrases[0] if len(phrases) == 1 and isinstance(phrases[0], Tree) else Tree("", phrases)
    stack = parse.steps[min(now + 1, end)].stack
    built = {id(node): "" for top in stack if isinstance(top, Tree) for node in top.subtrees()}
    built |= {id(stack[-1]): "now"} if move.rule else {}
    nodes = {at: built.get(id(n), "unseen") for at, n in _addressed(tree) if isinstance(n, Tree)}
    marks = nodes | _word_marks(tree, move)
    return tree_diagram(tree, lambda at: marks.get(at, nodes[at[:-1]]), lambda at: nodes[at[:-1]])


def _tree(parse: StackParse, now: int) -> Markup:
    end = next(n for n in range(now, len(parse.steps)) if parse.steps[n].action in ENDINGS)
    growing = _growing_down if _is_top_down(parse) else _growing_up
    return tag("div", growing(parse, now, end), mark="growing")


def _moment(parse: StackParse, now: int) -> Markup:
    first, cell = max(0, now + 1 - WINDOW), parse.steps[now].cell
    trace = _trace(parse, range(first, min(first + WINDOW, len(parse.steps))), now)
    consulted = Markup()
    if cell and (part := sheet(parse.table, [cell[0]])).fits:
        consulted = tag("p", "From the table:", mark="legend") + part.draw({cell: "from"})
    return row(trace, _tree(parse, now)) + consulted


def _next(parse: StackParse, read: int) -> str:
    return quoted(parse.tokens[read : read + 1]) if read < len(parse.tokens) else "the end"


def _obstacle(parse: StackParse, move: Move) -> str:
    """Why no move can be made."""
    ahead = _next(parse, move.read)
    if move.cell in getattr(parse.table, "cells", ()):
        return f"with {ahead} next, the table says to reduce, but no rule fits the top of the stack"
    if move.cell == (END, END):
        return f"the input is used up, but the stack is not one {parse.grammar.start}"
    if move.cell:
        allowed = braces(word for heading, word in parse.table.cells if heading == move.cell[0])
        return f"row {move.cell[0]} of the table has entries for {allowed}, but not for {ahead}"
    if not _is_top_down(parse):
        return f"the input is used up, no rule fits, and the stack is not one {parse.grammar.start}"
    if not move.stack:
        return f"the stack is empty, but {ahead} is still to be read"
    if isinstance(top := move.stack[-1], Terminal):
        return f"the stack wants {quoted([top.word])}, but next comes {ahead}"
    return f"{top} has no rules"


def _by_table(parse: StackParse, move: Move, after: Move) -> str:
    """A move that a cell of the table chose."""
    table, (heading, word) = parse.table, move.cell or ("", "")
    action = f"{move.action} by {rule_text(move.rule)}" if move.rule else f"shift {word}"
    if isinstance(table, PrecedenceTable):
        relation = f"{heading} {''.join(table.cells[heading, word])} {word}"
        return f"The topmost word is {heading} and {word} is next. As {relation}, {action}."
    if not isinstance(table, LRTable):
        return f"{heading} is on top and {word} is next, so the table says: {action}."
    goto = f"go to state {after.states[-1]}"
    if move.rule:
        goto = f"from state {after.states[-2]}, which that uncovers, {goto}"
    return f"State {heading} with {word} next: {action}, and {goto}."


def _by_trial(parse: StackParse, move: Move) -> str:
    if move.rule is None:
        where = "goes on the stack" if move.action == "shift" else "is on top, and is also next"
        return f"{move.action.capitalize()}: {_next(parse, move.read)} {where}."
    rule, rivals = move.rule, parse.grammar.rules_for(move.rule.lhs)
    if move.action == "reduce":
        return f"Reduce: the stack ends in {symbols_text(rule.rhs)}, so make that {rule.lhs}."
    which = f"rule {rivals.index(rule) + 1} of {len(rivals)}" if rivals[1:] else "its only rule"
    return f"Expand: {rule.lhs} is on top, so try {which}, {rule_text(rule)}."


def _verdict(parse: StackParse) -> str:
    if parse.accepted:
        moves = counted(parse.move_count, "move")
        return f"Accept: {quoted(parse.tokens)} is one whole {parse.grammar.start}, in {moves}."
    if parse.unknown_words:
        return f"No parse: the grammar has no rule for {quoted(parse.unknown_words[:1])}."
    if parse.move_count > MAX_STEPS:
        return f"No parse: the parser never got past {_next(parse, parse.furthest)}."
    tried = ", and no choice is left" * any(step.undo for step in parse.steps)
    return f"No parse: {_obstacle(parse, parse.steps[-1])}{tried}."


def _caption(parse: StackParse, move: Move, after: Move) -> str:
    if move.action == "backtrack":
        return f"Dead end: {_obstacle(parse, move)}. Take back {counted(move.undo, 'move')}."
    return _by_table(parse, move, after) if move.cell else _by_trial(parse, move)


@draw.register
def _(parse: StackParse) -> Markup:
    if parse.move_count <= MAX_ROWS:
        picture = row(_trace(parse, range(parse.move_count)), _tree(parse, parse.move_count - 1))
    else:
        picture = draw(parse.first_tree) if parse.accepted else Markup()
    return note(_verdict(parse)) + picture + missing_rules(parse.grammar)


@film.register
def _(parse: StackParse) -> Iterator[Frame]:
    if parse.move_count > MAX_STEPS:
        yield too_large_to_step(parse, f"{MAX_STEPS} moves")
        return
    captions = [_caption(parse, move, after) for move, after in pairwise(parse.steps)]
    for now, caption in enumerate([*captions, _verdict(parse)]):
        yield Frame(caption, partial(_moment, parse, now))
