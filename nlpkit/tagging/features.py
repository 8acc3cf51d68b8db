"""Feature functions: what a tagger may notice about a word and its surroundings."""

import unicodedata
from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache
from itertools import groupby

Features = Callable[[Sequence[str], int], Iterable[str]]
KINDS = {"Lu": "X", "Ll": "x", "Lo": "x", "Mn": "x", "Mc": "x", "Nd": "9"}  # By Unicode category.


def word_features(words: Sequence[str], t: int) -> list[str]:
    """The names of the facts that are true of word t."""

    def at(offset: int) -> str:
        return "<s>" if t + offset < 0 else words[t + offset] if t + offset < len(words) else "</s>"

    before, word, after = at(-1).lower(), at(0).lower(), at(1).lower()
    return [
        "always",
        f"word={word}",
        f"shape={outline(at(0))}",
        *(f"ending={word[-n:]}" for n in (1, 2, 3, 4) if n <= len(word)),
        *(f"beginning={word[:n]}" for n in (1, 2, 3, 4) if n <= len(word)),
        *(f"word{offset:+}={at(offset).lower()}" for offset in (-2, -1, 1, 2)),
        *(f"ending{offset:+}={at(offset)[-2:].lower()}" for offset in (-1, 1)),
        *(f"shapes{offset:+}={outline(at(0))} {outline(at(offset))}" for offset in (-1, 1)),
        f"pair-1={before} {word}",
        f"pair+1={word} {after}",
    ]


@lru_cache(maxsize=100_000)
def outline(word: str) -> str:
    """The kinds of character in a word, with runs collapsed: McCoy is XxXx, and B-52 is X-9."""
    kinds = (KINDS.get(unicodedata.category(char), char) for char in word)
    return "".join(kind for kind, _ in groupby(kinds))
