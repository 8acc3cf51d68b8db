"""A text classifier: a bag of words, one hidden layer, and a probability for each label."""

from collections import Counter
from collections.abc import Sequence
from typing import Self

import numpy as np

from nlpkit.classify.documents import Document, Label, Labelled, require_label, tokenized, tokens_of
from nlpkit.core.arguments import require_positive, require_whole
from nlpkit.core.errors import NlpkitError
from nlpkit.neural.descent import Model, descend
from nlpkit.neural.layers import (
    Weights,
    activation_called,
    backward,
    cross_entropy,
    forward,
    log_probabilities,
    random_layers,
)

BATCH_SIZE = 16


class NeuralClassifier(Model):
    """Make one with `train`. It has an input for each word of its `vocabulary`, in that order."""

    def __init__(self, vocabulary: list[str], labels: list[Label], activation: str) -> None:
        super().__init__({})
        self.vocabulary, self.labels = vocabulary, labels
        self.activation = activation_called(activation)
        self._columns = {word: column for column, word in enumerate(vocabulary)}

    @classmethod
    def train(
        cls,
        examples: Labelled,
        *,
        hidden: int = 16,
        activation: str = "tanh",
        min_count: int = 1,
        epochs: int = 10,
        rate: float = 0.5,
        seed: int = 0,
    ) -> Self:
        """Learn from (document, label) pairs. With `hidden=0` this is logistic regression."""
        require_whole(0, hidden=hidden, seed=seed)
        require_whole(1, min_count=min_count, epochs=epochs)
        require_positive(rate=rate)
        pairs = tokenized(examples)
        counts = Counter(word for tokens, _ in pairs for word in tokens)
        vocabulary = [word for word, count in counts.items() if count >= min_count]
        labels = sorted(dict.fromkeys(label for _, label in pairs), key=str)
        if not vocabulary or len(labels) < 2:
            raise NlpkitError("Training needs two labels or more, and a word that is not too rare.")
        model, outputs = cls(vocabulary, labels, activation), len(labels) if labels[2:] else 1
        sizes = [size for size in (len(vocabulary), hidden, outputs) if size]
        model.weights = random_layers(sizes, np.random.default_rng(seed))
        descend(model, pairs, [rate] * epochs, BATCH_SIZE, seed)
        return model

    def loss(self, examples: Sequence[tuple[Document, Label]]) -> tuple[float, Weights]:
        """The mean cross-entropy of (document, label) pairs, and its gradients."""
        documents, labels = zip(*tokenized(examples))
        for label in labels:
            require_label(label, self.labels)
        values = self._forward(documents)
        loss, delta = cross_entropy(values[-1], [self.labels.index(label) for label in labels])
        return loss, backward(self.weights, values, delta, self.activation)[0]

    def probabilities(self, document: Document) -> dict[Label, float]:
        """P(label | document) for each label."""
        [log_p] = log_probabilities(self._forward([tokens_of(document)])[-1])
        return dict(zip(self.labels, np.exp(log_p).tolist()))

    def predict(self, document: Document) -> Label:
        """The most probable label."""
        chances = self.probabilities(document)
        return max(chances, key=chances.__getitem__)

    def _forward(self, documents: Sequence[list[str]]) -> list[np.ndarray]:
        """An input is 1 if the document has that word, and 0 if not."""
        inputs = np.zeros((len(documents), len(self.vocabulary)))
        for row, tokens in zip(inputs, documents):
            row[[self._columns[word] for word in tokens if word in self._columns]] = 1
        return forward(self.weights, inputs, self.activation)
