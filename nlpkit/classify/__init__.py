"""Classifiers: each learns from labelled examples to predict a label."""

from nlpkit.classify.decision_tree import DecisionTree, entropy, information_gain
from nlpkit.classify.examples import read_examples

__all__ = ["DecisionTree", "entropy", "information_gain", "read_examples"]
