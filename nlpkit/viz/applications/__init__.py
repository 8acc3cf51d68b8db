"""Pictures of the programs that put the other algorithms to work."""

from nlpkit.viz.applications import learning, passages, pipeline

__all__ = ["learning", "passages", "pipeline"]
