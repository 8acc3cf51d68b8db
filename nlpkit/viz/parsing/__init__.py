"""Pictures of parsers at work."""

from nlpkit.viz.parsing import cky, earley, items, lookahead, parseval, probabilistic, stack, tables

__all__ = ["cky", "earley", "items", "lookahead", "parseval", "probabilistic", "stack", "tables"]
