"""Pictures of the structure of words."""

from nlpkit.viz.morphology import cascade, lexicon, porter

__all__ = ["cascade", "lexicon", "porter"]
