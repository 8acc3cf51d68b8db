"""Spelling correction by the noisy channel: the best word has the largest prior × channel."""

import math
from bisect import bisect
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cache, cached_property
from numbers import Real
from typing import NamedTuple

from nlpkit.core.decoding import FilePath, normalize, read_text
from nlpkit.core.errors import NlpkitError
from nlpkit.core.results import Pictured
from nlpkit.data.packaged import packaged
from nlpkit.spelling.channel import Channel
from nlpkit.spelling.distance import shared_start
from nlpkit.spelling.phonetic import metaphone, metaphones
from nlpkit.spelling.wordlists import WORD, fold, plain_words, read_dictionary, replaced

MAX_LETTERS = 100  # Anything longer is not an attempt at a word, and is left alone.


class Candidate(NamedTuple):
    """A word that may have been meant, with P(word) and P(typed | word)."""

    word: str
    prior: float
    channel: float

    @property
    def score(self) -> float:
        return self.prior * self.channel


class SpellChecker:
    """A dictionary with a count for each word, and a channel. The default channel is English."""

    def __init__(self, counts: Mapping[str, int], *, channel: Channel | None = None) -> None:
        if not isinstance(counts, Mapping):
            raise NlpkitError("Expected a dict from words to counts. For text, use from_text.")
        self.counts = Counter[str]()
        for word, count in counts.items():
            if not isinstance(count, (int, Real)) or not 0 < count < math.inf:
                raise NlpkitError(f"The count of {word!r} must be above 0, not {count!r}.")
            self.counts[fold(word)] += count
        if not self.counts:
            raise NlpkitError("The dictionary has no words.")
        self.channel, self._total = channel or Channel.english(), self.counts.total()

    @staticmethod
    @cache
    def english() -> "SpellChecker":
        """A checker for 82,000 British and American words. It needs no download."""
        fields = read_text(packaged("word-counts")).split()
        return SpellChecker(dict(zip(fields[::2], map(int, fields[1::2]))))

    @classmethod
    def from_text(cls, text: str, *, channel: Channel | None = None) -> "SpellChecker":
        """A checker for the words of a list or of running text. A line may be `word count`."""
        return cls(read_dictionary(text), channel=channel)

    @classmethod
    def from_file(
        cls, path: FilePath, *, channel: Channel | None = None, encoding: str | None = None
    ) -> "SpellChecker":
        return cls(read_dictionary(read_text(path, encoding), str(path)), channel=channel)

    def with_words(self, words: str | Iterable[str]) -> "SpellChecker":
        """A checker that knows these words too. A new one is taken to be of average frequency."""
        added = read_dictionary(words if isinstance(words, str) else "\n".join(words))
        average = self._total // len(self.counts) or 1
        return SpellChecker(dict.fromkeys(added, average) | self.counts, channel=self.channel)

    def __contains__(self, word: str) -> bool:
        return fold(word) in self.counts

    def __repr__(self) -> str:
        return f"<SpellChecker of {len(self.counts):,} words>"

    def correct(self, word: str) -> str:
        """The likeliest word, with the same capitals. One in the dictionary is left alone."""
        return word if word in self else self.rank(word).word

    def correct_text(self, text: str) -> str:
        """The text with each word corrected, and all else as it was."""
        text = normalize(text)
        return replaced(text, {token: self.correct(token.text) for token in plain_words(text)})

    def rank(self, typed: str) -> "Correction":
        """Score every candidate for what was typed, and put the best first."""
        folded = fold(typed)
        scored = [
            Candidate(word, self.prior(word), self.channel.probability(folded, word))
            for word in self.candidates(folded)
        ]
        ranked = sorted(scored, key=lambda candidate: (-candidate.score, candidate.word))
        return Correction(typed, typed in self, ranked)

    def prior(self, word: str) -> float:
        return self.counts[word] / self._total

    def candidates(self, typed: str) -> set[str]:
        """The other words that are within two edits of what was typed, or that sound like it."""
        typed = fold(typed)
        if len(typed) > MAX_LETTERS or not WORD.fullmatch(typed):
            return set()
        near = self.neighbours(typed) | (self.counts.keys() & self._edited_twice(typed))
        return (near | self.sound_alikes(typed)) - {typed}

    def sound_alikes(self, typed: str) -> set[str]:
        """The other words that have the same Metaphone key."""
        return set(self._by_sound.get(metaphone(typed), ())) - {fold(typed)}

    def neighbours(self, typed: str) -> set[str]:
        """The other words that are one edit away."""
        typed = fold(typed)
        once = {head + tail for head, tail in self._edits("", typed)}
        return (self.counts.keys() & once) - {typed}

    def _edited_twice(self, typed: str) -> Iterator[str]:
        """What follows the second edit must be how some word ends, so it cannot come too early."""
        reach = self._known_ending(typed) + 2
        for head, tail in self._edits("", typed):
            yield from map("".join, self._edits(head + tail[:-reach], tail[-reach:]))

    def _known_ending(self, typed: str) -> int:
        """How many of its last letters are also the last letters of some word."""
        place = bisect(self._backwards, typed[::-1])
        closest = self._backwards[max(0, place - 1) : place + 1]
        return max(shared_start(typed[::-1], word) for word in closest)

    def _edits(self, head: str, tail: str) -> Iterator[tuple[str, str]]:
        """Each way to make one edit in `tail`, as what is then settled and what is still to come.

        We move right only while some word begins with `head`, which saves most of the work.
        """
        while head in self._next_letters:
            first, rest = tail[:1], tail[1:]
            yield head, rest  # Delete a letter,
            yield head + rest[:1], first + rest[1:]  # swap two,
            for letter in self._next_letters[head]:
                yield head + letter, tail  # insert one,
                yield head + letter, rest  # or substitute one.
            if not tail:
                return
            head, tail = head + first, rest

    @cached_property
    def _next_letters(self) -> dict[str, str]:
        """For each beginning of a word, the letters that can come next. This is a trie."""
        following = dict.fromkeys(self.counts, "")
        for word in self.counts:
            for i in reversed(range(len(word))):
                head, was_known = word[:i], word[:i] in following
                following[head] = following.get(head, "") + word[i]
                if was_known:  # Then another word deals with the shorter beginnings.
                    break
        return following

    @cached_property
    def _backwards(self) -> list[str]:
        return sorted(word[::-1] for word in self.counts)

    @cached_property
    def _by_sound(self) -> dict[str, list[str]]:
        alike = defaultdict(list)
        for word, key in zip(self.counts, metaphones(self.counts)):
            if key:
                alike[key].append(word)
        return alike


def in_case_of(typed: str, word: str) -> str:
    """The word with the capitals of what was typed."""
    if len(typed) > 1 and typed.isupper():
        return word.upper()
    return word.capitalize() if typed[:1].isupper() else word


@dataclass(frozen=True)
class Correction(Pictured):
    """The `candidates` for what was `typed`, best first, and the `word` that is chosen."""

    typed: str
    is_known: bool
    candidates: list[Candidate]

    @property
    def word(self) -> str:
        if self.is_known or not self.candidates:
            return self.typed
        return in_case_of(self.typed, self.candidates[0].word)
