"""MaxMatch: find the words in unspaced text by always taking the longest one that fits."""

from collections.abc import Container, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from nlpkit.core.decoding import require_text
from nlpkit.core.results import Result
from nlpkit.text.encoding import graphemes


def matches(letters: Sequence[str], start: int, known: Container[str], longest: int) -> list[int]:
    """Where each known word that begins at `start` ends, shortest first."""
    ends = range(start + 1, min(start + longest, len(letters)) + 1)
    return [end for end in ends if "".join(letters[start:end]) in known]


def max_match(text: str, dictionary: str | Iterable[str]) -> "Segmentation":
    """Take the longest word, or else one letter, and go on from its end. Spaces are ignored."""
    known = set(dictionary.split() if isinstance(dictionary, str) else dictionary)
    longest = max(map(len, known), default=0)
    letters = graphemes("".join(require_text(text).split()))
    words, start = [], 0
    while start < len(letters):
        end = max(matches(letters, start, known, longest), default=start + 1)
        words.append("".join(letters[start:end]))
        start = end
    return Segmentation(words, known)


class MatchStep(NamedTuple):
    """The `candidates` that the dictionary offers at one place, and the `word` that is taken."""

    candidates: list[str]
    word: str


@dataclass(frozen=True)
class Segmentation(Result[MatchStep]):
    """The `words` that MaxMatch found with a `dictionary`."""

    words: list[str]
    dictionary: set[str] = field(repr=False)

    def _replay(self) -> Iterator[MatchStep]:
        for word in self.words:  # Every candidate is a beginning of the one that won.
            letters = graphemes(word)
            ends = matches(letters, 0, self.dictionary, len(letters))
            yield MatchStep(["".join(letters[:end]) for end in ends], word)
