"""A network with one hidden layer and one sigmoid output, small enough to work by hand."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

import numpy as np

from nlpkit.classify.documents import checked_pairs
from nlpkit.core.arguments import require_positive
from nlpkit.core.errors import NlpkitError
from nlpkit.core.results import Result
from nlpkit.neural.descent import Model
from nlpkit.neural.layers import (
    Weights,
    activation_called,
    backward,
    cross_entropy,
    forward,
    sigmoid,
)
from nlpkit.neural.reader import as_array, read_inputs, read_layers

Inputs = str | Sequence[float]  # A number for each input, or text such as "not bad" or "x1=0.5".


class Network(Model):
    """h = activation(x W1 + b1), and then P(class 1) = σ(h W2 + b2).

    `names` holds the names of the inputs, of the hidden units and of the output.
    """

    def __init__(self, weights: Mapping[str, object], *, activation: str = "relu") -> None:
        if not isinstance(weights, Mapping) or weights.keys() != {"W1", "b1", "W2", "b2"}:
            raise NlpkitError("Expected a dict of four arrays: W1, b1, W2 and b2.")
        inputs, units = as_array(weights["W1"], "W1", (None, None)).shape
        shapes = {"W1": (inputs, units), "b1": (units,), "W2": (units, 1), "b2": (1,)}
        super().__init__({name: as_array(weights[name], name, shapes[name]) for name in shapes})
        self.activation = activation_called(activation)
        self.names = (
            [f"x{i + 1}" for i in range(inputs)],
            [f"h{j + 1}" for j in range(units)],
            ["p"],
        )

    @classmethod
    def from_tables(cls, hidden: str, output: str, *, activation: str = "relu") -> "Network":
        """Each table has a row for each unit, and a column for each of its inputs and its bias."""
        weights, names = read_layers(hidden, output)
        network = cls(weights, activation=activation)
        network.names = names
        return network

    def probability(self, inputs: Inputs) -> float:
        """The probability of class 1."""
        return sigmoid(forward(self.weights, self._rows([inputs]), self.activation)[-1]).item()

    def loss(self, examples: Sequence[tuple[Inputs, int]]) -> tuple[float, Weights]:
        """The cross-entropy of (inputs, 0 or 1) pairs, and its gradients."""
        inputs, targets = zip(*checked_pairs(examples))
        if not set(targets) <= {0, 1}:
            raise NlpkitError("A target must be 0 or 1.")
        values = forward(self.weights, self._rows(inputs), self.activation)
        loss, delta = cross_entropy(values[-1], [int(target) for target in targets])
        return loss, backward(self.weights, values, delta, self.activation)[0]

    def backpropagate(self, inputs: Inputs, target: int, *, rate: float = 0.1) -> "Backpropagation":
        """One step of learning from one example. This network is left as it is."""
        require_positive(rate=rate)
        loss, gradients = self.loss([(inputs, target)])
        moved = {name: array - rate * gradients[name] for name, array in self.weights.items()}
        updated = Network(moved, activation=self.activation.name)
        updated.names = self.names
        return Backpropagation(
            self, self._rows([inputs])[0], target, rate, loss, gradients, updated
        )

    def _rows(self, given: Sequence[Inputs]) -> np.ndarray:
        rows = (read_inputs(x, self.names[0]) if isinstance(x, str) else x for x in given)
        return np.array([as_array(row, "The inputs", (len(self.names[0]),)) for row in rows])


class Visit(NamedTuple):
    """What is done at one unit. Layer 1 is hidden, and layer 2 is the output."""

    action: Literal["forward", "loss", "delta", "gradients", "update"]
    layer: int = 2
    unit: int = 0


@dataclass(frozen=True, eq=False)
class Backpropagation(Result[Visit]):
    """The `loss` on one example, its `gradients`, and the network once it is `updated`."""

    network: Network
    inputs: np.ndarray
    target: int
    rate: float
    loss: float
    gradients: Weights
    updated: Network

    def _replay(self) -> Iterator[Visit]:
        hidden = [(1, j) for j in range(len(self.network.names[1]))]
        yield from (Visit("forward", *unit) for unit in [*hidden, (2, 0)])
        yield Visit("loss")
        for unit in [(2, 0), *hidden]:
            yield Visit("delta", *unit)
            yield Visit("gradients", *unit)
        yield Visit("update")
