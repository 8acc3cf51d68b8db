"""Run a grammar forwards: random sentences, or every sentence up to a length."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from itertools import islice
from random import Random

from nlpkit.core.errors import NlpkitError, TooLargeError
from nlpkit.grammar.analysis import productive
from nlpkit.grammar.grammar import Grammar
from nlpkit.grammar.rules import Rule, Symbol, Terminal
from nlpkit.grammar.tree import Tree

MAX_TRIES, MAX_LENGTH, MAX_STRINGS = 1000, 50, 100_000
Words = tuple[str, ...]


def generate(
    grammar: Grammar, count: int = 1, *, seed: int = 0, max_rules: int = 100
) -> list[Tree]:
    """Random trees of at most `max_rules` rules. Without probabilities, all choices are equal."""
    if grammar.start not in productive(grammar.rules):
        raise NlpkitError(f"The language is empty: no derivation from {grammar.start} ever ends.")
    rng = Random(seed)
    return [_random_tree(grammar, rng, max_rules) for _ in range(count)]


def random_derivation(grammar: Grammar, rng: Random, max_rules: int) -> list[Rule] | None:
    """The rules of a random leftmost derivation; None if it gets stuck or goes on too long."""
    used: list[Rule] = []
    waiting = [grammar.start]  # The nonterminals of the form, with the leftmost on top.
    while waiting:
        choices = grammar.rules_for(waiting.pop())
        if not choices or len(used) >= max_rules:
            return None
        weights = [float(rule.weight or 0) for rule in choices] if grammar.is_weighted else None
        [rule] = rng.choices(choices, weights)
        waiting += [symbol for symbol in reversed(rule.rhs) if not isinstance(symbol, Terminal)]
        used.append(rule)
    return used


def _random_tree(grammar: Grammar, rng: Random, max_rules: int) -> Tree:
    for _ in range(MAX_TRIES):
        if rules := random_derivation(grammar, rng, max_rules):
            return tree_of(rules)
    raise TooLargeError(f"None of {MAX_TRIES:,} random derivations ended in {max_rules:,} rules.")


def tree_of(leftmost: list[Rule]) -> Tree:
    """Undo a leftmost derivation from its end, so that children are built before their parent."""
    built: list[Tree] = []
    for lhs, rhs, _ in reversed(leftmost):
        built.append(Tree(lhs, [s.word if isinstance(s, Terminal) else built.pop() for s in rhs]))
    return built.pop()


def language(grammar: Grammar, max_length: int) -> list[list[str]]:
    """Every sentence of up to `max_length` words, once each: shortest first, then alphabetical."""
    if not 0 <= max_length <= MAX_LENGTH:
        raise NlpkitError(f"max_length must be from 0 to {MAX_LENGTH}, not {max_length}.")
    phrases: dict[Symbol, set[Words]] = defaultdict(set)
    phrases.update({Terminal(word): {(word,)} for word in grammar.vocabulary})
    growing = True
    while growing:  # There are only so many short strings, so even a cycle comes to rest.
        growing = False
        for rule in grammar.rules:
            if new := _expansions(rule, phrases, max_length) - phrases[rule.lhs]:
                phrases[rule.lhs] |= new
                growing = True
    return [list(words) for words in sorted(phrases[grammar.start], key=lambda s: (len(s), s))]


def _expansions(rule: Rule, phrases: Mapping[Symbol, set[Words]], max_length: int) -> set[Words]:
    """Every way to put a known phrase in the place of each symbol of the right-hand side."""
    strings: set[Words] = {()}
    for symbol in rule.rhs:
        longer = list(islice(_joined(strings, phrases[symbol], max_length), MAX_STRINGS + 1))
        if len(longer) > MAX_STRINGS:
            raise TooLargeError(
                f"{rule} makes over {MAX_STRINGS:,} phrases. Ask for fewer than {max_length} words."
            )
        strings = set(longer)
    return strings


def _joined(firsts: set[Words], seconds: set[Words], max_length: int) -> Iterator[Words]:
    shortest_first = sorted(seconds, key=len)
    for first in firsts:
        for second in shortest_first:
            if len(first) + len(second) > max_length:
                break
            yield first + second
