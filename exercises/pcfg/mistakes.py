"""Mistakes that students make in the PCFG lab, as edits to its solutions."""

from nlpkit.checks import Mistake

MISTAKES = [
    Mistake(
        "estimate_pcfg",
        "You divide by the number of all nodes. Divide by those with the rule's left side, so "
        "that each label's rules sum to 1.",
        {"totals[lhs]": "totals.total()"},
    ),
    Mistake(
        "estimate_pcfg",
        "You divide by the number of different rules for a label. Divide by the number of times "
        "that the label occurs.",
        {"totals[lhs]": "sum(other == lhs for other, _ in counts)"},
    ),
    Mistake(
        "estimate_pcfg",
        "You leave out the rules for words. A node such as (N goat) uses the rule N → goat.",
        {"in counts.items()}": "in counts.items() if rhs[0][0].isupper()}"},
    ),
    Mistake(
        "estimate_pcfg",
        "You take child[0] of a word, which is its first letter. Only a tree has a label there.",
        {"c if isinstance(c, str) else c[0]": "c[0]"},
    ),
    Mistake(
        "estimate_pcfg",
        "You stop at a node whose first child is a word. Its other children may still be trees.",
        {"if not isinstance(child, str)]": "if tuple is type(child) is type(children[0])]"},
    ),
    Mistake(
        "tree_probability",
        "You add the probabilities of the parts. A tree needs all of its choices, so multiply.",
        {"*=": "+="},
    ),
    Mistake(
        "tree_probability",
        "You skip a rule that the grammar lacks. It has probability 0, and so does the tree.",
        {"0.0)": "1.0)"},
    ),
    Mistake(
        "tree_probability",
        "You visit at most two children. In this task a node may have any number.",
        {"for child in children:": "for child in children[:2]:"},
    ),
    Mistake(
        "tree_probability",
        "You leave out the rules for words. P(N → goat) is a factor like any other.",
        {
            "pcfg.get((label, rhs), 0.0)": "1.0 if children == list(rhs) else pcfg.get((label, "
            "rhs), 0.0)"
        },
    ),
    Mistake(
        "best_table",
        "You add up the ways to build a label, which gives its inside probability. Keep the "
        "largest.",
        {"max(cell.get(a, 0), offer)": "cell.get(a, 0) + offer"},
    ),
    Mistake(
        "best_table",
        "Each way to build a label overwrites the last. Replace an entry only by a better one.",
        {"max(cell.get(a, 0), offer)": "offer"},
    ),
    Mistake(
        "best_table",
        "You multiply the two halves, but not the probability of the rule that joins them.",
        {"offer = p * ": "offer = "},
    ),
    Mistake(
        "best_table",
        "You keep only the best label in each cell. Labels do not compete: a larger phrase may "
        "need any of them.",
        {
            "return table": "return {s: {a: c[a] for a in sorted(c, key=c.get)[-1:]} for s, c in "
            "table.items()}"
        },
    ),
    Mistake(
        "best_tree",
        "You keep the first way that you find to build a phrase. A later one may be more probable.",
        {"offer > best.get((i, j, a), 0)": "(i, j, a) not in best"},
    ),
    Mistake(
        "best_tree",
        "You update the back-pointer even when the new way loses. Change it only along with the "
        "probability.",
        {"    trees[i, j, a] = (a,": "trees[i, j, a] = (a,"},
    ),
    Mistake(
        "best_tree",
        "You choose by the rule's probability alone. Multiply it by the best probabilities of "
        "both halves.",
        {"p * best[i, k, b] * best[k, j, c]": "p"},
    ),
    Mistake(
        "best_tree",
        "You multiply the two halves, but not the probability of the rule that joins them.",
        {"offer = p * ": "offer = "},
    ),
    Mistake(
        "best_tree",
        "You return the best tree with any label. Its root must be the start symbol that you are "
        "given.",
        {
            "trees.get((0, n, start))": "trees.get(max((key for key in best if key[:2] == (0, "
            "n)), key=best.get, default=None))"
        },
    ),
    Mistake(
        "sentence_probability",
        "You give the probability of the best tree. A sentence has the sum over all of its trees.",
        {
            "+= p * inside[i, k, b] * inside[k, j, c]": "= max(inside[i, j, a], p * inside[i, k, "
            "b] * inside[k, j, c])"
        },
    ),
    Mistake(
        "sentence_probability",
        "Each rule and split point overwrites the last. They are alternatives, so add them.",
        {"+= p": "= p"},
    ),
    Mistake(
        "sentence_probability",
        "You start each word at 1, as when counting trees. Start it at the probability of its "
        "rule.",
        {"a] = p\n": "a] = 1\n"},
    ),
    Mistake(
        "sentence_probability",
        "You always use S. Use the start symbol that you are given.",
        {"inside[0, n, start]": 'inside[0, n, "S"]'},
    ),
    Mistake(
        "parseval",
        "You count the tags as brackets. Leave out each node whose only child is a word.",
        {"if not (len(tree) == 2 and isinstance(tree[1], str)):": "if True:"},
    ),
    Mistake(
        "parseval",
        "You leave out every bracket over one word. A phrase such as (NP (N goats)) counts: only "
        "the node directly above the word does not.",
        {"if not (len(tree) == 2 and isinstance(tree[1], str)):": "if end - start > 1:"},
    ),
    Mistake(
        "parseval",
        "You have precision and recall the wrong way round. Precision is a share of the guesses.",
        {"return precision, recall,": "return recall, precision,"},
    ),
    Mistake(
        "parseval",
        "A bracket of one sentence matches one of another. Compare each guess with its own right "
        "tree only.",
        {"found[number, ": "found["},
    ),
    Mistake(
        "parseval",
        "You keep brackets in a set, so a repeated one counts once. Use a Counter.",
        {"end] += 1": "end] = 1"},
    ),
    Mistake(
        "parseval",
        "You skip the sentences with no parse. Their right brackets were missed, and count "
        "against recall.",
        {"collect(answer, 0, number, answers)": "guess and collect(answer, 0, number, answers)"},
    ),
]
