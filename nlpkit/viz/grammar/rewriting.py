"""A grammar before and after each change that is made to it."""

from collections.abc import Iterator
from functools import partial

from markupsafe import Markup

from nlpkit.grammar.cnf import CNFConversion, PassStep
from nlpkit.grammar.rewriting import Change, Rewriting
from nlpkit.grammar.rules import rule_text
from nlpkit.viz.grammar.rules import grammar_table
from nlpkit.viz.markup import (
    braces,
    counted,
    legend,
    row,
    titled,
)
from nlpkit.viz.views import Frame, draw, film


@draw.register
def _(conversion: CNFConversion) -> Markup:
    return row(
        titled("Given", draw(conversion.stages[0])), titled("In CNF", draw(conversion.grammar))
    )


def _pass_caption(step: PassStep) -> str:
    before, after = set(step.before.rules), set(step.after.rules)
    new = braces(set(step.after.nonterminals) - set(step.before.nonterminals))
    units = counted(sum(rule.is_unit for rule in before), "unit rule")
    title, change, idle = {
        "add_start": (
            "New start",
            f"{step.before.start} is on a right-hand side, so start from {step.after.start}",
            "no rule mentions the start symbol",
        ),
        "lift_terminals": (
            "Words",
            f"each word in a longer rule gets a nonterminal of its own, from {new}",
            "no word shares a right-hand side",
        ),
        "split_long_rules": (
            "Long rules",
            f"the new symbols {new} each stand for a pair, so no rule needs more than two",
            "no right-hand side is longer than two",
        ),
        "remove_empty_rules": (
            "ε-rules",
            f"{braces(step.before.nullable)} can be empty, so copy rules with them left out",
            "no symbol in a rule can be empty",
        ),
        "remove_unit_rules": (
            "Unit rules",
            f"{units} A → B must go, and A takes copies of the rules of B",
            "no rule has the form A → B",
        ),
        "remove_useless_rules": (
            "Useless rules",
            f"drop {counted(len(before - after), 'rule')} that no sentence can use",
            "every rule can be used",
        ),
    }[step.name]
    return f"{title}: {idle}, so nothing changes." if before == after else f"{title}: {change}."


def _pass_picture(step: PassStep | Change) -> Markup:
    before, after = set(step.before.rules), set(step.after.rules)
    old = titled("Before", grammar_table(step.before, before - after, "from"))
    new = titled("After", grammar_table(step.after, after - before, "now"))
    return row(old, new) + legend(from_="removed", now="added")


@film.register
def _(conversion: CNFConversion) -> Iterator[Frame]:
    given, final = conversion.stages[0], conversion.grammar
    goal = "The goal is a grammar for the same language whose rules are all A → B C or A → word."
    yield Frame(goal, partial(draw, given))
    for step in conversion.steps:
        yield Frame(_pass_caption(step), partial(_pass_picture, step))
    sizes = f"{counted(len(final.rules), 'rule')} in place of {len(given.rules):,}"
    yield Frame(f"The grammar is in Chomsky normal form, with {sizes}.", partial(draw, conversion))


@draw.register
def _(rewriting: Rewriting) -> Markup:
    result = titled(f"Without {rewriting.fault}", draw(rewriting.grammar))
    return row(titled("Given", draw(rewriting.given)), result)


def _change_caption(change: Change) -> str:
    name, culprit, before, after = change
    a, rule = culprit.lhs, rule_text(culprit)
    new = "".join(set(after.nonterminals) - set(before.nonterminals))
    if name == "substitute":
        b = culprit.rhs[0]
        return f"{rule} begins with {b}, which can begin with {a}. Substitute the rules of {b}."
    if name == "factor_out":
        return f"{rule} begins like another rule for {a}. Share that part, and call the rest {new}."
    if name == "remove_direct" and new:
        return f"{rule} is left-recursive. Begin with another rule for {a}; {new} repeats the rest."
    if name == "remove_direct":
        return f"{rule} is left-recursive, but adds no sentence. Drop it."
    obstacle = "ε-rules" if name == "without_empty_rules" else "unit rules"
    return f"Substituting is not enough to cure {rule}, so first remove the {obstacle}."


@film.register
def _(rewriting: Rewriting) -> Iterator[Frame]:
    given, fault = rewriting.given, rewriting.fault
    if not rewriting.steps:
        yield Frame(f"The grammar has no {fault}, so nothing changes.", partial(draw, given))
        return
    yield Frame(f"The goal is the same language without {fault}.", partial(draw, given))
    for change in rewriting.steps:
        yield Frame(_change_caption(change), partial(_pass_picture, change))
    sizes = f"{counted(len(rewriting.grammar.rules), 'rule')} in place of {len(given.rules):,}"
    yield Frame(f"The grammar now has no {fault}, and {sizes}.", partial(draw, rewriting))
