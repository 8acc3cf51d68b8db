"""The LL(1) lab solved another way, with searches in place of passes. It must get full marks."""

from collections import defaultdict, deque


def remove_direct(rules: list) -> list:
    sides, result = defaultdict(list), []
    for lhs, rhs in rules:
        sides[lhs].append(list(rhs))
    for a, options in sides.items():
        alphas = [rhs[1:] for rhs in options if rhs and rhs[0] == a]
        tail = [f"{a}'"] if alphas else []
        result += [(a, rhs + tail) for rhs in options if rhs[:1] != [a]]
        for alpha in alphas:
            result += [(tail[0], alpha + tail), (tail[0], [])]
    return result[::-1]


def first_of(symbols: tuple, first: dict) -> frozenset:
    if not symbols:
        return frozenset("ε")
    head = frozenset(first.get(symbols[0], [symbols[0]]))
    return head - {"ε"} | first_of(symbols[1:], first) if "ε" in head else head


def first_sets(rules: list, nullable: set) -> dict:
    def search(symbol: str, seen: set) -> set:
        if not symbol[0].isupper():
            return {symbol}
        seen.add(symbol)
        sides = [rhs for lhs, rhs in rules if lhs == symbol]
        leaders = {s for rhs in sides for n, s in enumerate(rhs) if nullable.issuperset(rhs[:n])}
        return {word for leader in leaders - seen for word in search(leader, seen)}

    return {a: search(a, set()) | ({"ε"} if a in nullable else set()) for a, _ in rules}


def follow_sets(rules: list, start: str, tails: dict) -> dict:
    def search(symbol: str, seen: set) -> set:
        seen.add(symbol)
        found = {"$"} if symbol == start else set()
        for lhs, rhs in rules:
            for after in (tails[rhs[n + 1 :]] for n, s in enumerate(rhs) if s == symbol):
                found |= after | (search(lhs, seen) if "ε" in after and lhs not in seen else set())
        return found - {"ε"}

    return {symbol: search(symbol, set()) for symbol, _ in rules}


def ll1_table(rules: list, tails: dict, follow: dict) -> dict:
    table = defaultdict(set)
    for lhs, rhs in reversed(rules):
        for member in tails[rhs]:
            for word in follow[lhs] if member == "ε" else [member]:
                table[lhs, word].add(rhs)
    return table


def ll1_parse(table: dict, start: str, words: list) -> list | None:
    wanted, used = deque([start, "$"]), []
    for word in [*words, "$"]:
        while (wanted[0], word) in table:
            used.append([wanted[0], min(table[wanted.popleft(), word])])
            wanted.extendleft(used[-1][1][::-1])
        if wanted.popleft() != word:
            return None
    return used
