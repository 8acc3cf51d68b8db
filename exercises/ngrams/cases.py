"""Hidden cases for the n-grams lab. The library is the oracle."""

import math
from bisect import bisect
from itertools import accumulate
from random import Random

from nlpkit.checks import Task
from nlpkit.ngrams import NgramModel, counts, read_corpus
from nlpkit.ngrams.sentence import perplexity_of

WORDS = ["we", "We", "like", "tea", "it", "do", "so", "!"]


def corpus(text: str) -> list:
    return read_corpus(text, lowercase=False)


def counts_of(sentences: list, n: int) -> dict:
    return dict(counts.count_ngrams(sentences, n))


def estimated(table: dict) -> dict:
    model = NgramModel.from_counts(table) if table else None
    return {ngram: model.probability(ngram[-1], ngram[:-1]) for ngram in table}


def model_of(sentences: list, n: int) -> dict:
    return estimated(counts_of(sentences, n))


def factors(sentences: list, model: dict, n: int) -> list:
    return [model.get(ngram, 0) for words in sentences for ngram in counts.ngrams_of(words, n)]


def row_after(typed: list, model: dict, n: int) -> dict:
    *_, last = counts.ngrams_of(typed, n)
    return {ngram[-1]: model[ngram] for ngram in sorted(model) if ngram[:-1] == last[:-1]}


def suggestions(typed: list, model: dict, n: int, k: int) -> list:
    row = row_after(typed, model, n)
    row.pop("</s>", None)
    return sorted(row, key=row.get, reverse=True)[:k]


def drawn(model: dict, n: int, draws: list) -> list:
    words: list = []
    for draw in draws:
        row = row_after(words, model, n)
        word = list(row)[bisect(list(accumulate(row.values())), draw)]
        if word == "</s>":
            break
        words.append(word)
    return words


def random_corpus(rng: Random, size: int) -> tuple:
    words = rng.sample(WORDS, 2 + size // 3)
    sentences = [rng.choices(words, k=rng.randint(1, 4)) for _ in range(1 + size // 2)]
    return sentences, rng.randint(1, 2 + size // 4)


def random_text(rng: Random, size: int) -> tuple:
    """Some of the training sentences, the last of them sometimes shuffled, and their model."""
    sentences, n = random_corpus(rng, size)
    *text, last = rng.choices(sentences, k=1 + size // 3)
    last = rng.sample(last, len(last)) if rng.random() < 0.3 else last
    return [*text, last], model_of(sentences, n), n


def random_sentence(rng: Random, size: int) -> tuple:
    text, model, n = random_text(rng, size)
    return text[-1], model, n


def random_typing(rng: Random, size: int) -> tuple:
    words, model, n = random_sentence(rng, size)
    return words[: rng.randrange(len(words))], model, n, rng.randint(1, 3)


def random_draws(rng: Random, size: int) -> tuple:
    """A draw that ends in …37 is no fraction with a small denominator, so it is no boundary."""
    sentences, n = random_corpus(rng, size)
    draws = [(100 * rng.randrange(100) + 37) / 10_000 for _ in range(1 + size)]
    return model_of(sentences, n), n, draws


TEA = corpus("we like tea / we like it / we do / tea / we like tea so / do we like we like tea")
UNI, BI, TRI = (model_of(TEA, n) for n in (1, 2, 3))
CORPORA = [
    ([["go"]], 1),
    ([["go"]], 2),
    ([["go"]], 3),
    ([[]], 2),
    (corpus("go go go / Go"), 2),
    (corpus("a b c / a b d / e b c / a b c"), 3),
]

TASKS = {
    "count_ngrams": Task(counts_of, edge_cases=[([], 2), *CORPORA], generate=random_corpus),
    "estimate": Task(
        estimated,
        edge_cases=[({},), *((counts_of(*case),) for case in CORPORA)],
        generate=lambda rng, size: (counts_of(*random_corpus(rng, size)),),
    ),
    "sentence_probability": Task(
        lambda sentence, model, n: math.prod(factors([sentence], model, n)),
        edge_cases=[
            ([], UNI, 1),
            ([], BI, 2),
            (["tea"], BI, 2),
            (["we", "tea"], BI, 2),
            (["tea", "tea"], UNI, 1),
            (["we", "like", "tea"], TRI, 3),
        ],
        generate=random_sentence,
    ),
    "perplexity": Task(
        lambda text, model, n: perplexity_of(factors(text, model, n)),
        edge_cases=[
            ([[]], UNI, 1),
            ([["tea"]], BI, 2),
            ([["we", "tea"]], BI, 2),
            ([["tea"]], {("tea",): 0.0, ("</s>",): 1.0}, 1),
            ([["tea"], ["we", "like", "it"]], BI, 2),
            ([["we", "like", "tea"]], TRI, 3),
            ([["it", "so"] * 500], UNI, 1),
        ],
        generate=random_text,
    ),
    "suggest": Task(
        suggestions,
        edge_cases=[
            ([], BI, 2, 3),
            (["tea"], BI, 2, 1),
            (["coffee"], BI, 2, 2),
            (["we"], UNI, 1, 2),
            (["we"], TRI, 3, 2),
            (["do", "we", "like"], TRI, 3, 3),
        ],
        generate=random_typing,
    ),
    "generate": Task(
        drawn,
        edge_cases=[
            (BI, 2, []),
            (BI, 2, [0.21, 0.11, 0.91]),
            (BI, 2, [0.41, 0.91, 0.51, 0.91, 0.51]),
            (UNI, 1, [0.91, 0.51, 0.01, 0.91]),
            (TRI, 3, [0.91, 0.91, 0.11, 0.51]),
        ],
        generate=random_draws,
    ),
}
