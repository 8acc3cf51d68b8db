"""Pictures of meaning."""

from nlpkit.viz.semantics import vectors

__all__ = ["vectors"]
