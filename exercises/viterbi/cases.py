"""Hidden cases for the Viterbi lab. The library is the oracle."""

import math
from collections import Counter
from itertools import pairwise
from random import Random

from nlpkit import tagging
from nlpkit.checks import Task
from nlpkit.core.probability import log

WORDS = ["can", "fish", "will", "Will", "book", "run", "the", "light", "back", "well"]


def corpus(text: str) -> tuple:
    return (tagging.read_tagged(text),)


def random_corpus(rng: Random, size: int) -> tuple:
    def sentence() -> list:
        return [(rng.choice(WORDS), rng.choice("NVD")) for _ in range(rng.randint(1, 4))]

    return ([sentence() for _ in range(1 + size // 2)],)


def floats(row: dict) -> dict:
    return {key: float(p) for key, p in row.items() if p}


def transitions_of(tagged: list) -> dict:
    model = tagging.HMM.estimate(tagged)
    rows = {q: floats({**model.transitions[q], "</s>": model.end[q]}) for q in model.states}
    return {"<s>": floats(model.start), **rows}


def emissions_of(tagged: list) -> dict:
    seen = Counter(word for sentence in tagged for word, _ in sentence)
    pooled = [[(w if seen[w] > 1 else "<unk>", tag) for w, tag in sentence] for sentence in tagged]
    return {tag: floats(row) for tag, row in tagging.HMM.estimate(pooled).emissions.items()}


def trellis(words: list, transitions: dict, emissions: dict) -> tagging.trellis.Trellis:
    onward = {q: {r: p for r, p in transitions[q].items() if r != "</s>"} for q in emissions}
    end = {q: transitions[q].get("</s>", 0) for q in emissions}
    return tagging.viterbi(tagging.HMM(transitions["<s>"], onward, emissions, end), words)


def table_of(words: list, transitions: dict, emissions: dict) -> list:
    columns = trellis(words, transitions, emissions).table
    return [{tag: float(f"{v:.12g}") for tag, v in column.items()} for column in columns]


def random_problem(rng: Random, size: int, strangers: tuple = ()) -> tuple:
    def row(keys: list) -> dict:
        """Tenths, some of them missing."""
        return {key: n / 10 for key, n in sorted(Counter(rng.choices(keys, k=10)).items())}

    tags, words = [*"NVDA"[: 2 + size // 3]], rng.sample(WORDS, 2 + size // 2)
    transitions = {"<s>": row(tags)} | {tag: row([*tags, "</s>"]) for tag in tags}
    emissions = {tag: row(words + ["<unk>"] * bool(strangers)) for tag in tags}
    return rng.choices([*words, *strangers], k=1 + size * 2 // 3), transitions, emissions


def finished(words: list, transitions: dict, emissions: dict) -> tuple:
    return table_of(words, transitions, emissions), transitions


def path_through(table: list, transitions: dict) -> list | None:
    path = ["</s>"]
    for column in reversed(table):
        best, tag = max((v * transitions[q].get(path[0], 0), q) for q, v in column.items())
        if not best:
            return None
        path.insert(0, tag)
    return path[:-1]


def is_best_path(got: list | None, right: list | None, table: list, transitions: dict) -> bool:
    if got is None or right is None:
        return got is right
    for column, tag, following in zip(table, got, [*got[1:], "</s>"]):
        ways = {q: v * transitions[q].get(following, 0) for q, v in column.items()}
        if not math.isclose(ways[tag], max(ways.values())):
            return False
    return len(got) == len(table)


def known(words: list, emissions: dict) -> list:
    return [w if any(w in row for row in emissions.values()) else "<unk>" for w in words]


def is_as_likely(
    got: list | None, right: list | None, words: list, transitions: dict, emissions: dict
) -> bool:
    def score(path: list) -> float:
        factors = [transitions[q].get(r, 0) for q, r in pairwise(["<s>", *path, "</s>"])]
        factors += [emissions[q].get(w, 0) for q, w in zip(path, known(words, emissions))]
        return sum(map(log, factors))

    if got is None or right is None:
        return got is right
    return len(got) == len(words) and math.isclose(score(got), score(right), abs_tol=1e-9)


# Going by each word alone is wrong here, and so is leaving out the start or the end.
MOVES = {
    "<s>": {"N": 0.7, "V": 0.3},
    "N": {"N": 0.1, "V": 0.8, "</s>": 0.1},
    "V": {"N": 0.3, "V": 0.1, "</s>": 0.6},
}
SAYS = {
    "N": {"fish": 0.6, "can": 0.3, "<unk>": 0.1},
    "V": {"fish": 0.3, "can": 0.2, "go": 0.1, "<unk>": 0.4},
}
NO_END = {"<s>": {"N": 1.0}, "N": {"V": 1.0}, "V": {"</s>": 1.0}}
PROBLEMS = [
    ([], MOVES, SAYS),
    (["fish"], MOVES, SAYS),
    (["fish"], NO_END, SAYS),
    (["go", "go"], MOVES, SAYS),
    (["fish", "can", "fish"], MOVES, SAYS),
    (["can", "fish", "can", "can"], MOVES, SAYS),
    (["fish", "Fish"], MOVES, SAYS),
]
CORPORA = [
    corpus("go/V"),
    corpus("go/V; go/V"),
    corpus("fish/N fish/V; Fish/N cats/N"),
    corpus("the/D dog/N; the/D dog/N can/V; dog/V"),
]

TASKS = {
    "estimate_transitions": Task(transitions_of, edge_cases=CORPORA, generate=random_corpus),
    "estimate_emissions": Task(emissions_of, edge_cases=CORPORA, generate=random_corpus),
    "viterbi_table": Task(table_of, edge_cases=PROBLEMS, generate=random_problem),
    "best_path": Task(
        path_through,
        edge_cases=[finished(*problem) for problem in [*PROBLEMS, (["can"] * 20, MOVES, SAYS)]],
        generate=lambda rng, size: finished(*random_problem(rng, size)),
        judge=is_best_path,
    ),
    "tag_sentence": Task(
        lambda words, moves, says: trellis(known(words, says), moves, says).path,
        edge_cases=[
            *PROBLEMS,
            (["fish", "can", "go", "fish", "fish"] * 200, MOVES, SAYS),
            (["a", "b"], {**NO_END, "N": {"V": 1.0, "N": 0.0}}, {"N": {"a": 1.0}, "V": {"b": 1.0}}),
            (["go", "go"], NO_END, SAYS),
            (["can"], NO_END, SAYS),
        ],
        generate=lambda rng, size: random_problem(rng, size, strangers=("wug",)),
        judge=is_as_likely,
    ),
}
