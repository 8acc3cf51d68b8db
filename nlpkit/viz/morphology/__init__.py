"""Pictures of the structure of words."""

from nlpkit.viz.morphology import porter

__all__ = ["porter"]
