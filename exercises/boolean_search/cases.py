"""Hidden cases for the Boolean search lab. The library is the oracle."""

from random import Random

from nlpkit import retrieval
from nlpkit.checks import Task

TERMS = ["rain", "sun", "wind", "snow"]


def searchable(documents: list) -> retrieval.Index:
    """The library wants at least one document. An empty one at the end changes no postings."""
    texts = [" ".join(document) for document in documents] or [""]
    return retrieval.Index.build(dict(enumerate(texts, 1)), stem=False)


def index_of(documents: list) -> dict:
    return searchable(documents).postings


def typed(*documents: str) -> dict:
    return index_of([document.split() for document in documents])


def documents_of(index: dict, total: int = 0) -> list:
    """The documents from which an index was built."""
    places = sorted((n, p, term) for term in index for n in index[term] for p in index[term][n])
    last = max([total, *(n for n, _, _ in places)])
    return [[term for n, _, term in places if n == number] for number in range(1, last + 1)]


def random_documents(rng: Random, size: int) -> list:
    return [rng.choices(TERMS[:3], k=rng.randint(0, 1 + size)) for _ in range(1 + size // 2)]


def random_term(rng: Random) -> str:
    return rng.choices(TERMS, [5, 5, 5, 1])[0]


def merged(left: list, right: list, operator: str) -> tuple:
    merge = retrieval.merge_postings(left, right, operator)
    return merge.documents, merge.comparisons


def random_merge(rng: Random, size: int) -> tuple:
    lists = (sorted(rng.sample(range(1, 2 * size + 1), rng.randint(0, size))) for _ in range(2))
    return *lists, rng.choice(["AND", "OR", "AND NOT"])


def estimate(clause: list, df: dict) -> int:
    return sum(df[term] for term in clause if term in df)


def planned(clauses: list, df: dict) -> list:
    return sorted(clauses, key=lambda clause: estimate(clause, df))


def is_planned(got: list, expected: list, clauses: list, df: dict) -> bool:
    sizes, right_sizes = ([estimate(clause, df) for clause in plan] for plan in (got, expected))
    return sorted(map(list, got)) == sorted(clauses) and sizes == right_sizes


def random_plan(rng: Random, size: int) -> tuple:
    clauses = [rng.sample([*TERMS, "hail"], rng.randint(1, 3)) for _ in range(1 + size // 2)]
    return clauses, {term: rng.randint(1, 20) for term in TERMS}


def written(query: str | tuple) -> str:
    if isinstance(query, str):
        return query
    operator, *operands = query
    inside = f" {operator} ".join(map(written, operands))
    return f"NOT {inside}" if operator == "NOT" else f"({inside})"


def answered(query: str | tuple, index: dict, total: int) -> list:
    return retrieval.boolean_search(
        searchable(documents_of(index, total)), written(query)
    ).documents


def random_query(rng: Random, depth: int) -> str | tuple:
    if not depth or rng.random() < 0.15:
        return random_term(rng)
    operator = rng.choice(["AND", "OR", "NOT"])
    count = 1 if operator == "NOT" else rng.randint(2, 3)
    return operator, *(random_query(rng, depth - 1) for _ in range(count))


def random_question(rng: Random, size: int) -> tuple:
    documents = [rng.sample(TERMS[:3], rng.randint(0, 2)) for _ in range(1 + size)]
    return random_query(rng, 1 + size // 4), index_of(documents), len(documents)


def phrase_starts(words: list, index: dict) -> dict:
    found = {
        number: [i + 1 for i in range(len(terms)) if terms[i : i + len(words)] == words]
        for number, terms in enumerate(documents_of(index), 1)
    }
    return {number: starts for number, starts in found.items() if starts}


def random_phrase(rng: Random, size: int) -> tuple:
    words = [random_term(rng) for _ in range(rng.randint(1, 3))]
    return words, index_of(random_documents(rng, size))


def near(first: str, second: str, k: int, index: dict) -> list:
    return answered(f"{first} /{k} {second}", index, 0)


def random_near(rng: Random, size: int) -> tuple:
    terms = random_term(rng), random_term(rng)
    return *terms, rng.randint(1, 3), index_of(random_documents(rng, size))


WEATHER = typed("rain sun", "sun", "", "wind rain sun", "")
FAR_APART = typed("rain sun", *[""] * 6, "rain sun")  # A set of 1 and 8 lists the 8 first.
LISTS = [([], []), ([1], []), ([], [1]), ([1], [1]), ([1, 3, 4], [2, 3]), ([2, 3], [1, 2, 5, 6])]

TASKS = {
    "build_index": Task(
        index_of,
        edge_cases=[
            ([],),
            ([[]],),
            ([["rain"]],),
            ([["rain", "sun", "rain"]],),
            ([["rain"], [], ["sun", "rain"]],),
            ([["rain"], ["rain"]],),
        ],
        generate=lambda rng, size: (random_documents(rng, size),),
    ),
    "merge": Task(
        merged,
        edge_cases=[(*pair, operator) for pair in LISTS for operator in ["AND", "OR", "AND NOT"]],
        generate=random_merge,
    ),
    "plan": Task(
        planned,
        edge_cases=[
            ([], {}),
            ([["rain"], ["sun"]], {"rain": 9, "sun": 2}),
            ([["rain"], ["hail"]], {"rain": 1}),
            ([["rain", "sun"], ["wind"]], {"rain": 3, "sun": 3, "wind": 5}),
            ([["wind"], ["sun", "rain"]], {"rain": 1, "sun": 1, "wind": 5}),
            ([["rain"], ["sun"]], {"rain": 4, "sun": 4}),
            ([["sun"], ["rain", "hail", "snow"]], {"rain": 1, "sun": 2}),
        ],
        generate=random_plan,
        judge=is_planned,
    ),
    "answer": Task(
        answered,
        edge_cases=[
            (query, WEATHER, 5)
            for query in [
                "sun",
                "snow",
                ("NOT", "snow"),
                ("NOT", "rain"),
                ("NOT", ("NOT", "rain")),
                ("OR", "rain", "sun"),
                ("AND", "rain", "sun", "wind"),
                ("AND", "snow", "sun"),
                ("OR", "wind", ("NOT", ("OR", "rain", "sun"))),
            ]
        ]
        + [(("AND", "rain", "sun"), FAR_APART, 8), (("OR", "rain", "sun"), FAR_APART, 8)],
        generate=random_question,
    ),
    "find_phrase": Task(
        phrase_starts,
        edge_cases=[
            (["rain"], {}),
            (["sun"], WEATHER),
            (["rain", "snow"], WEATHER),
            (["sun", "rain"], WEATHER),
            (["wind", "sun"], WEATHER),
            (["wind", "rain", "sun"], WEATHER),
            (["rain", "rain"], typed("rain rain rain", "rain sun")),
            (["rain", "sun", "wind"], typed("rain sun sun wind")),
        ],
        generate=random_phrase,
    ),
    "find_near": Task(
        near,
        edge_cases=[
            ("rain", "snow", 1, WEATHER),
            ("sun", "rain", 1, WEATHER),
            ("wind", "sun", 1, WEATHER),
            ("wind", "sun", 2, WEATHER),
            ("rain", "sun", 3, WEATHER),
            ("rain", "rain", 2, typed("rain", "rain sun rain")),
            ("rain", "sun", 1, typed("rain wind wind rain sun rain")),
            ("rain", "sun", 1, FAR_APART),
        ],
        generate=random_near,
    ),
}
