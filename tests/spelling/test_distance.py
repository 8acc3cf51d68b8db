from fractions import Fraction

import nltk
import pytest
from hypothesis import given
from hypothesis import strategies as st

from nlpkit import NlpkitError, TooLargeError, viz
from nlpkit.spelling import align, edit_distance
from tests.support.pictures import NASTY, all_text, captions, text_of

words = st.text("abc", max_size=7)
prices = st.sampled_from([0, Fraction(1, 2), 1, 2, 3])


@pytest.mark.parametrize(
    ("source", "target", "costs", "distance"),
    [
        ("intention", "execution", {}, 5),
        ("intention", "execution", {"substitution": 2}, 8),
        ("network", "cats", {}, 6),
        ("network", "cats", {"substitution": 2}, 9),
        ("cat", "act", {}, 2),
        ("cat", "act", {"transposition": 1}, 1),
        ("ca", "abc", {"transposition": 1}, 2),
        ("", "", {}, 0),
        ("ab", "", {"deletion": 3}, 6),
        ("a", "ab", {"insertion": Fraction(1, 3)}, Fraction(1, 3)),
        (["the", "cat"], ["the", "cats", "sat"], {}, 2),
        ("दिन", "दीन", {}, 1),
    ],
)
def test_worked_examples(source, target, costs, distance):
    assert edit_distance(source, target, **costs) == distance


@given(words, words, st.sampled_from([1, 2]), st.booleans())
def test_agrees_with_nltk(a, b, substitution, swaps):
    ours = edit_distance(a, b, substitution=substitution, transposition=1 if swaps else None)
    assert ours == nltk.edit_distance(a, b, substitution, swaps)


@given(words, words, prices, prices, prices, st.none() | prices)
def test_the_edits_spell_both_words_and_cost_the_distance(a, b, insert, delete, replace, swap):
    result = align(
        a, b, insertion=insert, deletion=delete, substitution=replace, transposition=swap
    )
    assert "".join(edit.source for edit in result.edits) == a
    assert "".join(edit.target for edit in result.edits) == b
    assert sum(edit.cost for edit in result.edits) == result.distance


@pytest.mark.parametrize("cost", [-1, float("nan"), float("inf"), "2", True, None])
def test_a_bad_cost_is_named(cost):
    with pytest.raises(NlpkitError, match="cost of substitution"):
        edit_distance("a", "b", substitution=cost)


def test_bad_and_huge_input():
    with pytest.raises(NlpkitError, match="got int"):
        edit_distance("a", 1)
    with pytest.raises(TooLargeError):
        edit_distance("a" * 5000, "b" * 5000)


def test_frames_fill_the_table_and_then_trace_back():
    said = captions(align("sat", "cats"))
    assert len(said) == 3 * 4 + 4 + 1
    assert said[5] == (
        "D[2,2] = min(1 + 0 to keep a, 2 + 1 to delete a, 2 + 1 to insert a) = 1: keep a."
    )
    assert said[12] == "Trace back from D[3,4] to D[3,3]: insert s, for 1."


def test_pictures_take_any_text_and_any_size():
    assert all(NASTY in text for text in all_text(align([NASTY], ["a", "b"])))
    assert "is 0" in all_text(align("", ""))[-1]
    assert "is 40" in all_text(align("a" * 40, "b" * 40))[-1]


def test_compare_works_out_the_first_wrong_cell():
    right = align("a", "b", substitution=2)
    assert "Every cell" in text_of(viz.compare(right, [[0, 1], [1, 2]]))
    assert "holds 1, but D[1,1]" in text_of(viz.compare(right, [[0, 1], [1, 1]]))
    assert "holds ?, but D[0,0]" in text_of(viz.compare(right, []))
