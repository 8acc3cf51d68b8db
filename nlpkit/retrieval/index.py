"""The inverted index: for each term, the documents that hold it, and where."""

from collections import Counter
from collections.abc import Hashable, Iterable, Iterator, Mapping
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from nlpkit.core.decoding import FilePath, normalize, read_text
from nlpkit.core.errors import NlpkitError
from nlpkit.core.progress import Progress
from nlpkit.core.results import Result
from nlpkit.retrieval.bm25 import BM25
from nlpkit.retrieval.ranking import Model, Query, Ranking, rank
from nlpkit.retrieval.terms import search_words, term_for
from nlpkit.retrieval.tfidf import TfIdf
from nlpkit.text.cleaning import fold
from nlpkit.text.wordlists import STOP_WORDS

Postings = dict[int, list[int]]  # Document number: positions. Both ascend, and count from 1.


def invert(documents: Iterable[list[str]]) -> dict[str, Postings]:
    """From each document's terms to each term's documents, which come out sorted for free."""
    postings: dict[str, Postings] = {}
    for number, terms in enumerate(documents, 1):
        for position, term in enumerate(terms, 1):
            postings.setdefault(term, {}).setdefault(number, []).append(position)
    return postings


class IndexStep(NamedTuple):
    """The `word` at a `position` of the document with this `number` was filed under `term`."""

    number: int
    position: int
    word: str
    term: str


class Index(Result[IndexStep]):
    """`postings[term][number]` lists the term's positions in the document `ids[number - 1]`.

    Stop words are indexed, since phrases need them. It is ranking that leaves them out.
    """

    def __init__(self, documents: Mapping[Any, str], stem: bool, stop_words: Iterable[str]) -> None:
        self.documents, self.ids = _checked(documents), list(documents)
        self.numbers = {doc_id: number for number, doc_id in enumerate(self.ids, 1)}
        self.stem, self.stop_words = stem, _stop_list(stop_words)
        self.vocabulary: dict[str, str] = {}  # Each word as it was written, and its term.
        self.postings = invert(self._read())
        # For ranking, which weighs a whole list at once: arrays of rows (number − 1) and of tf.
        self.columns = {
            term: (np.array(list(found)) - 1, np.array([len(each) for each in found.values()]))
            for term, found in self.postings.items()
            if term not in self.stop_words
        }
        self.lengths = np.zeros(len(self))
        for rows, tf in self.columns.values():
            self.lengths[rows] += tf
        self.total_length = int(self.lengths.sum())
        self.derived: dict[Hashable, Any] = {}  # Tables that only some searches need.

    @classmethod
    def build(
        cls,
        documents: Mapping[Any, str],
        *,
        stem: bool = True,
        stop_words: Iterable[str] = STOP_WORDS,
    ) -> "Index":
        """Index `{doc_id: text}`. Porter's stemmer and the stop words are meant for English."""
        return cls(documents, stem, stop_words)

    @classmethod
    def from_folder(
        cls,
        folder: FilePath,
        *,
        encoding: str | None = None,
        stem: bool = True,
        stop_words: Iterable[str] = STOP_WORDS,
    ) -> "Index":
        """Index the .txt and .md files in and below a folder. Ids are paths from there."""
        files = _text_files(Path(folder).expanduser())
        return cls({name: read_text(files[name], encoding) for name in files}, stem, stop_words)

    def _read(self) -> Iterator[list[str]]:
        with Progress("Indexing") as progress:
            for number, text in enumerate(self.documents.values(), 1):
                words = search_words(text)
                for word in words:
                    if word not in self.vocabulary:
                        self.vocabulary[word] = self.term(word)
                yield [self.vocabulary[word] for word in words]
                progress.update(f"document {number:,} of {len(self):,}")

    def term(self, word: str) -> str:
        """The term under which a folded word is filed."""
        return self.vocabulary.get(word) or term_for(word, self.stem, self.stop_words)

    def terms(self, text: str) -> list[str]:
        """The terms of a text that count in ranking: all but the stop words, in order."""
        return [self.term(word) for word in search_words(text) if word not in self.stop_words]

    def df(self, term: str) -> int:
        """Document frequency: how many documents hold the term."""
        return len(self.postings.get(term, ()))

    def number(self, doc_id: Any) -> int:
        """What the postings call a document."""
        if not isinstance(doc_id, Hashable) or doc_id not in self.numbers:
            raise NlpkitError(f"There is no document {doc_id!r}. The first is {self.ids[0]!r}.")
        return self.numbers[doc_id]

    def counts(self, doc_id: Any) -> Counter[str]:
        """Term frequency: how often a document has each of its terms, stop words aside."""
        self.number(doc_id)
        return Counter(self.terms(self.documents[doc_id]))

    def vector(self, doc_id: Any) -> dict[str, float]:
        """A document's tf-idf weights, scaled to length 1."""
        return TfIdf().query_weights(self, self.counts(doc_id))

    def query_vector(self, query: str) -> dict[str, float]:
        """A query's tf-idf weights, scaled to length 1. Terms in no document are left out."""
        return TfIdf().weigh(self, query)

    def search(self, query: Query, top: int | None = 10, *, model: Model | None = None) -> Ranking:
        """The best (doc_id, score) pairs for a text, or for `{term: weight}`. BM25 by default.

        Only documents that hold a query term are ranked. Ties keep the order of the documents.
        """
        return rank(self, query, _chosen(model), top)

    def explain(self, query: Query, doc_id: Any, *, model: Model | None = None) -> Any:
        """One document's `score`, with steps that work it out term by term."""
        return _chosen(model).explain(self, query, doc_id)

    def _replay(self) -> Iterator[IndexStep]:
        for number, text in enumerate(self.documents.values(), 1):
            for position, word in enumerate(search_words(text), 1):
                yield IndexStep(number, position, word, self.term(word))

    def __len__(self) -> int:
        return len(self.ids)

    def __repr__(self) -> str:
        return f"<Index of {len(self):,} documents and {len(self.postings):,} terms>"


def _chosen(model: Model | None) -> Model:
    if not isinstance(model, Model | None):
        raise NlpkitError(f"The model is BM25(), TfIdf() or QueryLikelihood(), not {model!r}.")
    return model or BM25()


def _checked(documents: Mapping[Any, str]) -> dict[Any, str]:
    if not isinstance(documents, Mapping) or not documents:
        raise NlpkitError("Give one or more documents, as a dict from each one's id to its text.")
    for doc_id, text in documents.items():
        if not isinstance(text, str):
            raise NlpkitError(f"Document {doc_id!r} should be text, not {type(text).__name__}.")
    return {doc_id: normalize(text) for doc_id, text in documents.items()}


def _stop_list(words: Iterable[str]) -> frozenset[str]:
    if isinstance(words, str) or not isinstance(words, Iterable):
        raise NlpkitError("Give the stop words as a list or a set, or as () for none.")
    return frozenset(map(fold, words))


def _text_files(folder: Path) -> dict[str, Path]:
    if not folder.is_dir():
        raise NlpkitError(f"There is no folder {folder}.")
    found = {
        normalize(path.relative_to(folder).as_posix()): path
        for path in sorted(folder.rglob("*"))
        if path.suffix.lower() in (".txt", ".md") and path.is_file()
    }
    if visible := {name: path for name, path in found.items() if "/." not in f"/{name}"}:
        return visible
    raise NlpkitError(f"{folder} has no .txt or .md files. Save your documents as plain text.")
