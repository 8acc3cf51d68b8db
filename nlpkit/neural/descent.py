"""Gradient descent, and a check on gradients, for any model that can work out its own loss."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Sequence
from copy import deepcopy
from typing import Any

import numpy as np

from nlpkit.core.arguments import require_positive
from nlpkit.core.errors import NlpkitError, TooLargeError
from nlpkit.core.progress import Progress
from nlpkit.core.results import Pictured
from nlpkit.neural.layers import Weights

MAX_CHECKED = 5_000


class Model(Pictured, ABC):
    """Named arrays of `weights`, and the mean `losses` of the epochs that trained them."""

    def __init__(self, weights: Weights) -> None:
        self.weights = weights
        self.losses: list[float] = []

    @abstractmethod
    def loss(self, examples: Sequence[Any]) -> tuple[float, Weights]:
        """The mean loss on some examples, and its gradient with respect to each array."""

    @property
    def size(self) -> int:
        """How many weights there are, biases included."""
        return sum(array.size for array in self.weights.values())

    def __repr__(self) -> str:
        return f"<{type(self).__name__} of {self.size:,} weights>"


def descend(
    model: Model, examples: Sequence[Any], rates: Iterable[float], batch_size: int, seed: int
) -> None:
    """An epoch at each learning rate: shuffle, then take one step downhill for each batch."""
    rng = np.random.default_rng(seed)
    with Progress(f"Training the {type(model).__name__}") as progress, np.errstate(all="ignore"):
        for epoch, rate in enumerate(rates, 1):
            shuffled, total = [examples[i] for i in rng.permutation(len(examples))], 0.0
            for start in range(0, len(shuffled), batch_size):
                batch = shuffled[start : start + batch_size]
                loss, gradients = model.loss(batch)
                for name, gradient in gradients.items():
                    model.weights[name] -= rate * gradient
                total += loss * len(batch)
                progress.update(f"epoch {epoch}, loss {total / (start + len(batch)):.3f}")
            require_finite(total, *model.weights.values())
            model.losses.append(total / len(examples))


def falling(rate: float, epochs: int) -> list[float]:
    """Long steps at first, to make headway, and short ones at the end, to settle."""
    return [rate * (1 - epoch / epochs) for epoch in range(epochs)]


def numerical_gradient(loss: Callable[[], float], array: np.ndarray, epsilon: float) -> np.ndarray:
    """Nudge each number of the array up and then down, and see how far the loss moves."""
    gradient = np.zeros_like(array)
    for index in np.ndindex(array.shape):
        kept = array[index]
        array[index] = kept + epsilon
        above = loss()
        array[index] = kept - epsilon
        gradient[index] = (above - loss()) / (2 * epsilon)
        array[index] = kept
    return gradient


def check_gradients(
    model: Model, examples: Sequence[Any], *, epsilon: float = 1e-5
) -> dict[str, float]:
    """For each array, the largest gap between the model's gradient and finite differences."""
    require_positive(epsilon=epsilon)
    if not isinstance(model, Model):
        raise NlpkitError(f"A {type(model).__name__} has no loss whose gradients can be checked.")
    if model.size > MAX_CHECKED:
        raise TooLargeError(f"Each weight takes two runs, so check at most {MAX_CHECKED:,}.")
    model = deepcopy(model)
    model.weights = {name: array.astype(float) for name, array in model.weights.items()}
    gradients, gaps = model.loss(examples)[1], {}
    for name, array in model.weights.items():
        measured = numerical_gradient(lambda: model.loss(examples)[0], array, epsilon)
        gaps[name] = float(np.abs(gradients[name] - measured).max())
    return gaps


def require_finite(*values: float | np.ndarray) -> None:
    if not all(np.isfinite(value).all() for value in values):
        raise NlpkitError("The weights grew until they overflowed. Try a smaller learning rate.")
