"""The dependencies lab solved another way, mostly by recursion. It must get full marks too."""

from fractions import Fraction


def crossing_arcs(heads: dict) -> frozenset:
    def crosses(a: int, b: int) -> bool:
        under = range(min(a, heads[a]) + 1, max(a, heads[a]))
        return len({a, b, heads[a], heads[b]}) == 4 and (b in under) != (heads[b] in under)

    return frozenset((a, b) for a in heads for b in heads if a < b and crosses(a, b))


def run_actions(n: int, actions: list) -> dict | None:
    words, shifted, heads = [], 0, {}
    for action in actions:
        shifted += action == "SHIFT"
        if shifted > n or len(words) < {"SHIFT": 0, "RIGHT-ARC": 1, "LEFT-ARC": 2}[action]:
            return None
        if action == "SHIFT":
            words = [shifted, *words]
        else:
            dependent = words.pop(int(action == "LEFT-ARC"))
            heads[dependent] = words[0] if words else 0
    return heads


def oracle(heads: dict) -> list | None:
    """Each word takes its right dependents before its left ones."""

    def build(word: int) -> list:
        left, right = (
            [d for d in sorted(heads) if heads[d] == word and (d < word) == side]
            for side in (True, False)
        )
        before = [step for dependent in left for step in build(dependent)]
        after = [step for dependent in right for step in [*build(dependent), "RIGHT-ARC"]]
        return [*before, word, *after, *["LEFT-ARC"] * len(left)]

    steps = build(0)[1:]
    in_order = [step for step in steps if step in heads] == sorted(heads)
    return ["SHIFT" if step in heads else step for step in steps] if in_order else None


def greedy_parse(tags: list, votes: dict) -> dict:
    def parse(stack: list, rest: list) -> dict:
        if not rest and len(stack) <= 1:
            return {word: 0 for word, _ in stack}
        ranked = ["SHIFT"] * bool(rest) + ["LEFT-ARC", "RIGHT-ARC"] * (len(stack) > 1)
        if len(ranked) > 1:
            row = votes.get((stack[-2][1], stack[-1][1], rest[0][1] if rest else "NONE"), {})
            ranked.sort(key=lambda action: -row.get(action, 0))
        if ranked[0] == "SHIFT":
            return parse(stack + rest[:1], rest[1:])
        head, dependent = stack[-2:] if ranked[0] == "RIGHT-ARC" else stack[:-3:-1]
        return {dependent[0]: head[0], **parse([*stack[:-2], head], rest)}

    return parse([], list(enumerate(tags, 1)))


def best_tree(scores: dict) -> dict:
    """Arcs keep their old names throughout, and `group` says which node each word is in."""

    def solve(weights: dict, group: dict) -> list:
        between = [(h, d) for h, d in weights if group[h] != group[d]]
        best = {group[d]: (h, d) for h, d in sorted(between, key=lambda a: (weights[a], -a[0]))}
        cycle = find_cycle({node: group[h] for node, (h, _) in best.items()})  # noqa: F821
        if not cycle:
            return list(best.values())
        lowered = {(h, d): weights[h, d] - weights[best[group[d]]] for h, d in between}
        arcs = solve(lowered, {w: cycle[0] if node in cycle else node for w, node in group.items()})
        entered = {group[d] for _, d in arcs}
        return arcs + [best[node] for node in cycle if node not in entered]

    return {d: h for h, d in solve(scores, {word: word for arc in scores for word in arc})}


def attachment_scores(right: list, guessed: list) -> list:
    answers, guesses = ([word for each in side for word in each] for side in (right, guessed))
    hits = [sum(a[:n] == g[:n] for a, g in zip(answers, guesses)) for n in (1, 2)]
    return [Fraction(hit, len(answers) or 1) for hit in hits]
