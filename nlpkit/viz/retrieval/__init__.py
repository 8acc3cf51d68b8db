"""Pictures of search."""

from nlpkit.viz.retrieval import evaluation

__all__ = ["evaluation"]
