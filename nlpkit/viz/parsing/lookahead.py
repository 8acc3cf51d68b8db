"""FIRST and FOLLOW sets as they grow, beside the rule that adds to them."""

from collections.abc import Iterator, Mapping, Set
from functools import partial

from markupsafe import Markup

from nlpkit.grammar.rules import rule_text, symbols_text
from nlpkit.parsing.lookahead import Addition, FirstFollow
from nlpkit.viz.grammar.rules import MAX_RULES, grammar_table
from nlpkit.viz.markup import Cell, braces, counted, grid, legend, note, row
from nlpkit.viz.views import Frame, draw, film, too_large_to_step

Name = tuple[str, str]  # Such as ("FOLLOW", "E").
KINDS = ("FIRST", "FOLLOW")


def _caption(step: Addition) -> str:
    gain = f"{step.kind}({step.symbol}) gains {braces(step.added)}"
    if step.rule is None:
        return f"{step.symbol} is the start symbol, so the input can end after it: {gain}."
    rule, rest = rule_text(step.rule), symbols_text(step.rule.rhs[step.position + 1 :])
    if step.reason == "begins":
        return f"Pass {step.round}: by {rule}, {gain}."
    if step.reason == "next":
        why = f"{step.symbol} comes before {rest}, so from FIRST({rest})"
    else:
        place = f"is followed only by {rest}, which can be empty" if rest else "comes last"
        why = f"{step.symbol} {place}, so from FOLLOW({step.rule.lhs})"
    return f"Pass {step.round}: in {rule}, {why}, {gain}."


def _sources(sets: FirstFollow, step: Addition) -> list[Name]:
    """The sets that a step reads."""
    if step.rule is None:
        return []
    if step.reason == "last":
        return [("FOLLOW", step.rule.lhs)]
    names = []
    for symbol in step.rule.rhs[0 if step.reason == "begins" else step.position + 1 :]:
        names += [("FIRST", symbol)] if isinstance(symbol, str) else []
        if symbol not in sets.grammar.nullable:
            break
    return names


def sets_table(
    sets: FirstFollow, marks: Mapping[Name, str], members: Mapping[Name, Set[str]] | None = None
) -> Markup:
    """The finished sets, or the `members` that they have so far."""

    def cell(kind: str, a: str) -> Cell:
        final = (sets.first if kind == "FIRST" else sets.follow)[a]
        shown = final if members is None else members.get((kind, a), ())
        return Cell(braces(shown), marks.get((kind, a), ""))

    symbols = sets.grammar.nonterminals
    rows = [[a, *(cell(kind, a) for kind in KINDS)] for a in symbols[:MAX_RULES]]
    extra = len(symbols) - MAX_RULES
    rest = note(f"… and {counted(extra, 'more row')}.") if extra > 0 else Markup()
    return grid(rows, ["", *KINDS], "left") + rest


def _moment(sets: FirstFollow, done: int) -> Markup:
    members: dict[Name, set[str]] = {}
    for step in sets.steps[:done]:
        members.setdefault((step.kind, step.symbol), set()).update(step.added)
    latest = sets.steps[:done][-1:]
    marks = {name: "from" for step in latest for name in _sources(sets, step)}
    marks |= {(step.kind, step.symbol): "now" for step in latest}
    rules = grammar_table(sets.grammar, [step.rule for step in latest if step.rule], "from")
    return row(rules, sets_table(sets, marks, members)) + legend(now="grows", from_="because of")


@draw.register
def _(sets: FirstFollow) -> Markup:
    return row(grammar_table(sets.grammar), sets_table(sets, {}))


@film.register
def _(sets: FirstFollow) -> Iterator[Frame]:
    if len(sets.grammar.rules) > MAX_RULES:
        yield too_large_to_step(sets, f"{MAX_RULES} rules")
        return
    plan = "All the sets start empty. Go over the rules until FIRST stops growing, then FOLLOW."
    yield Frame(plan, partial(_moment, sets, 0))
    for done, step in enumerate(sets.steps, 1):
        yield Frame(_caption(step), partial(_moment, sets, done))
    yield Frame("One more pass adds nothing, so the sets are complete.", partial(draw, sets))
