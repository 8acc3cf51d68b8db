"""Pictures of n-gram models: their tables, a sentence's factors, and smoothing at work."""

from nlpkit.viz.ngrams import language_id, sentence, smoothing, tables

__all__ = ["language_id", "sentence", "smoothing", "tables"]
