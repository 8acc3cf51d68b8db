"""Pictures of parsers at work."""

from nlpkit.viz.parsing import cky, earley, parseval, probabilistic

__all__ = ["cky", "earley", "parseval", "probabilistic"]
