"""Hidden cases for the LL(1) lab. The library is the oracle."""

from random import Random

from nlpkit import parsing
from nlpkit.checks import Task
from nlpkit.grammar import Grammar, Rule, Terminal, derivation, generate, left_recursion
from nlpkit.parsing.lookahead import first_of


def wrapped(symbols: tuple) -> tuple:
    return tuple(s if s[0].isupper() else Terminal(s) for s in symbols)


def plain(rule: Rule) -> tuple:
    return rule.lhs, tuple(s if isinstance(s, str) else s.word for s in rule.rhs)


def rules(text: str) -> list:
    return [plain(rule) for rule in Grammar.from_text(text).rules]


def library(given: list, start: str | None = None) -> Grammar:
    return Grammar([Rule(lhs, wrapped(rhs)) for lhs, rhs in given], start)


def without_direct(given: list) -> list:
    grammar = library(given, "S")
    for symbol in grammar.nonterminals:
        grammar = left_recursion.remove_direct(grammar, symbol)
    return [plain(rule) for rule in grammar.rules]


def first_sets(given: list) -> dict:
    return parsing.first_follow(library(given)).first if given else {}


def table_of(given: list, start: str | None = None) -> dict:
    cells = parsing.ll1_table(library(given, start)).cells
    return {cell: {plain(rule)[1] for rule in found} for cell, found in cells.items()}


def table_from_sets(given: list, tails: dict, follow: dict) -> dict:
    """The start symbol of every case for this task is that of its first rule."""
    return table_of(given)


def leftmost(table: dict, start: str, words: list) -> list | None:
    given = sorted({(lhs, rhs) for (lhs, _), sides in table.items() for rhs in sides})
    tree = parsing.ll1(library(given, start), words).best()
    return tree and [plain(rule) for rule in derivation(tree).rules]


def random_rules(rng: Random, size: int) -> list:
    """Each nonterminal has one rule of words alone, so each derives something."""
    names, words = ["S", *rng.sample(["A", "B", "NP", "Det"], 1 + size // 3)], ["a", "b", "id", "+"]
    made = [(name, tuple(rng.choices(words, k=rng.choice([0, 1])))) for name in names]
    for _ in range(size + 1):
        made.append((rng.choice(names), tuple(rng.choices(names + words, k=rng.randint(1, 3)))))
    rng.shuffle(made)
    return [(lhs, rhs) for lhs, rhs in dict.fromkeys(made) if rhs != (lhs,)]


def recursive_rules(rng: Random, size: int) -> tuple:
    given = random_rules(rng, size)
    loops = [(lhs, (lhs, *rhs)) for lhs, rhs in given if rhs and rng.random() < 0.4]
    return (list(dict.fromkeys(loops + given)),)


def string_and_sets(rng: Random, size: int) -> tuple:
    first = {name: {*rng.sample("abc", 1), *rng.sample("εεd", 1)} for name in ["A", "B", "NP"]}
    return tuple(rng.choices([*first, *first, "a", "+"], k=1 + size // 2)), first


def with_nullable(given: list) -> tuple:
    return given, {symbol for symbol, first in first_sets(given).items() if "ε" in first}


def tails_of(given: list) -> dict:
    first, tails = first_sets(given), [rhs[n:] for _, rhs in given for n in range(len(rhs) + 1)]
    return {tail: first_of(wrapped(tail), first) for tail in tails}


def with_tails(given: list, start: str = "S") -> tuple:
    return given, start, tails_of(given)


def with_sets(given: list) -> tuple:
    return given, tails_of(given), parsing.first_follow(library(given)).follow


def table_and_words(rng: Random, size: int) -> tuple:
    grammar = Grammar.from_text(rng.choice(LL1_GRAMMARS))
    trees = generate(grammar, size, seed=rng.randrange(10**6), max_rules=20)
    words = max((tree.leaves() for tree in trees), key=len)
    if rng.random() < 0.4:
        at = rng.randint(0, len(words))
        words[at : at + 1] = rng.sample(sorted(grammar.vocabulary), rng.randint(0, 1))
    return table_of([plain(rule) for rule in grammar.rules]), grammar.start, words


LL1_GRAMMARS = [
    "E -> T R; R -> + T R | ε; T -> ( E ) | id",
    "S -> ( S ) S | ε",
    "S -> NP v NP; NP -> Det Adjs n; Det -> the | ε; Adjs -> old Adjs | ε",
    "S -> a S b | c A; A -> d A | ε",
]
GRAMMARS = [
    rules(text)
    for text in [
        "S -> ε",
        "S -> S a",
        "S -> S a | b",
        "S -> a b | a c",
        "S -> A a; A -> a | ε",
        "S -> A b A c; A -> a",
        "S -> A B c; A -> a | ε; B -> b | ε",
        "S -> A B; A -> a | ε; B -> b | ε",
        "S -> A +; A -> B; B -> C; C -> id | ε",
        "C -> c; B -> b C; A -> a B; S -> A d",
        "S -> a; A -> B b; B -> c",
    ]
]

TASKS = {
    "remove_direct": Task(
        without_direct,
        edge_cases=[
            ([],),
            (rules("S -> a S | ε"),),
            (rules("S -> S a | ε"),),
            (rules("S -> b | S a | c | S S d"),),
            (rules("NP -> N | NP N; N -> NP of | N s | goat"),),
        ],
        generate=recursive_rules,
        judge=lambda got, right, _: {(lhs, tuple(rhs)) for lhs, rhs in got} == set(right),
    ),
    "first_of": Task(
        lambda symbols, first: first_of(wrapped(symbols), first),
        edge_cases=[
            (tuple(text.split()), {"A": {"a", "ε"}, "B": {"b", "ε"}, "C": {"c"}, "D": set()})
            for text in ["", "id +", "+ A", "A", "A B", "A C B", "C A", "A B +", "D a"]
        ],
        generate=string_and_sets,
    ),
    "first_sets": Task(
        lambda given, nullable: first_sets(given),
        edge_cases=[*map(with_nullable, [[], *GRAMMARS])],
        generate=lambda rng, size: with_nullable(random_rules(rng, size)),
    ),
    "follow_sets": Task(
        lambda given, start, tails: parsing.first_follow(library(given, start)).follow,
        edge_cases=[*map(with_tails, GRAMMARS), with_tails(rules("S -> a; NP -> S b"), "NP")],
        generate=lambda rng, size: with_tails(random_rules(rng, size)),
    ),
    "ll1_table": Task(
        table_from_sets,
        edge_cases=[*map(with_sets, GRAMMARS)],
        generate=lambda rng, size: with_sets(random_rules(rng, size)),
    ),
    "ll1_parse": Task(
        leftmost,
        edge_cases=[
            *((table_of(rules("S -> a S b | ε")), "S", [*w]) for w in ["", "ab", "a", "abb", "z"]),
            *((table_of(rules("NP -> a b")), "NP", [*w]) for w in ["", "ab", "aa", "aba"]),
            (table_of(rules("S -> ( S ) | x")), "S", [*"(" * 1200, "x", *")" * 1200]),
        ],
        generate=table_and_words,
    ),
}
