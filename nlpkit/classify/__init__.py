"""Classifiers: each learns from labelled examples to predict a label."""

from nlpkit.classify.bernoulli import BernoulliNaiveBayes
from nlpkit.classify.decision_tree import DecisionTree, entropy, information_gain
from nlpkit.classify.documents import tokens_of
from nlpkit.classify.examples import read_examples
from nlpkit.classify.naive_bayes import NaiveBayes
from nlpkit.classify.scores import Scores, confusion
from nlpkit.classify.validation import at_thresholds, cross_validate, evaluate

__all__ = [
    "BernoulliNaiveBayes",
    "DecisionTree",
    "NaiveBayes",
    "Scores",
    "at_thresholds",
    "confusion",
    "cross_validate",
    "entropy",
    "evaluate",
    "information_gain",
    "read_examples",
    "tokens_of",
]
