"""Random grammars, with ε, unit cycles and left recursion, and their languages by brute force."""

from collections import Counter
from fractions import Fraction
from itertools import product

from hypothesis import strategies as st

from nlpkit.grammar import Grammar, Rule, Terminal

SENTENCES = [words for n in range(5) for words in product("ab", repeat=n)]
symbols = st.sampled_from(["S", "A", "B", Terminal("a"), Terminal("b")])
rules = st.builds(
    Rule, st.sampled_from("SSAB"), st.lists(symbols, max_size=3).map(tuple), st.none()
)
grammars = st.lists(rules, min_size=2, max_size=8, unique=True).map(
    lambda found: Grammar(found, "S")
)


def weighted(grammar):
    """Each nonterminal's rules share 9/10, which keeps sums over cycles quick to converge."""
    counts = Counter(rule.lhs for rule in grammar.rules)
    return Grammar([r._replace(weight=Fraction(9, 10 * counts[r.lhs])) for r in grammar.rules], "S")


def language(grammar, longest=4):
    """Every sentence up to a length, by combining strings until no new one appears."""
    strings = {symbol: set() for symbol in grammar.nonterminals}
    size = -1
    while size != (size := sum(map(len, strings.values()))):
        for lhs, rhs, _ in grammar.rules:
            made = {()}
            for symbol in rhs:
                parts = {(symbol.word,)} if isinstance(symbol, Terminal) else strings[symbol]
                made = {a + b for a in made for b in parts if len(a + b) <= longest}
            strings[lhs] |= made
    return strings[grammar.start]
