"""IBM Model 1: learn which words translate which, from sentence pairs alone, by EM."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Any, NamedTuple

from nlpkit.core.arguments import require_whole
from nlpkit.core.decoding import normalize, numbered_lines
from nlpkit.core.errors import InputError, NlpkitError, TooLargeError
from nlpkit.core.probability import Probability, log
from nlpkit.core.progress import Progress
from nlpkit.core.results import Result
from nlpkit.text.tokens import as_tokens, words

NULL = "NULL"  # A source word in every sentence, for target words that translate nothing.
MAX_WORDS, MAX_DENOMINATOR = 200, 10**30
Pair = tuple[list[str], list[str]]
Table = dict[str, dict[str, Probability]]  # table[e][f], for source word e and target word f.


def shares(t: Table, source: Sequence[str], f: str) -> list[Probability]:
    """For each source word, the probability that it is the one that produced f."""
    total = sum(t[e][f] for e in source)
    return [t[e][f] / total for e in source]


def expected_counts(t: Table, pairs: Sequence[Pair]) -> Table:
    """The E step: each target word is one observation, shared out among its possible sources."""
    counts: Table = defaultdict(lambda: defaultdict(int))
    for source, target in pairs:
        for f in target:
            for e, share in zip(source, shares(t, source, f)):
                counts[e][f] += share
    return counts


def relative_frequencies(counts: Table) -> Table:
    """The M step: treat the expected counts as if we had seen them."""
    totals = {e: sum(row.values()) for e, row in counts.items()}
    return {e: {f: count / totals[e] for f, count in row.items()} for e, row in counts.items()}


def log_likelihood(t: Table, pairs: Sequence[Pair]) -> float:
    chances = (sum(t[e][f] for e in es) / len(es) for es, fs in pairs for f in fs)
    return sum(map(log, chances))


def ibm_model1(
    corpus: str | Iterable[tuple[Any, Any]],
    *,
    rounds: int = 20,
    null: bool = True,
    exact: bool = False,
) -> "Alignment":
    """Learn t(f | e) from (source, target) pairs, or typed lines such as `my dog = galu wanga`."""
    require_whole(0, rounds=rounds)
    pairs = [([NULL] * null + source, target) for source, target in _pairs(corpus)]
    t = start = uniform(pairs, exact)
    likelihoods = [log_likelihood(t, pairs)]
    with Progress("IBM Model 1") as progress:
        for done in range(1, rounds + 1):
            t = relative_frequencies(expected_counts(t, pairs))
            likelihoods.append(log_likelihood(t, pairs))
            progress.update(f"round {done} of {rounds}, log likelihood {likelihoods[-1]:,.1f}")
            if exact and any(_is_long(p) for row in t.values() for p in row.values()):
                raise TooLargeError(f"The fractions grow too long in round {done}. Use decimals.")
    return Alignment(pairs, t, likelihoods, start)


def uniform(pairs: Sequence[Pair], exact: bool) -> Table:
    """Every target word is as likely as any other. We keep only the pairs of words that meet."""
    even = Fraction(1, len({f for _, target in pairs for f in target}))
    t: Table = {}
    for source, target in pairs:
        for e in source:
            t.setdefault(e, {}).update(dict.fromkeys(target, even if exact else float(even)))
    return t


def _is_long(p: Probability) -> bool:
    return isinstance(p, Fraction) and p.denominator > MAX_DENOMINATOR


def _pairs(corpus: str | Iterable[tuple[Any, Any]]) -> list[Pair]:
    pairs = []
    for number, pair in enumerate(_typed(corpus) if isinstance(corpus, str) else corpus, 1):
        sides = [*map(_words, pair)] if isinstance(pair, tuple | list) else []
        if len(sides) != 2 or not all(sides):
            raise NlpkitError(f"Item {number} should be a sentence and its translation.")
        if max(map(len, sides)) > MAX_WORDS:
            raise TooLargeError(f"Pair {number} has a sentence of over {MAX_WORDS} words.")
        pairs.append((sides[0], sides[1]))
    if not pairs:
        raise NlpkitError("There is nothing to learn from: the corpus is empty.")
    return pairs


def _typed(text: str) -> Iterator[list[str]]:
    for line in numbered_lines(text):
        if line.text.strip():
            sides = re.split(
                r"\t+" if "\t" in line.text.strip() else r"=|\|\|\|", line.text.strip()
            )
            if len(sides) != 2 or not all(map(_words, sides)):
                raise InputError("Write a sentence, then = or a tab, then its translation.", line)
            yield sides


def _words(side: str | Sequence[str]) -> list[str]:
    is_text = isinstance(side, str)
    return words(normalize(str(side)).lower(), punctuation=False) if is_text else as_tokens(side)


class Round(NamedTuple):
    """The table `before` gives the expected `counts`, and they give the table `after`."""

    before: Table
    counts: Table
    after: Table


@dataclass(frozen=True, repr=False)
class Alignment(Result[Round]):
    """`table[e][f]` is t(f | e). `log_likelihoods` has the start's, and then each round's."""

    pairs: list[Pair]
    table: Table
    log_likelihoods: list[float]
    _start: Table

    @property
    def dictionary(self) -> dict[str, str]:
        """The likeliest translation of each source word."""
        return {e: max(row, key=row.__getitem__) for e, row in self.table.items() if e != NULL}

    def _replay(self) -> Iterator[Round]:
        t = self._start
        for _ in self.log_likelihoods[1:]:
            counts = expected_counts(t, self.pairs)
            yield Round(t, counts, t := relative_frequencies(counts))

    def __repr__(self) -> str:
        return f"<Alignment: log likelihood {self.log_likelihoods[-1]:,.3f}>"
