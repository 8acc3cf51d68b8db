"""Any grammar, seen as rules that join two things: all that CKY can use.

A long rule A → B C D is read as A → (B C) D, where the tuple (B, C) stands for the beginning of
a right-hand side. Where one of a pair can be empty, the other alone is enough, which makes a
unit rule. A grammar in Chomsky normal form has no tuples, and its only unit rules are A → word.
"""

from collections import defaultdict
from collections.abc import Iterable
from functools import lru_cache

from nlpkit.core.graphs import reachable
from nlpkit.grammar.grammar import Grammar
from nlpkit.grammar.rules import Symbol, Terminal

Entry = Symbol | tuple[Symbol, ...]  # What a cell of the table can hold.


def entry_for(symbols: tuple[Symbol, ...]) -> Entry:
    return symbols[0] if len(symbols) == 1 else symbols


class BinaryRules:
    """`pairs[B][C]` holds each A with A → B C, and `units[B]` each A with A → B."""

    def __init__(self, grammar: Grammar) -> None:
        self.pairs: dict[Entry, dict[Entry, set[Entry]]] = defaultdict(dict)
        self.units: dict[Entry, set[Entry]] = defaultdict(set)
        self.nullable: set[Entry] = {*grammar.nullable}
        for lhs, rhs, _ in grammar.rules:
            if len(rhs) == 1:
                self.units[rhs[0]].add(lhs)
            for end in range(2, len(rhs) + 1):
                parent = lhs if end == len(rhs) else rhs[:end]
                self._add_pair(parent, entry_for(rhs[: end - 1]), rhs[end - 1])

    def _add_pair(self, parent: Entry, left: Entry, right: Entry) -> None:
        self.pairs[left].setdefault(right, set()).add(parent)
        if left in self.nullable:
            self.units[right].add(parent)
        if right in self.nullable:
            self.units[left].add(parent)
        if left in self.nullable and right in self.nullable:
            self.nullable.add(parent)

    def parents(self, lefts: set[Entry], rights: set[Entry]) -> set[Entry]:
        """Every A with a rule A → B C, for some B of the lefts and some C of the rights."""
        found: set[Entry] = set()
        for left in lefts:
            for right, parents in self.pairs.get(left, {}).items():
                if right in rights:
                    found |= parents
        return found

    def with_units(self, entries: Iterable[Entry]) -> set[Entry]:
        """The entries, and everything that unit rules build on top of them."""
        return set(reachable(entries, lambda entry: self.units.get(entry, ())))

    def for_word(self, word: str) -> set[Entry]:
        """Everything that derives just this word."""
        return self.with_units([Terminal(word)])


binary_rules = lru_cache(maxsize=8)(BinaryRules)  # A grammar is indexed once, not once a sentence.
