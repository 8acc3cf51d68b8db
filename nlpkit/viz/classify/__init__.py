"""Pictures of classifiers, their decisions and their scores."""

from nlpkit.viz.classify import bayes, scores, sentiment, trees

__all__ = ["bayes", "scores", "sentiment", "trees"]
