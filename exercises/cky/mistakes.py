"""Mistakes that students make in the CKY lab, as edits to its solutions."""

from nlpkit.checks import Mistake

MISTAKES = [
    Mistake(
        "nullable_symbols",
        "You find only the symbols with an ε-rule of their own. A is nullable too if A → B C and "
        "both of those are.",
        {"all(s in found for s in rhs)": "not rhs"},
    ),
    Mistake(
        "nullable_symbols",
        "One nullable symbol on the right is not enough. Every symbol of the rule must vanish.",
        {"all(s in found for s in rhs)": "not rhs or any(s in found for s in rhs)"},
    ),
    Mistake(
        "nullable_symbols",
        "You go through the rules once, so your answer depends on their order. Repeat until a "
        "pass finds nothing new.",
        code="""
def nullable_symbols(rules):
    found = set()
    for lhs, rhs in rules:
        if all(symbol in found for symbol in rhs):
            found.add(lhs)
    return found
""",
    ),
    Mistake(
        "remove_empty",
        "Your result still has ε-rules. Drop any version with nothing left on its right.",
        {"if shorter:": "if True:"},
    ),
    Mistake(
        "remove_empty",
        "You keep all the nullable symbols of a rule or drop them all. Each occurrence is its own "
        "choice, so k of them give up to 2ᵏ versions.",
        {
            "if shorter:": "if shorter and shorter in (rhs, tuple(s for s in rhs if s not in "
            "nullable)):"
        },
    ),
    Mistake(
        "remove_empty",
        "You leave out one symbol at a time. Several can be empty at once.",
        {"if shorter:": "if shorter and len(shorter) >= len(rhs) - 1:"},
    ),
    Mistake(
        "remove_empty",
        "You drop a rule such as A → A. It is harmless, and task 3 removes it: keep it here.",
        {"if shorter:": "if shorter and shorter != (lhs,):"},
    ),
    Mistake(
        "remove_units",
        "You follow just one unit rule. With A → B and B → C, A needs the rules of C too.",
        {"while new :=": "if new :="},
    ),
    Mistake(
        "remove_units",
        "You take A → word for a unit rule, and lose it. A unit rule has a nonterminal on its "
        "right.",
        {" and rhs[0][0].isupper()": ""},
    ),
    Mistake(
        "remove_units",
        "You miss unit rules to names such as Nom: isupper() asks about every letter. Test the "
        "first.",
        {"rhs[0][0].isupper()": "rhs[0].isupper()"},
    ),
    Mistake(
        "remove_units",
        "A symbol loses its own rules. Zero unit rules lead from A to A, so A keeps those that "
        "are not units.",
        {"in others if lhs in reached]": "in others if lhs in reached - {a}]"},
    ),
    Mistake(
        "binarize",
        "You split each rule once, so one with four symbols is still too long. Go on until two "
        "are left.",
        {"while len(rhs) > 2": "if len(rhs) > 2"},
    ),
    Mistake(
        "binarize",
        "You use the same new name in different rules, so they mix. Keep one counter for the "
        "whole grammar.",
        {
            "        while len": '        names = (f"X{n}" for n in count(1) if f"X{n}" not in '
            "taken)\n        while len"
        },
    ),
    Mistake(
        "binarize",
        "One of your new names is already in the grammar. Skip the names that are taken.",
        {' if f"X{n}" not in taken': ""},
    ),
    Mistake(
        "cky_table",
        "Each split point overwrites what the last one found. Add to the cell.",
        {"|=": "="},
    ),
    Mistake(
        "cky_table",
        "You miss the last split point. k runs from i + 1 to j - 1, which is range(i + 1, j).",
        {"range(i + 1, j)": "range(i + 1, j - 1)"},
    ),
    Mistake(
        "cky_table",
        "The span of the whole sentence is missing. Lengths run up to and including n.",
        {"range(2, n + 1)": "range(2, n)"},
    ),
    Mistake(
        "cky_table",
        "You keep one nonterminal for each word. A word can have several categories, and its cell "
        "needs them all.",
        {
            "{lhs for lhs, rhs in rules if rhs == (words[i],)}": "set([lhs for lhs, rhs in rules "
            "if rhs == (words[i],)][-1:])"
        },
    ),
    Mistake(
        "cky_table",
        "You leave out the empty cells. Every span needs a key, even where its set is empty.",
        {"return table": "return {span: cell for span, cell in table.items() if cell}"},
    ),
    Mistake(
        "count_parses",
        "You add the counts of the two halves. Any left tree goes with any right tree, so "
        "multiply them.",
        {
            "trees[i, k, b] * trees[k, j, c]": "trees[i, k, b] and trees[k, j, c] and trees[i, k, "
            "b] + trees[k, j, c]"
        },
    ),
    Mistake(
        "count_parses",
        "You count 1 for each rule and split point that fits. Each stands for as many trees as "
        "its two halves can make together.",
        {"trees[i, k, b] * trees[k, j, c]": "bool(trees[i, k, b] * trees[k, j, c])"},
    ),
    Mistake(
        "count_parses",
        "You add up every nonterminal that spans the sentence. Only trees with the start symbol "
        "at the root are parses.",
        {"trees[0, n, start]": "sum(number for key, number in trees.items() if key[:2] == (0, n))"},
    ),
    Mistake(
        "count_parses",
        "You always count trees for S. Use the start symbol that you are given.",
        {"trees[0, n, start]": 'trees[0, n, "S"]'},
    ),
    Mistake(
        "count_parses",
        "Your counts are floats, which lose the last digits of a large number. Python's integers "
        "have no limit: use those, and not a numpy array of floats.",
        {"trees[0, n, start]": "float(trees[0, n, start])"},
    ),
]

# Mutants of the solutions that no case can catch, each with the reason why it is right too.
HARMLESS = {
    "remove_units: rhs[0] → rhs[-1]": "A unit rule has one symbol.",
    "remove_units: rhs[0] → rhs[-1] (number 2)": "A unit rule has one symbol.",
    "binarize: count(1) → count(2)": "The new names are free.",
    "binarize: count(1) → count(0)": "The new names are free.",
    "cky_table: n + 1 → n + 2": "No span is that long.",
    "count_parses: range(2, n + 1) → range(1, n + 1)": "One word has no split point.",
    "count_parses: n + 1 → n + 2": "No span is that long.",
    **dict.fromkeys(
        [
            "count_parses: n - length → n + length",
            "count_parses: n - length → n",
            "count_parses: n - length + 1 → n - length + 2",
            "count_parses: i + 1 → i - 1 (number 2)",
            "count_parses: i + 1 → i (number 2)",
            "count_parses: i + 1 → 1 (number 2)",
            "count_parses: i + 1 → i + 0 (number 2)",
        ],
        "A span that is empty, backwards or past the end has no trees, so it adds 0.",
    ),
}
