import re
from collections import Counter
from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

from nlpkit import NlpkitError, text, viz, widgets
from tests.support.pictures import captions, text_of

WORD = st.text("abn", min_size=1, max_size=6)
PLAYING = {"play": 5, "played": 3, "playing": 2, "stayed": 2, "saying": 1}


def test_max_match_goes_wrong_at_canon():
    known = {"we", "can", "only", "see", "a", "short", "distance", "ahead"}
    raw = "wecanonlyseeashortdistanceahead"
    assert " ".join(text.max_match(raw, known).words) == "we can only see a short distance ahead"
    misled = text.max_match(raw, known | {"canon"})
    assert " ".join(misled.words) == "we canon l y see a short distance ahead"
    assert misled.steps[1] == (["can", "canon"], "canon")
    assert "“l” goes by itself" in captions(misled)[2]


@given(st.text("abn"), st.sets(WORD))
def test_max_match_is_a_pattern_with_the_longest_words_first(raw, known):
    pattern = "|".join([*sorted(known, key=len, reverse=True), "."])
    assert text.max_match(raw, known).words == re.findall(pattern, raw)


def test_max_match_never_parts_a_vowel_sign_from_its_consonant():
    assert text.max_match("कमी", ["कम"]).words == ["क", "मी"]


def test_compare_marks_the_first_departure():
    right = text.max_match("abc", "a bc")
    assert "piece 2" in text_of(viz.compare(right, ["a", "b", "c"]))
    assert "piece 2" in text_of(viz.compare(right, ["a"]))
    assert "are those of MaxMatch" in text_of(viz.compare(right, ("a", "bc")))


def test_bpe_worked_example():
    bpe = text.learn_bpe(PLAYING, 9)
    assert " ".join(map("".join, bpe.merges)) == "ay lay play d_ ed_ play_ g_ in ing_"
    assert bpe.segment("replayed") == ["r", "e", "play", "ed_"]
    assert bpe.segment("play", merges=1) == ["p", "l", "ay", "_"]
    assert "a + y occurs 13 times: it becomes ay" in captions(bpe)[1]


@given(st.lists(WORD, min_size=1), st.integers(0, 20))
def test_bpe_agrees_with_counting_afresh(words, merges):
    spelt, expected = [" ".join(word + "_") for word in words], []
    while len(expected) < merges and (
        pairs := Counter(p for w in spelt for p in pairwise(w.split()))
    ):
        expected.append(best := max(sorted(pairs), key=pairs.get))
        spelt = [re.sub(rf"\b{' '.join(best)}\b", "".join(best), word) for word in spelt]
    bpe = text.learn_bpe(words, merges)
    assert bpe.merges == [step.pair for step in bpe.steps] == expected
    assert [bpe.segment(word) for word in words] == [word.split() for word in spelt]
    assert bpe.vocabulary >= set(" ".join(spelt).split())


def test_the_explorers_new_word_is_shown_but_not_learnt_from():
    stepper = widgets.explore_bpe(new_word="quizzing").stepper
    plain = text.learn_bpe(PLAYING, 9)
    assert (stepper.result.merges, stepper.result.vocabulary) == (plain.merges, plain.vocabulary)
    assert "newquizzing_" in text_of(stepper.frames[-2]._repr_html_())


@pytest.mark.parametrize(
    ("corpus", "merges", "message"),
    [("", 1, "no words"), ("a", -1, "not -1"), ({"a": 0.5}, 1, "whole"), ([["a"]], 1, "item 1")],
)
def test_bpe_refuses(corpus, merges, message):
    with pytest.raises(NlpkitError, match=message):
        text.learn_bpe(corpus, merges)
