"""Pictures of hidden Markov models, trellises and taggers."""

from nlpkit.viz.tagging import models, viterbi

__all__ = ["models", "viterbi"]
