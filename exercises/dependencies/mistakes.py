"""Mistakes that students make in the dependencies lab, as edits to its solutions."""

from nlpkit.checks import Mistake

MISTAKES = [
    Mistake(
        "crossing_arcs",
        "You leave out the arcs from ROOT. They start at position 0, and can be crossed like any "
        "other.",
        {"in heads.items()}": "in heads.items() if head}"},
    ),
    Mistake(
        "crossing_arcs",
        "You take every head to be on the left of its dependent. Put each arc's ends in order "
        "first.",
        {"sorted([word, head])": "(head, word)"},
    ),
    Mistake(
        "crossing_arcs",
        "Arcs that share a word do not cross. All the comparisons must be strict.",
        {"i < p < j < q or p < i < q < j": "i < p <= j < q or p < i <= q < j"},
    ),
    Mistake(
        "crossing_arcs",
        "You test one order only. The arc into the later word may be the one that begins further "
        "left.",
        {" or p < i < q < j": ""},
    ),
    Mistake(
        "run_actions",
        "You let LEFT-ARC give ROOT a head. It needs two words on the stack, besides ROOT.",
        {"len(stack) > 2": "len(stack) > 1"},
    ),
    Mistake(
        "run_actions",
        "Your arcs point the wrong way. LEFT-ARC points left: the top is the head, and the second "
        "item leaves.",
        {
            "stack.pop(-2)": "stack.pop(-1)",
            "stack.pop()": "stack.pop(-2 if len(stack) > 2 else -1)",
        },
    ),
    Mistake(
        "run_actions",
        "You skip an illegal action and carry on. Return None as soon as you meet one.",
        {"return None": "continue"},
    ),
    Mistake(
        "run_actions",
        "You return None for a parse that is only unfinished. Return the heads that it has so far.",
        {"return heads": "return heads if len(heads) == n else None"},
    ),
    Mistake(
        "run_actions",
        "You return None when no word has a head yet. No action was illegal, so return {}.",
        {"return heads": "return heads or None"},
    ),
    Mistake(
        "oracle",
        "You take RIGHT-ARC too soon. It removes the top word, so wait until none of its "
        "dependents is left in the buffer.",
        {" and not is_waiting": ""},
    ),
    Mistake(
        "oracle",
        "You look only at the next word. A dependent of the top word may be anywhere in the "
        "buffer.",
        {"for word in buffer)": "for word in buffer[:1])"},
    ),
    Mistake(
        "oracle",
        "You stop when the buffer is empty. The words that are still on the stack need heads too.",
        {"while buffer or len(stack) > 1": "while buffer"},
    ),
    Mistake(
        "oracle",
        "When no arc fits and the buffer is empty, the tree cannot be built. Return None, not the "
        "actions so far.",
        {"return None": "break"},
    ),
    Mistake(
        "greedy_parse",
        "You let ROOT take a dependent while the buffer still has words, so the tree can have "
        "several roots.",
        {"elif not buffer:": "elif len(stack) == 2:"},
    ),
    Mistake(
        "greedy_parse",
        "You break ties in another order. It is SHIFT, then LEFT-ARC, then RIGHT-ARC, and max "
        "keeps the first.",
        {"max(allowed,": "max(allowed[::-1],"},
    ),
    Mistake(
        "greedy_parse",
        "You choose only among the actions that are listed. One that is missing has 0 votes, "
        "which beats a negative number.",
        {"row.get(each, 0)": "row.get(each, -math.inf)"},
    ),
    Mistake(
        "greedy_parse",
        "Your tags are one place out. Word 1 has tags[0], since 0 is ROOT.",
        {'["ROOT", *tags]': '[*tags, "NONE"]'},
    ),
    Mistake(
        "best_tree",
        "You give each word its best head and stop. Those arcs may make a cycle, which is not a "
        "tree.",
        {"if not cycle:": "if True:"},
    ),
    Mistake(
        "best_tree",
        "You enter the cycle by the arc with the best score. What counts is the gain: subtract "
        "the score of the arc that it replaces.",
        {"score -= scores[heads[word], word]": "pass"},
    ),
    Mistake(
        "best_tree",
        "When several arcs join the same two nodes of the smaller graph, you keep the last. Keep "
        "the best.",
        {" and (arc not in smaller or score > smaller[arc])": ""},
    ),
    Mistake(
        "best_tree",
        "You contract only once. The smaller graph can have a cycle too, so solve it by calling "
        "best_tree again.",
        {
            "best_tree(smaller).items()": "{d: h for h, d in "
            "sorted(smaller, key=smaller.get)}.items()"
        },
    ),
    Mistake(
        "best_tree",
        "You number the new node by counting the words. After one contraction that number may be "
        "in use, so take one more than the largest.",
        {"max(heads) + 1": "len(heads) + 1"},
    ),
    Mistake(
        "attachment_scores",
        "For LAS you check only the relation. The head must be right as well.",
        {"a == g for": "a[1] == g[1] for"},
    ),
    Mistake(
        "attachment_scores",
        "You divide LAS by the number of right heads. Both scores are shares of all the words.",
        {"labelled / len(pairs)": "labelled / (attached or 1)"},
    ),
    Mistake(
        "attachment_scores",
        "You average the scores of the sentences, so a short one weighs as much as a long one. "
        "Count over all the words.",
        code="""
def attachment_scores(right, guessed):
    sentences = [list(zip(answer, guess)) for answer, guess in zip(right, guessed) if answer]
    uas = sum(sum(a[0] == g[0] for a, g in pairs) / len(pairs) for pairs in sentences)
    las = sum(sum(a == g for a, g in pairs) / len(pairs) for pairs in sentences)
    return uas / (len(sentences) or 1), las / (len(sentences) or 1)
""",
    ),
]
