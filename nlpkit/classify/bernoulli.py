"""Bernoulli Naive Bayes: a document is a yes or a no for every word of the vocabulary."""

from collections.abc import Iterable, Iterator
from functools import cached_property

import numpy as np

from nlpkit.classify.documents import Label
from nlpkit.classify.naive_bayes import Evidence, NaiveBayes
from nlpkit.core.probability import Ratio


class BernoulliNaiveBayes(NaiveBayes):
    """P(word | label) is the chance that a document has the word. Its absence is evidence too."""

    def _events(self, tokens: list[str]) -> Iterable[str]:
        """A word counts once in a document, however often it occurs."""
        return list(dict.fromkeys(tokens))

    def _likelihood(self, word: str, label: Label) -> Ratio:
        """There are two outcomes, present and absent, and each has k added to its count."""
        return Ratio(self.counts[label][word] + self.k, self.documents[label] + 2 * self.k)

    def _absence(self, word: str, label: Label) -> Ratio:
        present, documents = self._likelihood(word, label)
        return Ratio(documents - present, documents)

    def _factors(self, tokens: list[str]) -> Iterator[Evidence]:
        yield from super()._factors(list(dict.fromkeys(tokens)))
        for word in sorted(self.vocabulary.difference(tokens)):
            yield "absent", word, {label: self._absence(word, label) for label in self.labels}

    def _log_score(self, tokens: list[str], label: Label) -> float:
        """Thousands of words are absent from each document, so their logs are kept in an array."""
        present = self.vocabulary.intersection(tokens)
        absences = np.delete(self._log_absences[label], [self._numbers[word] for word in present])
        return super()._log_score(list(present), label) + float(absences.sum())

    @cached_property
    def _numbers(self) -> dict[str, int]:
        return {word: number for number, word in enumerate(sorted(self.vocabulary))}

    @cached_property
    def _log_absences(self) -> dict[Label, np.ndarray]:
        return {
            label: np.array([self._absence(word, label).log() for word in self._numbers])
            for label in self.labels
        }
