"""Hidden cases for the shift-reduce lab. The library is the oracle, where it has the task."""

from random import Random

from nlpkit import parsing
from nlpkit.checks import Task
from nlpkit.grammar import Grammar, Rule, Terminal, Tree, generate
from nlpkit.parsing import items

SCHOOL = {"+": (1, "left"), "-": (1, "left"), "*": (2, "left"), "↑": (3, "right")}
SLR_GRAMMARS = [
    "S -> a S b | ε",
    "E -> E + T | T; T -> ( E ) | id",
    "S -> C C; C -> c C | d",
    "S -> NP v NP; NP -> Det Adjs n; Det -> the | ε; Adjs -> Adjs old | ε",
]
OTHER_GRAMMARS = ["E -> E + E | id", "M -> R + R | R + c | R; R -> c", "S -> S A | ε; A -> a | ε"]


def name(symbol: str | Terminal) -> str:
    return symbol if isinstance(symbol, str) else symbol.word


def rule_of(lhs: str, rhs: tuple) -> Rule:
    return Rule(lhs, tuple(s if s[0].isupper() else Terminal(s) for s in rhs))


def rules_of(grammar: Grammar) -> list:
    return [(lhs, tuple(map(name, rhs))) for lhs, rhs, _ in grammar.rules]


def library_items(state: set) -> list:
    return [items.Item(rule_of(lhs, rhs), dot) for lhs, rhs, dot in state]


def plain_items(state: list, goal: Rule | None = None) -> set:
    return {("Goal" if r == goal else r.lhs, tuple(map(name, r.rhs)), dot) for r, dot, _ in state}


def reductions(rules: list, stack: list) -> list:
    splits = [(stack[:n], tuple(stack[n:])) for n in range(len(stack) + 1)]
    return [[*below, lhs] for lhs, rhs in rules for below, top in splits if top == rhs]


def group(tokens: list, operators: dict) -> str | tuple:
    def bare(tree: Tree) -> str | tuple:
        parts = [c if isinstance(c, str) else bare(c) for c in tree.children if c not in ("(", ")")]
        return tuple(parts) if len(parts) > 1 else parts[0]

    operands = [(token,) for token in tokens if token not in [*operators, "(", ")"]]
    sides = [("(", "E", ")"), *operands, *(("E", operator, "E") for operator in operators)]
    levels = "\n".join(
        " ".join([level[1], *(each for each in operators if operators[each] == level)])
        for level in sorted(set(operators.values()))
    )
    grammar = Grammar(rule_of("E", rhs) for rhs in sides)
    return bare(parsing.operator_precedence(grammar, tokens, levels=levels).best())


def closure(rules: list, kernel: set) -> set:
    sets = parsing.first_follow(Grammar([rule_of(*rule) for rule in rules]))
    return plain_items(items.closure(library_items(kernel), sets))


def successors(state: set) -> dict:
    kernels = items.successors(library_items(state))
    return {name(symbol): plain_items(kernel) for symbol, kernel in kernels.items()}


def slr_row(state: set, arcs: dict, follow: dict) -> dict:
    entries = [(s, ("goto" if s[0].isupper() else "shift", n)) for s, n in arcs.items()]
    for lhs, rhs in [(lhs, rhs) for lhs, rhs, dot in state if dot == len(rhs)]:
        reduced = [(word, ("reduce", lhs, rhs)) for word in follow.get(lhs, ())]
        entries += [("$", ("accept",))] if lhs == "Goal" else reduced
    return {column: {entry for c, entry in entries if c == column} for column, _ in sorted(entries)}


def lr_parse(table: list, words: list) -> tuple | None:
    """Earley's tree, under the rules that the table reduces by."""

    def nested(tree: Tree | str) -> tuple | str:
        return tree if isinstance(tree, str) else (tree.label, *map(nested, tree.children))

    entries = sorted(entry for row in table for cell in row.values() for entry in cell)
    [start] = [symbol for symbol, cell in table[0].items() if cell == {("goto", 1)}]
    grammar = Grammar([rule_of(*entry[1:]) for entry in entries if entry[0] == "reduce"], start)
    tree = parsing.earley(grammar, words).best()
    return tree and nested(tree)


def rows_of(grammar: Grammar) -> list:
    """The arguments of slr_row for each state."""
    automaton, follow = parsing.lr_table(grammar).automaton, parsing.first_follow(grammar).follow
    return [
        (
            plain_items(state, automaton.goal),
            {name(symbol): to for (source, symbol), to in automaton.arcs.items() if source == n},
            follow,
        )
        for n, state in enumerate(automaton.states)
    ]


def table_of(text: str) -> list:
    return [slr_row(*row) for row in rows_of(Grammar.from_text(text))]


def random_grammar(rng: Random, size: int) -> Grammar:
    names = ["S", "A", "NP", "B"][: 2 + size // 3]
    sides = [*names, *rng.choices(names, k=size)]
    symbols = [*names, "a", "id", "+"]
    return Grammar(rule_of(a, rng.choices(symbols, k=rng.choice([0, 1, 2, 2, 3]))) for a in sides)


def rules_and_stack(rng: Random, size: int) -> tuple:
    rules = rules_of(random_grammar(rng, size))
    return rules, [*rng.choice(rules)[1], *rng.choice(rules)[1]]


def rules_and_kernel(rng: Random, size: int) -> tuple:
    rules = rules_of(random_grammar(rng, size))
    return rules, {(lhs, rhs, rng.randint(0, len(rhs))) for lhs, rhs in rng.choices(rules, k=2)}


def expression(rng: Random, size: int) -> tuple:
    levels = [(level, rng.choice(["left", "right"])) for level in (1, 2, 5)]
    operators = {operator: rng.choice(levels) for operator in ["+", "*", "↑", "or"]}

    def tokens(n: int) -> list:
        if n == 0:
            return [rng.choice(["x", "y", "42"])]
        left = rng.randrange(n)
        inside = [*tokens(left), rng.choice([*operators]), *tokens(n - 1 - left)]
        return ["(", *inside, ")"] if rng.random() < 0.25 else inside

    return tokens(size), operators


def table_and_words(rng: Random, size: int) -> tuple:
    grammar = Grammar.from_text(text := rng.choice(SLR_GRAMMARS))
    words = generate(grammar, seed=rng.randrange(10**6), max_rules=8 + size)[0].leaves()
    if rng.random() < 0.3:
        words.insert(rng.randint(0, len(words)), rng.choice(sorted(grammar.vocabulary)))
    return table_of(text), words


ROWS = [row for text in OTHER_GRAMMARS for row in rows_of(Grammar.from_text(text))]
CHAIN = rules_of(Grammar.from_text("C -> c | ε; B -> C D; A -> A a | B; S -> b A D; D -> d"))

TASKS = {
    "reductions": Task(
        reductions,
        edge_cases=[
            ([], ["a"]),
            ([("A", ())], []),
            ([("A", ())], ["a"]),
            ([("A", ("a", "b"))], ["b"]),
            ([("A", ("a", "b"))], ["b", "a"]),
            ([("A", ("a",))], ["a", "b"]),
            ([("B", ("b",)), ("A", ("a", "b")), ("C", ("b",))], ["b", "a", "b"]),
        ],
        generate=rules_and_stack,
    ),
    "group": Task(
        group,
        edge_cases=[
            ([*text], SCHOOL)
            for text in ["a", "((a))", "a-b", "a-b+c", "a↑b↑c", "a-b*c↑d-e", "a-(b-c)", "a*b+c"]
        ],
        generate=expression,
    ),
    "closure": Task(
        closure,
        edge_cases=[(CHAIN, set()), *((CHAIN, {("S", ("b", "A", "D"), n)}) for n in range(4))],
        generate=rules_and_kernel,
    ),
    "successors": Task(
        successors,
        edge_cases=[(set(),), *(row[:1] for row in ROWS)],
        generate=lambda rng, size: (closure(*rules_and_kernel(rng, size)),),
    ),
    "slr_row": Task(
        slr_row,
        edge_cases=ROWS,
        generate=lambda rng, size: rng.choice(rows_of(random_grammar(rng, size))),
    ),
    "lr_parse": Task(
        lr_parse,
        edge_cases=[
            *((table_of(SLR_GRAMMARS[0]), [*words]) for words in ["", "ab", "aabb", "abb", "z"]),
            *((table_of(SLR_GRAMMARS[1]), text.split()) for text in ["", "id", "id + ( id )"]),
        ],
        generate=table_and_words,
    ),
}
