"""The Boolean search lab solved another way. It must get full marks too."""


def build_index(documents: list) -> dict:
    return {
        term: {
            n + 1: [p + 1 for p, word in enumerate(words) if word == term]
            for n, words in reversed(list(enumerate(documents)))
            if term in words
        }
        for term in sorted({term for words in documents for term in words})
    }


def merge(left: list, right: list, operator: str) -> list:
    a, b = set(left), set(right)
    first_end = min(left[-1], right[-1]) if left and right else 0
    kept = {"AND": a & b, "OR": a | b, "AND NOT": a - b}[operator]
    return [sorted(kept), sum(number <= first_end for number in a | b)]


def plan(clauses: list, df: dict) -> list:
    largest_first = sorted(clauses, key=lambda terms: -sum(df[t] for t in terms if t in df))
    return [tuple(clause) for clause in reversed(largest_first)]


def answer(query: str | tuple, index: dict, total: int) -> list:
    def holds(part: str | tuple, number: int) -> bool:
        if isinstance(part, str):
            return part in index and number in index[part]
        truths = [holds(operand, number) for operand in part[1:]]
        return {"AND": all(truths), "OR": any(truths), "NOT": not truths[0]}[part[0]]

    return [number for number in range(1, total + 1) if holds(query, number)]


def find_phrase(words: list, index: dict) -> dict:
    shifted = [
        {(n, p - k) for n, positions in index.get(word, {}).items() for p in positions}
        for k, word in enumerate(words)
    ]
    found = {}
    for number, start in sorted(set.intersection(*shifted)):
        found[number] = (*found.get(number, ()), start)
    return found


def find_near(first: str, second: str, k: int, index: dict) -> list:
    here, there = ({(n, p) for n in index.get(t, {}) for p in index[t][n]} for t in (first, second))
    return sorted({n for n, p in here for d in range(-k, k + 1) if d and (n, p + d) in there})
