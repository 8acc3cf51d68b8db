"""The forward and the backward pass through a stack of layers, with a row for each example.

Layer n has a matrix Wn, with a row for each input and a column for each unit, and biases bn.
"""

from collections.abc import Callable, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from nlpkit.core.errors import NlpkitError
from nlpkit.tagging.memm import log_softmax

Weights = dict[str, np.ndarray]


def sigmoid(z: np.ndarray) -> np.ndarray:
    """1 / (1 + exp(−z)), written so that a very negative z does not overflow."""
    return np.exp(np.minimum(z, 0)) / (1 + np.exp(-np.abs(z)))


class Activation(NamedTuple):
    """A function a = f(z), and its slope, which is easiest to work out from a."""

    name: str
    of: Callable[[np.ndarray], np.ndarray]
    slope: Callable[[np.ndarray], np.ndarray]


ACTIVATIONS = {
    "relu": Activation("relu", lambda z: np.maximum(z, 0), lambda a: a > 0),
    "tanh": Activation("tanh", np.tanh, lambda a: 1 - a * a),
    "sigmoid": Activation("sigmoid", sigmoid, lambda a: a * (1 - a)),
    "linear": Activation("linear", lambda z: z, np.ones_like),
}


def activation_called(name: str) -> Activation:
    if name not in ACTIVATIONS:
        raise NlpkitError(f"There is no activation called {name!r}. Try: {', '.join(ACTIVATIONS)}.")
    return ACTIVATIONS[name]


def random_layers(sizes: Sequence[int], rng: np.random.Generator) -> Weights:
    """Small random weights, so that the units of a layer do not all learn the same thing."""
    weights = {}
    for n, (inputs, units) in enumerate(pairwise(sizes), 1):
        weights[f"W{n}"] = rng.normal(0, inputs**-0.5, (inputs, units))
        weights[f"b{n}"] = np.zeros(units)
    return weights


def forward(weights: Weights, inputs: np.ndarray, activation: Activation) -> list[np.ndarray]:
    """The inputs, then the values of each hidden layer, and last the output's scores."""
    values, depth = [inputs], sum(name.startswith("W") for name in weights)
    for n in range(1, depth + 1):
        z = values[-1] @ weights[f"W{n}"] + weights[f"b{n}"]
        values.append(activation.of(z) if n < depth else z)
    return values


def backward(
    weights: Weights, values: list[np.ndarray], delta: np.ndarray, activation: Activation
) -> tuple[Weights, np.ndarray]:
    """From `delta`, the gradient at the scores, find those of the weights and of the inputs."""
    gradients = {}
    for n in reversed(range(1, len(values))):
        gradients[f"W{n}"] = values[n - 1].T @ delta
        gradients[f"b{n}"] = delta.sum(axis=0)
        delta = delta @ weights[f"W{n}"].T
        if n > 1:
            delta = delta * activation.slope(values[n - 1])
    return gradients, delta


def log_probabilities(scores: np.ndarray) -> np.ndarray:
    """Softmax, in logarithms. One score z stands for two classes: softmax(0, z) is 1 − σ, σ."""
    return log_softmax(np.hstack([0 * scores, scores]) if scores.shape[1] == 1 else scores)


def cross_entropy(scores: np.ndarray, targets: Sequence[int]) -> tuple[float, np.ndarray]:
    """The mean of −log P(right class), and its gradient at the scores: (p − y) / n."""
    log_p, right = log_probabilities(scores), (np.arange(len(scores)), np.asarray(targets))
    delta = np.exp(log_p)
    delta[right] -= 1
    return -float(log_p[right].mean()), delta[:, -scores.shape[1] :] / len(scores)
