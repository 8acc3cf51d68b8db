"""Documents as vectors, with one place for each word of the vocabulary."""

import math
from collections import Counter
from collections.abc import Iterable

from nlpkit.classify.documents import Document, tokens_of
from nlpkit.core.errors import NlpkitError
from nlpkit.core.results import Pictured

WEIGHTINGS = ("count", "binary", "tf-idf")


class BagOfWords(Pictured):
    """The `vocabulary` of some documents, and their `vectors`, as dicts that leave out the zeros.

    A word's weight is its count, or 1 if "binary", or for "tf-idf" its count times log₁₀(N / df).
    """

    def __init__(self, documents: Iterable[Document], *, weighting: str = "count") -> None:
        if weighting not in WEIGHTINGS:
            raise NlpkitError(f"The weighting is one of {WEIGHTINGS}, not {weighting!r}.")
        if isinstance(documents, str):
            raise NlpkitError("Expected a list of documents, but got one text.")
        self.weighting, self.documents = weighting, [tokens_of(each) for each in documents]
        self.df = Counter(word for tokens in self.documents for word in set(tokens))
        self.vocabulary = sorted(self.df)

    @property
    def vectors(self) -> list[dict[str, float]]:
        return [self.vector(tokens) for tokens in self.documents]

    def vector(self, document: Document) -> dict[str, float]:
        """The vector of any document. A word outside the vocabulary has no place in it."""
        counts = Counter(word for word in tokens_of(document) if word in self.df)
        return {word: self._weight(word, count) for word, count in counts.items()}

    def _weight(self, word: str, count: int) -> float:
        if self.weighting == "tf-idf":
            return count * math.log10(len(self.documents) / self.df[word])
        return 1 if self.weighting == "binary" else count

    def __repr__(self) -> str:
        return f"<BagOfWords: {len(self.documents):,} documents, {len(self.vocabulary):,} words>"


def one_hot(document: Document) -> BagOfWords:
    """A vector for each token, with a 1 in that word's place. They add up to the bag of words."""
    return BagOfWords([token] for token in tokens_of(document))
