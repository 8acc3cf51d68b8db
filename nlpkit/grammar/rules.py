"""Rules and their symbols. A nonterminal is a plain string; a word is wrapped in Terminal."""

from collections.abc import Iterable
from typing import NamedTuple

from nlpkit.core.probability import Probability, format_probability


class Terminal(NamedTuple):
    """A word. It is a type of its own because a grammar may have both a word and a category `a`."""

    word: str

    def __str__(self) -> str:
        return f'"{self.word}"' if "'" in self.word else f"'{self.word}'"


Symbol = str | Terminal


class Rule(NamedTuple):
    """`lhs` may be rewritten as the symbols of `rhs`. An empty `rhs` is ε."""

    lhs: str
    rhs: tuple[Symbol, ...]
    weight: Probability | None = None

    @property
    def is_unit(self) -> bool:
        """Does it rewrite one nonterminal as another, as A → B does?"""
        return len(self.rhs) == 1 and not isinstance(self.rhs[0], Terminal)

    def __str__(self) -> str:
        weight = "" if self.weight is None else f" [{format_probability(self.weight)}]"
        return f"{self.lhs} → {' '.join(map(str, self.rhs)) or 'ε'}{weight}"


def symbols_text(symbols: Iterable[Symbol]) -> str:
    """Symbols as they are written on the board, without quotation marks."""
    return " ".join(s.word if isinstance(s, Terminal) else s for s in symbols)


def rule_text(rule: Rule, dot: int | None = None) -> str:
    """A rule without quotation marks or probability, and with a • after `dot` symbols if given."""
    rhs = rule.rhs if dot is None else (*rule.rhs[:dot], "•", *rule.rhs[dot:])
    return f"{rule.lhs} → {symbols_text(rhs) or 'ε'}"
