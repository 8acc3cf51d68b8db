"""Probabilistic CKY: the CKY table, with the most probable phrase of each kind in each cell.

Any grammar will do: long rules are read two symbols at a time, as binary.py explains. Phrases are
compared by log probability, so nothing underflows. The probabilities themselves are multiplied
out only when asked for, and so fractions stay exact.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache
from math import prod
from typing import NamedTuple

from nlpkit.core.errors import NlpkitError, TooLargeError
from nlpkit.core.probability import Probability, format_probability, log
from nlpkit.grammar.generation import tree_of
from nlpkit.grammar.grammar import Grammar
from nlpkit.grammar.rules import Rule, Terminal
from nlpkit.grammar.tree import Tree
from nlpkit.grammar.weights import merge
from nlpkit.parsing.binary import Entry, entry_for
from nlpkit.parsing.cky import Span
from nlpkit.parsing.parse import Parse

MAX_WORDS = 100
NOISE = 1e-10  # Scores closer than this are a tie, and the first one found stays.


class Phrase(NamedTuple):
    """An entry of a cell, with its log probability and back-pointers to its `parts`."""

    entry: Entry
    score: float
    rule: Rule | None = None  # A word has none, and nor has the beginning of a long rule.
    k: int | None = None
    parts: tuple["Phrase", ...] = ()

    def rules(self) -> Iterator[Rule]:
        """Follow the back-pointers, which gives a leftmost derivation."""
        stack = [self]
        while stack:
            phrase = stack.pop()
            stack += reversed(phrase.parts)
            if phrase.rule:
                yield phrase.rule

    @property
    def probability(self) -> Probability:
        return prod(rule.weight or 0 for rule in self.rules())


Cell = dict[Entry, Phrase]
Table = dict[Span, Cell]
Offer = tuple[Entry, float, Rule | None, int | None, tuple[Phrase, ...]]  # A Phrase, but cheaper.


def probabilistic_cky(grammar: Grammar, tokens: str | Iterable[str]) -> "ProbabilisticParse":
    """From short spans to long, try every way to build each entry, and keep only the best."""
    words, rules = grammar.tokenize(tokens), scored_rules(grammar)
    table = blank_table(words)
    for (i, j), cell in table.items():
        for entry, score, rule, k, parts in offers(rules, table, i, j):
            if entry not in cell or score > cell[entry].score + NOISE:
                cell[entry] = Phrase(entry, score, rule, k, parts)
    return ProbabilisticParse(grammar, words, table)


def blank_table(words: list[str]) -> Table:
    """A cell for every span, shortest first, with nothing in it but the words."""
    n = len(words)
    if n > MAX_WORDS:
        raise TooLargeError(f"The sentence has {n:,} words, and the limit is {MAX_WORDS}.")
    table: Table = {(i, i + length): {} for length in range(n + 1) for i in range(n - length + 1)}
    for i, word in enumerate(map(Terminal, words)):
        table[i, i + 1][word] = Phrase(word, 0.0)
    return table


def offers(rules: "ScoredRules", table: Table, i: int, j: int) -> Iterator[Offer]:
    """Every split point first. Then whatever is new in the cell may be built on, until none is."""
    for k in range(i + 1, j):
        yield from rules.joining(table[i, k], table[k, j], k)
    if i == j:
        yield from rules.empty
    used: Cell = {}
    while new := {a: phrase for a, phrase in table[i, j].items() if used.get(a) is not phrase}:
        used |= new
        yield from rules.above(new)
        if rules.empty:  # Then either half of a pair may cover no words.
            yield from rules.joining(dict(table[i, i]), new, i)
            yield from rules.joining(new, dict(table[j, j]), j)


class ScoredRules:
    """`pairs[B][C]` lists (A, log probability, rule) for each A → B C, and `units[B]` for A → B."""

    def __init__(self, grammar: Grammar) -> None:
        require_probabilities(grammar)
        self.pairs: dict[Entry, dict[Entry, list[tuple[Entry, float, Rule | None]]]] = {}
        self.units: dict[Entry, list[tuple[Entry, float, Rule]]] = defaultdict(list)
        self.empty: list[Offer] = []
        for rule in merge(grammar.rules):
            scored = rule.lhs, log(rule.weight or 0), rule
            if len(rule.rhs) > 1:
                self._pairs_for(rule.rhs).append(scored)
            elif rule.rhs:
                self.units[rule.rhs[0]].append(scored)
            else:
                self.empty.append((*scored, None, ()))
        for beginning in dict.fromkeys(
            rule.rhs[:end] for rule in grammar.rules for end in range(2, len(rule.rhs))
        ):
            self._pairs_for(beginning).append((beginning, 0.0, None))

    def _pairs_for(self, symbols: tuple) -> list[tuple[Entry, float, Rule | None]]:
        return self.pairs.setdefault(entry_for(symbols[:-1]), {}).setdefault(symbols[-1], [])

    def joining(self, lefts: Cell, rights: Cell, k: int) -> Iterator[Offer]:
        """P(A → B C) · P(B) · P(C), in logarithms, for each B on the left and C on the right."""
        for b, left in lefts.items():
            if b in self.pairs:
                for c, parents in self.pairs[b].items():
                    if right := rights.get(c):
                        for a, weight, rule in parents:
                            yield a, weight + left.score + right.score, rule, k, (left, right)

    def above(self, cell: Cell) -> Iterator[Offer]:
        """P(A → B) · P(B), for each word or phrase B."""
        for b, below in cell.items():
            for a, weight, rule in self.units.get(b, ()):
                yield a, weight + below.score, rule, None, (below,)


scored_rules = lru_cache(maxsize=8)(ScoredRules)


def require_probabilities(grammar: Grammar) -> None:
    if grammar.rules and not grammar.is_weighted:
        raise NlpkitError("The grammar has no probabilities. Write them as S -> NP VP [1.0].")
    for rule in merge(grammar.rules):
        if not 0 <= (rule.weight or 0) <= 1 + NOISE / 100:
            raise NlpkitError(f"A probability lies between 0 and 1, and that of {rule} does not.")


class Candidate(NamedTuple):
    """One way to build `entry` in cell (i, j): the `rule` times the probabilities of its `parts`.

    It is `kept` if it beats the `previous` best. `k` is None unless two parts meet there, and
    `rule` is None if the entry is only the beginning of a long rule.
    """

    i: int
    j: int
    k: int | None
    entry: Entry
    rule: Rule | None
    parts: tuple[tuple[Entry, Probability], ...]
    probability: Probability
    previous: Probability | None
    kept: bool


@dataclass(frozen=True, eq=False, repr=False)
class ProbabilisticParse(Parse[Candidate]):
    """A parse, and the best phrases behind it."""

    cells: Table

    def _derives(self, entry: Entry, i: int, j: int) -> bool:
        return entry in self.cells[i, j]

    @property
    def _root(self) -> Phrase | None:
        return self.cells[0, len(self.tokens)].get(self.grammar.start)

    def best(self) -> Tree | None:
        """The most probable tree, by the back-pointers; None if there is no parse."""
        return tree_of(list(self._root.rules())) if self._root else None

    @property
    def best_probability(self) -> Probability:
        """That of the best tree. `probability` is the sum over all trees."""
        return self._root.probability if self._root else 0

    @cached_property
    def table(self) -> dict[Span, dict[str, Probability]]:
        """`table[i, j][A]` is the probability of the best A that derives `tokens[i:j]`."""
        return {
            (i, j): {a: phrase.probability for a, phrase in cell.items() if isinstance(a, str)}
            for (i, j), cell in self.cells.items()
            if i < j
        }

    def _replay(self) -> Iterator[Candidate]:
        table = blank_table(self.tokens)
        for (i, j), cell in table.items():
            for new in map(Phrase._make, offers(scored_rules(self.grammar), table, i, j)):
                old = cell.get(new.entry)
                if kept := old is None or new.score > old.score + NOISE:
                    cell[new.entry] = new
                if i < j:
                    parts = tuple((part.entry, part.probability) for part in new.parts)
                    chances = new.probability, old.probability if old else None
                    yield Candidate(i, j, new.k, new.entry, new.rule, parts, *chances, kept)

    def __repr__(self) -> str:
        best = f"best {format_probability(self.best_probability)}" if self.accepted else "no parse"
        return f"<ProbabilisticParse of {' '.join(self.tokens)!r}: {best}>"
