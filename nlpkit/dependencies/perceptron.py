"""The averaged perceptron: guess, and change the weights only when the guess is wrong."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import count

import numpy as np


class Perceptron:
    """Each feature has a weight for each class. All `examples` have equally many features."""

    def __init__(self, examples: Iterable[tuple[Sequence[str], str]]) -> None:
        row: dict[str, int] = defaultdict(count(1).__next__)  # Row 0 is for unseen features.
        column: dict[str, int] = defaultdict(count().__next__)
        self._examples = [
            (np.array([row[name] for name in features]), column[right])
            for features, right in examples
        ]
        self._row, self.classes = dict(row), list(column)
        self._weights = np.zeros((len(row) + 1, len(column)), np.float32)
        self._dated = np.zeros_like(self._weights)  # Each change, times when it was made.
        self._time = 0

    def learn(self, rng: np.random.Generator) -> float:
        """Go through the examples once, in random order. Return the share that were got wrong."""
        mistakes = 0
        for index in rng.permutation(len(self._examples)).tolist():
            rows, right = self._examples[index]
            guess = self._weights.take(rows, axis=0).sum(axis=0).argmax()
            if guess != right:
                mistakes += 1
                for column, change in (right, +1), (guess, -1):
                    self._weights[rows, column] += change
                    self._dated[rows, column] += change * self._time
            self._time += 1
        return mistakes / len(self._examples)

    def average(self) -> None:
        """End the training. Each weight's mean over time is a better bet than its last value."""
        self._weights -= self._dated / self._time
        del self._examples, self._dated

    def scores(self, features: Sequence[str]) -> dict[str, float]:
        """For each class, the sum of the weights of the features."""
        rows = [self._row.get(name, 0) for name in features]
        return dict(zip(self.classes, self._weights.take(rows, axis=0).sum(axis=0).tolist()))
