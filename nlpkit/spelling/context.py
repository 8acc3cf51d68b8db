"""Real-word errors: the noisy channel again, with a language model as its prior."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, lru_cache
from numbers import Real
from typing import NamedTuple

from nlpkit.core.decoding import normalize, read_text
from nlpkit.core.errors import NlpkitError
from nlpkit.core.probability import Probability
from nlpkit.core.results import Result
from nlpkit.data.packaged import packaged
from nlpkit.ngrams.counts import END, START, UNKNOWN
from nlpkit.ngrams.model import NgramModel
from nlpkit.spelling.checker import Candidate, SpellChecker, in_case_of
from nlpkit.spelling.wordlists import fold, plain_words, replaced
from nlpkit.text.tokens import Token, tokenize


@cache
def english_bigrams() -> NgramModel:
    """A bigram model of English, from the counts of its 240,000 commonest pairs of words.

    Those hold no rare words, so each word's own count is added as its count after <unk>.
    """
    fields = read_text(packaged("bigram-counts")).split()
    counts = dict(zip(zip(fields[::3], fields[1::3]), map(int, fields[2::3])))
    counts |= {(UNKNOWN, word): count for word, count in SpellChecker.english().counts.items()}
    return NgramModel.from_counts(counts, "interpolated", weights=[0.7, 0.299, 0.001])


class Choice(NamedTuple):
    """The `candidates` for the token at `position`, best first, and the `odds` for changing it."""

    position: int
    candidates: list[Candidate]
    odds: float


def correct_in_context(
    text: str,
    *,
    model: NgramModel | None = None,
    checker: SpellChecker | None = None,
    trust: float = 0.95,
) -> "Proofreading":
    """Make the change with the best odds, again and again, while any is better than even.

    `model` is a smoothed model of words in small letters, and `trust` is the probability that a
    word is typed as it was meant. The model and the checker are English unless given.
    """
    if not isinstance(trust, Real) or not 0 < trust < 1:
        raise NlpkitError(f"trust must lie between 0 and 1, not {trust!r}.")
    text = normalize(text)
    model, checker = model or english_bigrams(), checker or SpellChecker.english()
    tokens, checked = tokenize(text), set(plain_words(text))
    words = [fold(token.text) for token in tokens]
    channels = {
        i: channel_of(words[i], checker, trust) for i, t in enumerate(tokens) if t in checked
    }
    undecided = {i: weigh(words, i, channel, model) for i, channel in channels.items()}
    changes = []
    while undecided and (best := max(undecided.values(), key=lambda c: c.odds)).odds > 1:
        changes.append(undecided.pop(best.position))
        words[best.position] = best.candidates[0].word
        for i in undecided.keys() & range(best.position - model.order, best.position + model.order):
            undecided[i] = weigh(words, i, channels[i], model)  # Its context has changed.
    return Proofreading(text, tokens, changes, list(undecided.values()))


def channel_of(typed: str, checker: SpellChecker, trust: float) -> dict[str, float]:
    """P(typed | word) for each word that may have been meant. What was typed is one of them."""
    slipped = {word: (1 - trust) * p for word, p in rivals_of(typed, checker).items()}
    return {typed: trust if typed in checker or not slipped else 0.0, **slipped}


@lru_cache(maxsize=2000)
def rivals_of(typed: str, checker: SpellChecker) -> dict[str, float]:
    """The other words, each with the probability of its slips. For a non-word, look further."""
    if typed in checker:
        words = checker.neighbours(typed) | checker.sound_alikes(typed)
    else:
        words = checker.candidates(typed)
    return {word: checker.channel.probability(typed, word) for word in words}


def weigh(words: list[str], i: int, channel: dict[str, float], model: NgramModel) -> Choice:
    """Try each candidate in place of word i."""
    candidates = [Candidate(w, float(fit(words, i, w, model)), p) for w, p in channel.items()]
    kept = candidates[0].score
    candidates.sort(key=lambda c: (-c.score, c.word != words[i], c.word))
    rival = max((c.score for c in candidates if c.word != words[i]), default=0.0)
    return Choice(i, candidates, rival / kept if kept else rival and math.inf)


def fit(words: list[str], i: int, word: str, model: NgramModel) -> Probability:
    """Those factors of the sentence's probability that depend on `word` standing at place i."""
    before, after = words[max(0, i - model.order) : i], words[i + 1 : i + model.order]
    window = [START, *before, word, *after, END]
    affected = range(1 + len(before), len(window))[: model.order]
    return math.prod(model.probability(window[k], window[:k]) for k in affected)


@dataclass(frozen=True)
class Proofreading(Result[Choice]):
    """The `corrected` text, the `changes` in the order they were made, and the words `kept`."""

    text: str
    tokens: list[Token]
    changes: list[Choice]
    kept: list[Choice]

    @property
    def replacements(self) -> dict[Token, str]:
        """Each token that was changed, from left to right, and what it became."""
        typed = ((self.tokens[i], best.word) for i, (best, *_), _ in sorted(self.changes))
        return {token: in_case_of(token.text, word) for token, word in typed}

    @property
    def corrected(self) -> str:
        return replaced(self.text, self.replacements)

    def _replay(self) -> Iterator[Choice]:
        return iter([*self.changes, *self.kept])
