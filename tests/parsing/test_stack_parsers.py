"""The stack parsers against worked examples, Earley, NLTK and Python's own parser."""

import ast
from contextlib import suppress
from fractions import Fraction
from functools import partial
from itertools import pairwise, product
from random import Random

import pytest

from nlpkit import NlpkitError, parsing, viz
from nlpkit.core.errors import InputError, TooLargeError
from nlpkit.grammar import Grammar, Rule, Terminal, derivation, remove_left_recursion
from nlpkit.grammar.rules import rule_text, symbols_text
from nlpkit.parsing.stack import symbol_of
from tests.support.damage import survivors
from tests.support.grammars import SENTENCES, language
from tests.support.pictures import NASTY, all_text, captions, text_of

SUMS = Grammar.from_text("E -> E+T | T; T -> T*F | F; F -> (E) | id")
LL_SUMS = remove_left_recursion(SUMS).grammar
AMBIGUOUS = Grammar.from_text("E -> E+E | E*E | id")
OPERATORS = Grammar.from_text("E -> E + E | E - E | E * E | E / E | E ↑ E | ( E ) | id")
LEVELS = "left + -\nleft * /\nright ↑"
METHODS = ["lr0", "slr", "lalr", "lr1"]
PARSERS = {
    "descent": parsing.recursive_descent,
    "ll1": parsing.ll1,
    "shift_reduce": parsing.shift_reduce,
    "precedence": parsing.operator_precedence,
    **{method: partial(parsing.lr, method=method) for method in METHODS},
}


def compact(text):
    return Grammar.from_text(text, compact=True)


def random_grammars(count):
    """Seeded grammars with ε, cycles and left recursion, each with at least two short sentences."""
    rng, found = Random(0), []
    symbols = ["S", "A", "B", *map(Terminal, "aabb")]
    while len(found) < count:
        sizes = rng.choices([0, 1, 1, 2, 2, 2, 3, 3], k=rng.randint(2, 6))
        rules = [Rule(rng.choice("SSAB"), tuple(rng.choices(symbols, k=k))) for k in sizes]
        if len(language(grammar := Grammar(rules, "S"))) > 1:
            found.append(grammar)
    return found


@pytest.fixture(scope="module")
def samples():
    """Random grammars, each with the trees that Earley gives every short sentence."""
    return [(g, {s: parsing.earley(g, s) for s in SENTENCES}) for g in random_grammars(200)]


@pytest.mark.parametrize("name", PARSERS)
def test_each_parser_that_applies_finds_earleys_trees(name, samples):
    applied = 0
    for grammar, charts in samples:
        try:
            table = PARSERS[name](grammar, []).table
        except NlpkitError:
            continue
        applied += 1
        for words, chart in charts.items():
            parse = table.parse(words) if table else PARSERS[name](grammar, words)
            assert (parse.accepted, parse.count) == (chart.accepted, chart.count), (grammar, words)
            assert set(parse.trees()) == set(chart.trees())
    assert applied >= 15


def test_the_lr_methods_form_a_hierarchy(samples):
    for grammar, _ in samples:
        tables = [parsing.lr_table(grammar, method=method) for method in METHODS]
        works = [not table.conflicts for table in tables]
        assert works == sorted(works)
        assert works[-1] or parsing.ll1_table(grammar).conflicts


def test_first_and_follow_hold_what_short_forms_show(samples):
    for grammar, _ in samples[:40]:
        markers = [Rule(a, (Terminal(a),)) for a in grammar.nonterminals]
        sets, forms = parsing.first_follow(grammar), Grammar([*grammar.rules, *markers], "S")
        for form in language(forms):
            assert (form[0] if form else "ε") in sets.first["S"] | {"S", "A", "B"}
            for a, b in zip(form, [*form[1:], "$"]):
                assert a.islower() or b.isupper() or b in sets.follow[a]


def test_backtracking_undoes_one_choice():
    parse = parsing.recursive_descent(compact("S -> cAd; A -> ab | a"), "cad")
    actions = "expand match expand match backtrack expand match match accept"
    assert [step.action for step in parse.steps] == actions.split()
    assert str(parse.best()) == "(S c (A a) d)"
    assert "wants “b”, but next comes “d”. Take back 2 moves" in captions(parse)[4]
    assert parse.without_detours().move_count == 6


@pytest.mark.parametrize(
    ("text", "blamed"),
    [
        ("S -> a | Sb", "by S → S b,"),
        ("S -> Aa; A -> b | Sd", "by S → A a, then A → S d,"),
        ("S -> ASb | b; A -> a | ε", "by S → A S b, .* since A can be empty"),
    ],
)
def test_left_recursion_is_refused_with_its_rules(text, blamed):
    for parser in [parsing.recursive_descent, parsing.ll1]:
        with pytest.raises(NlpkitError, match=blamed):
            parser(compact(text), "ab")


def test_first_and_follow_of_the_expression_grammar():
    sets = parsing.first_follow(LL_SUMS)
    assert (sets.first["E"], sets.first["E'"]) == ({"(", "id"}, {"+", "ε"})
    assert sets.follow["E"] == sets.follow["E'"] == {"$", ")"}
    assert (sets.follow["T"], sets.follow["F"]) == ({"+", "$", ")"}, {"+", "*", "$", ")"})
    added = [(s.kind, s.symbol, word) for s in sets.steps for word in s.added]
    final = {"FIRST": sets.first, "FOLLOW": sets.follow}
    assert sorted(added) == sorted((k, a, w) for k in final for a in final[k] for w in final[k][a])
    [step] = [s for s in sets.steps if s.symbol == "T" and s.added == {"+"}]
    assert (step.reason, rule_text(step.rule), step.position) == ("next", "E → T E'", 0)


def test_the_ll1_parse_is_the_leftmost_derivation():
    assert len(parsing.ll1_table(LL_SUMS).cells) == 13
    parse = parsing.ll1(LL_SUMS, "id+id*id")
    assert [step.rule for step in parse.steps if step.rule] == derivation(parse.best()).rules
    assert "entries for {(, id}, but not for “*”" in captions(parsing.ll1(LL_SUMS, "id+*id"))[-1]


def test_the_dangling_else_has_one_conflict():
    table = parsing.ll1_table(compact("S -> iEtSS' | a; S' -> ε | eS; E -> b"))
    [conflict] = table.conflicts
    assert (conflict.kind, conflict.cell) == ("FIRST/FOLLOW", ("S'", "e"))
    with pytest.raises(NlpkitError, match="S' → e S can begin with e, but S' → ε can be empty"):
        table.parse("a")


def test_shift_reduce_prunes_handles():
    grammar = compact("S -> aABe; A -> Abc | b; B -> d")
    steps = parsing.shift_reduce(grammar, "abbcde").without_detours().steps
    forms = [
        symbols_text(map(symbol_of, after.stack)).replace(" ", "") + "abbcde"[after.read :]
        for step, after in pairwise(steps)
        if step.rule
    ]
    assert forms == ["aAbcde", "aAde", "aABe", "S"]
    assert not parsing.shift_reduce(grammar, "abbcde", backtrack=False).accepted


def test_greedy_shift_reduce_agrees_with_nltk():
    nltk = pytest.importorskip("nltk")
    text = "S -> S 'b' S\nS -> 'a' 'a'\nS -> 'a'"
    peer = nltk.ShiftReduceParser(nltk.CFG.fromstring(text))
    for words in product("ab", repeat=5):
        ours = parsing.shift_reduce(Grammar.from_text(text), words, backtrack=False)
        assert [*map(str, ours.trees())] == [t.pformat(margin=999) for t in peer.parse(words)]


def test_both_kinds_of_conflict_name_their_rules():
    conflicts = parsing.lr_table(AMBIGUOUS).conflicts
    assert [conflict.kind for conflict in conflicts] == ["shift-reduce"] * 4
    with pytest.raises(NlpkitError, match=r"shift for E → E • . E, or reduce by E → E \+ E"):
        parsing.lr(AMBIGUOUS, "id")
    [conflict] = parsing.lr_table(compact("M -> R+R | R+c | R; R -> c")).conflicts
    assert conflict.kind == "reduce-reduce"
    assert [*map(rule_text, conflict.rules)] == ["M → R + c", "R → c"]


def bracketed(tree):
    if isinstance(tree, str):
        return {"↑": "**"}.get(tree, tree)
    return f"({' '.join(map(bracketed, tree.children))})"


def test_operator_precedence_groups_as_python_does():
    table = parsing.precedence_table(OPERATORS, levels=LEVELS)
    for a, b, c in product("+-*/↑", repeat=3):
        for text in [f"id {a} id {b} id {c} id", f"id {a} ( id {b} id ) {c} id"]:
            ours = ast.parse(bracketed(table.parse(text).best()))
            assert ast.dump(ours) == ast.dump(ast.parse(text.replace("↑", "**")))


def test_operator_precedence_restores_unit_rules():
    for words in product(["id", "+", "*", "(", ")"], repeat=3):
        ours = parsing.operator_precedence(SUMS, ["id", "*", *words])
        assert ours.best() == parsing.earley(SUMS, ours.tokens).best()


@pytest.mark.parametrize(
    ("parser", "text", "message"),
    [
        ("precedence", "S -> SS | a", "S → S S has two nonterminals side by side"),
        ("precedence", "S -> S+S | a", r"S → S \+ S gives \+ ⋗ \+"),
        ("precedence", "S -> A+B; A -> a; B -> a", "cannot tell A → a from B → a"),
        ("shift_reduce", "S -> aS | ε", "S → ε fits the top of every stack"),
        ("shift_reduce", "S -> A | a; A -> S", "by S → A and A → S for ever"),
    ],
)
def test_an_unfit_grammar_is_refused_with_the_rule_at_fault(parser, text, message):
    with pytest.raises(NlpkitError, match=message):
        PARSERS[parser](compact(text), "a")


def test_mistakes_in_levels_have_a_place():
    def read(levels):
        assert parsing.operator_precedence(AMBIGUOUS, "id+id", levels=levels).accepted

    with pytest.raises(InputError, match="levels, line 2: % is in no rule"):
        parsing.precedence_table(OPERATORS, levels="%left '+'\nleft * %")
    assert survivors(read, "left +\nright *", Random(0), pieces=[" id", " +", "\r"])


def test_the_slr_table_of_the_expression_grammar():
    table = parsing.lr_table(SUMS)
    assert (len(table.automaton.states), table.conflicts) == (12, [])
    assert [move.states[-1] for move in table.parse("id*id+id").steps] == [
        *(0, 5, 3, 2, 7, 5, 10, 2, 1, 6, 5, 3, 9, 1)
    ]


@pytest.mark.parametrize(
    ("text", "states", "conflicts"),
    [
        ("S -> CC; C -> cC | d", [7, 7, 7, 10], [0, 0, 0, 0]),
        ("S -> L=R | R; L -> *R | i; R -> L", [10, 10, 10, 14], [1, 1, 0, 0]),
        ("S -> aAd | bBd | aBe | bAe; A -> c; B -> c", [13, 13, 13, 14], [6, 2, 2, 0]),
    ],
)
def test_the_four_methods(text, states, conflicts):
    tables = [parsing.lr_table(compact(text), method=method) for method in METHODS]
    assert [len(table.automaton.states) for table in tables] == states
    assert [len(table.conflicts) for table in tables] == conflicts


def test_a_preference_settles_conflicts():
    trees = [parsing.lr(AMBIGUOUS, "id*id+id", prefer=p).best() for p in ["shift", "reduce"]]
    assert [*map(bracketed, trees)] == ["((id) * ((id) + (id)))", "(((id) * (id)) + (id))"]
    for options in [{"prefer": "both"}, {"method": "LL"}]:
        with pytest.raises(NlpkitError, match="must be"):
            parsing.lr(SUMS, "id", **options)


def test_probabilities_are_those_of_cky():
    grammar = compact("S -> aS [1/4] | aA [1/4] | a [1/2]; A -> a [1]")
    chart = parsing.cky(grammar, "aaa")
    for parser in [parsing.recursive_descent, parsing.shift_reduce]:
        parse = parser(grammar, "aaa")
        assert parse.best() == chart.best() != parse.first_tree
        assert parse.probability == chart.probability == Fraction(3, 32)


@pytest.mark.parametrize("name", PARSERS)
def test_words_that_look_like_markers_or_markup_are_words(name):
    grammar = Grammar.from_text(f"S -> '$' S | 'ε' S | '{NASTY}'")
    parse = PARSERS[name](grammar, ["$", "ε", NASTY])
    assert parse.accepted
    assert "steps" not in vars(parse)
    assert all(NASTY in text for text in all_text(parse))
    assert not PARSERS[name](grammar, [NASTY, "$"]).accepted


def test_every_run_and_table_draws(samples):
    for grammar, _ in samples[:12]:
        results = [parsing.first_follow(grammar), parsing.ll1_table(grammar)]
        for parser, words in product(PARSERS.values(), ["", "ab", "bab"]):
            with suppress(NlpkitError):
                results.append(parser(grammar, words))
        for result in results:
            assert all(frame.draw() for frame in viz.frames(result)[-4:])
    table = parsing.lr_table(compact("S -> CC; C -> cC | d"), method="lalr")
    assert "7 states, merged from 10" in all_text(table.automaton)[-1]
    assert "reduce by C → d on {$, c, d}" in captions(table)[4]


def test_long_and_deep_input():
    words = ["("] * 3000 + ["id"] + [")"] * 3000
    for parse in [parsing.lr(SUMS, words), parsing.ll1(LL_SUMS, words)]:
        assert parse.best().leaves() == words
        assert "too large to draw" in all_text(parse)[-1]
    with pytest.raises(TooLargeError, match="up to 500 words"):
        parsing.recursive_descent(LL_SUMS, words)


def test_a_hopeless_search_ends():
    with pytest.raises(TooLargeError, match="gave up"):
        parsing.recursive_descent(compact("S -> aS | aA; A -> aS | aA"), "a" * 40)
    with pytest.raises(TooLargeError, match="gave up"):
        parsing.lr(compact("S -> ASa | b; A -> ε"), "ba", prefer="reduce")


def test_a_huge_automaton_is_refused():
    words = " | ".join(f"w{n}" for n in range(500))
    with pytest.raises(TooLargeError, match="over 200,000 items"):
        parsing.lr_table(Grammar.from_text(f"S -> W W; W -> {words}"), method="lalr")


def test_a_students_table_is_compared_cell_by_cell():
    table = parsing.ll1_table(compact("S -> aS | ε"))
    yours = {("S", "a"): {("a", "S")}}
    assert "(S, $) holds nothing, but should hold S → ε" in text_of(viz.compare(table, yours))
    assert "Every cell" in text_of(viz.compare(table, yours | {("S", "$"): {()}}))
    with pytest.raises(NlpkitError, match="Expected a dict"):
        viz.compare(table, None)
