"""Explorers for the inverted index, Boolean queries and ranking."""

import re
from functools import cache

from nlpkit import data, retrieval
from nlpkit.core.errors import InputError, NlpkitError, Place
from nlpkit.retrieval import BM25, Index, QueryLikelihood, TfIdf
from nlpkit.widgets.explorer import Explorer, Field

HINDI = "भारत की राजधानी दिल्ली है\nदिल्ली में बारिश है\nमुंबई में बारिश है"
COLLECTIONS = {
    "Brutus and Caesar": {
        "documents": "Brutus killed Caesar.\nCaesar loved Brutus, and Brutus loved Rome.\n"
        "Calpurnia loves Caesar.",
        "terms": "words",
    },
    "Who bit whom?": {"documents": "Dog bites man.\nMan bites dog.", "terms": "words"},
    "Hindi": {"documents": HINDI, "terms": "words"},
    "Chichewa": {"documents": "Abambo athu ali bwino.\nAbambo ali pano.", "terms": "words"},
}

POSTINGS = {
    "Brutus and Calpurnia": {
        "left": "1 2 4 11 31 45 173",
        "right": "2 31 54 101",
        "operator": "AND",
    },
    "The worst case": {"left": "1 3 5 7 9", "right": "2 4 6 8 10", "operator": "AND"},
    "An early finish": {"left": "1 2", "right": "3 4 5 6 7 8 9", "operator": "AND"},
    "Out of order: find the mistake": {"left": "4 1 7", "right": "1 7", "operator": "AND"},
}

QUERIES = {
    "Brutus and Caesar": "Brutus AND Caesar AND NOT Calpurnia",
    "Common words first": "king AND crown AND dagger AND witch AND cauldron",
    "A phrase": "“to be or not to be”",
    "Within three words": "mercy /3 strain*",
    "In one sentence": "Romeo /s Juliet",
    "In one paragraph": "ghost /p crown",
    "Two spellings": "mur*er AND NOT murder",
    "Brackets: find the mistake": "(Romeo OR Juliet AND Vienna",
}

VECTORS = {
    "Rain and maize": {
        "documents": "rain, rain and maize\nmaize prices\nrain and floods\nmaize flour prices",
        "query": "rain floods",
    },
    "A word that is everywhere": {
        "documents": "solar panel\nsolar wind\nsolar lamp and solar panel",
        "query": "solar panel",
    },
    "Hindi": {"documents": HINDI, "query": "दिल्ली बारिश"},
}

SEARCHES = {
    "A flat battery": "my car will not start",
    "Bread": "why does bread rise",
    "A rare word and a common one": "water cholera",
    "Other words for it": "trouble sleeping at night",
}

WEBS = {
    "Four pages": {"links": "A -> B C\nB -> C\nC -> A\nD -> C", "damping": 0.85},
    "A dead end": {"links": "A -> B C\nB -> A C\nC", "damping": 0.85},
    "A trap": {"links": "A -> B C\nB -> A\nC -> D\nD -> C", "damping": 0.85},
    "A link farm": {
        "links": "Uni -> News\nNews -> Uni Blog\nBlog -> News Uni\n"
        "Spam -> X Y Z\nX -> Spam\nY -> Spam\nZ -> Spam",
        "damping": 0.85,
    },
}


def _lines(text: str) -> dict[int, str]:
    if lines := [line for line in text.split("\n") if line.strip()]:
        return dict(enumerate(lines, 1))
    raise NlpkitError("Type some documents, one on each line.")


def _numbers(text: str) -> list[int]:
    pieces = list(re.finditer(r"[^\s,;\[\]→]+", text))
    for piece in pieces:
        if not (piece[0].isdecimal() and len(piece[0]) < 10):
            raise InputError("Expected a document number.", Place(text).at(piece.start()))
    return retrieval.merge_postings([int(piece[0]) for piece in pieces], []).left


@cache
def _shakespeare() -> Index:
    return Index.build(data.shakespeare(), stem=False)


def explore_index(documents: str | None = None) -> Explorer:
    """Type documents, one on each line, and watch their index grow a word at a time."""

    def run(documents: dict[int, str], terms: str) -> object:
        return Index.build(documents, stem=terms == "stems")

    fields = [Field("documents", _lines, rows=3), Field("terms", choices=["words", "stems"])]
    return Explorer(run, fields, COLLECTIONS, {"documents": documents})


def explore_postings(left: str | None = None, right: str | None = None) -> Explorer:
    """Type two lists of document numbers, and watch them merge."""
    fields = [Field("left", _numbers), Field("right", _numbers)]
    fields.append(Field("operator", choices=["AND", "OR", "AND NOT"]))
    return Explorer(retrieval.merge_postings, fields, POSTINGS, {"left": left, "right": right})


def explore_boolean(index: Index | None = None, query: str | None = None) -> Explorer:
    """Type a Boolean query and step through its plan, on Shakespeare or on your own index."""

    def run(query: str, order: str) -> object:
        return retrieval.boolean_search(
            index or _shakespeare(), query, optimize=order != "as typed"
        )

    fields = [Field("query"), Field("order", choices=["rarest first", "as typed"])]
    presets = {name: {"query": text, "order": "rarest first"} for name, text in QUERIES.items()}
    return Explorer(run, fields, presets, {"query": query})


def explore_tfidf(documents: str | None = None, query: str | None = None) -> Explorer:
    """Type documents, one on each line, and work out the cosine of one of them with a query."""

    def run(documents: dict[int, str], line: int, scheme: str, query: str) -> object:
        return Index.build(documents, stem=False).explain(query, line, model=TfIdf(scheme))

    fields = [Field("documents", _lines, rows=4), Field("line", choices=range(1, 9))]
    fields += [Field("scheme", choices=["ltc.ltc", "lnc.ltc", "ntc.ntc", "nnc.nnc", "nnn.nnn"])]
    presets = {name: {**each, "line": 1, "scheme": "ltc.ltc"} for name, each in VECTORS.items()}
    return Explorer(
        run, [*fields, Field("query")], presets, {"documents": documents, "query": query}
    )


def explore_ranking(index: Index | None = None, query: str | None = None) -> Explorer:
    """Search our sample or your own index, and see what each term adds under each model."""
    searched = index or Index.build(data.search_collection(sample=True).documents)

    def run(query: str, model: str, k1: float, b: float) -> object:
        models = {"BM25": BM25(k1, b), "tf-idf": TfIdf(), "query likelihood": QueryLikelihood()}
        return searched.search(query, top=8, model=models[model])

    fields = [Field("query"), Field("model", choices=["BM25", "tf-idf", "query likelihood"])]
    fields += [Field("k1", choices=[0, 0.5, 1.5, 3, 100]), Field("b", choices=[0, 0.5, 0.75, 1])]
    settings = {"model": "BM25", "k1": 1.5, "b": 0.75}
    presets = {name: {"query": text, **settings} for name, text in SEARCHES.items()}
    return Explorer(run, fields, presets, {"query": query})


def explore_pagerank(links: str | None = None) -> Explorer:
    """Type lines such as A -> B C, and watch rank flow along the links."""
    fields = [Field("links", rows=4), Field("damping", choices=[0, 0.5, 0.85, 1])]
    return Explorer(retrieval.pagerank, fields, WEBS, {"links": links})
