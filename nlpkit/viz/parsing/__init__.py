"""Pictures of parsers at work."""

from nlpkit.viz.parsing import cky, earley

__all__ = ["cky", "earley"]
