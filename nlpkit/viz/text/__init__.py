"""Pictures of characters and bytes, tokens, sentences, word pieces, names and collocations."""

from nlpkit.viz.text import encoding, names, pieces, tokens

__all__ = ["encoding", "names", "pieces", "tokens"]
