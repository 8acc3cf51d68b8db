"""Explorers for Naive Bayes, scores and sentiment."""

import re
from fractions import Fraction

from nlpkit import classify
from nlpkit.classify import SentimentLexicon
from nlpkit.core.decoding import numbered_lines
from nlpkit.core.errors import InputError
from nlpkit.widgets.explorer import Explorer, Field, short_text

MODELS = {"multinomial": classify.NaiveBayes, "Bernoulli": classify.BernoulliNaiveBayes}
ADD_ONE = {"model": "multinomial", "added_to_counts": "1"}
MESSAGES = {
    "Call to win cash": {
        "examples": "spam: win cash now\nspam: win free cash\n"
        "ham: call me now\nham: free for lunch\nham: call me",
        "document": "call to win cash",
        **ADD_ONE,
    },
    "Three topics": {
        "examples": "sport: late goal wins match\nsport: match ends in draw\n"
        "money: bank raises rates\nmoney: rates hit profit\nweather: rain hits coast",
        "document": "rain ends match",
        **ADD_ONE,
    },
    "Hindi: sport or weather": {
        "examples": "खेल: भारत ने मैच जीता\nखेल: आज मैच है\nमौसम: आज बारिश होगी\nमौसम: कल धूप होगी",
        "document": "कल बारिश होगी",
        **ADD_ONE,
    },
}

GUESSES = {
    "Ten messages": {
        "right_labels": "spam spam spam spam ham ham ham ham ham ham",
        "guessed_labels": "spam spam ham  ham  spam ham ham ham ham ham",
    },
    "A rare label, always missed": {
        "right_labels": "work work work work work work home home home urgent",
        "guessed_labels": "work work work work work work home home work work",
    },
}

RULES: dict[str, dict] = {
    "all three": {},
    "negation only": {"intensifiers": {}, "contrasts": ()},
    "none": {"negators": (), "intensifiers": {}, "contrasts": ()},
}
REVIEWS = {
    name: {"your_ratings": ratings, "text": text, "rules": "all three"}
    for name, ratings, text in [
        ("A hotel", "", "The view was lovely, but the staff were not very friendly."),
        ("Words that it lacks", "", "The battery lasts an hour and the screen is tiny."),
        ("A long reach", "", "I could not put this wonderful book down."),
        ("Sarcasm", "", "Oh great, it broke on the first day. Just perfect."),
        ("Hindi: the film is not good", "अच्छी 2\nबुरी -2", "फिल्म अच्छी नहीं है।"),
    ]
}

RESTAURANT = (
    "food: food pizza soup dessert\nservice: service waiter staff\nprice: price prices bill"
)
DINNERS = {
    name: {"aspects": RESTAURANT, "text": text}
    for name, text in [
        ("Two aspects", "The pizza was really delicious, but the waiter was rude."),
        ("The nearest is wrong", "The soup that the waiter brought was awful."),
        ("An aspect with no name", "We were ignored for an hour. It was horrible."),
    ]
}


def read_pairs(text: str) -> list[tuple[str, str]]:
    """(words, name) from lines such as `spam: win cash`, or two columns from a spreadsheet."""
    pairs = []
    for line in numbered_lines(short_text(text)):
        if found := re.fullmatch(r"\s*+([^:\t]+)[:\t](.*)", line.text):
            pairs.append((found[2], found[1].strip()))
        elif line.text.strip():
            raise InputError("Expected a name, a colon and some words, as in: spam: win cash", line)
    return pairs


def explore_naive_bayes(examples: str | None = None, document: str | None = None) -> Explorer:
    """Type `label: text` lines and a document, and watch each word multiply the scores."""

    def run(examples: list, document: str, model: str, added_to_counts: str) -> object:
        return MODELS[model].train(examples, k=Fraction(added_to_counts)).classify(document)

    fields = [
        Field("examples", read_pairs, rows=5),
        Field("document", short_text),
        Field("model", choices=list(MODELS)),
        Field("added_to_counts", choices=["0", "1/10", "1/2", "1", "10"]),
    ]
    return Explorer(run, fields, MESSAGES, {"examples": examples, "document": document})


def explore_scores(right: str | None = None, guessed: str | None = None) -> Explorer:
    """Type the right labels and a classifier's guesses, and see each score worked out."""

    def run(right_labels: str, guessed_labels: str) -> object:
        return classify.confusion(right_labels, guessed_labels, exact=True)

    fields = [Field("right_labels", short_text), Field("guessed_labels", short_text)]
    return Explorer(run, fields, GUESSES, {"right_labels": right, "guessed_labels": guessed})


def explore_sentiment(text: str | None = None, ratings: str | None = None) -> Explorer:
    """Score a text with the English lexicon, and any `word rating` lines that you add to it."""
    english = SentimentLexicon.english()

    def run(your_ratings: SentimentLexicon, text: str, rules: str) -> object:
        return SentimentLexicon({**english.ratings, **your_ratings.ratings}, **RULES[rules]).score(
            text
        )

    fields = [
        Field("your_ratings", lambda text: SentimentLexicon.from_text(short_text(text)), rows=2),
        Field("text", short_text, rows=2),
        Field("rules", choices=list(RULES)),
    ]
    return Explorer(run, fields, REVIEWS, {"text": text, "your_ratings": ratings})


def explore_aspects(text: str | None = None, aspects: str | None = None) -> Explorer:
    """List each aspect with the words that name it, and see which opinions it is given."""
    english = SentimentLexicon.english()

    def run(aspects: list, text: str) -> object:
        return classify.aspect_opinions(text, {name: words for words, name in aspects}, english)

    fields = [Field("aspects", read_pairs, rows=3), Field("text", short_text, rows=3)]
    return Explorer(run, fields, DINNERS, {"text": text, "aspects": aspects})
