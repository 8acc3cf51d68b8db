import pytest

from nlpkit import NlpkitError
from nlpkit.ngrams import NgramModel
from nlpkit.spelling import SpellChecker, correct_in_context
from nlpkit.spelling.context import fit
from tests.support.pictures import NASTY, all_text, captions

CORPUS = ["a letter from home", "a form to sign", "sign a form", "a letter to sign"]


@pytest.mark.parametrize(
    ("text", "corrected"),
    [
        ("I got a letter form my sister.", "I got a letter from my sister."),
        ("Please sign the form and send it.", "Please sign the form and send it."),
        ("Only two of THEW apples,  isn't it?", "Only two of THE apples,  isn't it?"),
        ("I want too see more then one.", "I want to see more than one."),
        ("We walked acress the street", "We walked across the street"),
        ("", ""),
        ("नमस्ते 42", "नमस्ते 42"),
    ],
)
def test_english(text, corrected):
    assert correct_in_context(text).corrected == corrected


@pytest.mark.parametrize("order", [1, 2, 3, 4])
def test_the_window_gives_the_same_odds_as_the_whole_sentence(order):
    model, words = NgramModel.train(CORPUS, order, exact=True), CORPUS[0].split()
    for i, word in enumerate(words):
        changed = [*words[:i], "form", *words[i + 1 :]]
        odds = model.score(changed).probability / model.score(words).probability
        assert fit(words, i, "form", model) / fit(words, i, word, model) == odds


def test_your_own_model_and_how_far_to_trust_the_writer():
    own = {
        "model": NgramModel.train(CORPUS * 10, 2),
        "checker": SpellChecker.from_text(" ".join(CORPUS)),
    }
    for trust, corrected in [(0.5, "a letter from home"), (1 - 1e-12, "a letter form home")]:
        assert correct_in_context("a letter form home", trust=trust, **own).corrected == corrected
    with pytest.raises(NlpkitError, match="between 0 and 1"):
        correct_in_context("a", trust=1, **own)


def test_a_model_without_smoothing_gives_no_nan():
    result = correct_in_context("home home", model=NgramModel.train(CORPUS, 2, "mle"))
    assert result.corrected == "home home"
    assert not any("nan" in text for text in all_text(result))


def test_pictures():
    said = captions(correct_in_context("I got a letter form my sister."))
    assert said[0].startswith("Change “form” to “from”")
    assert said[-1] == "1 change in 7 words."
    assert all('<script>"\\&' in text for text in all_text(correct_in_context(NASTY)))
