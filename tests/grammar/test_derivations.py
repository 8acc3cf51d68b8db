from itertools import pairwise, product

import pytest

from nlpkit import NlpkitError, TooLargeError, parsing, widgets
from nlpkit.grammar import Grammar, Tree, derivation, generate, language
from nlpkit.widgets.grammars import CHICHEWA
from tests.support.pictures import NASTY, all_text, captions, text_of

SUMS = "X -> X+X | X*X | a"
AWKWARD = ["S -> aSb | ε", "S -> SS | S | a | ε", "S -> aXbX\nX -> aY | bY | ε\nY -> X | b"]


def test_a_sum_has_two_leftmost_derivations():
    trees = parsing.earley(Grammar.from_text(SUMS), "a+a*a").trees()
    assert {str(derivation(tree)).replace(" ", "") for tree in trees} == {
        "X⇒X+X⇒a+X⇒a+X*X⇒a+a*X⇒a+a*a",
        "X⇒X*X⇒X+X*X⇒a+X*X⇒a+a*X⇒a+a*a",
    }


def test_a_rightmost_derivation():
    tree = Tree.from_text("(S a (A (A b) b c) (B d) e)")
    shown = str(derivation(tree, order="rightmost")).replace(" ", "")
    assert shown == "S⇒aABe⇒aAde⇒aAbcde⇒abbcde"


def test_the_explorer_says_how_many_trees_there_are():
    assert "has 2 trees" in widgets.explore_derivation(SUMS).stepper.frames[0].caption
    endless = widgets.explore_derivation(SUMS + " | X")
    assert "infinitely many trees" in endless.stepper.frames[0].caption
    endless.inputs["tree"].value = 3
    assert "only 2 without a cycle" in text_of(endless.stepper.result)


@pytest.mark.parametrize("text", AWKWARD)
@pytest.mark.parametrize(("order", "end"), [("leftmost", min), ("rightmost", max)])
def test_each_step_rewrites_the_outermost_nonterminal_by_a_rule(text, order, end):
    grammar = Grammar.from_text(text, compact=True)
    for tree in generate(grammar, 20, max_rules=30):
        found = derivation(tree, order=order)
        for (before, after), rule in zip(pairwise(found.forms), found.rules, strict=True):
            at = end(n for n, symbol in enumerate(before) if isinstance(symbol, str))
            assert rule in grammar.rules_for(before[at])
            assert after == before[:at] + rule.rhs + before[at + 1 :]
        assert [terminal.word for terminal in found.forms[-1]] == tree.leaves()


@pytest.mark.parametrize("text", AWKWARD)
def test_the_language_is_what_the_parser_accepts(text):
    grammar = Grammar.from_text(text, compact=True)
    strings = [list(letters) for n in range(6) for letters in product("ab", repeat=n)]
    assert language(grammar, 5) == [s for s in strings if parsing.earley(grammar, s).accepted]


def test_chichewa_has_nine_noun_phrases_times_ten_verb_phrases():
    assert len(language(Grammar.from_text(CHICHEWA), 50)) == 90


def test_generation_is_seeded_and_follows_the_probabilities():
    grammar = Grammar.from_text("S -> a [0.9] | b [0.1]")
    trees = generate(grammar, 1000, seed=3)
    assert trees == generate(grammar, 1000, seed=3) != generate(grammar, 1000, seed=4)
    assert 870 < sum(tree.leaves() == ["a"] for tree in trees) < 930


def test_generation_always_ends():
    explosive = Grammar.from_text("S -> S S S S S | a | b")
    assert all(len(tree.subtrees()) <= 100 for tree in generate(explosive, 50))
    with pytest.raises(NlpkitError, match="language is empty"):
        generate(Grammar.from_text("S -> a S"))
    with pytest.raises(TooLargeError, match="ended in 1 rules"):
        generate(Grammar.from_text("S -> A\nA -> a"), max_rules=1)
    with pytest.raises(TooLargeError, match="fewer than 50 words"):
        language(explosive, 50)


def test_bad_arguments():
    with pytest.raises(NlpkitError, match="Was there a parse"):
        derivation(None)
    with pytest.raises(NlpkitError, match="not 'left'"):
        derivation(Tree("S"), order="left")


def test_pictures():
    odd = derivation(Tree("S", [Tree(NASTY, [NASTY]), Tree("E")]))
    assert all(NASTY in text for text in all_text(odd))
    assert captions(odd)[3] == "Step 3: the leftmost nonterminal is E; apply E → ε."
    assert "up to 60 rules" in all_text(derivation(Tree("S", [Tree("A", ["a"])] * 70)))[1]
