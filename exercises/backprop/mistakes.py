"""Mistakes that students make in the backprop lab, as edits to its solutions."""

from nlpkit.checks import Mistake

SIGMOID = "np.exp(np.minimum(z, 0)) / (1 + np.exp(-np.abs(z)))"
LOSSES = "y * np.logaddexp(0, -z) + (1 - y) * np.logaddexp(0, z)"
QUIETLY = {"def ": '@np.errstate(all="ignore")\ndef '}
STEP = "weights[name] - rate * gradients[name]"

MISTAKES = [
    Mistake(
        "sigmoid",
        "Your curve falls where it should rise. The exponent is −z, so that a large score gives a "
        "probability near 1.",
        {SIGMOID: "1 / (1 + np.exp(z))"} | QUIETLY,
    ),
    Mistake(
        "sigmoid",
        "exp(1000) is infinite, and infinity over infinity is not a number. For a positive z, use "
        "the form with exp(−z).",
        {SIGMOID: "np.exp(z) / (1 + np.exp(z))"} | QUIETLY,
    ),
    Mistake(
        "sigmoid",
        "Division comes before addition, so you have 1/1 + exp(−z). Put brackets round the "
        "denominator.",
        {SIGMOID: "1 / 1 + np.exp(-z)"} | QUIETLY,
    ),
    Mistake(
        "sigmoid",
        "Negative scores get the answer for their positive twins. With e = exp(−|z|), a negative "
        "z needs e / (1 + e).",
        {"np.exp(np.minimum(z, 0))": "1"},
    ),
    Mistake(
        "forward",
        "Your hidden layer has no activation, so the whole network is linear. Apply np.tanh.",
        {"np.tanh": ""},
    ),
    Mistake(
        "forward",
        "You add the bias after the activation. It is part of the sum, so it goes inside the tanh.",
        {'weights["W1"] + weights["b1"])': 'weights["W1"]) + weights["b1"]'},
    ),
    Mistake("forward", "The output has a bias too. Add b2.", {' + weights["b2"]': ""}),
    Mistake(
        "forward",
        "You return the probability. Return the score z, before any sigmoid.",
        {"return H, z": "return H, 1 / (1 + np.exp(-z))"},
    ),
    Mistake(
        "forward",
        "Your scores are a flat array. Keep them as a column, of shape (n, 1), or p − y will "
        "later broadcast to a square.",
        {"return H, z": "return H, z.ravel()"},
    ),
    Mistake("cross_entropy", "You add the losses up. Take their mean.", {".mean()": ".sum()"}),
    Mistake(
        "cross_entropy",
        "Examples whose target is 0 cost you nothing. Each of them adds −log(1 − σ(z)).",
        {" + (1 - y) * np.logaddexp(0, z)": ""},
    ),
    Mistake(
        "cross_entropy",
        "Your two cases are swapped. Where y is 1, a large score should cost little: that is "
        "log(1 + exp(−z)).",
        {LOSSES: "y * np.logaddexp(0, z) + (1 - y) * np.logaddexp(0, -z)"},
    ),
    Mistake(
        "cross_entropy",
        "You work out the probability first, and for a large score it rounds to exactly 0 or 1. "
        "Go straight from z with np.logaddexp.",
        {LOSSES: "-y * np.log(p := 1 / (1 + np.exp(-z))) - (1 - y) * np.log(1 - p)"} | QUIETLY,
    ),
    *(
        Mistake(
            "cross_entropy",
            "You keep the probability away from 0, which caps the loss of a network that is sure "
            "and wrong. Go straight from z with np.logaddexp.",
            {LOSSES: f"-np.log(np.clip(1 / (1 + np.exp((1 - 2 * y) * z)), {least}, 1))"} | QUIETLY,
        )
        for least in ("1e-12", "1e-15")
    ),
    Mistake(
        "cross_entropy",
        "A flat array times a column broadcasts to a square, which pairs every target with every "
        "score. Keep y and z as columns.",
        {LOSSES: "np.logaddexp(0, z) - y.ravel() * z"},
    ),
    Mistake(
        "cross_entropy",
        "You have the log probability, which is never positive. The loss is minus that.",
        {"float(losses": "-float(losses"},
    ),
    Mistake(
        "backward",
        "Every gradient has the wrong sign. The output's δ is p − y, the prediction less the "
        "target.",
        {"(p - y)": "(y - p)"},
    ),
    Mistake(
        "backward",
        "Your gradients are those of the total loss. For the mean, divide δ by the number of "
        "examples.",
        {" / len(X)": ""},
    ),
    Mistake(
        "backward",
        "You multiply by the slope of the sigmoid, p(1 − p). With cross-entropy that has already "
        "cancelled, which leaves p − y.",
        {"(p - y)": "(p - y) * p * (1 - p)"},
    ),
    Mistake(
        "backward",
        "The output's gradients are right, but δ must pass back through the activation too. "
        "Multiply by its slope, 1 − H².",
        {" * (1 - H**2)": ""},
    ),
    Mistake(
        "backward",
        "H has been through tanh already. The slope is 1 − H², with no second tanh.",
        {"H**2": "np.tanh(H) ** 2"},
    ),
    Mistake(
        "backward",
        "H(1 − H) is the slope of a sigmoid. These hidden units are tanh, whose slope is 1 − H².",
        {"(1 - H**2)": "H * (1 - H)"},
    ),
    Mistake(
        "backward",
        "You divide by n twice for the biases. It is already in δ, so sum over the examples.",
        {"hidden.sum": "hidden.mean", "output.sum": "output.mean"},
    ),
    Mistake(
        "backward",
        "You divide by n twice for b1. It is already in δ, so sum over the examples.",
        {"hidden.sum": "hidden.mean"},
    ),
    Mistake(
        "backward",
        "Each hidden unit has its own bias. Sum δ over the examples only, with axis=0.",
        {"hidden.sum(axis=0)": "hidden.sum()"},
    ),
    Mistake(
        "numerical_gradient",
        "Your slopes are twice too large. The two points are 2ε apart.",
        {"(2 * epsilon)": "epsilon"},
    ),
    Mistake(
        "numerical_gradient",
        "Python reads / 2 * epsilon as: halve, then multiply by ε. Put brackets round 2 * epsilon.",
        {"(2 * epsilon)": "2 * epsilon"},
    ),
    Mistake(
        "numerical_gradient",
        "You nudge in one direction only, which is much less accurate. Compare a nudge up with a "
        "nudge down.",
        {"f(below)) / (2 * epsilon)": "f(point)) / epsilon"},
    ),
    Mistake(
        "numerical_gradient",
        "Your two nudged arrays are one and the same, so the nudges cancel. Assignment does not "
        "copy an array: use .copy().",
        {"point.copy(), point.copy()": "point, point"},
    ),
    Mistake(
        "numerical_gradient",
        "You leave each number nudged when you go on to the next. Put it back, or nudge a fresh "
        "copy each time.",
        {"        gradient[place] =": "        point = below\n        gradient[place] ="},
    ),
    Mistake(
        "descend",
        "You are climbing. The gradient points to where the loss is larger, so subtract it.",
        {" - rate": " + rate"},
    ),
    Mistake(
        "descend",
        "You take away the whole gradient. Multiply it by the rate first.",
        {"rate * ": ""},
    ),
    Mistake(
        "descend",
        "Your biases never move. They are learnt like any other weight.",
        {STEP: f'{STEP} * (name[0] == "W")'},
    ),
    Mistake(
        "descend",
        "You pair the arrays by position, but the dicts may list them in different orders. Look "
        "each gradient up by name.",
        {
            "gradients[name] for name in weights": "slope for name, slope in zip(weights, "
            "gradients.values())"
        },
    ),
]
