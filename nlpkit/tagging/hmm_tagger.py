"""A part-of-speech tagger: a bigram HMM that is ready for words and tag pairs it never saw."""

from collections import defaultdict
from collections.abc import Iterable, Sequence

import numpy as np

from nlpkit.core.errors import NlpkitError
from nlpkit.core.results import Pictured
from nlpkit.tagging.hmm import END, START, Counts, count_events
from nlpkit.tagging.tagged import TaggedSentence, checked_corpus
from nlpkit.tagging.trellis import Scores, viterbi
from nlpkit.tagging.unknown_words import GUESSERS, smooth

ADDED_TRANSITIONS = 0.1  # Added to every transition count, so that no pair of tags is impossible.
GUESS_WEIGHT = 0.2  # For a known word, the guess counts as this many sightings.


class HMMTagger(Pictured):
    """Make one with `HMMTagger.train`. To see it work, pass it to `viterbi`."""

    def __init__(self, moves: Counts, words: Counts, unknown: str) -> None:
        if unknown not in GUESSERS:
            raise NlpkitError(f"unknown must be one of {', '.join(GUESSERS)}, not {unknown!r}.")
        self.states, self.unknown = sorted(words), unknown
        lexicon: dict[str, np.ndarray] = defaultdict(lambda: np.zeros(len(self.states)))
        for index, tag in enumerate(self.states):
            for word, count in words[tag].items():
                lexicon[word][index] = count
        self._lexicon = dict(lexicon)
        self._tag_totals = np.array([words[tag].total() for tag in self.states])
        self._guess = GUESSERS[unknown](self._lexicon)
        self._emissions = {word: self._emission(word) for word in self._lexicon}
        table = np.array(
            [[moves[q][r] for r in [*self.states, END]] for q in [START, *self.states]]
        )
        table = table + ADDED_TRANSITIONS
        table[0, -1] = 0  # No sentence is empty.
        self._moves = table / table.sum(axis=1, keepdims=True)

    @classmethod
    def train(cls, tagged: Iterable[TaggedSentence], *, unknown: str = "suffix") -> "HMMTagger":
        """Learn from lists of (word, tag). `unknown` is "uniform", "hapax" or "suffix"."""
        return cls(*count_events(checked_corpus(tagged)), unknown)

    @property
    def vocabulary(self) -> frozenset[str]:
        """The words seen in training."""
        return frozenset(self._lexicon)

    def tag(self, words: str | Sequence[str]) -> list[str]:
        """The most probable tag for each word."""
        return viterbi(self, words).path or []

    def tag_probabilities(self, word: str) -> dict[str, float]:
        """P(tag | word) with no context, likeliest first."""
        pairs = zip(self.states, self._posterior(word).tolist())
        return dict(sorted(pairs, key=lambda pair: -pair[1]))

    def _posterior(self, word: str) -> np.ndarray:
        """The word's own counts, filled out by a guess: from its lower-case form, or its look."""
        guess = self._guess(word)
        if word != word.lower() and word.lower() in self._lexicon:
            guess = (guess + self._posterior(word.lower())) / 2
        return smooth(self._lexicon.get(word, 0.0), guess, GUESS_WEIGHT)

    def _emission(self, word: str) -> np.ndarray:
        """Bayes' rule: P(word | tag) = P(tag | word) · C(word) / C(tag). A new word counts once."""
        count = self._lexicon[word].sum() if word in self._lexicon else 1
        return self._posterior(word) * count / self._tag_totals

    def scores(self, words: Sequence[str]) -> Scores:
        """The probabilities that bear on these words, as arrays indexed by tag."""
        known = self._emissions
        emission = np.array([known[w] if w in known else self._emission(w) for w in words])
        return Scores(self._moves[0, :-1], self._moves[1:, :-1], emission, self._moves[1:, -1])

    def __repr__(self) -> str:
        return f"<HMMTagger: {len(self.states)} tags, {len(self._lexicon):,} words>"
