"""Hidden cases for the dependencies lab. The library is the oracle."""

from itertools import product
from random import Random

from nlpkit import dependencies
from nlpkit.checks import CheckFailed, Task
from nlpkit.dependencies import DependencyTree
from nlpkit.dependencies.transitions import LEFT, RIGHT, SHIFT, Configuration

RELATIONS = ["nsubj", "nsubj:pass", "obj", "punct"]


def tree(*heads: int) -> dict:
    return dict(enumerate(heads, 1))


def actions(letters: str) -> list:
    return [{"S": SHIFT, "L": LEFT, "R": RIGHT}[letter] for letter in letters]


def to_library(heads: dict) -> DependencyTree:
    return DependencyTree(["word"] * len(heads), [heads[n + 1] for n in range(len(heads))])


def heads_of(state: Configuration) -> dict:
    return {word: state.arcs[word].head for word in sorted(state.arcs)}


def crossing_arcs(heads: dict) -> set:
    return {(a.dependent, b.dependent) for a, b in to_library(heads).crossings} if heads else set()


def run_actions(n: int, given: list) -> dict | None:
    state = Configuration(n)
    for action in given:
        if action not in state.legal():
            return None
        state.apply(action)
    return heads_of(state)


def oracle(heads: dict) -> list | None:
    if not heads:
        return []
    run = dependencies.arc_standard(to_library(heads))
    return run.actions if run.tree else None


def builds_the_tree(got: list | None, right: list | None, heads: dict) -> bool:
    if got is None or right is None:
        return got is right
    built = run_actions(len(heads), got)
    if built != heads:
        raise CheckFailed("An action is illegal." if built is None else f"They build {built}.")
    return True


def greedy_parse(tags: list, votes: dict) -> dict:
    state, tag = Configuration(len(tags)), ["ROOT", *tags, "NONE"]
    while allowed := state.legal():
        if len(state.stack) == 2 and state.buffer:
            allowed.remove(RIGHT)
        second, top = state.top(2)
        row = dict.fromkeys(allowed, 0) | votes.get((tag[second], tag[top], tag[state.front]), {})
        state.apply(max(allowed, key=row.get))
    return heads_of(state)


def best_tree(scores: dict) -> dict:
    return tree(*dependencies.chu_liu_edmonds(scores).tree.heads) if scores else {}


def scores_as_well(got: dict, right: dict, scores: dict) -> bool:
    if got.keys() != right.keys():
        return False
    try:
        to_library(got)
    except ValueError:
        raise CheckFailed("Your heads do not make a tree.") from None
    yours, best = (sum(scores[head, word] for word, head in it.items()) for it in (got, right))
    if yours != best:
        raise CheckFailed(f"Your tree scores {yours}, and the best scores {best}.")
    return True


def attachment_scores(*sides: list) -> tuple:
    right, guessed = (
        [DependencyTree(["word"] * len(each), *zip(*each)) for each in side if each]
        for side in sides
    )
    if not right:
        return 0.0, 0.0
    score = dependencies.attachment_scores(right, guessed)
    return score.uas, score.las


def random_tree(rng: Random, n: int) -> dict:
    order = [0, *rng.sample(range(1, n + 1), n)]
    return dict(sorted((order[i], rng.choice(order[:i])) for i in range(1, n + 1)))


def random_run(rng: Random, n: int) -> list:
    state, taken = Configuration(n), []
    while legal := state.legal():
        taken.append(rng.choice(legal + [SHIFT] * (SHIFT in legal)))
        state.apply(taken[-1])
    return taken


def some_actions(rng: Random, size: int) -> tuple:
    taken = random_run(rng, size)
    if rng.random() < 0.3:
        taken[rng.randrange(len(taken))] = rng.choice([SHIFT, LEFT, RIGHT])
    return size, taken[: rng.choice([len(taken), rng.randrange(len(taken))])]


def some_tree(rng: Random, size: int) -> tuple:
    n = size + 1
    return (random_tree(rng, n) if rng.random() < 0.3 else run_actions(n, random_run(rng, n)),)


def tags_and_votes(rng: Random, size: int) -> tuple:
    contexts = list(product(["ROOT", "N", "V"], ["N", "V"], ["N", "V", "NONE"]))
    votes = {
        context: {action: rng.randint(-2, 3) for action in rng.sample([SHIFT, LEFT, RIGHT], 2)}
        for context in rng.sample(contexts, 2 * size)
    }
    return rng.choices("NV", k=size + 1), votes


def table(*rows: list) -> dict:
    """A row for each head, from ROOT on, and a column for each dependent."""
    return {(h, d): s for h, row in enumerate(rows) for d, s in enumerate(row, 1) if h != d}


def random_scores(rng: Random, n: int) -> dict:
    return table(*([rng.randint(-5, 20 if head else 5) for _ in range(n)] for head in range(n + 1)))


def two_parses(rng: Random, size: int) -> tuple:
    lengths = [rng.randint(1, 4) for _ in range(1 + size // 3)]
    return tuple(
        [[(head, rng.choice(RELATIONS)) for head in random_tree(rng, n).values()] for n in lengths]
        for _ in range(2)
    )


TREES = [
    tree(),
    tree(0),
    tree(0, 0),
    tree(0, 1, 2),
    tree(2, 3, 0),
    tree(0, 1, 4, 2),
    tree(3, 0, 2),
    tree(0, 4, 1, 1),
    tree(4, 0, 1, 2),
    tree(0, 1, 1, 2),
    tree(3, 4, 0, 1),
]

TASKS = {
    "crossing_arcs": Task(
        crossing_arcs,
        edge_cases=[(heads,) for heads in TREES],
        generate=lambda rng, size: (random_tree(rng, size + 1),),
    ),
    "run_actions": Task(
        run_actions,
        edge_cases=[
            (0, []),
            (2, []),
            *((1, actions(each)) for each in ["SR", "SL", "L", "R", "SS", "SRR"]),
            *((2, actions(each)) for each in ["SSL", "SSRR", "SRSR", "SSLR"]),
        ],
        generate=some_actions,
    ),
    "oracle": Task(
        oracle,
        edge_cases=[(heads,) for heads in [*TREES, tree(*range(60))]],
        generate=some_tree,
        judge=builds_the_tree,
    ),
    "greedy_parse": Task(
        greedy_parse,
        edge_cases=[
            ([], {}),
            (["N"], {("ROOT", "N", "NONE"): {SHIFT: 2, LEFT: 1, RIGHT: -1}}),
            (["N", "V"], {}),
            (["N", "V"], {("ROOT", "N", "V"): {RIGHT: 5}}),
            (["N", "V"], {("N", "V", "NONE"): {RIGHT: 1}}),
            (["N", "V"], {("N", "V", "NONE"): {LEFT: -1}}),
            (["N", "V", "N"], {("N", "V", "N"): {RIGHT: 1, LEFT: 1}}),
        ],
        generate=tags_and_votes,
    ),
    "best_tree": Task(
        best_tree,
        edge_cases=[
            ({},),
            (table([-3], [0]),),
            (table([5, 5], [0, 1], [1, 0]),),
            (table([4, 3], [0, 6], [9, 0]),),
            (table([-9, -8], [0, -1], [-1, 0]),),
            (table([1, 1, 1], [0, 1, 1], [1, 0, 1], [1, 1, 0]),),
            (table([5, 1, 1], [0, 11, 4], [10, 0, 5], [9, 8, 0]),),
            (table([5, 1, 0], [0, 9, 7], [9, 0, 2], [0, 0, 0]),),
            (table([3, 2, -1, 5], [0, 13, 4, 0], [16, 0, 1, 0], [0, 12, 0, 9], [8, 11, 2, 0]),),
            (random_scores(Random(0), 25),),
        ],
        generate=lambda rng, size: (random_scores(rng, 2 + size // 2),),
        judge=scores_as_well,
    ),
    "attachment_scores": Task(
        attachment_scores,
        edge_cases=[
            ([], []),
            ([[]], [[]]),
            ([[(0, "root"), (1, "obj")]], [[(2, "root"), (0, "obj")]]),
            ([[(0, "root"), (1, "punct")]], [[(0, "root"), (0, "punct")]]),
            ([[(2, "nsubj:pass"), (0, "root")]], [[(2, "nsubj"), (0, "root")]]),
            (
                [[(0, "root")], [(0, "root"), (1, "obj")]],
                [[(0, "root")], [(2, "obj"), (0, "root")]],
            ),
        ],
        generate=two_parses,
    ),
}
