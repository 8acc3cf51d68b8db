"""The CKY table. Row i, column j holds what derives the words from i to j."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from functools import partial

from markupsafe import Markup

from nlpkit.core.errors import NlpkitError
from nlpkit.grammar.rules import Terminal, rule_text
from nlpkit.parsing.cky import CKYParse, Span, SplitStep
from nlpkit.viz.grammar.rules import grammar_table
from nlpkit.viz.markup import Cell, braces, grid, join, legend, note, quoted, row, tag
from nlpkit.viz.parsing.outcome import trees, verdict
from nlpkit.viz.views import Frame, contrast, draw, film, too_large_to_step

MAX_WORDS, MAX_RULES, MAX_ENTRIES = 20, 120, 8


def beginning(symbols: tuple) -> str:
    return "⟨" + "\xa0".join(s.word if isinstance(s, Terminal) else s for s in symbols) + "⟩"


def _listed(names: Iterable[str]) -> str:
    ordered = sorted(set(names))
    extra = len(ordered) - MAX_ENTRIES
    return ", ".join(ordered[:MAX_ENTRIES]) + (f" +{extra}" if extra > 0 else "") or "∅"


def cky_grid(words: list[str], cells: Mapping[Span, object], marks: Mapping[Span, str]) -> Markup:
    def cell(i: int, j: int) -> Cell:
        content = tag("small", f"{i},{j}") + join([cells.get((i, j), "")])
        return Cell(content, marks.get((i, j), "")) if i < j else Cell("", "void")

    n = len(words)
    rows = [[Cell("", "void"), *(cell(i, j) for j in range(1, n + 1))] for i in range(n)]
    return grid(rows, [Cell("", "void"), *(tag("i", word) for word in words)], "cky")


def _outcome(parse: CKYParse) -> Markup:
    n = len(parse.tokens)
    if not 0 < n <= MAX_WORDS:
        return trees(parse)
    marks = {(i, i + 1): "wrong" for i, w in enumerate(parse.tokens) if w in parse.unknown_words}
    marks[0, n] = "best" if parse.accepted else "wrong"
    cells = {span: _listed(cell) for span, cell in parse.table.items()}
    return row(cky_grid(parse.tokens, cells, marks), trees(parse))


def _caption(parse: CKYParse, step: SplitStep) -> str:
    i, j, k, rules, beginnings = step
    gains = [rule_text(rule) for rule in rules]
    gains += [f"{beginning(symbols)}, the beginning of a longer rule" for symbols in beginnings]
    cell, found = f"Cell [{i},{j}], {quoted(parse.tokens[i:j])}", "; ".join(gains)
    if k is None and j - i == 1:
        return f"{cell}: {found or 'no rule has this word alone'}."
    if k is None:
        return f"{cell}: what it already holds also gives {found}."
    left, right = (
        braces([*parse.table[span], *(beginning(e) for e in parse.cells[span] if type(e) is tuple)])
        for span in ((i, k), (k, j))
    )
    return f"{cell}, split at {k}: {left} followed by {right} fits {found or 'no rule'}."


def _moment(parse: CKYParse, done: int) -> Markup:
    held: dict[Span, list[str]] = defaultdict(list)
    whole: dict[Span, list[str]] = defaultdict(list)
    for number, step in enumerate(parse.steps):
        names = [rule.lhs for rule in step.rules] + [beginning(each) for each in step.partial]
        whole[step.i, step.j] += names
        if number < done:
            held[step.i, step.j] += names
    cells = {  # The finished content is there unseen, so that no cell changes size.
        span: tag(
            "div",
            tag("div", _listed(names), mark="unseen", style="grid-area:1/1"),
            tag("div", _listed(held[span]) if span in held else "", style="grid-area:1/1"),
            style="display:grid",
        )
        for span, names in whole.items()
    }
    i, j, k, rules, _ = parse.steps[done - 1]
    marks = {(i, j): "now"} | ({} if k is None else {(i, k): "from", (k, j): "from"})
    key = legend(now="being filled, and the rules that fit", from_="the two halves")
    return row(cky_grid(parse.tokens, cells, marks), grammar_table(parse.grammar, rules)) + key


@draw.register
def _(parse: CKYParse) -> Markup:
    return note(verdict(parse)) + _outcome(parse)


@film.register
def _(parse: CKYParse) -> Iterator[Frame]:
    if len(parse.tokens) > MAX_WORDS or len(parse.grammar.rules) > MAX_RULES:
        yield too_large_to_step(parse, f"{MAX_WORDS} words and {MAX_RULES} rules")
        return
    for done, step in enumerate(parse.steps, 1):
        yield Frame(_caption(parse, step), partial(_moment, parse, done))
    yield Frame(verdict(parse), partial(_outcome, parse))


@contrast.register
def _(right: CKYParse, yours: object) -> Markup:
    if not isinstance(yours, Mapping) or not all(isinstance(c, Iterable) for c in yours.values()):
        raise NlpkitError("Expected a dict from (i, j) to a set of nonterminals.")
    cells = {span: _listed(map(str, cell)) for span, cell in yours.items()}
    wrong = [span for span, cell in right.table.items() if set(yours.get(span, ())) != cell]
    table = cky_grid(right.tokens, cells, dict.fromkeys(wrong, "wrong"))
    if not wrong:
        return note("Every cell of your table is right.") + table
    i, j = first = wrong[0]
    holds = f"holds {braces(yours.get(first, ()))} but should hold {braces(right.table[first])}"
    return note(f"The first cell that differs is [{i},{j}], which {holds}.") + table
