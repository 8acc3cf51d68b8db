"""Pictures of Markov models, trellises, taggers and chunks."""

from nlpkit.viz.tagging import chains, models, rules, spans, sums, viterbi

__all__ = ["chains", "models", "rules", "spans", "sums", "viterbi"]
