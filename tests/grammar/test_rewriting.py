"""Removing left recursion and left factoring."""

from itertools import combinations

import pytest
from hypothesis import given, settings

from nlpkit import NlpkitError
from nlpkit.grammar import Grammar, left_factor, remove_left_recursion
from nlpkit.grammar.left_recursion import left_recursion
from tests.support.grammars import grammars, language
from tests.support.pictures import NASTY, all_text, captions


def compact(text):
    return Grammar.from_text(text, compact=True)


def is_left_recursive(grammar):
    """Rewrite the first symbol in every way, keeping forms short, and look for a return."""
    for a in grammar.nonterminals:
        forms = {rule.rhs for rule in grammar.rules_for(a)}
        for _ in range(12):
            if any(form[:1] == (a,) for form in forms):
                return True
            forms = {(r.rhs + f[1:])[:4] for f in forms if f for r in grammar.rules_for(f[0])}
    return False


def test_the_expression_grammar():
    result = remove_left_recursion(Grammar.from_text("E -> E+T | T; T -> T*F | F; F -> (E) | id"))
    expected = "E -> T E'; E' -> + T E' | ε; T -> F T'; T' -> * F T' | ε; F -> ( E ) | id"
    assert result.grammar.rules == Grammar.from_text(expected).rules
    assert "E → E + T is left-recursive" in captions(result)[1]


def test_indirect_recursion_keeps_empty_rules_that_do_no_harm():
    result = remove_left_recursion(compact("S -> Aa | b; A -> Ac | Sd | ε"))
    expected = compact("S -> Aa | b; A -> bdA' | A'; A' -> cA' | adA' | ε")
    assert result.grammar.rules == expected.rules
    assert [step.name for step in result.steps] == ["substitute", "remove_direct"]


@pytest.mark.parametrize(
    ("text", "first"),
    [
        ("S -> ASa | b; A -> a | ε", "without_empty_rules"),
        ("S -> SS | a | ε", "without_empty_rules"),
        ("S -> Sa | B; B -> S | b", "without_unit_rules"),
    ],
)
def test_hidden_recursion_and_cycles(text, first):
    result = remove_left_recursion(compact(text))
    assert result.steps[0].name == first
    assert not is_left_recursive(result.grammar)
    assert language(result.grammar) == language(result.given)
    assert all(all_text(result))


@settings(max_examples=150)
@given(grammars)
def test_removing_left_recursion_keeps_the_language(grammar):
    result = remove_left_recursion(grammar)
    assert language(result.grammar) == language(grammar)
    assert not is_left_recursive(result.grammar)
    assert bool(left_recursion(grammar)) == is_left_recursive(grammar)


def test_factoring_the_if_statement():
    factored = left_factor(compact("S -> iEtS | iEtSeS | a; E -> b")).grammar
    assert factored.rules == compact("S -> iEtSS' | a; S' -> ε | eS; E -> b").rules


@given(grammars)
def test_factoring_keeps_the_language(grammar):
    factored = left_factor(grammar).grammar
    assert language(factored) == language(grammar)
    assert all((a.lhs, a.rhs[:1]) != (b.lhs, b.rhs[:1]) for a, b in combinations(factored.rules, 2))


def test_new_names_are_new():
    grammar = compact("S -> ab | ac | ba | bb | ca | cb | S'; S' -> d")
    assert left_factor(grammar).grammar.nonterminals == ("S", "S'2", "S'1", "S''", "S'")


def test_a_grammar_that_would_explode_is_refused():
    chain = [f"A{n} -> A{n - 1} a | A{n - 1} b" for n in range(1, 30)]
    nullable = "S -> " + "A " * 40 + "S b | b; A -> a | ε"
    for text in ["; ".join(["A0 -> A29 a | b", *chain]), nullable]:
        with pytest.raises(NlpkitError, match="over 1,000 rules"):
            remove_left_recursion(Grammar.from_text(text))


def test_words_stay_text():
    grammar = Grammar.from_text(f"S -> S '{NASTY}' | S a | a")
    for rewrite in [remove_left_recursion, left_factor]:
        assert all(NASTY in text for text in all_text(rewrite(grammar)))
