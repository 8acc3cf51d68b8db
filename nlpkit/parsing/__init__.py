"""Parsers. Each takes any Grammar, and gives its trees back in that grammar's own shape."""

from nlpkit.parsing.cky import cky
from nlpkit.parsing.earley import earley
from nlpkit.parsing.lookahead import first_follow

__all__ = ["cky", "earley", "first_follow"]
