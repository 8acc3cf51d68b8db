"""Neural language models: sum up the words so far in a vector, and classify the next word."""

from abc import abstractmethod
from collections.abc import Iterable, KeysView, Sequence
from itertools import chain
from typing import Self

import numpy as np

from nlpkit.core.arguments import require_positive, require_whole
from nlpkit.neural.descent import Model, descend, falling
from nlpkit.neural.layers import (
    ACTIVATIONS,
    Weights,
    backward,
    cross_entropy,
    forward,
    log_probabilities,
    random_layers,
)
from nlpkit.ngrams.counts import (
    END,
    START,
    UNKNOWN,
    Words,
    as_corpus,
    as_sentence,
    ngrams_of,
    pool_rare_words,
)
from nlpkit.ngrams.sentence import perplexity_of

Corpus = list[list[str]]
TANH, BATCH_SIZE = ACTIVATIONS["tanh"], 4
EDGE = 0  # The number of both <s>, which is never predicted, and </s>, which is never read.


class LanguageModel(Model):
    """What the two models share. Row i of the weights E is the embedding of word number i."""

    def __init__(self, sentences: Corpus) -> None:
        super().__init__({})
        words = dict.fromkeys([END, UNKNOWN, *chain.from_iterable(sentences)])
        self._numbers = {word: n for n, word in enumerate(words)}

    @classmethod
    def train(
        cls,
        sentences: Iterable[Words],
        *,
        min_count: int = 1,
        dimensions: int = 32,
        hidden: int = 48,
        epochs: int = 4,
        rate: float = 1.0,
        seed: int = 0,
    ) -> Self:
        """Learn from lists of words. Those rarer than `min_count` become <unk>."""
        require_whole(1, min_count=min_count, dimensions=dimensions, hidden=hidden, epochs=epochs)
        require_whole(0, seed=seed)
        require_positive(rate=rate)
        corpus = pool_rare_words(as_corpus(sentences), min_count)
        model, rng = cls(corpus), np.random.default_rng(seed)
        weights = model._layers(dimensions, hidden, rng)
        weights["E"] = rng.normal(0, 0.3, (len(model.vocabulary), dimensions))
        model.weights = {name: array.astype(np.float32) for name, array in weights.items()}
        descend(model, corpus, falling(rate, epochs), BATCH_SIZE, seed)
        return model

    @property
    def vocabulary(self) -> KeysView[str]:
        """All that the model can predict: the same as for a smoothed n-gram model."""
        return self._numbers.keys()

    def factors(self, sentence: Words) -> list[float]:
        """P(word | the words before it), for each word and then for </s>."""
        words = [as_sentence(sentence)]
        targets, log_p = self._targets(words), log_probabilities(self._scores(words))
        return np.exp(log_p[np.arange(len(targets)), targets], dtype=float).tolist()

    def perplexity(self, sentences: Iterable[Words]) -> float:
        """The perplexity of all the sentences as one text. Each </s> counts as a word."""
        return perplexity_of([p for words in as_corpus(sentences) for p in self.factors(words)])

    def predict(self, beginning: Words = (), *, top: int = 5) -> list[tuple[str, float]]:
        """The likeliest words to follow the beginning of a sentence, other than <unk>."""
        require_whole(0, top=top)
        log_p = log_probabilities(self._scores([as_sentence(beginning)]))[-1]
        chances = dict(zip(self.vocabulary, np.exp(log_p, dtype=float).tolist()))
        del chances[UNKNOWN]
        return sorted(chances.items(), key=lambda pair: (-pair[1], pair[0]))[:top]

    def _numbered(self, words: Iterable[str]) -> list[int]:
        unknown = self._numbers[UNKNOWN]
        return [EDGE if word == START else self._numbers.get(word, unknown) for word in words]

    def _targets(self, sentences: Corpus) -> list[int]:
        return self._numbered(word for words in sentences for word in [*words, END])

    def _embedding_gradient(self, numbers: np.ndarray, delta: np.ndarray) -> np.ndarray:
        """A word that is read several times gets the sum of its gradients."""
        gradient = np.zeros_like(self.weights["E"])
        np.add.at(gradient, numbers, delta.reshape(*numbers.shape, -1))
        return gradient

    @abstractmethod
    def _layers(self, dimensions: int, hidden: int, rng: np.random.Generator) -> Weights: ...

    @abstractmethod
    def _scores(self, sentences: Corpus) -> np.ndarray:
        """A row for each word to be predicted, with a score for each word that it might be."""


class FeedForwardModel(LanguageModel):
    """The embeddings of the last two words, end to end, are the input of an ordinary network."""

    order = 3

    def loss(self, examples: Sequence[Words]) -> tuple[float, Weights]:
        """The mean cross-entropy of the words of some sentences, and its gradients."""
        sentences = as_corpus(examples)
        contexts, values = self._forward(sentences)
        loss, delta = cross_entropy(values[-1], self._targets(sentences))
        gradients, delta = backward(self.weights, values, delta, TANH)
        return loss, gradients | {"E": self._embedding_gradient(contexts, delta)}

    def _forward(self, sentences: Corpus) -> tuple[np.ndarray, list[np.ndarray]]:
        ngrams = (ngram for words in sentences for ngram in ngrams_of(words, self.order))
        contexts = np.array([self._numbered(ngram[:-1]) for ngram in ngrams])
        inputs = self.weights["E"][contexts].reshape(len(contexts), -1)
        return contexts, forward(self.weights, inputs, TANH)

    def _scores(self, sentences: Corpus) -> np.ndarray:
        return self._forward(sentences)[1][-1]

    def _layers(self, dimensions: int, hidden: int, rng: np.random.Generator) -> Weights:
        return random_layers([(self.order - 1) * dimensions, hidden, len(self.vocabulary)], rng)


class RecurrentModel(LanguageModel):
    """Elman's network: h = tanh(x W1 + previous h U + b1), from h = 0 in each sentence."""

    def loss(self, examples: Sequence[Words]) -> tuple[float, Weights]:
        """Backpropagation through time: a state answers for its own word and the next state."""
        w, sentences = self.weights, as_corpus(examples)
        read, previous, h, scores = self._forward(sentences)
        loss, output = cross_entropy(scores, self._targets(sentences))
        delta = output @ w["W2"].T
        for t in reversed(range(len(read))):
            delta[t] *= 1 - h[t] * h[t]
            if read[t] != EDGE:  # Nothing flows back past the start of a sentence.
                delta[t - 1] += w["U"] @ delta[t]
        gradients = {"W2": h.T @ output, "b2": output.sum(axis=0), "U": previous.T @ delta}
        gradients |= {"W1": w["E"][read].T @ delta, "b1": delta.sum(axis=0)}
        return loss, gradients | {"E": self._embedding_gradient(read, delta @ w["W1"].T)}

    def _forward(self, sentences: Corpus) -> tuple[np.ndarray, ...]:
        w, read = self.weights, [EDGE, *self._targets(sentences)[:-1]]
        from_words = w["E"][read] @ w["W1"] + w["b1"]
        previous, h = np.zeros_like(from_words), np.zeros_like(from_words)
        for t in range(len(read)):
            if read[t] != EDGE:
                previous[t] = h[t - 1]
            h[t] = np.tanh(from_words[t] + previous[t] @ w["U"])
        return np.array(read), previous, h, h @ w["W2"] + w["b2"]

    def _scores(self, sentences: Corpus) -> np.ndarray:
        return self._forward(sentences)[-1]

    def _layers(self, dimensions: int, hidden: int, rng: np.random.Generator) -> Weights:
        layers = random_layers([dimensions, hidden, len(self.vocabulary)], rng)
        return layers | {"U": rng.normal(0, 0.3 * hidden**-0.5, (hidden, hidden))}
