"""Trees and grammars to and from NLTK. The caller imports it, so nlpkit need not depend on it."""

from types import ModuleType
from typing import Any

from nlpkit.core.errors import NlpkitError, TooLargeError
from nlpkit.grammar.grammar import Grammar
from nlpkit.grammar.rules import Rule, Terminal
from nlpkit.grammar.tree import Tree

MAX_DEPTH = 200  # NLTK's trees compare and print themselves by recursion.


def to_nltk(thing: Tree | Grammar, nltk: ModuleType) -> Any:
    """An nltk.Tree, nltk.CFG or nltk.PCFG. Pass the module itself: `to_nltk(tree, nltk)`."""
    if not (isinstance(thing, Tree | Grammar) and hasattr(nltk, "PCFG")):
        raise NlpkitError("Give a tree or a grammar, and then the nltk module.")
    if isinstance(thing, Tree):
        return _copy(thing, nltk.Tree, depth=1)
    if not thing.rules:
        raise NlpkitError("NLTK cannot hold a grammar with no rules.")
    productions = [_production(rule, nltk) for rule in thing.rules]
    try:
        kind = nltk.PCFG if thing.is_weighted else nltk.CFG
        return kind(nltk.Nonterminal(thing.start), productions)
    except ValueError as error:
        raise NlpkitError(f"NLTK refuses the grammar: {error}") from None


def _production(rule: Rule, nltk: ModuleType) -> Any:
    """NLTK wraps its nonterminals and leaves its words bare. We do the opposite."""
    rhs = [s.word if isinstance(s, Terminal) else nltk.Nonterminal(s) for s in rule.rhs]
    if rule.weight is None:
        return nltk.Production(nltk.Nonterminal(rule.lhs), rhs)
    return nltk.ProbabilisticProduction(nltk.Nonterminal(rule.lhs), rhs, prob=rule.weight)


def from_nltk(thing: Any) -> Any:
    """A Tree from one of NLTK's trees, or a Grammar from its CFG or PCFG."""
    if isinstance(thing, list) and hasattr(thing, "label"):
        return _copy(thing, Tree, depth=1)
    if hasattr(thing, "start") and hasattr(thing, "productions"):
        return Grammar(map(_rule, thing.productions()), _name(thing.start().symbol()))
    raise NlpkitError(f"Expected a tree or a grammar of NLTK's, but got {type(thing).__name__}.")


def _rule(production: Any) -> Rule:
    rhs = (
        _name(s.symbol()) if hasattr(s, "symbol") else Terminal(_name(s)) for s in production.rhs()
    )
    weight = production.prob() if hasattr(production, "prob") else None
    return Rule(_name(production.lhs().symbol()), tuple(rhs), weight)


def _copy(node: Any, kind: type, depth: int) -> Any:
    """Either library's tree as one of the other `kind`."""
    if depth > MAX_DEPTH:
        raise TooLargeError(f"Trees are converted up to a depth of {MAX_DEPTH}.")
    if isinstance(node, tuple) and len(node) == 2:  # A chunk tree's leaves are (word, tag).
        return kind(_name(node[1]), [_name(node[0])])
    if isinstance(node, Tree):
        return kind(node.label, [_copy(child, kind, depth + 1) for child in node.children])
    if isinstance(node, list) and hasattr(node, "label"):
        return kind(_name(node.label()), [_copy(child, kind, depth + 1) for child in node])
    return _name(node)


def _name(symbol: object) -> str:
    if not isinstance(symbol, str):
        raise NlpkitError(f"Labels and words must be plain text, unlike {symbol!r:.60}.")
    return symbol
