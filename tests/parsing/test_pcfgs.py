import math
from fractions import Fraction
from itertools import islice

import nltk
import pytest
from hypothesis import given, settings

from nlpkit import InputError, NlpkitError, TooLargeError, annotation, data, grammar, parsing, viz
from nlpkit.grammar import Grammar, Rule, Terminal, Tree
from nlpkit.grammar.constituents import constituents
from nlpkit.widgets.treebanks import ASTRONOMERS, FISH, PAIRS, TELESCOPE
from tests.support.grammars import SENTENCES, grammars, language, weighted
from tests.support.pictures import NASTY, all_text, captions, text_of

EARS = "astronomers saw stars with ears"


def test_astronomers():
    parse = parsing.probabilistic_cky(Grammar.from_text(ASTRONOMERS), EARS)
    assert (parse.best_probability, parse.probability) == pytest.approx((0.0009072, 0.0015876))
    assert "(NP (NP stars) (PP" in repr(parse.best())
    assert [c for c in captions(parse) if "loses" in c] == [
        "Cell [1,5], “saw stars with ears”, split at 3: VP → VP PP gives 0.3 · 0.126 · 0.18 = "
        "0.006804. That loses to the earlier VP, 0.009072, which stays."
    ]


def test_the_telescope_has_two_tied_parses_in_the_grammars_own_shape():
    pcfg = Grammar.from_text(TELESCOPE)
    parse = parsing.probabilistic_cky(pcfg, "John saw the man with the telescope")
    assert list(map(pcfg.probability, parse.trees())) == pytest.approx([0.000005] * 2)
    assert parse.best() in list(parse.trees())
    assert parse.best_probability == pytest.approx(0.000005)
    assert "Another tree ties" in captions(parse)[-1]
    assert sum("That ties with" in caption for caption in captions(parse)) == 1


def test_fractions_stay_exact():
    parse = parsing.probabilistic_cky(Grammar.from_text(FISH), "people fish fish")
    assert parse.table[0, 3] == {"S": Fraction(27, 320), "VP": Fraction(1, 240)}
    assert parse.probability == Fraction(27, 320) + Fraction(3, 160)
    assert all(isinstance(step.probability, Fraction) for step in parse.steps)


@settings(max_examples=60)
@given(grammars.map(weighted))
def test_it_agrees_with_the_forest_and_its_steps_rebuild_the_table(pcfg):
    for words in SENTENCES[:11]:
        parse, plain = parsing.probabilistic_cky(pcfg, words), parsing.cky(pcfg, words)
        assert {span: set(cell) for span, cell in parse.table.items()} == plain.table
        assert parse.accepted == plain.accepted
        if parse.accepted:
            assert tuple(parse.best().leaves()) == words
            assert parse.best_probability == pcfg.probability(parse.best())
            assert parse.best_probability == pcfg.probability(plain.best())
        rebuilt = {span: {} for span in parse.table}
        for step in parse.steps:
            factors = [step.rule.weight if step.rule else 1, *(p for _, p in step.parts)]
            assert step.probability == math.prod(factors)
            assert step.kept == (step.previous is None or step.probability > step.previous)
            if step.kept and step.rule:
                rebuilt[step.i, step.j][step.entry] = step.probability
        assert rebuilt == parse.table


@settings(max_examples=60)
@given(grammars.map(weighted))
def test_inside_and_outside_are_sums_over_the_listed_trees(pcfg):
    for words in sorted(language(pcfg, 3)):
        both = parsing.inside_outside(pcfg, words)
        if both.parse.count < 30:
            trees = {tree: pcfg.probability(tree) for tree in islice(both.parse.trees(), 30)}
            assert both.probability == pytest.approx(sum(trees.values()))
            for (i, j), cell in both.inside.items():
                for label in cell:
                    share = sum(
                        p
                        for tree, p in trees.items()
                        for node, *span in constituents(tree)
                        if (node.label, *span) == (label, i, j)
                    )
                    assert both.posterior(label, i, j) * both.probability == pytest.approx(share)


def test_worked_inside_and_outside():
    both = parsing.inside_outside(Grammar.from_text(ASTRONOMERS), EARS)
    assert both.inside[1, 5] == pytest.approx({"VP": 0.015876})
    assert (both.inside[0, 3]["S"], both.outside[0, 3]["S"]) == pytest.approx((0.0126, 0))
    assert both.outside[2, 5]["NP"] == pytest.approx(0.07)
    assert both.posterior("NP", 2, 5) == pytest.approx(4 / 7)
    assert "0.015876" in text_of(viz.picture(both))
    with pytest.raises(NlpkitError, match="not a span"):
        both.posterior("NP", 2, 9)
    with pytest.raises(NlpkitError, match="probability 0"):
        parsing.inside_outside(Grammar.from_text(ASTRONOMERS), "with").posterior("P", 0, 1)


def test_a_probability_too_small_for_a_float_still_picks_the_best_tree():
    text = "S -> A [.5] | B [.5]; A -> a A [1e-30] | a [1]; B -> a B [1e-29] | a [1]"
    assert (
        parsing.probabilistic_cky(Grammar.from_text(text), "a" * 20).best().children[0].label == "B"
    )


def test_rules_that_do_not_sum_to_one_are_refused_at_their_line():
    with pytest.raises(InputError, match="rules for VP sum to 5/6, not 1") as caught:
        Grammar.from_text(FISH.replace("[2/3]", "[1/2]"))
    assert caught.value.line == 3 and "VP -> V [1/3]" in str(caught.value)


@pytest.mark.parametrize("run", [parsing.probabilistic_cky, parsing.inside_outside])
def test_a_grammar_needs_real_probabilities(run):
    with pytest.raises(NlpkitError, match="no probabilities"):
        run(Grammar.from_text("S -> a"), "a")
    with pytest.raises(NlpkitError, match=r"S → S \[2\] does not"):
        run(Grammar([Rule("S", ("S",), 2), Rule("S", (Terminal("a"),), 1)]), "a")


def test_no_words_unknown_words_and_too_many():
    pcfg = Grammar.from_text(FISH)
    for words in [], [NASTY]:
        parse = parsing.probabilistic_cky(pcfg, words)
        assert (parse.best(), parse.best_probability) == (None, 0)
        assert "No parse" in all_text(parse)[0]
    with pytest.raises(TooLargeError):
        parsing.probabilistic_cky(pcfg, ["fish"] * 101)


def test_a_students_table_is_marked_at_its_first_wrong_cell():
    parse = parsing.probabilistic_cky(Grammar.from_text(ASTRONOMERS), EARS)
    assert "Every cell" in viz.compare(parse, parse.table)
    assert "[1,5], which should hold VP 0.009072" in viz.compare(parse, {**parse.table, (1, 5): {}})
    with pytest.raises(NlpkitError, match="Expected a dict"):
        viz.compare(parse, {(0, 1): {"NP"}})


@pytest.mark.parametrize(
    ("preset", "counts"),
    [
        ("The wrong attachment", (7, 7, 6, 1)),
        ("A flatter tree", (7, 6, 6, 0)),
        ("Almost no guess at all", (7, 1, 1, 0)),
    ],
)
def test_parseval_by_hand(preset, counts):
    score = parsing.parseval(*map(Tree.from_text, PAIRS[preset]))
    assert (len(score.right), len(score.guessed), score.correct, score.crossing) == counts


def test_parseval_counts_repeats_and_pools_sentences():
    twice, once = map(Tree.from_text, ["(ROOT (NP (NP (N a))))", "(NP (N a))"])
    score = parsing.parseval([twice, once], [once, twice])
    assert (len(score.right), len(score.guessed), score.correct) == (3, 3, 2)
    for guessed in [once, once], [Tree.from_text("(NP (N b))")], [None], []:
        with pytest.raises(NlpkitError):
            parsing.parseval([once], guessed)


def test_the_treebank_parser_restores_words_and_labels_and_always_gives_a_tree():
    trees = [sentence.tree for sentence in data.mini_treebank()]
    parser = parsing.TreebankParser.train(trees)
    assert parser.parse(grammar.tagged_words(trees[4])) == trees[4]
    assert parser.parse([("x", "??"), ("y", "NN")]) == Tree.from_text("(ROOT (?? x) (NN y))")
    with pytest.raises(NlpkitError):
        parser.parse([])


def test_the_best_probability_is_that_of_nltks_viterbi_parser():
    trees = [sentence.tree for sentence in data.mini_treebank()]
    pcfg = grammar.estimate_pcfg(trees[:40])
    peer = nltk.ViterbiParser(annotation.to_nltk(pcfg, nltk), max_time=None)
    for words in (tree.leaves() for tree in trees[:40] if len(tree.leaves()) < 8):
        ours = parsing.probabilistic_cky(pcfg, words).best_probability
        assert ours == pytest.approx(next(peer.parse(words)).prob(), rel=1e-9, abs=0)


def test_short_sentences_of_gum(public):
    public("gum-const")
    treebank = data.phrase_treebank()
    parser = parsing.TreebankParser.train(treebank.train[::3])
    right = [tree for tree in treebank.dev if len(tree.leaves()) <= 10]
    assert (len(treebank.train), treebank.is_sample) == (3707, False)
    assert parsing.parseval(right, [parser.parse(grammar.tagged_words(t)) for t in right]).f1 > 0.7
