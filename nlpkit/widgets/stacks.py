"""Explorers for the parsers that work with a stack, and for the grammars and tables they need."""

from nlpkit import parsing
from nlpkit.grammar import Grammar, left_factor, remove_left_recursion
from nlpkit.parsing.lr_tables import METHODS
from nlpkit.viz.views import picture
from nlpkit.widgets.explorer import Explorer
from nlpkit.widgets.parsing import COMPACT, SENTENCES, SPACED, grammar_explorer

SUMS = "E -> E + T | T\nT -> T * F | F\nF -> ( E ) | id"
LL_SUMS = "E -> T E'\nE' -> + T E' | ε\nT -> F T'\nT' -> * F T' | ε\nF -> ( E ) | id"
AMBIGUOUS_SUMS = "E -> E + E | E * E | id"
IF = "S -> iEtS | iEtSeS | a\nE -> b"
FACTORED_IF = "S -> iEtSS' | a\nS' -> eS | ε\nE -> b"
OLD_MAN = (
    "S -> NP VP\nNP -> the Adj N | the N\nVP -> V NP\nAdj -> old\nN -> old | man | boats\nV -> man"
)
CHICHEWA = SENTENCES["Chichewa: our father is well"][0]
HINDI = "S -> NP VP\nVP -> NP V | V\nNP -> राम | आम\nV -> खाता Aux | सोता Aux\nAux -> है"

DESCENTS = {
    "The old man the boats": (OLD_MAN, "the old man the boats", SPACED),
    "One wrong guess": ("S -> cAd\nA -> ab | a", "cad", COMPACT),
    "Chichewa: father is here": (CHICHEWA, "abambo ali pano", SPACED),
    "Left recursion: find the mistake": (SUMS, "id + id", SPACED),
}
REWRITINGS = {
    "Arithmetic": (SUMS, SPACED),
    "Indirect left recursion": ("S -> Aa | b\nA -> Ac | Sd | ε", COMPACT),
    "Left recursion behind ε": ("NP -> Det NP PP | goats\nDet -> the | ε\nPP -> here", SPACED),
    "If, then, else": (IF, COMPACT),
}
SETS = {
    "Arithmetic": (LL_SUMS, SPACED),
    "Much can be empty": ("S -> ABC\nA -> a | ε\nB -> b | ε\nC -> cS | d", COMPACT),
    "Chichewa": (CHICHEWA, SPACED),
}
PREDICTIONS = {
    "Arithmetic": (LL_SUMS, "id + id * id", SPACED),
    "Balanced brackets": ("S -> ( S ) S | ε", "( ( ) ) ( )", SPACED),
    "The dangling else": (FACTORED_IF, "ibtibtaea", COMPACT),
    "Chichewa: our father is well": (CHICHEWA, "abambo athu ali bwino", SPACED),
    "Left recursion": (SUMS, "id + id * id", SPACED),
}
REDUCTIONS = {
    "Hindi: Ram eats a mango": (HINDI, "राम आम खाता है", SPACED),
    "abbcde": ("S -> aABe\nA -> Abc | b\nB -> d", "abbcde", COMPACT),
    "Shift or reduce?": (AMBIGUOUS_SUMS, "id + id * id", SPACED),
    "Which reduction?": ("M -> R + R | R + c | R\nR -> c", "c + c", SPACED),
}
PRECEDENCES = {
    "Five operators": (
        "E -> E + E | E - E\n  | E * E | E / E\n  | E ↑ E | ( E ) | id",
        "left + -\nleft * /\nright ↑",
        "id * id ↑ id ↑ id",
        SPACED,
    ),
    "Levels written into the rules": (SUMS, "", "id + id * id", SPACED),
    "No levels": (AMBIGUOUS_SUMS, "", "id + id * id", SPACED),
}
LR_GRAMMARS = {
    "Arithmetic": (SUMS, "id * id + id", SPACED),
    "Ten states or seven": ("S -> CC\nC -> cC | d", "cdd", COMPACT),
    "LALR but not SLR": ("S -> L = R | R\nL -> * R | id\nR -> L", "* id = id", SPACED),
    "LR(1) but not LALR": ("S -> aAd | bBd | aBe | bAe\nA -> c\nB -> c", "ace", COMPACT),
    "The dangling else": (IF, "ibtibtaea", COMPACT),
    "Two ways to reduce": ("M -> R + R | R + c | R\nR -> c", "c + c", SPACED),
}
PARSE, TABLE, AUTOMATON = "the parse", "the table", "the item automaton"
REWRITES = {"remove left recursion": remove_left_recursion, "left-factor": left_factor}
SEARCHES = ["backtrack", "show only the moves that stand", "never backtrack"]


def explore_recursive_descent(
    grammar: str | None = None, sentence: str | None = None, *, compact: bool = False
) -> Explorer:
    """Type a grammar and a sentence, and watch the parser guess and take back."""
    run = parsing.recursive_descent
    return grammar_explorer(run, DESCENTS, compact, grammar=grammar, sentence=sentence)


def explore_rewriting(grammar: str | None = None, *, compact: bool = False) -> Explorer:
    """Type a grammar, and watch it lose its left recursion or its common prefixes."""

    def run(grammar: Grammar, change: str) -> object:
        return REWRITES[change](grammar)

    explorer = grammar_explorer(run, REWRITINGS, compact, {"change": [*REWRITES]}, grammar=grammar)
    name = "If, then, else"
    explorer.presets[name] = {**explorer.presets[name], "change": "left-factor"}
    return explorer


def explore_first_follow(grammar: str | None = None, *, compact: bool = False) -> Explorer:
    """Type a grammar, and watch its FIRST and FOLLOW sets grow."""
    return grammar_explorer(parsing.first_follow, SETS, compact, grammar=grammar)


def explore_ll1(
    grammar: str | None = None, sentence: str | None = None, *, compact: bool = False
) -> Explorer:
    """Step through an LL(1) parse or its table. A table with conflicts is shown, not used."""

    def run(grammar: Grammar, sentence: str, show: str) -> object:
        table = parsing.ll1_table(grammar)
        if show == TABLE:
            return table
        return picture(table) if table.conflicts else table.parse(sentence)

    menus = {"show": [PARSE, TABLE]}
    return grammar_explorer(run, PREDICTIONS, compact, menus, grammar=grammar, sentence=sentence)


def explore_shift_reduce(
    grammar: str | None = None, sentence: str | None = None, *, compact: bool = False
) -> Explorer:
    """Type a grammar and a sentence, and watch the parser search for handles."""

    def run(grammar: Grammar, sentence: str, search: str) -> object:
        parse = parsing.shift_reduce(grammar, sentence, backtrack=search != SEARCHES[2])
        return parse.without_detours() if search == SEARCHES[1] else parse

    menus = {"search": SEARCHES}
    return grammar_explorer(run, REDUCTIONS, compact, menus, grammar=grammar, sentence=sentence)


def explore_precedence(
    grammar: str | None = None,
    sentence: str | None = None,
    *,
    levels: str | None = None,
    compact: bool = False,
) -> Explorer:
    """Type an operator grammar and its levels, and step through a parse or see the relations."""

    def run(grammar: Grammar, levels: str, sentence: str, show: str) -> object:
        table = parsing.precedence_table(grammar, levels=levels)
        return table if show == TABLE or table.conflicts else table.parse(sentence)

    levels = "" if grammar and levels is None else levels
    given = {"grammar": grammar, "levels": levels, "sentence": sentence}
    return grammar_explorer(run, PRECEDENCES, compact, {"show": [PARSE, TABLE]}, **given)


def explore_lr(
    grammar: str | None = None, sentence: str | None = None, *, compact: bool = False
) -> Explorer:
    """Step through an LR parse, its table or its item automaton, by any of the four methods."""
    methods = {METHODS[method]: method for method in ["slr", "lalr", "lr1", "lr0"]}
    preferences = {"refuse": None, "prefer shift": "shift", "prefer reduce": "reduce"}

    def run(grammar: Grammar, sentence: str, method: str, show: str, conflicts: str) -> object:
        table, prefer = parsing.lr_table(grammar, method=methods[method]), preferences[conflicts]
        if show != PARSE:
            return table if show == TABLE else table.automaton
        if table.conflicts and not prefer:
            return picture(table)
        return table.parse(sentence, prefer=prefer)

    menus = {"method": [*methods], "show": [PARSE, TABLE, AUTOMATON], "conflicts": [*preferences]}
    return grammar_explorer(run, LR_GRAMMARS, compact, menus, grammar=grammar, sentence=sentence)
