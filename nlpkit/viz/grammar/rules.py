"""A grammar's rules as a table."""

from collections.abc import Container

from markupsafe import Markup

from nlpkit.core.probability import format_probability
from nlpkit.grammar.grammar import Grammar
from nlpkit.grammar.rules import Rule, Symbol, Terminal
from nlpkit.viz.markup import (
    counted,
    grid,
    join,
    note,
    problem,
    tag,
)
from nlpkit.viz.views import draw

MAX_RULES = 120


def symbol_markup(symbol: Symbol) -> Markup:
    return tag("i", symbol.word) if isinstance(symbol, Terminal) else join([symbol])


def grammar_table(grammar: Grammar, marked: Container[Rule] = (), mark: str = "now") -> Markup:
    """A line for each nonterminal, with words in italics."""

    def alternative(rule: Rule) -> Markup:
        weight = "" if rule.weight is None else f" [{format_probability(rule.weight)}]"
        rhs = join(map(symbol_markup, rule.rhs), "\xa0") or "ε"
        return tag("span", rhs, tag("small", weight), mark=f"chip {mark * (rule in marked)}")

    rows, room = [], MAX_RULES
    for lhs in grammar.nonterminals:
        if rules := grammar.rules_for(lhs)[:room]:
            rows.append([tag("b", lhs), "→", join(map(alternative, rules), " | ")])
            room -= len(rules)
    extra = len(grammar.rules) - MAX_RULES
    rest = note(f"… and {counted(extra, 'more rule')}.") if extra > 0 else Markup()
    return grid(rows, style="bare") + rest if rows else note("No rules: the language is empty.")


def missing_rules(grammar: Grammar) -> Markup:
    """A warning about each nonterminal that is used but never rewritten."""
    undefined = {a for a in grammar.nonterminals if not grammar.rules_for(a)}
    uses = {a: rule for rule in reversed(grammar.rules) for a in rule.rhs if a in undefined}
    return join(
        problem(f"{a} has no rules, so {rule} can never be used.") for a, rule in uses.items()
    )


@draw.register
def _(grammar: Grammar) -> Markup:
    return grammar_table(grammar) + missing_rules(grammar)
