"""The backprop lab solved another way, one example at a time. It must get full marks too."""

import math

import numpy as np


def hills(point: np.ndarray) -> float:
    return math.sin(point.sum()) + sum(x**3 for x in point.flat)


def sigmoid(z: np.ndarray) -> np.ndarray:
    return 1 / (1 + np.exp(-z))


def forward(weights: dict, X: np.ndarray) -> list:
    units = list(zip(weights["W1"].T, weights["b1"]))
    H = [[math.tanh(sum(x * w) + b) for w, b in units] for x in X]
    return [H, [np.dot(h, weights["W2"]) + weights["b2"] for h in H]]


def cross_entropy(z: np.ndarray, y: np.ndarray) -> float:
    losses = [max(s, 0) - s * t + math.log1p(math.exp(-abs(s))) for s, t in zip(z.flat, y.flat)]
    return sum(losses) / len(losses)


def backward(weights: dict, X: np.ndarray, H: np.ndarray, p: np.ndarray, y: np.ndarray) -> dict:
    totals = {name: np.zeros_like(weights[name]) for name in sorted(weights)}
    for x, h, error in zip(X, H, (p - y).flat):
        blame = error * weights["W2"][:, 0] * (1 - h) * (1 + h)
        totals["W1"] += np.outer(x, blame)
        totals["b1"] += blame
        totals["W2"][:, 0] += error * h
        totals["b2"] += error
    return {name: total / len(X) for name, total in totals.items()}


def numerical_gradient(point: np.ndarray, epsilon: float, f: object = hills) -> np.ndarray:
    nudges = epsilon * np.eye(point.size).reshape(-1, *point.shape)
    return np.reshape([f(point + h) - f(point - h) for h in nudges], point.shape) / epsilon / 2


def descend(weights: dict, gradients: dict, rate: float) -> dict:
    return {name: -rate * slope + weights[name] for name, slope in gradients.items()}
