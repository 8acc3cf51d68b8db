"""Markov models, and tagging by probability, by rule and by features (lessons 2.5 to 2.8)."""

from nlpkit.tagging.baseline import UnigramTagger
from nlpkit.tagging.brill import BrillTagger
from nlpkit.tagging.chain import MarkovChain
from nlpkit.tagging.chunks import (
    evaluate_spans,
    iob_to_spans,
    multiword_spans,
    noun_phrase_spans,
    spans_to_iob,
)
from nlpkit.tagging.constraints import ConstraintTagger
from nlpkit.tagging.crf import CRFTagger
from nlpkit.tagging.evaluation import evaluate
from nlpkit.tagging.features import word_features
from nlpkit.tagging.forward_backward import backward, forward, posteriors
from nlpkit.tagging.hmm import HMM
from nlpkit.tagging.hmm_tagger import HMMTagger
from nlpkit.tagging.memm import MEMMTagger
from nlpkit.tagging.patterns import PatternTagger
from nlpkit.tagging.reestimation import baum_welch
from nlpkit.tagging.tagged import read_tagged
from nlpkit.tagging.trellis import viterbi

__all__ = [
    "HMM",
    "BrillTagger",
    "CRFTagger",
    "ConstraintTagger",
    "HMMTagger",
    "MEMMTagger",
    "MarkovChain",
    "PatternTagger",
    "UnigramTagger",
    "backward",
    "baum_welch",
    "evaluate",
    "evaluate_spans",
    "forward",
    "iob_to_spans",
    "multiword_spans",
    "noun_phrase_spans",
    "posteriors",
    "read_tagged",
    "spans_to_iob",
    "viterbi",
    "word_features",
]
