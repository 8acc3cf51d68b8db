import re

import pytest

from nlpkit import NlpkitError, automata, parsing, tagging, viz
from nlpkit.automata import Automaton
from nlpkit.grammar import Grammar, Rule, Terminal, Tree, cnf_conversion
from tests.support.pictures import NASTY, all_text, captions, text_of

MACHINE = Automaton(NASTY, [1], [(NASTY, NASTY, 1), (1, NASTY, 1)])
GRAMMAR = Grammar([Rule(NASTY, (Terminal(NASTY),)), Rule(NASTY, (NASTY, NASTY, NASTY))])
MODEL = tagging.HMM.estimate([[(NASTY, NASTY), (NASTY, "B")]])


@pytest.mark.parametrize(
    "result",
    [
        MACHINE.run([NASTY]),
        automata.subset_construction(MACHINE),
        automata.minimization(MACHINE),
        automata.compare(MACHINE, "a"),
        Tree(NASTY, [NASTY]),
        cnf_conversion(GRAMMAR),
        parsing.cky(GRAMMAR, [NASTY] * 3),
        parsing.earley(GRAMMAR, [NASTY] * 3),
        MODEL,
        tagging.viterbi(MODEL, [NASTY] * 2),
        tagging.evaluate(tagging.UnigramTagger({}, NASTY), [[("a", NASTY)]]),
    ],
    ids=lambda result: type(result).__name__,
)
def test_users_text_stays_text_in_every_frame(result):
    assert all(NASTY in text for text in all_text(result))


@pytest.mark.parametrize(
    "result",
    [
        automata.thompson_construction("(a|b)*c"),
        automata.from_regex("a*b").run("aab"),
        tagging.viterbi(MODEL, [NASTY] * 2),
    ],
    ids=lambda result: type(result).__name__,
)
def test_nothing_moves_between_steps(result):
    shapes = {
        tuple(re.findall(r"<(?:ellipse|rect)[^>]*>", f._repr_html_())) for f in viz.frames(result)
    }
    assert len(shapes) == 1


def test_a_large_automaton_becomes_a_table():
    nfa = automata.from_regex("(a|b)*a(a|b){6}")
    assert "128 states and 256 arcs, this automaton is too large" in text_of(
        viz.picture(nfa.minimize())
    )
    assert captions(automata.subset_construction(nfa)) == [
        "Steps are shown for up to 40 states. This is the outcome."
    ]


def test_laying_out_prints_nothing(capfd):
    viz.picture(automata.from_regex("ab"))
    assert capfd.readouterr() == ("", "")


def test_captions_give_the_actual_values():
    assert captions(automata.from_regex("ab").minimize().run("ax"))[1:] == [
        "Read a: A goes to B.",
        "Read x: no arc from B reads it.",
        "No state is left, so the automaton rejects “ax”.",
    ]
    parse = parsing.cky(Grammar.from_text("S -> A B; A -> a; B -> b"), "a b")
    assert captions(parse)[2] == "Cell [0,2], “a b”, split at 1: {A} followed by {B} fits S → A B."


def test_a_nonterminal_without_rules_is_pointed_out():
    assert "VP has no rules" in text_of(viz.picture(Grammar.from_text("S -> 'she' VP")))


def test_a_students_work_is_marked_where_it_departs():
    parse = parsing.cky(Grammar.from_text("S -> S S | a"), "aaa")
    assert "Every cell" in viz.compare(parse, parse.table)
    assert "differs is [1,3], which holds ∅" in viz.compare(parse, {**parse.table, (1, 3): set()})
    trellis = tagging.viterbi(tagging.HMM.estimate([[("a", "X")]]), "a")
    assert "Every cell" in viz.compare(trellis, [{"X": 1.0}])
    assert "holds 0.5, but v₁(X)" in viz.compare(trellis, [{"X": 0.5}])
    assert "the empty string: yours accepts" in viz.compare(
        automata.from_regex("a+"), automata.from_regex("a*")
    )
    with pytest.raises(NlpkitError, match="Expected a dict"):
        viz.compare(parse, None)


def test_source_is_the_librarys_own():
    assert "def cky(grammar: Grammar" in text_of(viz.source(parsing.cky))
