"""Pictures of indexes, queries and rankings."""

from nlpkit.viz.retrieval import boolean, evaluation, links, scores

__all__ = ["boolean", "evaluation", "links", "scores"]
