"""What the MEMM and the CRF share: weights for features, and a search for the best weights."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Sequence
from itertools import count
from typing import Any, NamedTuple, Self

import numpy as np

from nlpkit.core.errors import NlpkitError
from nlpkit.core.progress import Progress
from nlpkit.core.results import Pictured
from nlpkit.tagging.expectations import EDGE
from nlpkit.tagging.features import Features, word_features
from nlpkit.tagging.tagged import TaggedSentence, checked_corpus
from nlpkit.tagging.trellis import Scores, viterbi


class Weights(NamedTuple):
    """features[f, r] votes for tag r where feature f holds, and moves[q, r] for r after q."""

    features: np.ndarray
    moves: np.ndarray  # The last row is for the start, and the last column for the end.


class Examples(NamedTuple):
    """A training corpus as arrays, with a row for each word."""

    features: Any  # A sparse matrix: [i, f] is 1 if feature f holds at word i.
    tags: np.ndarray  # [i, r] is 1 if word i has tag r.
    previous: np.ndarray  # The number of the tag before, or EDGE.
    moves: np.ndarray  # How often each tag follows each, laid out like the weights.
    lengths: np.ndarray


Loss = Callable[[Weights, Examples], tuple[float, Weights]]  # The loss, and its gradient.


class LogLinearTagger(Pictured, ABC):
    """Make one with `train`. To see it work, pass it to `viterbi`."""

    def __init__(self, sentences: Sequence[TaggedSentence], features: Features) -> None:
        self.features = features
        self.states = sorted({tag for sentence in sentences for _, tag in sentence})
        self.vocabulary = frozenset(word for sentence in sentences for word, _ in sentence)
        self._numbers: dict[str, int] = {}
        self._weights: Weights

    @classmethod
    def train(
        cls,
        tagged: Iterable[TaggedSentence],
        *,
        features: Features = word_features,
        penalty: float = 0.1,
        rounds: int = 80,
    ) -> Self:
        """Learn from lists of (word, tag). `features(words, t)` names what is true of word t.

        `penalty` / 2 times the sum of the squared weights is added to the loss.
        """
        if not (0 < penalty < np.inf and rounds >= 1):
            raise NlpkitError("The penalty must be above 0, and there must be at least one round.")
        sentences = checked_corpus(tagged)
        tagger = cls(sentences, features)
        with Progress(f"Training the {cls.__name__}") as progress:
            examples = tagger._examples(sentences, progress)
            tagger._weights = minimize_loss(cls.loss, examples, penalty, rounds, progress)
        return tagger

    @staticmethod
    @abstractmethod
    def loss(weights: Weights, examples: Examples) -> tuple[float, Weights]:
        """−log P(the right tags | the words), and its slope with respect to each weight."""

    @abstractmethod
    def scores(self, words: Sequence[str]) -> Scores:
        """Factors whose product along a path is P(that path | the words)."""

    def tag(self, words: str | Sequence[str]) -> list[str]:
        """The most probable tag for each word."""
        return viterbi(self, words).path or []

    def weights(self, tag: str) -> dict[str, float]:
        """The weight that each feature gives to a tag, largest first."""
        if tag not in self.states:
            raise NlpkitError(f"{tag!r} is not one of the tags {', '.join(self.states)}.")
        pairs = zip(self._numbers, self._weights.features[:, self.states.index(tag)].tolist())
        return dict(sorted((pair for pair in pairs if pair[1]), key=lambda pair: -pair[1]))

    def _votes(self, words: Sequence[str]) -> np.ndarray:
        """[t, r] is the sum of the weights that the features of word t give to tag r."""
        votes, numbers = np.zeros((len(words), len(self.states))), self._numbers
        for t in range(len(words)):
            known = [numbers[name] for name in self._names(words, t) if name in numbers]
            votes[t] = self._weights.features[known].sum(axis=0)
        return votes

    def _names(self, words: Sequence[str], t: int) -> Iterable[str]:
        names = self.features(words, t)
        if isinstance(names, str | dict) or names is None:
            raise NlpkitError(f"A feature function returns a list of names, not {names!r}.")
        return names

    def _examples(self, sentences: Sequence[TaggedSentence], progress: Progress) -> Examples:
        """Give each feature a number, and write the corpus down in those numbers."""
        from scipy.sparse import csr_array

        numbers, held, ends = self._numbers, [], [0]
        for done, sentence in enumerate(sentences, 1):
            words = [word for word, _ in sentence]
            for t in range(len(words)):
                held += [numbers.setdefault(name, len(numbers)) for name in self._names(words, t)]
                ends.append(len(held))
            progress.update(f"finding the features of sentence {done:,} of {len(sentences):,}")
        matrix = csr_array((np.ones(len(held)), held, ends), (len(ends) - 1, len(numbers)))
        return Examples(matrix, *count_tags(sentences, self.states))

    def __repr__(self) -> str:
        return f"<{type(self).__name__}: {len(self.states)} tags, {len(self._numbers):,} features>"


def count_tags(sentences: Sequence[TaggedSentence], states: list[str]) -> tuple[np.ndarray, ...]:
    """All of the `Examples` but their features."""
    paths = [[states.index(tag) for _, tag in sentence] for sentence in sentences]
    moves = np.zeros((len(states) + 1, len(states) + 1))
    for path in paths:
        np.add.at(moves, ([EDGE, *path], [*path, EDGE]), 1)
    tags = np.eye(len(states))[np.concatenate(paths)]
    previous = np.concatenate([[EDGE, *path[:-1]] for path in paths])
    return tags, previous, moves, np.array([len(path) for path in paths])


def minimize_loss(
    loss: Loss, examples: Examples, penalty: float, rounds: int, progress: Progress
) -> Weights:
    """Walk downhill from all zeros by L-BFGS. A feature votes only on tags it was seen with."""
    from scipy.optimize import minimize

    seen = (examples.features.T @ examples.tags).nonzero()
    features, size, passes = (
        np.zeros((examples.features.shape[1], examples.tags.shape[1])),
        len(seen[0]),
        count(1),
    )

    def unpacked(vector: np.ndarray) -> Weights:
        features[seen] = vector[:size]
        return Weights(features, vector[size:].reshape(examples.moves.shape))

    def penalized(vector: np.ndarray) -> tuple[float, np.ndarray]:
        value, slope = loss(unpacked(vector), examples)
        value += penalty / 2 * vector @ vector
        progress.update(f"pass {next(passes)} of about {rounds}, loss {value:,.1f}")
        return value, np.append(slope.features[seen], slope.moves) + penalty * vector

    zeros, options = np.zeros(size + examples.moves.size), {"maxiter": rounds, "maxcor": 6}
    return unpacked(minimize(penalized, zeros, jac=True, method="L-BFGS-B", options=options).x)
