"""An attention head as two tables: each word's vectors, and who attends to whom."""

from collections.abc import Iterator
from functools import partial

import numpy as np
from markupsafe import Markup

from nlpkit.neural.attention import Attention, Look
from nlpkit.viz.markup import Cell, grid, legend, note, quoted, row, titled
from nlpkit.viz.neural.numbers import dot, signed, vector
from nlpkit.viz.views import Frame, draw, film, too_large_to_step

MAX_WORDS, MAX_DIMENSIONS = 12, 6
KEY = legend(now="being worked out", from_="what it comes from")
SOURCES = {"scores": ("queries", "keys"), "weights": ("scores",), "outputs": ("weights", "values")}


def _is_narrow(head: Attention) -> bool:
    return max(head.keys.shape[1], head.values.shape[1]) <= MAX_DIMENSIONS


def _caption(head: Attention, look: Look) -> str:
    i, j = look.position, int(head.scores[look.position].round(9).argmax())
    word, other, scores = quoted([head.words[i]]), quoted([head.words[j]]), head.scores[i]
    if look.stage == "scores":
        working = f"({dot(head.queries[i], head.keys[j])}) / √{head.keys.shape[1]}"
        hidden = " Later words are masked." * bool(np.isinf(scores).any())
        best = f"With {other}: {working} = {signed(scores[j])}."
        return f"The query of {word} meets each key. {best}{hidden}"
    if look.stage == "weights":
        total = " + ".join(f"exp({signed(score)})" for score in scores[np.isfinite(scores)])
        working = f"exp({signed(scores[j])}) / ({total}) = {signed(head.weights[i, j])}"
        return f"Softmax makes the scores into weights. {word} gives {other} {working}."
    terms = (f"{signed(a)} · {vector(v)}" for a, v in zip(head.weights[i], head.values) if a)
    return f"{word} mixes the values: {' + '.join(terms)} = {vector(head.outputs[i])}."


def _mark(look: Look | None, array: str, i: int) -> str:
    """The mark on row i of one of the head's arrays."""
    if look is None:
        return ""
    stages = [*SOURCES]
    if array in stages and (i, stages.index(array)) > (look.position, stages.index(look.stage)):
        return "unseen"
    if array in SOURCES[look.stage] and (i == look.position or array in ("keys", "values")):
        return "from"
    return "now" * ((i, array) == look)


def _square(head: Attention, array: str, look: Look | None) -> Markup:
    rows = [
        [word, *(Cell(signed(round(x, 3)), _mark(look, array, i)) for x in numbers)]
        for i, (word, numbers) in enumerate(zip(head.words, getattr(head, array)))
    ]
    return titled(array.capitalize(), grid(rows, ["", *head.words]))


def _scene(head: Attention, look: Look | None = None) -> Markup:
    arrays = ["queries", "keys", "values", "outputs"]
    rows = [
        [word, *(Cell(vector(getattr(head, a)[i].round(3)), _mark(look, a, i)) for a in arrays)]
        for i, word in enumerate(head.words)
    ]
    squares = row(_square(head, "scores", look), _square(head, "weights", look))
    return grid(rows, ["", *arrays]) + squares + (KEY if look else "")


@draw.register
def _(head: Attention) -> Markup:
    if len(head.words) > MAX_WORDS:
        return note(f"Attention over {len(head.words):,} words, too many to show. See .weights.")
    return _scene(head) if _is_narrow(head) else _square(head, "weights", None)


@film.register
def _(head: Attention) -> Iterator[Frame]:
    if len(head.words) > MAX_WORDS or not _is_narrow(head):
        yield too_large_to_step(head, f"{MAX_WORDS} words and {MAX_DIMENSIONS} dimensions")
        return
    for look in head.steps:
        yield Frame(_caption(head, look), partial(_scene, head, look))
