import re
from itertools import combinations, product

import pytest
from hypothesis import given
from hypothesis import strategies as st

from nlpkit import InputError, NlpkitError, TooLargeError, automata
from nlpkit.automata import Automaton

NFA = "start: q0\nfinal: q2\nq0 0 -> q0 q1\nq0 1 -> q2\nq1 0 -> q1\nq1 1 -> q2\nq2 0 -> q0"
TEXTS = ["".join(chars) for n in range(5) for chars in product("ab1क", repeat=n)]
patterns = st.recursive(
    st.sampled_from(["a", "b", "a", "b", "", ".", "[ab]", "[^a]", "[a-z]", r"\d", r"\w", "क"]),
    lambda inner: st.one_of(
        st.builds("{}{}".format, inner, inner),
        st.builds("({}|{})".format, inner, inner),
        st.builds(
            "(?:{}){}".format, inner, st.sampled_from(["*", "+", "?", "*?", "{2}", "{,2}", "{1,}"])
        ),
    ),
    max_leaves=7,
)


def test_worked_nfa():
    nfa = Automaton.from_text(NFA)
    for machine in nfa, nfa.determinize(), nfa.minimize():
        assert [machine.accepts(text) for text in ["001", "101", "11"]] == [True, True, False]
    assert [len(each.states) for each in (nfa.determinize(), nfa.minimize())] == [3, 2]
    assert not nfa.is_deterministic


def test_worked_minimal_sizes():
    assert len(automata.from_regex("(a|b)*abb").determinize().minimize().states) == 4
    for n in range(1, 8):
        assert len(automata.from_regex("(a|b)*a" + "(a|b)" * (n - 1)).minimize().states) == 2**n


@given(patterns)
def test_minimal_dfa_agrees_with_re(pattern):
    nfa = automata.from_regex(pattern)
    dfa = nfa.minimize()
    assert dfa.is_deterministic
    expected = [bool(re.fullmatch(pattern, text)) for text in TEXTS]
    assert [dfa.accepts(text) for text in TEXTS] == expected
    assert [nfa.accepts(text) for text in TEXTS[:21]] == expected[:21]


@given(patterns)
def test_no_two_states_of_a_minimal_dfa_are_equivalent(pattern):
    dfa = automata.from_regex(pattern).minimize()
    starts = [Automaton(state, dfa.finals, dfa.arcs) for state in dfa.states[:6]]
    assert not any(automata.compare(*pair).equivalent for pair in combinations(starts, 2))


@given(patterns, patterns)
def test_counterexample_is_a_shortest_one(first, second):
    def differs(text):
        return bool(re.fullmatch(first, text)) != bool(re.fullmatch(second, text))

    found, known = automata.compare(first, second).counterexample, list(filter(differs, TEXTS))
    assert (
        not known if found is None else differs(found) and all(len(found) <= len(t) for t in known)
    )


@given(st.text(r"ab()[]|*+?{},1-^$\.d", max_size=8))
@pytest.mark.filterwarnings("ignore::FutureWarning")
def test_any_pattern_is_refused_or_means_what_it_does_in_python(pattern):
    try:
        machine = automata.from_regex(pattern)
    except NlpkitError:
        return
    for text in [*TEXTS[:21], *pattern, pattern]:
        assert machine.accepts(text) == bool(re.fullmatch(pattern, text))


@pytest.mark.parametrize(
    ("pattern", "column", "message"),
    [
        ("ab(c", 3, "never closed"),
        ("ab)", 3, "no \\( before"),
        ("a|*", 3, "nothing to repeat"),
        ("a[bc", 2, "never closed"),
        ("a[z-a]", 3, "range"),
        (r"(a)\1", 4, "back-reference"),
        ("a{3,1}", 2, "m ≤ n"),
        ("a(?=b)", 2, "Look-around"),
        ("(" * 500, 51, "nest"),
    ],
)
def test_a_broken_pattern_is_pointed_at(pattern, column, message):
    with pytest.raises(InputError, match=message) as caught:
        automata.from_regex(pattern)
    assert caught.value.column == column


def test_epsilon_is_empty_only_when_it_stands_alone():
    assert automata.compare("(a|ε)b", "a?b").equivalent
    assert automata.from_regex("καλημερα").accepts("καλημερα")


@pytest.mark.parametrize("pattern", ["(a|b)*a(a|b){20}", "((a{100}){100}){100}"])
def test_an_explosion_is_refused(pattern):
    with pytest.raises(TooLargeError, match="over"):
        automata.from_regex(pattern).determinize()


def test_the_empty_language_has_one_state():
    assert Automaton(0, [], [(0, "a", 1)]).minimize().states == (0,)


def test_symbols_can_be_words():
    first = Automaton.from_text("start: 0\nfinal: 2\n0 the,ε -> 1\n1 goat -> 2")
    second = Automaton(0, [2], [(0, "the", 1), (1, "goat", 2)])
    assert automata.compare(first, second).counterexample == ("goat",)


def test_typed_variants_read_alike():
    typed = "\ufeff# an NFA\r\nStart = q0\r\nAccept: {q2}\r\n\r\n"
    typed += "q0, 0 → {q0, q1}  # two\r\nq0 1-->q2\r\n"
    rest = "q1 '0' -> q1\nq1\t1\t->\tq2\nq2 0 -> q0"
    assert Automaton.from_text(typed + rest).arcs == Automaton.from_text(NFA).arcs


@pytest.mark.parametrize(
    ("text", "line"), [("start: a\nfinal: b\na b", 3), ("start: a\nfinal: B\na x -> b", 2)]
)
def test_a_broken_automaton_is_pointed_at(text, line):
    with pytest.raises(InputError) as caught:
        Automaton.from_text(text)
    assert caught.value.line == line
