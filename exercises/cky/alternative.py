"""The CKY lab solved another way, mostly from the top down. It must get full marks too."""

from functools import cache


def nullable_symbols(rules: list) -> frozenset:
    def vanishes(symbol: str, above: frozenset) -> bool:
        options = [rhs for lhs, rhs in rules if lhs == symbol and symbol not in above]
        return any(all(vanishes(s, above | {symbol}) for s in rhs) for rhs in options)

    return frozenset(lhs for lhs, _ in rules if vanishes(lhs, frozenset()))


def remove_empty(rules: list, nullable: set) -> list:
    def versions(rhs: tuple) -> list:
        if not rhs:
            return [()]
        tails = versions(rhs[1:])
        return [(rhs[0], *tail) for tail in tails] + (tails if rhs[0] in nullable else [])

    return [(lhs, version) for lhs, rhs in reversed(rules) for version in versions(rhs) if version]


def remove_units(rules: list) -> list:
    known = set(rules)
    for _ in rules:
        known |= {(a, rhs) for a, unit in rules for b, rhs in known if unit == (b,)}
    return sorted((a, rhs) for a, rhs in known if len(rhs) > 1 or not rhs[0][0].isupper())


def binarize(rules: list) -> list:
    prefix = "Z" * (1 + max((len(s) for lhs, rhs in rules for s in (lhs, *rhs)), default=0))
    done, todo = [], list(rules)
    while todo:
        lhs, rhs = todo.pop()
        if len(rhs) > 2:
            rest = f"{prefix}{rhs[1:]}"
            todo.append((rest, rhs[1:]))
            rhs = (rhs[0], rest)
        done.append((lhs, rhs))
    return done


def cky_table(rules: list, words: list) -> dict:
    @cache
    def cell(i: int, j: int) -> frozenset:
        sides = {(b, c) for k in range(i + 1, j) for b in cell(i, k) for c in cell(k, j)}
        return frozenset(a for a, rhs in rules if rhs in (sides if j - i > 1 else {(words[i],)}))

    return {(i, j): cell(i, j) for j in range(len(words) + 1) for i in range(j)}


def count_parses(rules: list, words: list, start: str) -> int:
    @cache
    def ways(symbol: str, i: int, j: int) -> int:
        if j - i == 1:
            return int((symbol, (words[i],)) in rules)
        pairs = [rhs for lhs, rhs in rules if lhs == symbol and len(rhs) == 2]
        return sum(ways(b, i, k) * ways(c, k, j) for b, c in pairs for k in range(i + 1, j))

    return ways(start, 0, len(words))
