"""Mistakes that students make in the edit-distance lab, as edits to its solutions."""

from nlpkit.checks import Mistake

MISTAKES = [
    Mistake(
        "distance_table",
        "Your top row and first column are all 0. To or from the empty string, the distance is "
        "the length of the other.",
        {
            "list(range(len(target) + 1))": "[0] * (len(target) + 1)",
            "table[-1], [i]": "table[-1], [0]",
        },
    ),
    Mistake(
        "distance_table",
        "You charge for the diagonal step even when the two symbols are equal. That is free.",
        {"0 if a == b else substitution": "substitution"},
    ),
    Mistake(
        "distance_table",
        "Your substitutions always cost 1. Use the cost that you are given.",
        {"else substitution": "else 1"},
    ),
    Mistake(
        "distance_table",
        "Your table is on its side. Rows go with the source, and columns with the target.",
        {"return table": "return list(zip(*table))"},
    ),
    Mistake(
        "distance_table",
        "You compare the wrong symbols. Cell [i][j] is about source[i - 1] and target[j - 1].",
        {"a == b": "source[i - 2] == target[j - 2]"},
    ),
    Mistake(
        "distance_table",
        "Your costs are rounded down, as in a numpy array of integers. A substitution may cost "
        "1.5.",
        {"else substitution": "else int(substitution)"},
    ),
    Mistake(
        "backtrace",
        "Your alignment is backwards. You find its last pair first, so reverse the list at the "
        "end.",
        {"pairs[::-1]": "pairs"},
    ),
    Mistake(
        "backtrace",
        "You stop on reaching the top row or the first column. Go on along it to cell [0][0].",
        {"while i or j": "while i and j"},
    ),
    Mistake(
        "backtrace",
        "You step to the smallest neighbour. Add the cost of the step to each before you compare.",
        {"[j - 1] + cost": "[j - 1]", "[j] + 1": "[j]", "table[i][j - 1] + 1": "table[i][j - 1]"},
    ),
    Mistake(
        "backtrace",
        "Your gaps are on the wrong side. A deletion is (symbol, None), and an insertion (None, "
        "symbol).",
        {
            "(source[i - 1], None)": "(None, source[i - 1])",
            "(None, target[j - 1])": "(target[j - 1], None)",
        },
    ),
    Mistake(
        "word_errors",
        "You divide by the number of pairs. An inserted word was never said, so leave it out of "
        "the denominator.",
        {"len(pairs) - insertions": "len(pairs)"},
    ),
    Mistake(
        "word_errors",
        "You divide by the number of words written. Divide by the number that were said.",
        {"len(pairs) - insertions": "len(pairs) - deletions"},
    ),
    Mistake(
        "word_errors",
        "You count every gap as a substitution too, since None differs from any word.",
        {" - deletions - insertions": ""},
    ),
    Mistake(
        "word_errors",
        "You have exchanged deletions and insertions. (word, None) is a deletion.",
        {"deletions, insertions, rate": "insertions, deletions, rate"},
    ),
    Mistake(
        "word_errors",
        "You leave the deleted words out of the denominator. They were said too.",
        {"len(pairs) - insertions": "len(pairs) - insertions - deletions"},
    ),
    Mistake(
        "distance_with_swaps",
        "A swap still costs you two edits. It comes from table[i - 2][j - 2], for 1.",
        {"table[i - 2][j - 2] + 1": "table[i - 1][j - 1] + 1"},
    ),
    Mistake(
        "distance_with_swaps",
        "Your swaps are free. Add 1 to table[i - 2][j - 2].",
        {"[j - 2] + 1": "[j - 2]"},
    ),
    Mistake(
        "distance_with_swaps",
        "You test only half of the swap. Each of the two symbols must equal the other's neighbour.",
        {" and b == source[i - 2]": ""},
    ),
    Mistake(
        "distance_with_swaps",
        "You miss a swap of the first two symbols. It is possible as soon as i and j are 2.",
        {"i > 1 and j > 1": "i > 2 and j > 2"},
    ),
    Mistake(
        "distance_with_swaps",
        "You find a swap only at the same place in both. After an insertion or a deletion, i and "
        "j differ.",
        {"i > 1 and j > 1": "i > 1 and i == j"},
    ),
    Mistake(
        "distance_with_swaps",
        "When i or j is 1, your swap uses the index -1, which is the far end. Try a swap only "
        "when both are at least 2.",
        {"i > 1 and j > 1 and ": "", "[[i + j for": "[[0 if i and j else i + j for"},
    ),
    Mistake(
        "fuzzy_find",
        "You charge for the part of the document before the match. The top row should be all 0.",
        {"[0] * (len(document) + 1)": "list(range(len(document) + 1))"},
    ),
    Mistake(
        "fuzzy_find",
        "You take the last cell, so your match must run to the end of the document. Take the "
        "smallest cell of the last row.",
        {"distance = min(row)": "distance = row[-1]", "row.index(distance)": "len(document)"},
    ),
    Mistake(
        "fuzzy_find",
        "Your first column is all 0, which skips the start of the pattern for nothing. Only the "
        "top row changes.",
        {"row, [i]": "row, [0]"},
    ),
    Mistake(
        "fuzzy_find",
        "When several ends tie you give the last. Give the first.",
        {"row.index(distance)": "len(document) - row[::-1].index(distance)"},
    ),
]
