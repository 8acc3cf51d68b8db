"""Hidden cases for the sentiment lab. The library is the oracle."""

from collections import Counter
from random import Random

from nlpkit.checks import Task
from nlpkit.classify import BernoulliNaiveBayes, SentimentLexicon, aspect_opinions, mark_negation

NEGATORS = ["not", "n't", "no", "never"]
BREAKS = [".", ",", ";", ":", "!", "?", "but"]
INTENSIFIERS = {"slightly": 0.5, "very": 1.5, "really": 1.5, "extremely": 2}
LEXICON = {"good": 2, "lovely": 3, "slow": -1, "rude": -2}
ASPECTS = {"soup": "food", "rice": "food", "waiter": "service", "pricey": "price"}
VALUES = {**LEXICON, "pricey": -1.5}
PAIRS = [("he", "she"), ("man", "woman"), ("king", "queen")]
PEOPLE = ["he", "she", "man", "woman", "king", "queen", "the", "manager", "asking"]


def flags_of(tokens: list) -> list:
    return [token.startswith("NOT_") for token in mark_negation(tokens, negators=NEGATORS)]


def total_of(tokens: list, _flags: list, ratings: dict) -> float:
    lexicon = SentimentLexicon(ratings, negators=NEGATORS, intensifiers=INTENSIFIERS)
    return lexicon.score(tokens).total


def lexicon_of(examples: list, least: int) -> dict:
    model = BernoulliNaiveBayes.train(examples)
    texts = sum(model.counts.values(), Counter())
    return {w: rating for w, rating in model.weights("positive").items() if texts[w] >= least}


def totals_of(tokens: list, values: list, aspects: dict) -> dict:
    ratings = {token: value for token, value in zip(tokens, values) if value}
    lists = {name: [w for w in aspects if aspects[w] == name] for name in aspects.values()}
    return aspect_opinions(tokens, lists, SentimentLexicon(ratings)).totals


def swapped(tokens: list, pairs: list) -> list:
    twin = dict(pairs) | {b: a for a, b in pairs}
    return [twin.get(token, token) for token in tokens]


def to_score(tokens: list, lexicon: dict = LEXICON) -> tuple:
    return tokens, flags_of(tokens), lexicon


def to_attach(tokens: list) -> tuple:
    return tokens, [VALUES.get(token, 0) for token in tokens], ASPECTS


def reviews(positive: str, negative: str) -> list:
    sides = {"positive": positive, "negative": negative}
    return [(text.split(), label) for label, texts in sides.items() for text in texts.split("/")]


def random_text(rng: Random, size: int, *kinds: object) -> list:
    return [rng.choice(list(rng.choice(kinds))) for _ in range(2 + size)]


def random_opinion(rng: Random, size: int) -> tuple:
    lexicon = {word: rng.randint(-6, 6) / 2 for word in LEXICON}
    kinds = LEXICON, LEXICON, INTENSIFIERS, NEGATORS, ["but", ",", "tea"]
    return to_score(random_text(rng, size, *kinds), lexicon)


def random_reviews(rng: Random, size: int) -> tuple:
    labels = ["positive", "negative", *rng.choices(["positive", "negative"], k=size // 2)]
    words = [*LEXICON, "not", "!"][: 3 + size // 2]
    return [(rng.choices(words, k=rng.randint(0, 4)), c) for c in labels], rng.randint(1, 3)


SCOPES = ["", "not", "not good", "no good at all", "not good but cheap", "not never good"]
SCOPES += ["not good ; slow . never rude", "knot notable", "no ! no : n't ? a"]
OPINIONS = ["", "tea", "not good", "good very", "very good lovely", "very tea good"]
OPINIONS += ["really very good", "not extremely slow", "good but slow but rude"]
DINNERS = ["", "soup", "good", "soup good waiter", "soup was good , waiter", "waiter rude a soup"]
DINNERS += ["good soup but rude rice", "soup pricey", "waiter a a good soup", "soup . lovely"]
DINNERS += ["soup . waiter a good soup"]
REVIEWS = [reviews("", ""), reviews("good good", "slow"), reviews("good tea / good / !", "tea / ")]

TASKS = {
    "negated": Task(
        flags_of,
        edge_cases=[(text.split(),) for text in SCOPES],
        generate=lambda rng, size: (random_text(rng, size, NEGATORS, BREAKS, LEXICON, ASPECTS),),
    ),
    "polarity": Task(
        total_of, edge_cases=[to_score(text.split()) for text in OPINIONS], generate=random_opinion
    ),
    "learn_lexicon": Task(
        lexicon_of,
        edge_cases=[(examples, least) for examples in REVIEWS for least in (1, 2)],
        generate=random_reviews,
    ),
    "aspect_totals": Task(
        totals_of,
        edge_cases=[to_attach(text.split()) for text in DINNERS],
        generate=lambda rng, size: to_attach(
            random_text(rng, size, ASPECTS, LEXICON, [*BREAKS, *"aaaaaaa"])
        ),
    ),
    "swap": Task(
        swapped,
        edge_cases=[
            (["he"], []),
            *((text.split(), PAIRS) for text in ["", "she", "he he", "he she", "the manager"]),
        ],
        generate=lambda rng, size: (rng.choices(PEOPLE, k=size), rng.sample(PAIRS, 1 + size // 4)),
    ),
}
