"""Hidden cases for the CKY lab. The library is the oracle."""

from itertools import product
from random import Random

from nlpkit import parsing
from nlpkit.checks import CheckFailed, Task
from nlpkit.grammar import Grammar, Rule, Terminal, cnf

NO_START = "(none)"  # With no rules for the start symbol, the library keeps no ε-rule for it.


def rules(text: str) -> list:
    lines = [line.split("->") for line in text.split(";") if line]
    return [(lhs.strip(), tuple(rhs.split())) for lhs, rest in lines for rhs in rest.split("|")]


def to_library(plain: list, start: str = NO_START) -> Grammar:
    wrap = lambda symbol: symbol if symbol[0].isupper() else Terminal(symbol)  # noqa: E731
    return Grammar([Rule(lhs, tuple(map(wrap, rhs))) for lhs, rhs in plain], start)


def to_plain(grammar: Grammar) -> list:
    return [(rule.lhs, tuple(getattr(s, "word", s) for s in rule.rhs)) for rule in grammar.rules]


def random_rules(rng: Random, size: int, lengths: list[int]) -> list:
    names = rng.sample(["S", "A", "B", "NP", "Det", "Nom"], 2 + size // 3)
    symbols = [*names, *names, "a", "the"]
    made = [
        (rng.choice(names), tuple(rng.choices(symbols, k=rng.choice(lengths))))
        for _ in range(size + 2)
    ]
    return list(dict.fromkeys(made))


def with_nullable(plain: list) -> tuple:
    return plain, set(to_library(plain).nullable)


def as_set(plain: list) -> set:
    return {(lhs, tuple(rhs)) for lhs, rhs in plain}


def same_rules(got: list, right: list, *_: object) -> bool:
    return as_set(got) == as_set(right)


def is_binarized(got: list, right: list, given: list) -> bool:
    """Are the rules short, and does writing out the new symbols give the old rules back?"""
    old, short = {symbol for lhs, rhs in given for symbol in (lhs, *rhs)}, as_set(got)
    new = {lhs for lhs, _ in short} - old
    longest = max((len(rhs) for _, rhs in given), default=0)
    stands_for: dict[str, set] = {name: set() for name in new}

    def written_out(rhs: tuple) -> set:
        found = {sum(parts, ()) for parts in product(*(stands_for.get(s, {(s,)}) for s in rhs))}
        if len(found) > len(given) or any(len(each) > longest for each in found):
            raise ValueError("a new symbol stands for too much")
        return found

    for lhs, rhs in sorted(short):
        rule = f"{lhs} → {' '.join(rhs)}"
        if len(rhs) > 2:
            raise CheckFailed(f"{rule} has more than two symbols on its right.")
        if not lhs[0].isupper():
            raise CheckFailed(f"The new name {lhs} must begin with a capital letter.")
        if lhs in old and all(lhs != other for other, _ in given):
            raise CheckFailed(f"{lhs} is in use already, on the right of a rule. Skip that name.")
    for _, (lhs, rhs) in product(range(longest + 1), short):
        if lhs in new:
            stands_for[lhs] |= written_out(rhs)
    return {(lhs, full) for lhs, rhs in short if lhs in old for full in written_out(rhs)} == set(
        given
    )


def cnf_and_words(rng: Random, size: int) -> tuple:
    names = ["S", "A", "B", "C"][: 2 + size // 3]
    pairs = [(rng.choice(["S", *names]), tuple(rng.choices(names, k=2))) for _ in range(2 + size)]
    lexicon = [(name, (rng.choice("ab"),)) for name in [*names, rng.choice(names)]]
    words = rng.choices([rhs[0] for _, rhs in lexicon], k=2 + size // 2)
    return list(dict.fromkeys(pairs + lexicon)), words


SENTENCES = [
    (rules("S -> a"), []),
    (rules("S -> a; A -> a"), ["a"]),
    (rules("S -> S S | a"), ["a", "z"]),
    (rules("S -> iPad; A -> ipad"), ["iPad"]),
    (rules("S -> A B; A -> a; B -> b"), ["b", "a"]),
    (rules("S -> A B; T -> A B; A -> a; B -> b"), ["a", "b"]),
    (rules("S -> A S | b; A -> a"), ["a", "a", "b"]),
    (rules("S -> S A | b; A -> a"), ["b", "a", "a"]),
    (rules("S -> S S | a"), ["a"] * 4),
]

TASKS = {
    "nullable_symbols": Task(
        lambda plain: set(to_library(plain).nullable),
        edge_cases=[
            ([],),
            (rules("S -> S"),),
            (rules("S -> A B; A -> ; B -> b"),),
            (rules("A -> ; S -> A a"),),
            (rules("S -> A; A -> B; B -> C; C -> "),),
        ],
        generate=lambda rng, size: (random_rules(rng, size, [0, 1, 1, 2, 2]),),
    ),
    "remove_empty": Task(
        lambda plain, nullable: to_plain(cnf.remove_empty_rules(to_library(plain))),
        edge_cases=[
            with_nullable(rules(text))
            for text in [
                "",
                "S -> ",
                "S -> S S | a | ",
                "S -> A a A b A; A -> c | ",
                "S -> A B; A -> a | ; B -> b | ",
            ]
        ],
        generate=lambda rng, size: with_nullable(random_rules(rng, size, [0, 1, 2, 3])),
        judge=same_rules,
    ),
    "remove_units": Task(
        lambda plain: to_plain(cnf.remove_unit_rules(to_library(plain))),
        edge_cases=[
            ([],),
            (rules("S -> A"),),
            (rules("S -> P | 3; P -> ."),),
            (rules("S -> S | a"),),
            (rules("S -> A | s; A -> S | a"),),
            (rules("S -> Nom; Nom -> N; N -> goat"),),
            (rules("S -> A; A -> B; B -> C; C -> c C"),),
        ],
        generate=lambda rng, size: (random_rules(rng, size, [1, 1, 2]),),
        judge=same_rules,
    ),
    "binarize": Task(
        lambda plain: to_plain(cnf.split_long_rules(to_library(plain))),
        edge_cases=[
            ([],),
            (rules("S -> A B | a | "),),
            (rules("S -> a b c d e"),),
            (rules("S -> a N PP | b NP P | N PP c | NP P d"),),
            (rules("S -> a b c; A -> d e f"),),
            (rules("S -> X0 X1 X2; X1 -> a"),),
        ],
        generate=lambda rng, size: (random_rules(rng, size, [1, 2, 3, 4]),),
        judge=is_binarized,
    ),
    "cky_table": Task(
        lambda plain, words: parsing.cky(to_library(plain), words).table,
        edge_cases=SENTENCES,
        generate=cnf_and_words,
    ),
    "count_parses": Task(
        lambda plain, words, start: parsing.cky(to_library(plain, start), words).count,
        edge_cases=[
            *((*sentence, "S") for sentence in SENTENCES),
            (rules("S -> a; NP -> NP NP | a"), ["a"] * 3, "NP"),
            (rules("S -> S S | a"), ["a"] * 35, "S"),
        ],
        generate=lambda rng, size: (*cnf_and_words(rng, size), "S"),
    ),
}
