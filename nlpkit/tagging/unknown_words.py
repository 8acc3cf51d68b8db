"""Three guesses at P(tag | word) for a word that training never showed us."""

from collections import defaultdict
from collections.abc import Callable, Mapping
from functools import cache

import numpy as np

Lexicon = Mapping[str, np.ndarray]  # For each word, how often it had each tag.
Guesser = Callable[[str], np.ndarray]

RARE = 10  # Words seen this often at most are the ones that unknown words resemble.
LONGEST_SUFFIX = 4
TRUST = 5  # A suffix seen this often weighs as much as the guess from the next shorter one.


def uniform_guesser(lexicon: Lexicon) -> Guesser:
    """Every tag is as likely as any other to emit the word, so only the context decides."""
    totals = np.sum(list(lexicon.values()), axis=0)
    return lambda word: totals / totals.sum()


def hapax_guesser(lexicon: Lexicon) -> Guesser:
    """An unknown word behaves like the words that were seen exactly once."""
    once = [counts for counts in lexicon.values() if counts.sum() == 1]
    guess = smooth(np.sum(once, axis=0), uniform_guesser(lexicon)(""), weight=1)
    return lambda word: guess


def suffix_guesser(lexicon: Lexicon) -> Guesser:
    """An unknown word behaves like the rare words of the same shape and ending."""
    seen: dict[tuple[str, str], np.ndarray | float] = defaultdict(float)
    for word, counts in lexicon.items():
        if counts.sum() <= RARE:
            look, suffix, share = shape(word), ending(word), counts / counts.sum()
            for cut in range(len(suffix) + 1):
                seen[look, suffix[cut:]] += share
    hapax = hapax_guesser(lexicon)("")

    @cache
    def guess(look: str, suffix: str) -> np.ndarray:
        """Each suffix corrects the guess from the one that is a letter shorter."""
        shorter = guess(look, suffix[1:]) if suffix else hapax
        return smooth(seen[look, suffix], shorter, TRUST) if (look, suffix) in seen else shorter

    return lambda word: guess(shape(word), ending(word))


def ending(word: str) -> str:
    return word[-LONGEST_SUFFIX:].lower()


def shape(word: str) -> str:
    if not any(map(str.isalpha, word)):
        return "number" if any(map(str.isdigit, word)) else "symbol"
    return "CAPITALS" if word.isupper() else "Capital" if word[0].isupper() else "lower"


def smooth(counts: np.ndarray | float, prior: np.ndarray, weight: float) -> np.ndarray:
    """Relative frequencies, as if `weight` more events had been shared out like the prior."""
    total = counts + weight * prior
    return total / total.sum()


GUESSERS = {"uniform": uniform_guesser, "hapax": hapax_guesser, "suffix": suffix_guesser}
