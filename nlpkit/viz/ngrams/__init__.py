"""Pictures of n-gram models: their tables, a sentence's factors, and smoothing at work."""

from nlpkit.viz.ngrams import sentence, smoothing, tables

__all__ = ["sentence", "smoothing", "tables"]
