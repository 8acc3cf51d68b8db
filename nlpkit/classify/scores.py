"""Precision, recall and F, from plain counts or from lists of labels, with their working."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import KW_ONLY, dataclass
from fractions import Fraction
from functools import cached_property
from numbers import Integral
from typing import NamedTuple

from nlpkit.classify.documents import Label, is_label
from nlpkit.core.arguments import require_positive
from nlpkit.core.errors import NlpkitError
from nlpkit.core.probability import Probability, Ratio, format_probability
from nlpkit.core.results import Result


class MeasureStep(NamedTuple):
    """One line of working: a measure, its formula, the formula with its numbers, and its value."""

    measure: str
    formula: str
    numbers: str
    value: Probability
    label: Label = None  # Which label is positive, where there are several.

    def __str__(self) -> str:
        name = self.measure if self.label is None else f"{self.measure}({self.label})"
        result = ", taken as" if self.numbers.endswith("(0 + 0)") else " ="
        return f"{name} = {self.formula} = {self.numbers}{result} {format_probability(self.value)}"


def _squared(beta: Probability) -> Fraction:
    require_positive(beta=beta)
    return Fraction(str(beta)) ** 2


@dataclass(frozen=True, repr=False)
class Scores(Result[MeasureStep]):
    """True positives, false positives, false negatives and, if they are known, true negatives.

    A share of nothing is 0. If `exact`, every measure is a Fraction.
    """

    tp: int
    fp: int
    fn: int
    tn: int | None = None
    _: KW_ONLY
    beta: Probability = 1
    exact: bool = False

    def __post_init__(self) -> None:
        for count in (self.tp, self.fp, self.fn, 0 if self.tn is None else self.tn):
            if not (isinstance(count, Integral) and 0 <= count < 10**18):
                raise NlpkitError(f"A count is a whole number from 0 up, not {count!r:.40}.")
        _squared(self.beta)

    @property
    def precision(self) -> Probability:
        """Of what was called positive, the share that is."""
        return Ratio(self.tp, self.tp + self.fp).value(self.exact)

    @property
    def recall(self) -> Probability:
        """Of what is positive, the share that was called so."""
        return Ratio(self.tp, self.tp + self.fn).value(self.exact)

    @property
    def f1(self) -> Probability:
        return self.f(1)

    def f(self, beta: Probability | None = None) -> Probability:
        """(1 + β²)PR / (β²P + R), with the fractions cleared. A β above 1 favours recall."""
        weight = _squared(self.beta if beta is None else beta)
        found = (1 + weight) * self.tp
        return Ratio(found, found + weight * self.fn + self.fp).value(self.exact)

    @property
    def accuracy(self) -> Probability:
        if self.tn is None:
            raise NlpkitError("Accuracy needs the number of true negatives, tn.")
        return Ratio(self.tp + self.tn, self.tp + self.fp + self.fn + self.tn).value(self.exact)

    def _replay(self) -> Iterator[MeasureStep]:
        tp, fp, fn, tn = self.tp, self.fp, self.fn, self.tn
        yield MeasureStep("precision", "TP / (TP + FP)", f"{tp} / ({tp} + {fp})", self.precision)
        yield MeasureStep("recall", "TP / (TP + FN)", f"{tp} / ({tp} + {fn})", self.recall)
        P, R, β = map(format_probability, (self.precision, self.recall, self.beta))
        if self.beta == 1:
            yield MeasureStep("F1", "2PR / (P + R)", f"2 · {P} · {R} / ({P} + {R})", self.f1)
        else:
            square = format_probability(self.beta**2)
            numbers = f"(1 + {square}) · {P} · {R} / ({square} · {P} + {R})"
            yield MeasureStep(f"F{β}", "(1 + β²)PR / (β²P + R)", numbers, self.f())
        if tn is not None:
            numbers = f"({tp} + {tn}) / {tp + fp + fn + tn}"
            yield MeasureStep("accuracy", "(TP + TN) / all", numbers, self.accuracy)

    def __repr__(self) -> str:
        P, R, F = (f"{float(share):.1%}" for share in (self.precision, self.recall, self.f1))
        return f"<Scores: precision {P}, recall {R}, F1 {F}>"


class Averages(NamedTuple):
    precision: Probability
    recall: Probability
    f1: Probability


@dataclass(frozen=True, repr=False)
class Confusion(Result[MeasureStep]):
    """How often each (right label, guessed label) pair occurred, and the scores that follow."""

    counts: Counter[tuple[Label, Label]]
    exact: bool = False

    @property
    def labels(self) -> list[Label]:
        """Every label that was right or was guessed, in alphabetical order."""
        return sorted({label for pair in self.counts for label in pair}, key=str)

    @property
    def accuracy(self) -> Probability:
        return Ratio(self.micro.tp, self.counts.total()).value(self.exact)

    @cached_property
    def by_label(self) -> dict[Label, Scores]:
        """The scores with each label in turn as the positive one, and all others negative."""
        right: Counter[Label] = Counter()
        guessed: Counter[Label] = Counter()
        for (answer, guess), count in self.counts.items():
            right[answer] += count
            guessed[guess] += count

        def scores(label: Label) -> Scores:
            tp = self.counts[label, label]
            fp, fn = guessed[label] - tp, right[label] - tp
            return Scores(tp, fp, fn, right.total() - tp - fp - fn, exact=self.exact)

        return {label: scores(label) for label in self.labels}

    @property
    def macro(self) -> Averages:
        """Score each label and then average, so that every label counts alike."""
        rows = [(each.precision, each.recall, each.f1) for each in self.by_label.values()]
        return Averages(*(sum(column) / len(rows) for column in zip(*rows)))

    @property
    def micro(self) -> Scores:
        """Pool the counts and then score, so that every document counts alike."""
        rows = [(each.tp, each.fp, each.fn) for each in self.by_label.values()]
        return Scores(*map(sum, zip(*rows)), exact=self.exact)

    def _replay(self) -> Iterator[MeasureStep]:
        numbers = f"{self.micro.tp} / {self.counts.total()}"
        yield MeasureStep("accuracy", "right / all", numbers, self.accuracy)
        working = {label: scores.steps[:3] for label, scores in self.by_label.items()}
        for label, steps in working.items():
            yield from (step._replace(label=label) for step in steps)
        for alike, mean in zip(zip(*working.values()), self.macro):
            terms = " + ".join(format_probability(step.value) for step in alike)
            name, numbers = f"macro {alike[0].measure}", f"({terms}) / {len(alike)}"
            yield MeasureStep(name, "the mean over the labels", numbers, mean)
        yield from (step._replace(measure=f"micro {step.measure}") for step in self.micro.steps)

    def __repr__(self) -> str:
        return f"<Confusion: {float(self.accuracy):.2%} of {self.counts.total():,} right>"


def confusion(
    right: Iterable[Label], guessed: Iterable[Label], *, exact: bool = False
) -> Confusion:
    """Compare two lists of labels. A string is split at its spaces."""
    answers, guesses = (
        labels.split() if isinstance(labels, str) else list(labels) for labels in (right, guessed)
    )
    if not answers or len(answers) != len(guesses):
        sizes = f"{len(answers)} right labels and {len(guesses)} guessed"
        raise NlpkitError(f"There are {sizes}. Give one of each for one or more documents.")
    for number, pair in enumerate(zip(answers, guesses), 1):
        if not all(map(is_label, pair)):
            raise NlpkitError(f"Document {number} needs two labels, but has {pair!r:.60}.")
    return Confusion(Counter(zip(answers, guesses)), exact)
