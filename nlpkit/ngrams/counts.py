"""Counting n-grams. Every language model here is a way of turning these counts into chances."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from nlpkit.core.arguments import as_words, require_whole
from nlpkit.core.errors import NlpkitError

START, END, UNKNOWN = "<s>", "</s>", "<unk>"
MAX_ORDER = 20
Ngram = tuple[str, ...]
Words = str | Sequence[str]  # A list of words, or text to split at its spaces.


def ngrams_of(sentence: Sequence[str], order: int) -> Iterator[Ngram]:
    """One n-gram for each word and one for the end, each with the words that came before it."""
    padded = [START] * (order - 1) + [*sentence, END]
    return zip(*(padded[offset:] for offset in range(order)))


def count_ngrams(sentences: Iterable[Sequence[str]], order: int) -> Counter[Ngram]:
    require_whole(1, MAX_ORDER, order=order)
    return Counter(ngram for sentence in sentences for ngram in ngrams_of(sentence, order))


class Row(NamedTuple):
    """What followed one context: how often each word, how many `tokens`, of how many `types`."""

    counts: Mapping[str, int]
    tokens: int
    types: int

    def count_of(self, word: str) -> int:
        return self.counts.get(word, 0)


NEVER_SEEN = Row({}, 0, 0)


def rows_of(ngrams: Mapping[Ngram, int]) -> dict[Ngram, Row]:
    """The counts as a table, with a row for each context."""
    followers: dict[Ngram, dict[str, int]] = defaultdict(dict)
    for ngram, count in ngrams.items():
        followers[ngram[:-1]][ngram[-1]] = count
    return {context: Row(row, sum(row.values()), len(row)) for context, row in followers.items()}


class Counts:
    """The counts of some n-grams, and of the shorter ones in which they end.

    `ngrams[2]` holds the bigrams, and `counts[context]` is the row of that context.
    """

    def __init__(self, longest: Mapping[Ngram, int]) -> None:
        self.order = len(next(iter(longest)))
        self.ngrams = {self.order: longest}
        for n in reversed(range(1, self.order)):
            shorter: dict[Ngram, int] = defaultdict(int)
            for ngram, count in self.ngrams[n + 1].items():
                shorter[ngram[1:]] += count
            self.ngrams[n] = dict(shorter)
        self.rows: dict[Ngram, Row] = {}
        for table in self.ngrams.values():
            self.rows |= rows_of(table)
        self.words = list(self.rows[()].counts)
        # A printed table may show just a corner of the counts, and may not give the types.
        self.is_partial, self.knows_types = False, True

    def __getitem__(self, context: Ngram) -> Row:
        return self.rows.get(context, NEVER_SEEN)

    def longest_seen(self, context: Ngram) -> Ngram:
        """The context, less as many of its first words as it takes to find it in the counts."""
        return context if context in self.rows else self.longest_seen(context[1:])


def checked_words(words: Words) -> list[str]:
    """Like `as_words`, but every word must be text."""
    listed = as_words(words) if isinstance(words, Iterable) else None
    if listed is None or not all(isinstance(word, str) for word in listed):
        raise NlpkitError(f"Expected a list of words, but got {words!r:.60}.")
    return listed


def as_sentence(sentence: Words) -> list[str]:
    """The words of a sentence, without any markers that it came with."""
    words = checked_words(sentence)
    while words[:1] == [START]:
        del words[0]
    while words[-1:] == [END]:
        del words[-1]
    if START in words or END in words:
        raise NlpkitError(f"{START} and {END} cannot stand inside a sentence: {words!r:.80}")
    return words


def as_corpus(sentences: Iterable[Words]) -> list[list[str]]:
    if isinstance(sentences, str) or not isinstance(sentences, Iterable):
        raise NlpkitError("Expected a list of sentences. To split a text, use read_corpus(text).")
    given = list(sentences)
    if not given:
        raise NlpkitError("There are no sentences.")
    if len(given) > 1 and all(isinstance(each, str) and len(each.split()) < 2 for each in given):
        raise NlpkitError("Expected a list of sentences, but this is one list of words.")
    return [as_sentence(sentence) for sentence in given]


def pool_rare_words(sentences: list[list[str]], min_count: int) -> list[list[str]]:
    """Replace each word that occurs fewer than `min_count` times by <unk>."""
    frequency = Counter(word for sentence in sentences for word in sentence)
    return [[w if frequency[w] >= min_count else UNKNOWN for w in words] for words in sentences]
