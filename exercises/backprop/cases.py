"""Hidden cases for the backprop lab. The library is the oracle."""

from random import Random

import numpy as np

from nlpkit.checks import CheckFailed, Task
from nlpkit.neural import descent, layers

TANH = layers.ACTIVATIONS["tanh"]


def tenths(rng: Random, *shape: int) -> np.ndarray:
    return np.reshape([rng.randint(-15, 15) / 10 for _ in np.ndindex(shape)], shape)


def random_weights(rng: Random, inputs: int, units: int) -> dict:
    shapes = {"W1": (inputs, units), "b1": (units,), "W2": (units, 1), "b2": (1,)}
    return {name: tenths(rng, *shape) for name, shape in shapes.items()}


def problem(rng: Random, examples: int, inputs: int, units: int) -> tuple:
    y = np.array([[float(rng.randint(0, 1))] for _ in range(examples)])
    return random_weights(rng, inputs, units), tenths(rng, examples, inputs), y


def random_shape(rng: Random, size: int, dimensions: int) -> list[int]:
    return [rng.randint(1, 2 + size // 3) for _ in range(dimensions)]


def random_problem(rng: Random, size: int) -> tuple:
    return problem(rng, *random_shape(rng, size, 3))


def random_array(rng: Random, size: int) -> np.ndarray:
    return tenths(rng, *random_shape(rng, size, rng.randint(1, 2)))


def random_scores(rng: Random, size: int) -> tuple:
    *_, y = random_problem(rng, size)
    return size * tenths(rng, *y.shape), y


def random_step(rng: Random, size: int) -> tuple:
    shape = random_shape(rng, size, 2)
    return random_weights(rng, *shape), random_weights(rng, *shape), rng.randint(1, 20) / 10


def forward_of(weights: dict, X: np.ndarray) -> tuple:
    return tuple(layers.forward(weights, X, TANH)[1:])


def loss_of(z: np.ndarray, y: np.ndarray) -> float:
    return layers.cross_entropy(z, y.ravel().astype(int))[0]


def after_forward(weights: dict, X: np.ndarray, y: np.ndarray) -> tuple:
    H, z = forward_of(weights, X)
    return weights, X, H.round(10), layers.sigmoid(z).round(10), y


def gradients_of(weights: dict, X: np.ndarray, H: np.ndarray, p: np.ndarray, y: np.ndarray) -> dict:
    gradients, _ = layers.backward(weights, [X, H, p], (p - y) / len(X), TANH)
    return {name: gradients[name] for name in weights}


def slopes_of(point: np.ndarray, epsilon: float) -> np.ndarray:
    """Those of the function that the lab calls hills."""
    x = point.copy()
    return descent.numerical_gradient(lambda: np.sin(x.sum()) + (x**3).sum(), x, epsilon)


def step_of(weights: dict, gradients: dict, rate: float) -> dict:
    return {name: array - rate * gradients[name] for name, array in weights.items()}


def is_close(got: object, right: object, *_: object) -> bool:
    if isinstance(right, dict):
        return got.keys() == right.keys() and all(is_close(got[key], right[key]) for key in right)
    if isinstance(right, tuple):
        return len(got) == len(right) and all(map(is_close, got, right))
    if np.shape(got) != np.shape(right):
        raise CheckFailed(f"The shape {np.shape(got)} should be {np.shape(right)}.")
    # No right answer holds NaN, but a known mistake does, and is recognised with this judge.
    return np.allclose(got, right, rtol=1e-6, atol=1e-9, equal_nan=True)


def column(*numbers: float) -> np.ndarray:
    return np.array(numbers, float)[:, None]


# As (examples, inputs, units). Where sizes are equal, a wrong product still has the right shape.
SHAPES = [(1, 1, 1), (1, 2, 3), (2, 2, 2), (3, 1, 2), (3, 2, 1), (4, 2, 3)]
PROBLEMS = [problem(Random(n), *shape) for n, shape in enumerate(SHAPES, 1)]
WEIGHTS, SLOPES = random_weights(Random(1), 2, 2), random_weights(Random(2), 2, 2)

TASKS = {
    "sigmoid": Task(
        layers.sigmoid,
        edge_cases=[(np.array([0.0, 1.0]),), (column(-3, 2, 12),), (column(1000, -1000),)],
        generate=lambda rng, size: (size * random_array(rng, size),),
        judge=is_close,
    ),
    "forward": Task(
        forward_of,
        edge_cases=[each[:2] for each in PROBLEMS],
        generate=lambda rng, size: random_problem(rng, size)[:2],
        judge=is_close,
    ),
    "cross_entropy": Task(
        loss_of,
        edge_cases=[
            (column(0), column(1)),
            (column(1, -2, 3), column(1, 1, 0)),
            (column(40), column(0)),
            (column(-1000, 1000, 1000), column(1, 0, 1)),
        ],
        generate=random_scores,
        judge=is_close,
    ),
    "backward": Task(
        gradients_of,
        edge_cases=[after_forward(*each) for each in PROBLEMS],
        generate=lambda rng, size: after_forward(*random_problem(rng, size)),
        judge=is_close,
    ),
    "numerical_gradient": Task(
        slopes_of,
        edge_cases=[
            (np.array([1.0]), 0.5),
            (np.array([0.5, -1.0, 2.0]), 0.1),
            (np.array([[0.0, 1.0], [-0.5, 0.3]]), 1e-4),
        ],
        generate=lambda rng, size: (random_array(rng, size), rng.choice([1e-3, 0.1, 0.5])),
        judge=is_close,
    ),
    "descend": Task(
        step_of,
        edge_cases=[
            (WEIGHTS, SLOPES, 0.1),
            (WEIGHTS, SLOPES, 0.0),
            (WEIGHTS, dict(reversed(SLOPES.items())), 2.0),
        ],
        generate=random_step,
        judge=is_close,
    ),
}
