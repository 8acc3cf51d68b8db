"""Search: the inverted index, Boolean queries and ranking (lessons 4.5 to 4.7)."""

from nlpkit.retrieval.bm25 import BM25
from nlpkit.retrieval.index import Index
from nlpkit.retrieval.likelihood import QueryLikelihood
from nlpkit.retrieval.tfidf import TfIdf, idf, tfidf_cosine

__all__ = [
    "BM25",
    "Index",
    "QueryLikelihood",
    "TfIdf",
    "idf",
    "tfidf_cosine",
]
