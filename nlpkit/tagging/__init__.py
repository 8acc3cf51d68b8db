"""Hidden Markov models, the Viterbi algorithm and part-of-speech tagging (lesson 2.6)."""

from nlpkit.tagging.baseline import UnigramTagger
from nlpkit.tagging.evaluation import evaluate
from nlpkit.tagging.hmm import HMM
from nlpkit.tagging.hmm_tagger import HMMTagger
from nlpkit.tagging.tagged import read_tagged
from nlpkit.tagging.trellis import viterbi

__all__ = ["HMM", "HMMTagger", "UnigramTagger", "evaluate", "read_tagged", "viterbi"]
