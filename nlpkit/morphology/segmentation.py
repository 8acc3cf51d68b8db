"""Split a word into morphemes, by a depth-first search through the morphotactics."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from nlpkit.core.decoding import normalize
from nlpkit.core.errors import TooLargeError
from nlpkit.core.results import Result
from nlpkit.morphology.lexicon import END, Entry, Lexicon

MAX_ATTEMPTS = 5000


class Attempt(NamedTuple):
    """The entries `taken` so far lead to `state` and leave `rest`, which each of `options` fits."""

    taken: tuple[Entry, ...]
    state: str
    rest: str
    options: list[Entry]

    @property
    def is_complete(self) -> bool:
        return self.state == END and not self.rest


def search(lexicon: Lexicon, word: str) -> Iterator[Attempt]:
    """Try each morpheme that may come next and that the rest of the word begins with."""
    stack: list[tuple[tuple[Entry, ...], str, str]] = [((), lexicon.start, word)]
    while stack:
        taken, state, rest = stack.pop()
        allowed = (entry for entry in lexicon.entries if entry.source == state)
        options = [entry for entry in allowed if rest.startswith(entry.spelling)]
        yield Attempt(taken, state, rest, options)
        for entry in reversed(options):
            stack.append(((*taken, entry), entry.target, rest.removeprefix(entry.spelling)))


def segment(lexicon: Lexicon, word: str) -> "Segmentation":
    """Every way to make the word by joining morphemes, with no change to their spelling."""
    word, paths = normalize(word), []
    for number, attempt in enumerate(search(lexicon, word)):
        if number == MAX_ATTEMPTS:
            raise TooLargeError(f"Splitting this word takes over {MAX_ATTEMPTS:,} attempts.")
        if attempt.is_complete:
            paths.append(attempt.taken)
    return Segmentation(lexicon, word, paths)


@dataclass(frozen=True)
class Segmentation(Result[Attempt]):
    """The `paths` of entries that spell a word, in the order of the lexicon."""

    lexicon: Lexicon
    word: str
    paths: list[tuple[Entry, ...]]

    @property
    def accepted(self) -> bool:
        return bool(self.paths)

    @property
    def splits(self) -> list[str]:
        """Each path as the word with hyphens: cat-s."""
        return ["-".join(e.spelling for e in path if e.spelling) for path in self.paths]

    @property
    def analyses(self) -> list[str]:
        """Each path as a lexical form: cat+N+PL."""
        return ["".join(entry.lexical for entry in path) for path in self.paths]

    def _replay(self) -> Iterator[Attempt]:
        return search(self.lexicon, self.word)
