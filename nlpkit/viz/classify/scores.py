"""A confusion matrix, and each score with the cells that it comes from."""

from collections.abc import Iterator
from functools import partial

from markupsafe import Markup

from nlpkit.classify.scores import Confusion, MeasureStep, Scores
from nlpkit.classify.validation import CrossValidation
from nlpkit.core.probability import Probability
from nlpkit.viz.markup import Cell, counted, grid, legend, note, row
from nlpkit.viz.views import Frame, draw, film, too_large_to_step

MAX_LABELS = 12
CORNER = "right ↓  guessed →"
KEY = legend(best="right", wrong="the mistakes that this measure counts")


def _share(value: Probability) -> object:
    return f"{value:.3f}" if isinstance(value, float) else value


def _mark(step: MeasureStep | None, right: object, guess: object, positive: object) -> str:
    """Precision looks down the positive label's column, recall along its row, and F at both."""
    if step is None or step.measure.startswith("macro"):
        return ""
    sides = {"precision": [guess], "recall": [right]}.get(step.measure, [right, guess])
    if positive is not None and positive not in sides:
        return ""
    return "best" if right == guess else "wrong"


@draw.register(Scores)
def _counts(scores: Scores, step: MeasureStep | None = None) -> Markup:
    positive = None if step and step.measure == "accuracy" else "yes"

    def cell(name: str, count: int | None, right: str, guess: str) -> Cell:
        return Cell(
            f"{name} {'?' if count is None else count}", _mark(step, right, guess, positive)
        )

    rows = [
        ["yes", cell("TP", scores.tp, "yes", "yes"), cell("FN", scores.fn, "yes", "no")],
        ["no", cell("FP", scores.fp, "no", "yes"), cell("TN", scores.tn, "no", "no")],
    ]
    working = Markup().join(map(note, map(str, scores.steps)))
    return row(grid(rows, [CORNER, "yes", "no"]), KEY if step else working)


@film.register
def _(scores: Scores) -> Iterator[Frame]:
    return (Frame(f"{step}.", partial(_counts, scores, step)) for step in scores.steps)


def _matrix(confusion: Confusion, step: MeasureStep | None) -> Markup:
    labels, counts = confusion.labels[:MAX_LABELS], confusion.counts
    rows = [
        [r, *(Cell(f"{counts[r, g]:,}", _mark(step, r, g, step and step.label)) for g in labels)]
        for r in labels
    ]
    return grid(rows, [CORNER, *labels])


def _measures(confusion: Confusion, now: int) -> Markup:
    """After accuracy, the steps come in threes: one row for each label, and for each average."""
    cells = [
        Cell(_share(step.value), "unseen" if n > now else "now" * (n == now))
        for n, step in enumerate(confusion.steps)
    ]
    names = [*confusion.labels, "macro", "micro"]
    rows = [[name, *cells[3 * n + 1 : 3 * n + 4]] for n, name in enumerate(names)]
    return grid(rows[:-2][:MAX_LABELS] + rows[-2:], ["", "precision", "recall", "F1"])


@draw.register
def _(confusion: Confusion) -> Markup:
    size = f"{confusion.micro.tp:,} of {confusion.counts.total():,}"
    some = f" The first {MAX_LABELS} labels are shown." * (len(confusion.labels) > MAX_LABELS)
    summary = note(f"Accuracy: {float(confusion.accuracy):.1%}, or {size}.{some}")
    return summary + row(_matrix(confusion, None), _measures(confusion, len(confusion.steps)))


@film.register
def _(confusion: Confusion) -> Iterator[Frame]:
    def picture(now: int) -> Markup:
        return row(_matrix(confusion, confusion.steps[now]), _measures(confusion, now)) + KEY

    if len(confusion.labels) > MAX_LABELS:
        yield too_large_to_step(confusion, f"{MAX_LABELS} labels")
        return
    for now, step in enumerate(confusion.steps):
        yield Frame(f"{step}.", partial(picture, now))


@draw.register
def _(result: CrossValidation) -> Markup:
    shares = [float(fold.accuracy) for fold in result.folds]
    spread = f"from {min(shares):.1%} to {max(shares):.1%}"
    return note(f"Over {counted(len(shares), 'fold')}, accuracy runs {spread}.") + draw(
        result.pooled
    )
