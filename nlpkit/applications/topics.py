"""Latent Dirichlet allocation by collapsed Gibbs sampling: each token is given to one topic."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from random import Random

import numpy as np

from nlpkit.core.arguments import require_number, require_whole
from nlpkit.core.errors import NlpkitError
from nlpkit.core.progress import Progress
from nlpkit.core.results import Pictured
from nlpkit.retrieval.terms import search_words
from nlpkit.text.tokens import as_tokens
from nlpkit.text.wordlists import STOP_WORDS

MAX_TOPICS = 200


class Sampler:
    """The topic of each (document, word) token, and the counts of those, with the priors added."""

    def __init__(
        self, tokens: list[tuple[int, int]], topics: int, alpha: float, beta: float, seed: int
    ) -> None:
        documents, words = (1 + max(numbers) for numbers in zip(*tokens))
        self.tokens, self.rng = tokens, Random(seed)
        self.in_document = [[alpha] * topics for _ in range(documents)]
        self.of_word = [[beta] * topics for _ in range(words)]
        self.total = [beta * words] * topics
        self.topic = [self.rng.randrange(topics) for _ in tokens]
        for (d, w), k in zip(tokens, self.topic):
            self.count(d, w, k, +1)

    def count(self, d: int, w: int, k: int, change: int) -> None:
        self.in_document[d][k] += change
        self.of_word[w][k] += change
        self.total[k] += change

    def sweep(self) -> None:
        """Forget each token's topic in turn, and draw another, given all the rest."""
        for i, (d, w) in enumerate(self.tokens):
            self.count(d, w, self.topic[i], -1)
            counts = zip(self.in_document[d], self.of_word[w], self.total)
            weights = [n_dk * n_wk / n_k for n_dk, n_wk, n_k in counts]
            [self.topic[i]] = self.rng.choices(range(len(weights)), weights)
            self.count(d, w, self.topic[i], +1)

    def estimates(self) -> tuple[np.ndarray, np.ndarray]:
        """P(topic | document) and P(word | topic), each with a column for each topic."""
        mixtures = np.array(self.in_document)
        return mixtures / mixtures.sum(axis=1, keepdims=True), np.divide(self.of_word, self.total)

    def loss(self) -> float:
        """The mean of −log P(word | document) over the tokens."""
        (mixtures, likelihoods), (d, w) = self.estimates(), np.array(self.tokens).T
        return float(-np.log((mixtures[d] * likelihoods[w]).sum(axis=1)).mean())


def lda(
    documents: str | Iterable[str | Sequence[str]],
    topics: int = 2,
    *,
    sweeps: int = 100,
    alpha: float = 0.1,
    beta: float = 0.01,
    seed: int = 0,
) -> "Topics":
    """A document is a list of words, or a text, which loses its stop words. Or give one a line."""
    require_whole(1, MAX_TOPICS, topics=topics)
    require_whole(1, 10**6, sweeps=sweeps)
    for name, prior in ("alpha", alpha), ("beta", beta):
        require_number(name, prior, 1e-6, 1000)
    bags, number = _bags(documents), dict[str, int]()
    tokens = [(d, number.setdefault(w, len(number))) for d, bag in enumerate(bags) for w in bag]
    sampler, losses = Sampler(tokens, topics, alpha, beta, seed), []
    with Progress("Sampling topics") as progress:
        for done in range(1, sweeps + 1):
            sampler.sweep()
            losses.append(sampler.loss())
            progress.update(f"sweep {done} of {sweeps}, loss {losses[-1]:.3f}")
    return Topics(bags, list(number), *sampler.estimates(), losses)


def _bags(documents: str | Iterable[str | Sequence[str]]) -> list[list[str]]:
    if isinstance(documents, str):
        documents = [line for line in documents.splitlines() if line.strip()]
    bags = [
        [word for word in search_words(each) if word not in STOP_WORDS]
        if isinstance(each, str)
        else as_tokens(each)
        for each in documents
    ]
    if not bags:
        raise NlpkitError("There is nothing to learn from: there are no documents.")
    if [] in bags:
        raise NlpkitError(f"Document {bags.index([]) + 1} has no words, stop words aside.")
    return bags


@dataclass(frozen=True, eq=False, repr=False)
class Topics(Pictured):
    """`mixtures[d, k]` is P(k | d), and `word_probabilities[w, k]` is P(vocabulary[w] | k)."""

    documents: list[list[str]]
    vocabulary: list[str]
    mixtures: np.ndarray
    word_probabilities: np.ndarray
    losses: list[float]

    def top_words(self, top: int = 8) -> list[list[str]]:
        """The likeliest words of each topic."""
        ranked = np.argsort(-self.word_probabilities.T, kind="stable")[:, :top]
        return [[self.vocabulary[w] for w in topic] for topic in ranked]

    def __repr__(self) -> str:
        return f"<Topics: {'; '.join(map(' '.join, self.top_words(3)))}>"
