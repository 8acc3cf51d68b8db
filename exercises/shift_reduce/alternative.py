"""The shift-reduce lab solved another way, mostly by recursion. It must get full marks too."""


def reductions(rules: list, stack: list) -> list:
    def popped(below: tuple, rhs: tuple) -> list:
        if not rhs:
            return [below]
        return popped(below[:-1], rhs[:-1]) if below[-1:] == rhs[-1:] else []

    return [(*below, lhs) for lhs, rhs in rules for below in popped(tuple(stack), rhs)]


def group(tokens: list, operators: dict) -> str | list:
    rest = list(tokens)

    def climb(lowest: int) -> str | list:
        tree = rest.pop(0)
        if tree == "(":
            tree = climb(0)
            rest.pop(0)
        while rest and rest[0] in operators and operators[rest[0]][0] >= lowest:
            level, side = operators[rest[0]]
            tree = [tree, rest.pop(0), climb(level + (side == "left"))]
        return tree

    return climb(0)


def closure(rules: list, kernel: set) -> frozenset:
    seen = set()

    def visit(item: tuple) -> None:
        if item not in seen:
            seen.add(item)
            for lhs, rhs in rules:
                if item[1][item[2] :][:1] == (lhs,):
                    visit((lhs, rhs, 0))

    for item in kernel:
        visit(item)
    return frozenset(seen)


def successors(state: set) -> dict:
    moved = {(lhs, rhs, dot + 1) for lhs, rhs, dot in state if rhs[dot:]}
    symbols = {rhs[dot - 1] for _, rhs, dot in moved}
    return {s: frozenset(item for item in moved if item[1][item[2] - 1] == s) for s in symbols}


def slr_row(state: set, arcs: dict, follow: dict) -> dict:
    finished = [(lhs, rhs) for lhs, rhs, dot in state if not rhs[dot:]]
    row = {}
    for column in {"$", *arcs}.union(*follow.values()):
        cell = {("reduce", lhs, rhs) for lhs, rhs in finished if column in follow.get(lhs, ())}
        if column in arcs:
            cell.add(("goto" if column in follow else "shift", arcs[column]))
        if column == "$" and "Goal" in dict(finished):
            cell.add(("accept",))
        if cell:
            row[column] = cell
    return row


def lr_parse(table: list, words: list) -> list | None:
    stack = [(0, None)]
    for word in [*words, "$"]:
        while (entry := min(table[stack[-1][0]].get(word, [("error",)])))[0] == "reduce":
            children = [stack.pop()[1] for _ in entry[2]]
            stack.append((min(table[stack[-1][0]][entry[1]])[1], [entry[1], *children[::-1]]))
        if entry[0] != "shift":
            break
        stack.append((entry[1], word))
    return stack[-1][1] if entry[0] == "accept" else None
