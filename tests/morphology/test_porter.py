import pytest
from hypothesis import given
from hypothesis import strategies as st
from nltk.stem import PorterStemmer

from nlpkit import NlpkitError, viz
from nlpkit.morphology import conflation_errors, measure, porter_stem, porter_stemming
from nlpkit.morphology.porter import SUFFIXES
from tests.support.pictures import NASTY, all_text, captions, text_of


@pytest.mark.parametrize(
    ("m", "words"), [(0, "tree by"), (1, "trouble oats ivy"), (2, "troubles private OATEN")]
)
def test_measure(m, words):
    assert {measure(word) for word in words.split()} == {m}


@pytest.mark.parametrize(
    "history",
    [
        "multidimensional multidimension",
        "characterization characterize character",
        "replacement replac",
        "caresses caress",
        "caring car care",
        "generalizations generalization generalize general gener",
        "agreement",
    ],
)
def test_worked_examples(history):
    word, *changes = history.split()
    stemming = porter_stemming(word)
    assert [step.after for step in stemming.steps if step.after != step.before] == changes
    assert stemming.stem == porter_stem(word) == history.split()[-1]


def test_the_whole_public_vocabulary(public):
    words, stems = (
        (public("porter") / name).read_text("utf-8").splitlines()
        for name in ["voc.txt", "output.txt"]
    )
    assert len(words) == 42_603
    assert [porter_stem(word) for word in words] == stems


@given(
    st.text("abeilstwyz", max_size=7).filter(lambda root: "yy" not in root),
    st.lists(st.sampled_from([s for step in SUFFIXES.values() for s in step]), max_size=2),
)
def test_agrees_with_nltk_on_invented_words(root, suffixes):
    word = root + "".join(suffixes)
    assert porter_stem(word) == PorterStemmer(PorterStemmer.ORIGINAL_ALGORITHM).stem(word)


def test_any_text_has_a_stem():
    assert [porter_stem(word) for word in ["", "Ponies", "लड़के"]] == ["", "poni", "लड़के"]
    with pytest.raises(NlpkitError, match="Expected text"):
        porter_stem(["cats"])


def test_captions_give_the_reason_and_text_stays_text():
    assert "“agre” has m = 1, so it does not fire" in captions(porter_stemming("agreement"))[6]
    assert NASTY in all_text(porter_stemming(NASTY + "ing"))[0]
    assert all(all_text(porter_stemming("")))


def test_comparison_names_the_first_wrong_step():
    right = porter_stemming("caring")
    assert "wrong in step 1b" in text_of(viz.compare(right, {"1b": "car", "5": "car"}))
    assert "right at every step" in text_of(viz.compare(right, {"1b": "care", "5": "care"}))
    with pytest.raises(NlpkitError, match="no step '6'"):
        viz.compare(right, {"6": "care"})


def test_over_and_under_stemming():
    families = {"run": "run", "runs": "run", "ran": "run", "new": "new", "news": "news"}
    errors = conflation_errors(porter_stem, families)
    assert errors.overstemmed == [("new", "news")]
    assert errors.understemmed == [("ran", "run"), ("ran", "runs")]
    assert (errors.precision, errors.recall) == (1 / 2, 1 / 3)
    assert conflation_errors(porter_stem, {}).precision == 1
