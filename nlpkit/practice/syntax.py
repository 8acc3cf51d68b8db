"""Problems on grammars. Each function makes one attempt, and gives None for a poor problem."""

from collections import defaultdict
from itertools import product
from random import Random

from nlpkit import parsing
from nlpkit.grammar import Grammar, Rule, Terminal, cnf_conversion, language
from nlpkit.grammar.cnf import remove_useless_rules
from nlpkit.practice.blanks import Members, NormalForm, Number
from nlpkit.practice.problems import Problem, Sheet
from nlpkit.practice.tenths import tenths
from nlpkit.viz.markup import quoted

ATTACHMENTS = [  # Sentences that end in an ambiguous phrase, with a spare verb and preposition.
    "farmers grow maize on terraces sell in",
    "children watch birds from trees feed near",
    "police stop drivers with dogs follow near",
    "students read books about pirates write for",
]


def _grammar(rng: Random, shapes: dict[str, list[str]], letters: str) -> Grammar | None:
    """Random rules of given shapes, in which N is a nonterminal, t a letter and ? either."""
    words = [*map(Terminal, letters)]
    choices: dict[str, list] = {"N": [*shapes], "t": words, "?": [*shapes, *words]}
    rules = [
        Rule(lhs, tuple(rng.choice(choices[kind]) for kind in shape))
        for lhs in shapes
        for shape in shapes[lhs]
    ]
    grammar = Grammar(rules)
    is_lean = len(remove_useless_rules(grammar).rules) == len(rules)
    has_no_loop = all(rule.rhs != (rule.lhs,) for rule in rules)
    return grammar if is_lean and has_no_loop and len(grammar.vocabulary) == len(letters) else None


def first_follow(rng: Random) -> Problem | None:
    shapes = {"S": ["NN?"], "A": ["t?", ""], "B": ["N?", "t"], "C": ["tN", rng.choice(["", "t"])]}
    grammar = _grammar(rng, shapes, "abcd")
    if grammar is None or any(rule.rhs[:1] == (rule.lhs,) for rule in grammar.rules):
        return None
    result = parsing.first_follow(grammar)
    sets = {"FIRST": result.first, "FOLLOW": result.follow}
    effort = sum(len(members) for each in sets.values() for members in each.values())
    if not 18 <= effort <= 21 or grammar.rules[0].rhs[0] not in grammar.nullable:
        return None

    def cell(kind: str, symbol: str) -> Members:
        steps = enumerate(result.steps, 1)
        frames = [frame for frame, step in steps if (step.kind, step.symbol) == (kind, symbol)]
        return Members(f"{kind}({symbol})", frames, sets[kind][symbol])

    rows: Sheet = [[a, *(cell(kind, a) for kind in sets)] for a in grammar.nonterminals]
    return Problem(
        "Find FIRST and FOLLOW of each nonterminal. S is the start symbol, and $ ends the input.",
        {"Grammar": grammar},
        [[["", *sets], *rows]],
        result,
        effort,
    )


def cnf(rng: Random) -> Problem | None:
    long, pair = rng.choice(["?N?", "N??", "??N"]), rng.choice(["tN", "Nt"])
    grammar = _grammar(
        rng, {"S": [long], "A": [pair, ""], "B": ["N", rng.choice(["t", "t?"])]}, "ab"
    )
    if grammar is None or any("S" in rule.rhs for rule in grammar.rules) or "S" in grammar.nullable:
        return None
    result = cnf_conversion(grammar)
    effort = len(result.grammar.rules)
    if not 10 <= effort <= 13 or not 5 <= len(language(grammar, 5)) <= 20:
        return None
    frame = {step.name: frame for frame, step in enumerate(result.steps, 1)}
    nullable = Members("the nullable symbols", [frame["remove_empty_rules"]], grammar.nullable)
    converted = NormalForm("the grammar", [len(frame) + 1], result.grammar)
    return Problem(
        "Which nonterminals are nullable? Then write a grammar in Chomsky normal form for the same "
        "language. Begin with the start symbol, and put spaces between symbols: S -> A B | a.",
        {"Grammar": grammar},
        [[["", "Answer"], ["Nullable", nullable], ["In CNF", converted]]],
        result,
        effort,
    )


def cky(rng: Random) -> Problem | None:
    grammar = _grammar(rng, {"S": ["NN", "NN"], **{a: ["NN", "t"] for a in "ABC"}}, "ab")
    if grammar is None:
        return None
    strings = [[*letters] for letters in product("ab", repeat=5) if 2 <= letters.count("a") <= 3]
    results = (parsing.cky(grammar, string) for string in rng.sample(strings, 5))
    result = next((each for each in results if each.accepted), None)
    if result is None:
        return None
    effort, empty = sum(map(len, result.table.values())), list(result.table.values()).count(set())
    if not (17 <= effort <= 20 and 1 <= empty <= 4):
        return None
    frames = defaultdict(list)
    for frame, step in enumerate(result.steps):
        frames[step.i, step.j].append(frame)
    cells = {(i, j): Members(f"[{i},{j}]", frames[i, j], s) for (i, j), s in result.table.items()}
    header = ["i \\ j", *(f"{j}: {word}" for j, word in enumerate(result.tokens, 1))]
    rows: Sheet = [[i, *(cells.get((i, j)) for j in range(1, 6))] for i in range(5)]
    return Problem(
        f"Fill in the CKY table for {quoted([''.join(result.tokens)])}. Cell [i, j] holds every "
        "nonterminal that derives the letters from position i to position j.",
        {"Grammar": grammar},
        [[header, *rows]],
        result,
        effort,
    )


def pcfg(rng: Random) -> Problem | None:
    *sentence, other_verb, other_preposition = rng.choice(ATTACHMENTS).split()
    first, verb, second, preposition, third = sentence

    def shared(*sides: str) -> str:
        return " | ".join(f"{rhs} [{p}]" for rhs, p in tenths(rng, sides).items())

    grammar = Grammar.from_text(f"""
        S -> NP VP [1.0]
        VP -> {shared("V NP", "VP PP")}
        NP -> {shared("NP PP", first, second, third)}
        PP -> P NP [1.0]
        V -> {shared(verb, other_verb)}
        P -> {shared(preposition, other_preposition)}
    """)
    result = parsing.probabilistic_cky(grammar, sentence)
    if len({f"{grammar.probability(tree):.3g}" for tree in result.trees()}) < 2:
        return None
    frames = defaultdict(list)
    for frame, step in enumerate(result.steps):
        if step.j - step.i > 1:
            frames[step.i, step.j, str(step.entry)].append(frame)
    rows: list[list] = [
        [
            f"{a} [{i},{j}]",
            " ".join(sentence[i:j]),
            Number(f"{a} [{i},{j}]", at, result.table[i, j][a]),
        ]
        for (i, j, a), at in frames.items()
    ]
    total = Number("the sum over all trees", [len(result.steps)], result.probability or 0)
    return Problem(
        f"Parse {quoted(sentence)} by probabilistic CKY. Give the probability of the best tree for "
        "each phrase, and then the probability of the sentence.",
        {"Grammar": grammar},
        [[["Phrase", "Words", "Probability"], *rows, ["Sentence", "all its trees", total]]],
        result,
        len(rows),
    )
