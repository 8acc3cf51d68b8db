from random import Random

import pytest

from nlpkit import InputError, NlpkitError, classify, data
from nlpkit.classify import SentimentLexicon
from tests.support.damage import survivors
from tests.support.pictures import NASTY, all_text, captions

RATINGS = {"good": 2, "bad": -3, "no": -1}
LEXICON = SentimentLexicon(RATINGS)


@pytest.mark.parametrize(
    ("text", "total"),
    [
        ("", 0),
        ("Good, good and bad", 1),
        ("very good", 3),
        ("very, good", 2),
        ("It isn’t very good", -1.5),
        ("no good", -1),
        ("not cheap... good", 2),
        ("bad but good", 0.5),
        ("not bad but good", 2.75),
        ("very " * 5000 + "good", 3),
    ],
    ids=lambda value: str(value)[:20],
)
def test_the_rules(text, total):
    assert LEXICON.score(text).total == total


def test_rules_can_be_turned_off_and_a_zero_named():
    plain = SentimentLexicon(RATINGS, negators=(), intensifiers={}, contrasts=(), neutral="?")
    assert plain.score("no very good but bad").total == -2
    assert [plain.predict(text) for text in ("good", "bad", "tea")] == ["positive", "negative", "?"]
    assert SentimentLexicon({"a": 0.1, "b": 0.2, "c": -0.3}).predict("a b c") == "neutral"


def test_another_language_brings_its_own_rule_words():
    german = SentimentLexicon.from_text(
        "gut;2,5\nSchlecht\t−2", negators=["nicht"], contrasts=["aber"]
    )
    assert german.score("nicht schlecht aber gut").total == 3


def test_marking_negation():
    marked = classify.mark_negation("I didn't like it, but it works")
    assert " ".join(marked) == "i did n't NOT_like NOT_it , but it works"


def test_the_working_of_the_lesson():
    text = "The view was lovely, but the staff were not very friendly."
    *_, friendly, verdict = captions(SentimentLexicon.english().score(text))
    assert "+2.2 × 1.5 for the word before × −0.5 for negation = −1.65" in friendly
    assert verdict == "The total is −0.25, so the text is called negative."


def test_the_rules_help_on_real_reviews(public):
    public("sentiment")
    corpus = data.reviews()
    assert (len(corpus.train), len(corpus.test)) == (2400, 600)
    ruled, plain = (
        classify.evaluate(SentimentLexicon.english(**rules), corpus.train).accuracy
        for rules in ({}, {"negators": ()})
    )
    assert ruled > plain


def test_an_opinion_goes_to_the_nearest_aspect_of_its_clause():
    aspects = {"food": "soup rice", "service": ["waiter"]}
    opinions = classify.aspect_opinions("Soup good waiter but not bad rice. Bad!", aspects, LEXICON)
    assert opinions.found == [("good", 2, "service"), ("bad", 1.5, "food"), ("bad", -3, None)]
    assert opinions.totals == {"service": 2, "food": 1.5}


def test_a_negated_word_shows_no_emotion():
    assert classify.emotions("Not afraid, just angry. Furious!") == {"anger": 2}
    assert classify.emotions("मैं खुश हूँ", lexicon={"joy": "खुश"}) == {"joy": 1}


def test_bad_lexicons_are_refused():
    with pytest.raises(InputError, match="line 3"):
        SentimentLexicon.from_text("good 2\n\nbad nan")
    for ratings in [{"a": "2"}, {"a": float("inf")}, ["a"]]:
        with pytest.raises(NlpkitError):
            SentimentLexicon(ratings)
    with pytest.raises(NlpkitError, match="lists of words"):
        SentimentLexicon({}, negators="not")


def test_any_typed_lexicon_is_read_or_refused():
    def read(text):
        return all_text(SentimentLexicon.from_text(text).score("not very good"))

    assert survivors(read, "good 2.5\nawful, -3", Random(0), pieces="+٣e")


def test_pictures_keep_text_as_text():
    lexicon = SentimentLexicon({NASTY: 1})
    shown = lexicon.score([NASTY]), classify.aspect_opinions([NASTY], {NASTY: [NASTY]}, lexicon)
    assert all(NASTY in text for each in shown for text in all_text(each))
