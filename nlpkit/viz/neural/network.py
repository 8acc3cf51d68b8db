"""A small network as a diagram beside its weights, with values going forward and δ coming back."""

from collections.abc import Iterator, Mapping
from functools import partial

import numpy as np
from markupsafe import Markup

from nlpkit.core.errors import NlpkitError
from nlpkit.neural.layers import Weights, forward, sigmoid
from nlpkit.neural.network import Backpropagation, Network, Visit
from nlpkit.viz import svg
from nlpkit.viz.markup import Cell, grid, legend, note, row, tag, titled
from nlpkit.viz.neural.numbers import dot, product, signed, vector
from nlpkit.viz.views import Frame, contrast, draw, film, too_large_to_step

Unit = tuple[int, int]  # Its layer, and its place in that layer.
OUTPUT: Unit = (2, 0)
MAX_UNITS, PITCH, GAP = 8, 76, 70
KEY = legend(now="being worked out", from_="what it comes from")


def _fits(network: Network) -> bool:
    return max(map(len, network.names)) <= MAX_UNITS


def _incoming(weights: Weights, layer: int, j: int) -> np.ndarray:
    """The weights into a unit, and then its bias."""
    return np.append(weights[f"W{layer}"][:, j], weights[f"b{layer}"][j])


def _tables(network: Network, title: str, weights: Weights, marks: Mapping[Unit, str]) -> Markup:
    def table(n: int) -> Markup:
        rows = [
            [name, *(Cell(signed(w), marks.get((n, j), "")) for w in _incoming(weights, n, j))]
            for j, name in enumerate(network.names[n])
        ]
        return grid(rows, ["", *network.names[n - 1], "bias"])

    return titled(title, table(1) + table(2))


def _diagram(
    network: Network, texts: Mapping[Unit, tuple[str, str]], marks: Mapping[Unit, str], about: str
) -> Markup:
    """`texts` gives what stands in each unit and under it. Lines between marked units stand out."""
    names, height = network.names, PITCH * max(map(len, network.names))
    width = max(80, *(svg.text_width(name) for layer in names for name in layer))
    places = {
        (n, j): (8 + width / 2 + n * (width + GAP), height / 2 + PITCH * (j - (len(layer) - 1) / 2))
        for n, layer in enumerate(names)
        for j in range(len(layer))
    }
    lines, boxes = [], []
    for (n, j), (x, y) in places.items():
        for i in range(len(names[n - 1]) if n else 0):
            is_used = {marks.get((n, j)), marks.get((n - 1, i))} == {"now", "from"}
            start = x - width / 2 - GAP, places[n - 1, i][1]
            lines.append(tag("g", svg.line(start, (x - width / 2, y)), mark="from" * is_used))
        inside, under = texts.get((n, j), ("", ""))
        labels = svg.label((x, y - 24), names[n][j], "small bold") + svg.label((x, y), inside)
        labels += svg.label((x, y + 25), under, "small word")
        boxes.append(tag("g", svg.box((x, y), width, 28), labels, mark=marks.get((n, j), "")))
    return svg.canvas(3 * width + 2 * GAP + 16, height, about, lines + boxes)


@draw.register
def _(network: Network) -> Markup:
    about = f"A network of {network.size:,} weights, with {network.activation.name} hidden units."
    if not _fits(network):
        return note(about)
    weights = _tables(network, "Weights", network.weights, {})
    return note(about) + row(_diagram(network, {}, {}, about), weights)


class Working:
    """The numbers of one pass, with the sentence and the picture for each visit."""

    def __init__(self, result: Backpropagation) -> None:
        self.result, self.network = result, result.network
        *self.values, score = forward(self.network.weights, result.inputs, self.network.activation)
        self.values.append(sigmoid(score))
        self.p = self.values[2][0]

    def delta(self, layer: int, j: int) -> float:
        """With one example, the gradient at a unit's sum is that of its bias."""
        return self.result.gradients[f"b{layer}"][j]

    def caption(self, visit: Visit) -> str:
        (action, n, j), result, f = visit, self.result, self.network.activation
        name, value, delta = self.network.names[n][j], self.values[n][j], self.delta(n, j)
        weights, inputs = _incoming(self.network.weights, n, j), np.append(self.values[n - 1], 1)
        if action == "forward":
            z, function = signed(weights @ inputs), f.name if n == 1 else "σ"
            total = f"{dot(weights[:-1], inputs)} + {product(weights[-1])}"
            return f"Forward: z = {total} = {z}, so {name} = {function}({z}) = {signed(value)}."
        if action == "loss":
            right = signed(self.p) if result.target else f"(1 − {signed(self.p)})"
            working = f"−log {right} = {signed(result.loss)}"
            return f"The target is {result.target}, so the loss is {working}."
        if action == "delta" and n == 2:
            working = f"{name} − target = {signed(value)} − {result.target}"
            return f"Backward: at the output, δ = {working} = {signed(delta)}."
        if action == "delta":
            factors = self.delta(*OUTPUT), self.network.weights["W2"][j, 0], float(f.slope(value))
            rule = f"the output’s δ · the weight between them · the slope of {f.name}"
            return f"At {name}, δ = {rule} = {product(*factors)} = {signed(delta)}."
        if action == "gradients":
            working = f"{signed(delta)} · {vector(inputs)} = {vector(delta * inputs)}"
            return (
                f"A weight into {name} has gradient δ · its input, and the bias δ · 1: {working}."
            )
        after = result.updated.loss([(result.inputs.tolist(), result.target)])[0]
        change = f"The loss goes from {signed(result.loss)} to {signed(after)}."
        return f"Update: take {signed(result.rate)} · its gradient from each weight. {change}"

    def scene(self, count: int) -> Markup:
        """The picture after `count` visits."""
        network, done = self.network, self.result.steps[:count]
        action, n, j = done[-1]
        texts = {(0, i): (signed(x), "") for i, x in enumerate(self.values[0])}
        found = {visit[1:]: "unseen" for visit in self.result.steps}
        for did, layer, i in done:
            if did in ("forward", "delta"):
                delta = f"δ = {signed(self.delta(layer, i))}" * (did == "delta")
                texts[layer, i] = signed(self.values[layer][i]), delta
            elif did == "gradients":
                found[layer, i] = "now" * (done[-1] == (did, layer, i))
        sources = {"delta": [OUTPUT], "loss": [], "update": []}.get(
            action, [(n - 1, i) for i in range(len(network.names[n - 1]))]
        )
        marks = dict.fromkeys(sources, "from") | {(n, j): "now" * (action != "update")}
        used = {(n, j): "from"} if action == "forward" else {}
        weights = _tables(network, "Weights", network.weights, used)
        if action == "update":
            weights = _tables(network, "New weights", self.result.updated.weights, {})
        gradients = _tables(network, "Gradients", self.result.gradients, found)
        return (
            row(_diagram(network, texts, marks, self.caption(done[-1])), weights, gradients) + KEY
        )


@draw.register
def _(result: Backpropagation) -> Markup:
    working = Working(result)
    scene = working.scene(len(result.steps)) if _fits(result.network) else ""
    return note(working.caption(result.steps[-1])) + scene


@film.register
def _(result: Backpropagation) -> Iterator[Frame]:
    if not _fits(result.network):
        yield too_large_to_step(result, f"{MAX_UNITS} units in a layer")
        return
    working = Working(result)
    for count, visit in enumerate(result.steps, 1):
        yield Frame(working.caption(visit), partial(working.scene, count))


@contrast.register
def _(result: Backpropagation, yours: object) -> Markup:
    network, right, working = result.network, result.gradients, Working(result)
    shapes = {name: array.shape for name, array in right.items()}
    if not isinstance(yours, Mapping) or {name: np.shape(yours[name]) for name in yours} != shapes:
        raise NlpkitError(f"Expected a dict of gradients with these shapes: {shapes}.")
    yours = Network(yours).weights
    wrong = [
        visit
        for visit in result.steps
        if visit.action == "gradients"
        and not np.allclose(_incoming(yours, *visit[1:]), _incoming(right, *visit[1:]))
    ]
    verdict = "Every one of your gradients is right."
    if wrong:
        reasons = working.caption(wrong[0]._replace(action="delta")), working.caption(wrong[0])
        verdict = f"The marked rows differ. {' '.join(reasons)}"
    marks = {visit[1:]: "wrong" for visit in wrong}
    return note(verdict) + _tables(network, "Your gradients", yours, marks)
