from fractions import Fraction
from itertools import product

import pytest
from hypothesis import given
from hypothesis import strategies as st

from nlpkit import InputError, NlpkitError, TooLargeError, automata, viz
from nlpkit.automata import Transducer
from tests.support.pictures import NASTY, all_text, captions, text_of

TEXTS = ["".join(text) for n in range(4) for text in product("ab", repeat=n)]


def machine(finals, *arcs):
    return Transducer.from_text("\n".join(["start: 0", f"final: {finals}", *arcs]))


COW = machine(3, "0 b:m -> 1", "1 a:o -> 2", "2 a:o -> 2", "2 !:ε -> 3")


@st.composite
def transducers(draw, costs=(0, 1, Fraction(1, 2))):
    """Arcs that read nothing only go forward, so each text has finitely many paths."""
    states, symbols, cost = (
        st.integers(0, 2),
        st.sampled_from(["a", "b", ""]),
        st.sampled_from(costs),
    )
    arcs = draw(st.lists(st.tuples(states, symbols, symbols, states, cost), min_size=3, max_size=8))
    finals = draw(st.dictionaries(states, cost, min_size=1))
    return Transducer(0, finals, [arc for arc in arcs if arc[1] or arc[0] < arc[3]])


def cheapest(pairs):
    return dict(sorted(pairs, key=lambda pair: -pair[1]))


def brute_force(fst, text, state=0):
    """Each output with its lowest cost, by trying every path."""
    found = [("", fst.finals[state])] if not text and state in fst.finals else []
    for source, upper, lower, target, cost in fst.arcs:
        if source == state and text.startswith(upper):
            onward = brute_force(fst, text[len(upper) :], target)
            found += [(lower + rest, cost + more) for rest, more in onward.items()]
    return cheapest(found)


@given(transducers())
def test_a_run_finds_every_output_at_its_lowest_cost(fst):
    for text in TEXTS:
        run, costs = fst.run(text), brute_force(fst, text)
        assert run.costs == costs
        assert run.outputs == sorted(costs, key=lambda output: (costs[output], output))
        assert (run.best and run.best.cost) == min(costs.values(), default=None)


@given(transducers(), transducers())
def test_composition_is_the_composition_of_the_relations(first, second):
    both = first.compose(second)
    for x in TEXTS[:7]:
        assert both.run(x).costs == cheapest(
            (z, cost + more)
            for y, cost in brute_force(first, x).items()
            for z, more in brute_force(second, y).items()
        )


@given(transducers(), transducers())
def test_union_and_concatenation(first, second):
    either, both = first.union(second), first.concatenate(second)
    for x in TEXTS[:7]:
        each = [*brute_force(first, x).items(), *brute_force(second, x).items()]
        assert either.run(x).costs == cheapest(each)
        assert both.run(x).costs == cheapest(
            (y + z, cost + more)
            for cut in range(len(x) + 1)
            for y, cost in brute_force(first, x[:cut]).items()
            for z, more in brute_force(second, x[cut:]).items()
        )


@given(transducers())
def test_inversion_projection_and_epsilon_removal(fst):
    inverse, upper, lower = fst.invert(), fst.project("upper"), fst.project("lower")
    direct = fst.remove_epsilons()
    assert not any(arc.is_silent for arc in direct.arcs)
    for x in TEXTS[:7]:
        costs = brute_force(fst, x)
        assert direct.run(x).costs == costs
        assert upper.accepts(x) == bool(costs)
        for y in costs:
            back = inverse.run(y)
            assert lower.accepts(y)
            assert back.is_endless or back.costs[x] == costs[y]


@given(transducers(costs=[0]))
def test_determinising_keeps_the_relation_or_says_why_not(fst):
    try:
        waiting = fst.determinize(max_delay=4)
    except NlpkitError as error:
        assert "several outputs" in str(error) or "hold back" in str(error)
        return
    for state in waiting.states:
        uppers = [arc.upper for arc in waiting.arcs_from(state)]
        assert len(uppers) == len(set(uppers))
    assert all(waiting.run(x).costs == brute_force(fst, x) for x in TEXTS)


def test_what_can_and_cannot_be_determinised():
    guess = machine(0, "0 c:s -> 1", "1 e -> 0", "0 c:k -> 2", "2 a -> 0").determinize()
    assert [arc.lower for arc in guess.arcs_from(guess.start)] == [""]
    assert guess.transduce("cace") == ["kase"]
    late = machine(
        3, "0 a:x -> 1", "1 a:x -> 1", "1 b -> 3", "0 a:y -> 2", "2 a:y -> 2", "2 c -> 3"
    )
    with pytest.raises(TooLargeError, match="“xxx” or “yyy”"):
        late.determinize(max_delay=2)
    for arcs, message in [
        ("0 a:x,a:y -> 0", "“a” has several outputs"),
        ("0 ε:x,ε:y -> 0", "ε-loop"),
        ("0 a/1 -> 0", "without costs"),
    ]:
        with pytest.raises(NlpkitError, match=message):
            machine(0, arcs).determinize()


def test_star_repeats_whole_paths_only():
    loop = machine(1, "0 a:x -> 0", "0 b:y/1 -> 1").star()
    assert [loop.run(x).costs for x in ["", "a", "abb"]] == [{"": 0}, {}, {"xyy": 2}]


def test_sets_of_characters_copy_any_script_and_compose():
    first, second = machine(0, "0 a:b,other -> 0"), machine(0, "0 [b-d],e:ε -> 0", "0 क -> 0")
    assert first.transduce("aक!") == ["bक!"]
    both = first.compose(second)
    assert [both.transduce(x) for x in ["aceक", "z"]] == [["bcक"], []]
    assert both.invert().run("b").is_endless


def test_a_tag_is_one_symbol_but_does_not_hide_its_letters():
    fst = machine(0, "0 +PL:s,un+:ε,r,u,n,␣:_ -> 0")
    assert fst.transduce("run+PL un+n") == ["runs_n"]


def test_a_silent_loop_is_reported_and_harmless():
    run = machine(2, "0 ε -> 1", "1 ε -> 0", "1 a:b -> 2").run("a")
    assert (run.outputs, run.is_endless) == (["b"], False)
    assert "ε-loop 0 → 1 → 0 reads and writes nothing" in captions(run)[-1]


def test_endless_outputs_are_reported_with_their_loop():
    run = machine(1, "0 n -> 1", "1 ε -> 1", "1 ε:o -> 2", "2 ε:h -> 1").run("n")
    with pytest.raises(TooLargeError, match=r"endless.*1 → 2 → 1.*“oh”"):
        run.outputs  # noqa: B018
    assert run.best.output == "n"
    assert "endless" in all_text(run)[0]


def test_a_loop_off_every_successful_path_does_not_count():
    assert machine(1, "0 a -> 1 2", "2 ε:x -> 2").transduce("a") == ["a"]


def test_too_many_outputs_are_refused_but_the_best_is_known():
    run = machine(0, "0 a:x/1,a:y -> 0").run("a" * 60)
    assert run.best.output == "y" * 60
    assert "over 1,000 outputs" in captions(run)[-1]


@pytest.mark.parametrize(
    ("label", "message"),
    [("a:", "Write a label"), ("a:b/-1", "Write a label"), ("other:x", "only be copied")],
)
def test_a_bad_label_is_pointed_at(label, message):
    with pytest.raises(InputError, match=message) as caught:
        machine(1, f"0 {label} -> 1")
    assert (caught.value.line, caught.value.column) == (3, 3)


@pytest.mark.parametrize("arc", [(0, "a", 1), (0, "a", 5, 1), (0, "a", "b", 1, -1)])
def test_a_bad_arc_is_refused(arc):
    with pytest.raises(NlpkitError, match=r"is not|are not"):
        Transducer(0, [1], [arc])


@pytest.mark.parametrize("operation", [COW.union, COW.concatenate, COW.compose])
def test_an_automaton_is_not_a_transducer(operation):
    with pytest.raises(NlpkitError, match="got Automaton"):
        operation(automata.from_regex("a"))


def test_the_end_of_word_mark_is_not_a_comment():
    assert machine(1, "0 #:ε -> 1  # Drop it.").transduce("#") == [""]


def test_captions_follow_the_run():
    assert captions(COW.run("ba!"))[1:] == [
        "Read b and write m: 0 goes to 1.",
        "Read a and write o: 1 goes to 2.",
        "Read ! and write nothing: 2 goes to 3.",
        "“ba!” gives “mo”.",
    ]
    assert "no path reads x after “ba”" in captions(COW.run("bax"))[-1]
    assert "ends in a final state" in captions(COW.run(""))[-1]


def test_composition_steps_name_who_waits():
    ghost = machine(2, "0 m:b -> 1", "1 o -> 1", "1 ε:! -> 2")
    told = " ".join(all_text(automata.composition(COW, ghost)))
    assert "so the second waits" in told
    assert "so the first waits" in told
    assert "Dropping 1 dead end leaves 6 states" in told


def test_pictures_keep_text_as_text_and_cope_with_size():
    fst = Transducer(NASTY, [NASTY], [(NASTY, NASTY, NASTY, NASTY)])
    assert all(NASTY in text for text in all_text(fst.run(NASTY)))
    assert all_text(automata.composition(fst, fst))
    long = Transducer(0, [60], [(n, "a", "b", n + 1) for n in range(60)])
    assert "too large to draw" in text_of(viz.picture(long.run("a" * 60)))
    assert "up to 40 states" in captions(automata.composition(long.invert(), long))[0]


def test_a_students_outputs_are_set_against_the_right_ones():
    shown = text_of(viz.compare(COW.run("ba!"), {"mo!"}))
    assert "momissing" in shown
    assert "mo!not an output" in shown
