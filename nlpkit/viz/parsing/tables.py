"""The LL(1), precedence and LR tables. Each is turned into a Sheet, and all are drawn alike."""

from collections.abc import Container, Iterable, Iterator, Mapping, Sequence
from functools import partial
from typing import Any, NamedTuple

from markupsafe import Markup

from nlpkit.core.errors import NlpkitError
from nlpkit.grammar.grammar import Grammar
from nlpkit.grammar.rules import Rule, Terminal, rule_text
from nlpkit.parsing.descent import explain_left_recursion
from nlpkit.parsing.lookahead import END
from nlpkit.parsing.lr_tables import METHODS, Action, LRTable, Row
from nlpkit.parsing.precedence import PrecedenceTable, words_in
from nlpkit.parsing.predictive import LL1Table, Prediction
from nlpkit.viz.grammar.rules import MAX_RULES
from nlpkit.viz.markup import Cell, braces, counted, grid, join, note, problem, row, tag
from nlpkit.viz.parsing.items import item_box
from nlpkit.viz.parsing.lookahead import sets_table
from nlpkit.viz.views import Frame, contrast, draw, film, too_large_to_step

MAX_ROWS, MAX_COLUMNS, MAX_CONFLICTS = 60, 30, 4
Table = LL1Table | PrecedenceTable | LRTable


class Sheet(NamedTuple):
    """A table as text. An LR table's GOTO columns are 1-tuples, since a word may be spelt alike."""

    rows: Sequence[Any]
    columns: Sequence[Any]
    entries: Mapping[Any, Iterable[str]]
    style: str = "sheet"

    @property
    def fits(self) -> bool:
        return len(self.rows) <= MAX_ROWS and len(self.columns) <= MAX_COLUMNS

    def draw(self, marks: Mapping[Any, str], to_come: Container[tuple] = ()) -> Markup:
        """Each (cell, entry) that is still `to_come` keeps its place, unseen."""

        def cell(at: tuple) -> Cell:
            found = {text: (at, text) in to_come for text in self.entries.get(at, ())}
            lines = (tag("div", text, mark="unseen" * hidden) for text, hidden in found.items())
            in_conflict = [*found.values()].count(False) > 1
            return Cell(join(lines), "wrong" if in_conflict else marks.get(at, ""))

        header = [c[0] if isinstance(c, tuple) else tag("i", c) for c in self.columns]
        lines = [[r, *(cell((r, c)) for c in self.columns)] for r in self.rows]
        return grid(lines, ["", *header], self.style)


def _words(grammar: Grammar) -> list[str]:
    return [*dict.fromkeys(words_in(s for rule in grammar.rules for s in rule.rhs)), END]


def _action_text(grammar: Grammar, action: Action) -> str:
    if action.rule:
        return f"r{grammar.rules.index(action.rule) + 1}"
    return f"s{action.state}" if action.kind == "shift" else "acc"


def sheet(table: Table, only: Sequence[Any] | None = None) -> Sheet:
    """The whole table, or `only` some of its rows."""
    grammar, words = table.grammar, _words(table.grammar)
    cells: dict = {at: found for at, found in table.cells.items() if not only or at[0] in only}
    if isinstance(table, PrecedenceTable):
        return Sheet(only or words, words, cells, "sheet relations")
    if isinstance(table, LL1Table):
        texts = {at: [*map(rule_text, rules)] for at, rules in cells.items()}
        return Sheet(only or grammar.nonterminals, words, texts)
    entries: dict = {at: [_action_text(grammar, a) for a in found] for at, found in cells.items()}
    entries |= {(state, (a,)): [str(target)] for (state, a), target in table.goto.items()}
    columns = [*words, *((a,) for a in grammar.nonterminals)]
    return Sheet(only or range(len(table.automaton.states)), columns, entries)


def _verdict(table: Table) -> str:
    if isinstance(table, PrecedenceTable):
        kind = "an operator-precedence grammar"
    else:
        kind = METHODS[table.method] if isinstance(table, LRTable) else "LL(1)"
    if not table.conflicts:
        return "No cell has two entries: the table is ready to parse with."
    return f"The table has {counted(len(table.conflicts), 'conflict')}, so this is not {kind}."


def _numbered(rules: Iterable[Rule]) -> Markup:
    return grid(([f"({n})", rule_text(rule)] for n, rule in enumerate(rules, 1)), style="bare")


def _outcome(table: Table) -> Markup:
    faults = [f"A {conflict}" for conflict in table.conflicts[:MAX_CONFLICTS]]
    if isinstance(table, LL1Table) and faults:
        faults += filter(None, [explain_left_recursion(table.grammar)])
    if not (whole := sheet(table)).fits:
        size = f"{counted(len(whole.rows), 'row')} and {counted(len(whole.columns), 'column')}"
        return note(f"With {size}, it is too large to draw.") + join(map(problem, faults))
    key = _numbered(table.grammar.rules[:MAX_RULES]) if isinstance(table, LRTable) else Markup()
    return row(whole.draw({}), key) + join(map(problem, faults))


@draw.register
def _(table: Table) -> Markup:
    return (note(_verdict(table)) if table.conflicts else Markup()) + _outcome(table)


def _prediction_caption(step: Prediction) -> str:
    rule, a = rule_text(step.rule), step.rule.lhs
    reasons = [f"can begin with {braces(step.by_first)}"] * bool(step.by_first)
    reasons += [f"can be empty, with FOLLOW({a}) = {braces(step.by_follow)}"] * bool(step.by_follow)
    if not reasons:
        return f"No word predicts {rule}, so it goes in no cell."
    return f"{rule} {' and '.join(reasons)}, so it goes in row {a} under each of those."


def _ll1_moment(table: LL1Table, done: int) -> Markup:
    later = table.steps[done:]
    to_come = {((r.lhs, word), rule_text(r)) for r, one, other in later for word in one | other}
    marks, used = {}, {}
    for rule, by_first, by_follow in table.steps[:done][-1:]:
        marks = {(rule.lhs, word): "now" for word in by_first | by_follow}
        used = {("FIRST", s): "from" for s in rule.rhs[:1] if not isinstance(s, Terminal)}
        used |= {("FOLLOW", rule.lhs): "from"} if by_follow else {}
    return row(sets_table(table.sets, used), sheet(table).draw(marks, to_come))


@film.register
def _(table: LL1Table) -> Iterator[Frame]:
    if not sheet(table).fits:
        yield too_large_to_step(table, f"{MAX_ROWS} rows and {MAX_COLUMNS} columns")
        return
    plan = "The table has a row for each nonterminal, and a column for each word that may be next."
    yield Frame(plan, partial(_ll1_moment, table, 0))
    for done, step in enumerate(table.steps, 1):
        yield Frame(_prediction_caption(step), partial(_ll1_moment, table, done))
    yield Frame(_verdict(table), partial(_outcome, table))


@contrast.register
def _(right: LL1Table, yours: object) -> Markup:
    try:
        written = {
            (a, word): sorted({f"{a} → {' '.join(rhs) or 'ε'}" for rhs in found})
            for (a, word), found in dict(yours).items()  # type: ignore[call-overload]
        }
    except (TypeError, ValueError):
        raise NlpkitError("Expected a dict from (A, word) to right-hand sides.") from None
    whole = sheet(right)
    cells = dict.fromkeys([*whole.entries, *written])
    wrong = [at for at in cells if written.get(at, []) != sorted(whole.entries.get(at, []))]
    picture = whole._replace(entries=written).draw(dict.fromkeys(wrong, "wrong"))
    if not wrong:
        return note("Every cell of your table is right.") + picture
    got, due = (" and ".join(t.get(wrong[0], [])) or "nothing" for t in (written, whole.entries))
    return (
        note("Cell ({}, {})".format(*wrong[0]), f" holds {got}, but should hold {due}.") + picture
    )


def _row_caption(table: LRTable, step: Row) -> str:
    before: dict[str, list[str]] = {}
    for word, found in step.cells.items():
        for kind, _, rule in found:
            before.setdefault(f"reduce by {rule_text(rule)}" if rule else kind, []).append(word)
    parts = [f"{action} on {braces(words)}" for action, words in before.items()]
    parts += [f"after {a} go to {to}" for (n, a), to in table.goto.items() if n == step.state]
    return f"State {step.state}: {'; '.join(parts) or 'no item allows any move'}."


def _lr_moment(table: LRTable, state: int) -> Markup:
    whole = sheet(table)
    to_come = {(at, text) for at, found in whole.entries.items() if at[0] > state for text in found}
    filled = whole.draw({at: "now" for at in whole.entries if at[0] == state}, to_come)
    return row(filled, _numbered(table.grammar.rules), item_box(table.automaton, state, {}))


@film.register
def _(table: LRTable) -> Iterator[Frame]:
    if not sheet(table).fits:
        yield too_large_to_step(table, f"{MAX_ROWS} rows and {MAX_COLUMNS} columns")
        return
    for step in table.steps:
        yield Frame(_row_caption(table, step), partial(_lr_moment, table, step.state))
    yield Frame(_verdict(table), partial(_outcome, table))
