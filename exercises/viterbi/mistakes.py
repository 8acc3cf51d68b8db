"""Mistakes that students make in the Viterbi lab, as edits to its solutions."""

from nlpkit.checks import Mistake

MISTAKES = [
    Mistake(
        "estimate_transitions",
        "The step from the last tag to </s> is missing. It needs an entry, and counts towards its "
        "row's total.",
        {', "</s>"]': "]"},
    ),
    Mistake(
        "estimate_transitions",
        "The row for <s> is missing. It says which tags begin a sentence.",
        {'["<s>", ': "["},
    ),
    Mistake(
        "estimate_transitions",
        "You divide by the number of all pairs, which gives a joint probability. Divide each row "
        "by its own total.",
        {"row.total()": "sum(r.total() for r in counts.values())"},
    ),
    Mistake(
        "estimate_transitions",
        "You divide by the number of different tags that follow. Divide by how often anything "
        "follows.",
        {"row.total()": "len(row)"},
    ),
    Mistake(
        "estimate_emissions",
        "You divide by the count of the word, which gives P(tag | word). An emission is P(word | "
        "tag).",
        {"totals[tag] for": "sum(r[word] for r in counts.values()) for"},
    ),
    Mistake(
        "estimate_emissions",
        "You pool each word that occurs once with a tag. Pool only those that occur once in the "
        "whole corpus.",
        {"frequency[word] == 1": "pairs.count((word, tag)) == 1"},
    ),
    Mistake(
        "estimate_emissions",
        "The words that occur once are still there under their own names. Count them as <unk>.",
        {"frequency[word] == 1": "False"},
    ),
    Mistake(
        "estimate_emissions",
        "You fold letter case. Here Will and will are different words.",
        {
            "[pair for sentence in corpus for pair in": "[(w.lower(), t) for sentence in corpus "
            "for w, t in"
        },
    ),
    Mistake(
        "estimate_emissions",
        "Each rare word overwrites the <unk> entry of the one before. Replace the words first and"
        " count afterwards, so that they add up.",
        code="""
def estimate_emissions(corpus):
    pairs = [pair for sentence in corpus for pair in sentence]
    words, tags = Counter(word for word, _ in pairs), Counter(tag for _, tag in pairs)
    table = {tag: {} for tag in tags}
    for (word, tag), n in Counter(pairs).items():
        table[tag][word if words[word] > 1 else "<unk>"] = n / tags[tag]
    return table
""",
    ),
    Mistake(
        "viterbi_table",
        "You add up the ways into a cell, which is the forward algorithm. Viterbi keeps the "
        "largest.",
        {"max(": "sum("},
    ),
    Mistake(
        "viterbi_table",
        "You always come from the largest cell of the column before. A smaller one can win once "
        "its transition is multiplied in: take the maximum of the products.",
        {"for q, v in column.items())": "for q, v in [max(column.items(), key=lambda c: c[1])])"},
    ),
    Mistake(
        "viterbi_table",
        "Your transitions run backwards. P(tag | previous) is transitions[previous][tag].",
        {
            "transitions[q].get(tag, 0)": "(transitions[tag].get(q, 0) if table else "
            "transitions[q].get(tag, 0))"
        },
    ),
    Mistake(
        "viterbi_table",
        "The first column needs P(tag | <s>) as well as the emission.",
        {"transitions[q].get(tag, 0)": "(transitions[q].get(tag, 0) if table else 1)"},
    ),
    Mistake(
        "viterbi_table",
        "You fold letter case. Look each word up as it is: Fish is not fish.",
        {"row.get(word, 0)": "row.get(word.lower(), 0)"},
    ),
    Mistake(
        "viterbi_table",
        "You fall back on <unk>, which belongs to task 5. Here a word that a tag does not emit "
        "gives 0.",
        {"row.get(word, 0)": 'row.get(word, row.get("<unk>", 0))'},
    ),
    Mistake(
        "best_path",
        "You take the largest cell of each column. Those need not lie on one path: work "
        "backwards, and weigh each cell by its transition to the tag you have just chosen.",
        code="""
def best_path(table, transitions):
    path = [max(column, key=column.get) for column in table]
    return path if all(column[tag] for column, tag in zip(table, path)) else None
""",
    ),
    Mistake(
        "best_path",
        "You choose the last tag without the step to </s>. Multiply by P(</s> | tag) first.",
        {
            "transitions[tag].get(following, 0)": "(transitions[tag].get(following, 0) if path "
            "else 1)"
        },
    ),
    Mistake(
        "best_path",
        "Your path is backwards. You find the last tag first, so reverse the list at the end.",
        {"path[::-1]": "path"},
    ),
    Mistake(
        "best_path",
        "When every path has probability 0 there is no best one. Return None.",
        {"ways[following] == 0": "False"},
    ),
    Mistake(
        "best_path",
        "You test for 0 before the step to </s>. A path can be alive in the last column and still"
        " have no way to end.",
        {"ways[following] == 0": "not any(column.values())"},
    ),
    Mistake(
        "tag_sentence",
        "Short sentences are right, but on a long one your product underflows to 0. Add "
        "logarithms.",
        {"> -math.inf else None": "> -745 else None"},
    ),
    Mistake(
        "tag_sentence",
        "A new word leaves you with no path. Replace it by <unk> before you look it up.",
        {'else "<unk>"': "else word"},
    ),
    Mistake(
        "tag_sentence",
        "You use <unk> whenever this tag lacks the word. A word is unknown only if every tag "
        "lacks it; otherwise its probability here is 0.",
        {"log(row, known)": 'log(row, known if known in row else "<unk>")'},
    ),
    Mistake(
        "tag_sentence",
        "You score a missing entry as 0, but a logarithm of 0 means certainty. The logarithm of "
        "probability 0 is -math.inf.",
        {"else -math.inf\n": "else 0\n"},
    ),
    Mistake(
        "tag_sentence",
        "You choose the last tag without the step to </s>. Add the logarithm of P(</s> | tag) "
        "first.",
        {' + log(transitions[tag], "</s>")': ""},
    ),
]
