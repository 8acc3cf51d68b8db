"""Test a classifier on examples that it was not trained on."""

from collections import Counter
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import Any, Protocol

from nlpkit.classify.documents import Label, Labelled, checked_pairs, require_label
from nlpkit.classify.scores import Confusion, Scores, confusion
from nlpkit.core.errors import NlpkitError
from nlpkit.core.probability import Probability
from nlpkit.core.progress import Progress
from nlpkit.core.results import Pictured

Pair = tuple[Any, Label]


class Classifier(Protocol):
    def predict(self, document: Any, /) -> Label: ...


class Probabilistic(Protocol):
    labels: list[Label]

    def probabilities(self, document: Any, /) -> Mapping[Label, Probability]: ...


def evaluate(classifier: Classifier, examples: Iterable[Pair]) -> Confusion:
    """Hide the labels, predict them, and compare."""
    documents, labels = zip(*checked_pairs(examples))
    return confusion(labels, map(classifier.predict, documents))


def at_thresholds(
    classifier: Probabilistic, examples: Labelled, label: Label, thresholds: Iterable[float]
) -> dict[float, Scores]:
    """The scores for a label that is given whenever its probability is at least the threshold."""
    require_label(label, classifier.labels)
    pairs = checked_pairs(examples)
    chances = [(classifier.probabilities(text)[label], right == label) for text, right in pairs]

    def scores(threshold: float) -> Scores:
        n = Counter((bool(chance >= threshold), is_positive) for chance, is_positive in chances)
        return Scores(tp=n[True, True], fp=n[True, False], fn=n[False, True], tn=n[False, False])

    return {threshold: scores(threshold) for threshold in thresholds}


@dataclass(frozen=True, repr=False)
class CrossValidation(Pictured):
    """The outcome on each of the `folds`, from a classifier trained on all the others."""

    folds: list[Confusion]

    @property
    def pooled(self) -> Confusion:
        """All the folds together. Each example is in it once."""
        return Confusion(sum((fold.counts for fold in self.folds), Counter()))

    @property
    def accuracy(self) -> Probability:
        return self.pooled.accuracy

    def __repr__(self) -> str:
        return f"<CrossValidation: {self.accuracy:.2%} right over {len(self.folds)} folds>"


def cross_validate(
    train: Callable[[list[Pair]], Classifier], examples: Iterable[Pair], *, folds: int = 10
) -> CrossValidation:
    """Hold out each fold in turn. `train` makes a classifier, as `NaiveBayes.train` does.

    The examples are sorted by label and dealt like cards, so each fold has its share of each.
    """
    deck = sorted(checked_pairs(examples), key=lambda pair: str(pair[1]))
    if not (isinstance(folds, int) and 2 <= folds <= len(deck)):
        raise NlpkitError(f"folds must be from 2 to the number of examples, {len(deck):,}.")
    outcomes = []
    with Progress("Cross-validating") as progress:
        for fold in range(folds):
            progress.update(f"fold {fold + 1} of {folds}")
            rest = [example for n, example in enumerate(deck) if n % folds != fold]
            outcomes.append(evaluate(train(rest), deck[fold::folds]))
    return CrossValidation(outcomes)
