import pytest
from hypothesis import given

from nlpkit import parsing
from nlpkit.grammar import Grammar, cnf_conversion
from tests.support.grammars import SENTENCES, grammars, language, weighted


@pytest.mark.parametrize(
    ("text", "has_empty"),
    [
        ("S → aXbX; X → aY | bY | ε; Y → X | c", False),
        ("S → AbA; A → Aa | ε", False),
        ("S → aSbb | ε", True),
    ],
)
def test_worked_conversions(text, has_empty):
    given = Grammar.from_text(text, compact=True)
    converted = given.to_cnf()
    assert converted.is_cnf and not given.is_cnf
    assert language(converted, 6) == language(given, 6)
    assert parsing.cky(converted, []).accepted == has_empty
    assert Grammar.from_text(str(converted)).rules == tuple(
        rule for a in converted.nonterminals for rule in converted.rules_for(a)
    )


@given(grammars)
def test_every_pass_keeps_the_language(grammar):
    conversion = cnf_conversion(grammar)
    assert conversion.grammar.is_cnf
    assert all(language(stage) == language(grammar) for stage in conversion.stages)


@given(grammars.map(weighted))
def test_conversion_keeps_probabilities(grammar):
    converted = grammar.to_cnf()
    for words in SENTENCES[:15]:
        before, after = (parsing.cky(g, words).probability for g in (grammar, converted))
        assert after == pytest.approx(before, rel=1e-9)


def test_exact_probabilities_stay_exact_and_still_sum_to_one():
    converted = Grammar.from_text("S -> A A b [1]; A -> a [1/3] | ε [2/3]").to_cnf()
    assert str(parsing.cky(converted, "a b").probability) == "4/9"
    assert {sum(r.weight for r in converted.rules_for(a)) for a in converted.nonterminals} == {1}


def test_new_names_avoid_old_ones():
    grammar = Grammar.from_text("S -> a X1 S S0 | T_a; X1 -> b; S0 -> b; T_a -> b")
    assert language(grammar.to_cnf(), 7) == language(grammar, 7)


def test_many_nullable_symbols_do_not_explode():
    assert len(Grammar.from_text("S -> " + "A " * 30 + "; A -> a | ε").to_cnf().rules) < 1000
