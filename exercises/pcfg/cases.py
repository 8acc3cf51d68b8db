"""Hidden cases for the PCFG lab. The library is the oracle."""

from math import isclose
from random import Random

from nlpkit import grammar, parsing
from nlpkit.checks import Task
from nlpkit.grammar import Grammar, Rule, Terminal, Tree


def to_library(pcfg: dict, start: str = "S") -> Grammar:
    wrap = lambda symbol: symbol if symbol[0].isupper() else Terminal(symbol)  # noqa: E731
    return Grammar([Rule(a, tuple(map(wrap, rhs)), p) for (a, rhs), p in pcfg.items()], start)


def library_tree(plain: tuple | str) -> Tree | str:
    return plain if isinstance(plain, str) else Tree(plain[0], map(library_tree, plain[1:]))


def plain_tree(node: Tree | str | None) -> tuple | str | None:
    return (node.label, *map(plain_tree, node.children)) if isinstance(node, Tree) else node


def tree(text: str) -> tuple:
    return plain_tree(Tree.from_text(text))


def rules(text: str) -> dict:
    """Rules such as `S A B .5`, with semicolons between them."""
    lines = [line.split() for line in text.split(";") if line]
    return {(lhs, tuple(rhs)): float(p) for lhs, *rhs, p in lines}


def estimate(trees: list) -> dict:
    found = grammar.estimate_pcfg([Tree("(all)", map(library_tree, trees))]).rules
    return {
        (lhs, tuple(getattr(symbol, "word", symbol) for symbol in rhs)): p
        for lhs, rhs, p in found
        if lhs != "(all)"
    }


def probability(pcfg: dict, plain: tuple) -> float:
    return float(to_library(pcfg).probability(library_tree(plain))) if pcfg else 0.0


def is_a_best_tree(got: tuple, right: tuple | None, pcfg: dict, words: list, start: str) -> bool:
    if got is None or right is None:
        return got is right
    fits = got[0] == start and library_tree(got).leaves() == words
    return fits and isclose(probability(pcfg, got), probability(pcfg, right), rel_tol=1e-7)


def score(right: list, guessed: list) -> tuple:
    if not right:
        return 0.0, 0.0, 0.0
    answers = list(map(library_tree, right))
    guesses = [library_tree(g) if g else Tree("ROOT", a.leaves()) for a, g in zip(answers, guessed)]
    found = parsing.parseval(answers, guesses)
    return found.precision, found.recall, found.f1


def random_words(rng: Random, size: int) -> list:
    return rng.choices(["fish", "swim"], k=rng.randint(1, 2 + size // 2))


def random_tree(rng: Random, words: list) -> tuple:
    label = rng.choice(["S", "NP", "VP"])
    if rng.random() < 0.15:
        return label, random_tree(rng, words)
    if len(words) == 1:
        return label, words[0]
    cuts = sorted(rng.sample(range(1, len(words)), min(len(words) - 1, rng.choice([1, 1, 2]))))
    return label, *(random_tree(rng, words[i:j]) for i, j in zip([0, *cuts], [*cuts, len(words)]))


def random_trees(rng: Random, size: int) -> list:
    return [random_tree(rng, random_words(rng, size)) for _ in range(1 + size // 3)]


def grammar_and_tree(rng: Random, size: int) -> tuple:
    known, other = random_trees(rng, size), random_tree(rng, random_words(rng, 1))
    return estimate(known), rng.choice([*known, *known, other])


def cnf_and_words(rng: Random, size: int) -> tuple:
    names = ["S", "A", "B"][: 2 + size // 5]
    pairs = [(rng.choice(["S", *names]), tuple(rng.choices(names, k=2))) for _ in range(3 + size)]
    lexicon = [(name, (rng.choice("ab"),)) for name in [*names, rng.choice(names)]]
    words = rng.choices([rhs[0] for _, rhs in lexicon], k=2 + size // 2)
    return {rule: rng.randint(1, 9) / 20 for rule in pairs + lexicon}, words


def right_and_guessed(rng: Random, size: int) -> tuple:
    right = random_trees(rng, size)
    others = [random_tree(rng, library_tree(each).leaves()) for each in right]
    return right, [rng.choice([each, other, other, None]) for each, other in zip(right, others)]


SENTENCES = [
    ({}, ["a"]),
    (rules("S a 1"), []),
    (rules("S a .5; A a .25"), ["a"]),
    (rules("S S S .5; S a .5"), ["a", "z"]),
    (rules("S A B .5; A a .5; B b .5"), ["b", "a"]),
    (rules("S A B .2; T A B .9; A a .5; B b .5"), ["a", "b"]),
    (rules("S A S .6; S S A .1; S a .3; A a .5"), ["a"] * 3),
    (rules("S A S .1; S S A .6; S a .3; A a .5"), ["a"] * 3),
    (rules("S A A .6; S B B .4; A a .1; B a .9"), ["a"] * 2),
    (rules("S A A .1; S B B .9; A a .6; B a .5"), ["a"] * 2),
    (rules("S S S .4; S a .6"), ["a"] * 4),
]
PARSES = [
    *((*sentence, "S") for sentence in SENTENCES),
    (rules("S a 1; NP NP NP .3; NP a .7"), ["a"] * 3, "NP"),
    (rules("S S S .4; S a .6"), ["a"] * 25, "S"),
]
FLAT, LEFT, RIGHT = map(
    tree, ["(S (N a) (N b) (N c))", "(S (NP (N a) (N b)) (N c))", "(S (N a) (NP (N b) (N c)))"]
)

TASKS = {
    "estimate_pcfg": Task(
        estimate,
        edge_cases=[
            ([],),
            ([tree("(N goat)")],),
            ([tree("(S (N a) (N a) (N b))")],),
            ([tree("(N a)"), tree("(N a)"), tree("(N b)"), tree("(V a)")],),
            ([tree("(S if (S (VP (V so))) then)")],),
        ],
        generate=lambda rng, size: (random_trees(rng, size),),
    ),
    "tree_probability": Task(
        probability,
        edge_cases=[
            ({}, tree("(N a)")),
            (rules("N goat .25"), tree("(N goat)")),
            (rules("S N N .5; N a .25"), tree("(S (N a) (N b))")),
            (rules("S N N N .5; N a .25"), tree("(S (N a) (N a) (N a))")),
            (rules("S if S .5; S V .25; V so .125"), tree("(S if (S (V so)))")),
        ],
        generate=grammar_and_tree,
    ),
    "best_table": Task(
        lambda pcfg, words: parsing.probabilistic_cky(to_library(pcfg), words).table,
        edge_cases=SENTENCES,
        generate=cnf_and_words,
    ),
    "best_tree": Task(
        lambda pcfg, words, start: plain_tree(
            parsing.probabilistic_cky(to_library(pcfg, start), words).best()
        ),
        edge_cases=PARSES,
        generate=lambda rng, size: (*cnf_and_words(rng, size), "S"),
        judge=is_a_best_tree,
    ),
    "sentence_probability": Task(
        lambda pcfg, words, start: float(parsing.cky(to_library(pcfg, start), words).probability),
        edge_cases=PARSES,
        generate=lambda rng, size: (*cnf_and_words(rng, size), "S"),
    ),
    "parseval": Task(
        score,
        edge_cases=[
            ([], []),
            ([FLAT], [None]),
            ([tree("(N a)")], [tree("(N a)")]),
            ([LEFT], [FLAT]),
            ([LEFT], [tree("(S (VP (N a) (N b)) (N c))")]),
            ([LEFT, RIGHT], [RIGHT, LEFT]),
            ([LEFT, FLAT], [None, FLAT]),
            ([tree("(NP (NP (N a)))")], [tree("(NP (N a))")]),
            ([tree("(S a (VP b (NP c d)))")], [tree("(S a b (NP c d))")]),
        ],
        generate=right_and_guessed,
    ),
}
