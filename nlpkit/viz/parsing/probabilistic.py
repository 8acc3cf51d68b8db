"""CKY tables that hold numbers: the best probabilities, or the inside and outside."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from functools import partial
from itertools import islice
from math import isclose

from markupsafe import Markup

from nlpkit.core.errors import NlpkitError
from nlpkit.core.probability import Probability
from nlpkit.core.probability import format_probability as shown
from nlpkit.grammar.rules import Terminal, rule_text
from nlpkit.parsing.binary import Entry
from nlpkit.parsing.cky import Span
from nlpkit.parsing.inside_outside import InsideOutside
from nlpkit.parsing.probabilistic import Candidate, ProbabilisticParse
from nlpkit.viz.grammar.rules import grammar_table, missing_rules
from nlpkit.viz.markup import join, legend, note, quoted, row, tag, titled
from nlpkit.viz.parsing.cky import MAX_ENTRIES, MAX_RULES, beginning, cky_grid
from nlpkit.viz.parsing.outcome import verdict
from nlpkit.viz.views import Frame, contrast, draw, film, too_large_to_step

MAX_WORDS = 12
Numbers = Mapping[Span, Mapping[str, Probability]]


def _name(entry: Entry) -> str:
    if isinstance(entry, Terminal):
        return entry.word
    return entry if isinstance(entry, str) else beginning(entry)


def _entry(name: str, value: Probability, mark: str = "") -> Markup:
    return tag("div", tag("b", name), " ", shown(value), mark=f"entry {mark}")


def _numbers(words: list[str], table: Numbers, marks: Mapping[Span, str]) -> Markup:
    def cell(entries: Mapping[str, Probability]) -> Markup:
        best = sorted(entries, key=lambda a: (-entries[a], str(a)))[:MAX_ENTRIES]
        extra = len(entries) - len(best)
        return join(_entry(a, entries[a]) for a in best) + (f"+{extra}" if extra else "")

    return cky_grid(words, {span: cell(entries) for span, entries in table.items()}, marks)


def _is_small(parse: ProbabilisticParse) -> bool:
    return len(parse.tokens) <= MAX_WORDS and len(parse.grammar.rules) <= MAX_RULES


def _verdict(parse: ProbabilisticParse) -> str:
    if not parse.accepted:
        return verdict(parse)
    best = parse.best_probability
    found = f"The back-pointers give the best tree, with probability {shown(best)}."
    if not _is_small(parse):
        return found
    chances = map(parse.grammar.probability, islice(parse.trees(), 200))
    tied = sum(shown(chance) == shown(best) for chance in chances) > 1
    return f"{found}{' Another tree ties with it.' * tied} {verdict(parse)}"


def _outcome(parse: ProbabilisticParse) -> Markup:
    best, n = parse.best(), len(parse.tokens)
    tree = draw(best) if best else Markup()
    if not (n and _is_small(parse)):
        return tree
    table = _numbers(parse.tokens, parse.table, {(0, n): "best" if best else "wrong"})
    return row(table, tree) + missing_rules(parse.grammar)


def _caption(parse: ProbabilisticParse, step: Candidate) -> str:
    parts = [(entry, p) for entry, p in step.parts if not isinstance(entry, Terminal)]
    factors = ([step.rule.weight or 0] if step.rule else []) + [p for _, p in parts]
    working = f"{' · '.join(map(shown, factors))} = " if len(factors) > 1 else ""
    how = rule_text(step.rule) if step.rule else f"{_name(step.entry)}, a longer rule's beginning,"
    split = "" if step.k is None else f", split at {step.k}"
    cell = f"Cell [{step.i},{step.j}], {quoted(parse.tokens[step.i : step.j])}{split}"
    offer = f"{cell}: {how} gives {working}{shown(step.probability)}."
    if step.previous is None:
        return offer
    old = f"the earlier {_name(step.entry)}, {shown(step.previous)}"
    if step.kept:
        return f"{offer} That beats {old}, and replaces it."
    tie = shown(step.previous) == shown(step.probability)
    return f"{offer} That {'ties with' if tie else 'loses to'} {old}, which stays."


def _held(steps: Iterable[Candidate]) -> dict[Span, dict[Entry, Probability]]:
    cells: dict[Span, dict[Entry, Probability]] = defaultdict(dict)
    for step in steps:
        if step.kept:
            cells[step.i, step.j][step.entry] = step.probability
    return cells


def _moment(parse: ProbabilisticParse, done: int) -> Markup:
    """What is still to come is there unseen, so that no cell changes size."""
    held, step = _held(parse.steps[:done]), parse.steps[done - 1]
    cells = {
        span: join(
            _entry(_name(a), held[span].get(a, final), "unseen" * (a not in held[span]))
            for a, final in cell.items()
        )
        for span, cell in _held(parse.steps).items()
    }
    halves = [] if step.k is None else [(step.i, step.k), (step.k, step.j)]
    marks = dict.fromkeys(halves, "from") | {(step.i, step.j): "now"}
    rules = grammar_table(parse.grammar, [step.rule] if step.rule else [])
    key = legend(now="being filled, and the rule", from_="the two halves")
    return (
        row(cky_grid(parse.tokens, cells, marks), tag("div", rules, style="max-width:25em")) + key
    )


@draw.register
def _(parse: ProbabilisticParse) -> Markup:
    return note(_verdict(parse)) + _outcome(parse)


@film.register
def _(parse: ProbabilisticParse) -> Iterator[Frame]:
    if not _is_small(parse):
        yield too_large_to_step(parse, f"{MAX_WORDS} words and {MAX_RULES} rules")
        return
    for done, step in enumerate(parse.steps, 1):
        yield Frame(_caption(parse, step), partial(_moment, parse, done))
    yield Frame(_verdict(parse), partial(_outcome, parse))


@contrast.register
def _(right: ProbabilisticParse, yours: object) -> Markup:
    if not isinstance(yours, Mapping) or not all(
        isinstance(cell, Mapping) and all(isinstance(p, Probability | int) for p in cell.values())
        for cell in yours.values()
    ):
        raise NlpkitError("Expected a dict from (i, j) to a dict of probabilities.")
    table = {span: dict(yours.get(span, {})) for span in right.table}
    wrong = [
        span
        for span, cell in right.table.items()
        if cell.keys() != table[span].keys()
        or not all(isclose(p, table[span][a], rel_tol=1e-7) for a, p in cell.items())
    ]
    picture = _numbers(right.tokens, table, dict.fromkeys(wrong, "wrong"))
    if not wrong:
        return note("Every cell of your table is right.") + picture
    i, j = wrong[0]
    holds = ", ".join(f"{a} {shown(p)}" for a, p in right.table[i, j].items()) or "nothing"
    return note(f"The first cell that differs is [{i},{j}], which should hold {holds}.") + picture


@draw.register
def _(both: InsideOutside) -> Markup:
    words, summary = both.parse.tokens, note(verdict(both.parse))
    if not 0 < len(words) <= MAX_WORDS:
        return summary + note(f"The tables are drawn for 1 to {MAX_WORDS} words.")
    tables = {"Inside": both.inside, "Outside": both.outside}
    pictures = (titled(name, _numbers(words, table, {})) for name, table in tables.items())
    return summary + tag("div", row(*pictures), style="font-size:.88em")
