"""Pictures of indexes, queries and rankings."""

from nlpkit.viz.retrieval import boolean, links, scores

__all__ = ["boolean", "links", "scores"]
