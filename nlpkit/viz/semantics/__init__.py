"""Pictures of senses, verb classes, similarity, word vectors and disambiguation."""

from nlpkit.viz.semantics import disambiguation, senses, thesaurus, vectors

__all__ = ["disambiguation", "senses", "thesaurus", "vectors"]
