"""A decision tree, grown greedily: each node asks the question that gains the most information."""

from collections import Counter, defaultdict
from collections.abc import Collection, Hashable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from math import log2
from typing import NamedTuple

from nlpkit.classify.examples import Example, Features
from nlpkit.core.errors import NlpkitError
from nlpkit.core.results import Result

Labels = Counter[Hashable]  # How many examples have each label.


def entropy(counts: Collection[float]) -> float:
    """The uncertainty, in bits, of a label that is drawn in proportion to these counts."""
    if any(count < 0 for count in counts):
        raise NlpkitError("A count cannot be negative.")
    total = sum(counts)
    return sum((count / total * log2(total / count) for count in counts if count), 0.0)


def remaining_entropy(branches: Collection[Labels]) -> float:
    """The entropy once we know the answer: that of each branch, weighted by its size."""
    total = sum(branch.total() for branch in branches)
    return sum(branch.total() / total * entropy(branch.values()) for branch in branches)


def information_gain(examples: Iterable[Example], feature: str) -> float:
    """How many bits the value of a feature tells us about the label."""
    root = Node(_checked(examples))
    if not any(feature in features for features, _ in root.examples):
        raise NlpkitError(f"No example has a feature called {feature!r}.")
    return root.gain(root.tally(feature).values())


class Question(NamedTuple):
    """What is the value of `feature`? Or, if the question is `binary`: is it this `value`?"""

    feature: str
    binary: bool = False
    value: Hashable = None

    def answer(self, features: Features) -> Hashable:
        found = features.get(self.feature)
        return ("yes" if found == self.value else "no") if self.binary else found

    def __str__(self) -> str:
        return f"{self.feature} = {self.value}?" if self.binary else f"{self.feature}?"


@dataclass(eq=False, repr=False)
class Node:
    """The examples that get this far, and a child for each answer. A leaf has no question."""

    examples: list[Example]
    depth: int = 0
    question: Question | None = None
    children: dict[Hashable, "Node"] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self.labels: Labels = Counter(label for _, label in self.examples)
        self.label = self.labels.most_common(1)[0][0]
        self.entropy = entropy(self.labels.values())

    def tally(self, feature: str) -> dict[Hashable, Labels]:
        """The labels that go with each value of a feature."""
        by_value: dict[Hashable, Labels] = defaultdict(Counter)
        for features, label in self.examples:
            by_value[features.get(feature)][label] += 1
        return by_value

    def gain(self, branches: Collection[Labels]) -> float:
        """Rounded, so that the noise of floats cannot break a tie."""
        return max(0.0, round(self.entropy - remaining_entropy(branches), 12))

    def gains(self, binary: bool) -> dict[Question, float]:
        """The information gain of each question that would divide these examples."""
        gains = {}
        for feature in dict.fromkeys(name for features, _ in self.examples for name in features):
            by_value = self.tally(feature)
            if len(by_value) > 1 and binary:
                for value, yes in by_value.items():
                    gains[Question(feature, True, value)] = self.gain([yes, self.labels - yes])
            elif len(by_value) > 1:
                gains[Question(feature)] = self.gain(by_value.values())
        return gains

    def split(self, question: Question) -> None:
        """Send each example down the branch for its answer."""
        branches = defaultdict(list)
        for features, label in self.examples:
            branches[question.answer(features)].append((features, label))
        self.question = question
        self.children = {answer: Node(part, self.depth + 1) for answer, part in branches.items()}


def grow(root: Node, binary: bool, max_depth: int | None) -> list[Node]:
    """Split each node by its best question, until its examples agree or cannot be told apart."""
    nodes = [root]
    for node in nodes:  # The list grows as we walk it.
        if len(node.labels) > 1 and node.depth != max_depth and (gains := node.gains(binary)):
            node.split(max(gains, key=gains.__getitem__))
            nodes += node.children.values()
    return nodes


class SplitStep(NamedTuple):
    """A node that was split, and the gain of each question that it could have asked."""

    node: Node
    gains: dict[Question, float]


@dataclass(frozen=True, repr=False)
class DecisionTree(Result[SplitStep]):
    """A classifier. Its `nodes` are in the order in which they grew, the root first."""

    nodes: list[Node]
    binary: bool

    @classmethod
    def train(
        cls, examples: Iterable[Example], *, binary: bool = False, max_depth: int | None = None
    ) -> "DecisionTree":
        """Learn from (features, label) pairs. Ties go to the question or label that came first.

        A node has a branch for each value of its feature or, if `binary`, for yes and for no.
        """
        if max_depth is not None and (not isinstance(max_depth, int) or max_depth < 0):
            raise NlpkitError(f"max_depth must be a whole number from 0 up, not {max_depth!r}.")
        return cls(grow(Node(_checked(examples)), binary, max_depth), binary)

    def predict(self, features: Features) -> Hashable:
        """The commonest label where the answers lead. An answer never seen stops the descent."""
        node = self.nodes[0]
        while node.question and (child := node.children.get(node.question.answer(features))):
            node = child
        return node.label

    def accuracy(self, examples: Iterable[Example]) -> float:
        """The share of the examples whose label is predicted."""
        hits = [self.predict(features) == label for features, label in _checked(examples)]
        return sum(hits) / len(hits)

    def _replay(self) -> Iterator[SplitStep]:
        return (SplitStep(node, node.gains(self.binary)) for node in self.nodes if node.question)

    def __repr__(self) -> str:
        return f"<DecisionTree: {len(self.nodes):,} nodes, depth {self.nodes[-1].depth}>"


def _checked(examples: Iterable[Example]) -> list[Example]:
    listed = list(examples)
    if not listed:
        raise NlpkitError("There are no examples.")
    for number, example in enumerate(listed, 1):
        match example:
            case (Mapping() as features, Hashable()) if all(
                isinstance(value, Hashable) for value in features.values()
            ):
                continue
        raise NlpkitError(f"Example {number} is not a pair such as ({{'next': 'e'}}, 'S').")
    return listed
