import math
from fractions import Fraction
from itertools import islice

import nltk
import pytest
from hypothesis import given

from nlpkit import data, parsing
from nlpkit.grammar import Grammar, Tree
from tests.support.grammars import SENTENCES, grammars, language, weighted

each_parser = pytest.mark.parametrize("parse", [parsing.cky, parsing.earley])
BAABA = Grammar.from_text("S → AB | BC; A → BA | a; B → CC | b; C → AB | a", compact=True)
ATTACHMENT = "S -> NP VP; VP -> V NP | VP PP; NP -> NP PP | n; PP -> p NP; V -> v"
ORANGE = """NP → Det Nom; Nom → AP Nom | book | orange | man; AP → Adv A | heavy | orange | tall
A → heavy | orange | tall | muscular; Det → a | an; Adv → very | extremely"""
CHICHEWA = """s → np vp; np → n det; vp → v np | v; det → athu | langa | ε
n → abambo | bwino | pano; v → ali"""


def test_worked_table():
    table = parsing.cky(BAABA, "baaba").table
    rows = [["".join(sorted(table[i, i + n])) for i in range(6 - n)] for n in range(1, 6)]
    assert rows == [
        ["B", "AC", "AC", "B", "AC"],
        ["AS", "B", "CS", "AS"],
        ["", "B", "B"],
        ["", "ACS"],
        ["ACS"],
    ]


@each_parser
@pytest.mark.parametrize(
    ("grammar", "sentence", "count"),
    [
        (BAABA, "baaba", 2),
        (BAABA, "ababa", 3),
        ("X → X+X | X*X | a", "a+a*a", 2),
        (ATTACHMENT, "n v n" + " p n" * 4, 42),
        ("NG → NG NG | n", "n " * 8, 429),
        (ORANGE, "a very heavy orange book", 1),
        (ORANGE, "a very heavy orange", 1),
        (CHICHEWA, "abambo athu ali bwino", 1),
        (CHICHEWA, "bwino langa ali pano", 1),
    ],
)
def test_worked_counts(parse, grammar, sentence, count):
    result = parse(Grammar.from_text(grammar) if isinstance(grammar, str) else grammar, sentence)
    assert result.count == len(set(result.trees())) == count


@each_parser
def test_a_cycle_gives_infinitely_many_trees_and_does_not_hang(parse):
    result = parse(Grammar.from_text("X → X+X | X*X | a | X"), "a+a*a")
    assert (result.count, len(list(result.trees()))) == (math.inf, 2)
    assert result.best().leaves() == list("a+a*a")


@each_parser
def test_worked_probabilities(parse):
    grammar = Grammar.from_text("""
        S → NP VP [1]; PP → P NP [1]; VP → V NP [.7] | VP PP [.3]; P → with [1]; V → saw [1]
        NP → NP PP [.4] | astronomers [.1] | ears [.18] | saw [.04] | stars [.18] | telescopes [.1]
    """)
    result = parse(grammar, "astronomers saw stars with ears")
    assert sorted(map(grammar.probability, result.trees())) == pytest.approx([0.0006804, 0.0009072])
    assert grammar.probability(result.best()) == pytest.approx(0.0009072)
    assert result.probability == pytest.approx(0.0015876)


@each_parser
def test_probabilities_are_exact_and_sum_over_cycles(parse):
    assert parse(Grammar.from_text("S -> S S [1/3] | a [2/3]"), "aaa").probability == Fraction(
        16, 243
    )
    assert parse(
        Grammar.from_text("S -> S [.5] | a [.25] | b [.25]"), "a"
    ).probability == pytest.approx(0.5)


@given(grammars)
def test_cky_and_earley_agree_with_each_other_and_with_brute_force(grammar):
    expected, converted = language(grammar), grammar.to_cnf()
    for words in SENTENCES:
        one, two = parsing.cky(grammar, words), parsing.earley(grammar, words)
        assert (
            one.accepted
            == two.accepted
            == parsing.cky(converted, words).accepted
            == (words in expected)
        )
        assert one.count == two.count
        trees = list(islice(one.trees(), 12))
        assert trees == list(islice(two.trees(), 12))
        assert bool(trees) == one.accepted
        assert all(tuple(tree.leaves()) == words for tree in trees)
        assert one.count == math.inf or len(set(trees)) == min(one.count, 12)


@given(grammars.map(weighted))
def test_best_and_total_probability_agree_with_the_listed_trees(grammar):
    for words in language(grammar, 3):
        result = parsing.cky(grammar, words)
        if len(chances := [grammar.probability(t) for t in islice(result.trees(), 50)]) < 50:
            assert grammar.probability(result.best()) == pytest.approx(max(chances))
            assert result.probability == sum(chances) or result.count == math.inf


@given(grammars)
def test_the_steps_rebuild_the_table(grammar):
    result = parsing.cky(grammar, ["a", "b", "a"])
    rebuilt = {span: set() for span in result.table}
    for step in result.steps:
        rebuilt[step.i, step.j] |= {rule.lhs for rule in step.rules}
    assert rebuilt == result.table


@each_parser
def test_trees_are_those_that_nltk_finds(parse):
    grammar, words = Grammar.from_text(ATTACHMENT), ["n", "v", "n", *["p", "n"] * 3]
    peer = nltk.ChartParser(nltk.CFG.fromstring(str(grammar).replace("→", "->")))
    assert set(parse(grammar, words).trees()) == {Tree.from_text(str(t)) for t in peer.parse(words)}


@each_parser
def test_an_unknown_word_gives_no_parse_and_is_named(parse):
    result = parse(Grammar.from_text(ORANGE), "a purple book")
    assert (result.accepted, result.count, result.best(), list(result.trees())) == (
        False,
        0,
        None,
        [],
    )
    assert result.unknown_words == ["purple"]
    assert "purple" in repr(result) and "no rule for “purple”" in result._repr_html_()


def test_a_tree_deeper_than_pythons_stack():
    result = parsing.earley(Grammar.from_text("S -> S a | a"), ["a"] * 1100)
    assert len(result.best().leaves()) == 1100


def test_atis_counts(public):
    public("atis")
    grammar, sentences = data.atis()
    assert len(sentences) == 98
    assert [parsing.cky(grammar, words).count for words, _ in sentences] == [
        n for _, n in sentences
    ]
    assert all(parsing.earley(grammar, words).count == n for words, n in sentences[::12])
    assert sum(bool(parsing.cky(grammar, words).unknown_words) for words, _ in sentences) == 4
