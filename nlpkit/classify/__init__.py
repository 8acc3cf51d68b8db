"""Classifiers: each learns from labelled examples to predict a label."""

from nlpkit.classify.bernoulli import BernoulliNaiveBayes
from nlpkit.classify.decision_tree import DecisionTree, entropy, information_gain
from nlpkit.classify.documents import tokens_of
from nlpkit.classify.examples import read_examples
from nlpkit.classify.features import BagOfWords, one_hot
from nlpkit.classify.logistic import LogisticRegression
from nlpkit.classify.naive_bayes import NaiveBayes
from nlpkit.classify.opinions import aspect_opinions, emotions
from nlpkit.classify.scores import Scores, confusion
from nlpkit.classify.sentiment import SentimentLexicon, mark_negation
from nlpkit.classify.spreadsheets import read_labelled
from nlpkit.classify.validation import at_thresholds, cross_validate, evaluate

__all__ = [
    "BagOfWords",
    "BernoulliNaiveBayes",
    "DecisionTree",
    "LogisticRegression",
    "NaiveBayes",
    "Scores",
    "SentimentLexicon",
    "aspect_opinions",
    "at_thresholds",
    "confusion",
    "cross_validate",
    "emotions",
    "entropy",
    "evaluate",
    "information_gain",
    "mark_negation",
    "one_hot",
    "read_examples",
    "read_labelled",
    "tokens_of",
]
