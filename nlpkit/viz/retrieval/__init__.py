"""Pictures of indexes, queries, rankings and their evaluation."""

from nlpkit.viz.retrieval import boolean, evaluation, links, scores

__all__ = ["boolean", "evaluation", "links", "scores"]
