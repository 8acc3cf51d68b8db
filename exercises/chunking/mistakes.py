"""Mistakes that students make in the chunking lab, as edits to its solutions."""

from nlpkit.checks import Mistake

MISTAKES = [
    Mistake(
        "spans_to_iob",
        "Your chunks are one word too long. A span covers words[start:end], so the word at end is "
        "outside it.",
        {"range(start, end)": "range(start, min(end + 1, length))"},
    ),
    Mistake(
        "spans_to_iob",
        "You give B only after an O, so chunks that touch run together. The first word of every "
        "span gets B.",
        {"if i == start": 'if i == start and (i == 0 or tags[i - 1] == "O")'},
    ),
    Mistake(
        "spans_to_iob",
        "Your tags stop at the last chunk. The words after it need O too: return `length` tags.",
        {'["O"] * length': '["O"] * max((span[2] for span in spans), default=0)'},
    ),
    Mistake(
        "spans_to_iob",
        "You label every chunk NP. Use the label that the span gives.",
        {"+ label": '+ "NP"'},
    ),
    Mistake(
        "iob_to_spans",
        "A chunk that runs to the last word is lost, because no later tag closes it. Close it "
        "after the loop.",
        {'[*tags, "O"]': "tags"},
    ),
    Mistake(
        "iob_to_spans",
        "You let B continue a chunk with the same label. B always begins a new one.",
        {'tag[0] == "I" and ': ""},
    ),
    Mistake(
        "iob_to_spans",
        "You let I continue a chunk with another label. I-LOC after a PER chunk begins a new "
        "chunk.",
        {"name == label": "label is not None"},
    ),
    Mistake(
        "iob_to_spans",
        "You drop an I that has nothing to continue. It begins a chunk, just as B would.",
        {"= name, i": '= name if tag[0] == "B" else None, i'},
    ),
    Mistake(
        "iob_to_spans",
        "Your end is the last word of the chunk. It should be one more than that, as in a slice.",
        {"start, i))": "start, i - 1))"},
    ),
    Mistake(
        "iob_to_spans",
        "You cut a label at its hyphen. The label of B-NP-TMP is all that follows the first "
        "hyphen.",
        {"tag[2:]": 'tag.split("-")[1]'},
    ),
    Mistake(
        "iob_to_spans",
        "You let I continue a chunk across an O. It continues one only if the word just before it "
        "is in that chunk.",
        code="""
def iob_to_spans(tags):
    spans = []
    for i, tag in enumerate(tags):
        if tag[0] == "I" and spans and spans[-1][0] == tag[2:]:
            spans[-1] = (tag[2:], spans[-1][1], i + 1)
        elif tag != "O":
            spans.append((tag[2:], i, i + 1))
    return spans
""",
    ),
    Mistake(
        "iob_to_spans",
        "lstrip removes any run of those characters, so B-INTJ loses the I of its label. Use a "
        "slice.",
        {"tag[2:]": 'tag.lstrip("BI-")'},
    ),
    Mistake(
        "span_scores",
        "You pool the spans and forget their sentences. A span in one sentence does not match the "
        "same span in another.",
        {"(n, span)": "span"},
    ),
    Mistake(
        "span_scores",
        "You compare only the positions. The label must be right too.",
        {"(n, span)": "(n, span[1:])"},
    ),
    Mistake(
        "span_scores",
        "Precision and recall have changed places. Precision divides by the number that you "
        "guessed.",
        {"p, r = ": "r, p = "},
    ),
    Mistake(
        "span_scores",
        "Your F1 is the ordinary mean of precision and recall. It is their harmonic mean, 2PR / "
        "(P + R).",
        {"2 * p * r / (p + r)": "(p + r) / 2"},
    ),
    Mistake(
        "span_scores",
        "You divide by 0 when nothing is guessed, nothing is there or nothing is correct. Such a "
        "score is 0.",
        {"correct == 0": "False"},
    ),
    Mistake(
        "span_scores",
        "You score each sentence and take the mean. Add up the three counts over all the "
        "sentences, and divide once.",
        code="""
def span_scores(right, guessed):
    p = r = 0
    for answers, guesses in zip(right, guessed):
        correct = len(set(answers) & set(guesses))
        if correct:
            p += correct / len(guesses) / len(right)
            r += correct / len(answers) / len(right)
    return p, r, 2 * p * r / (p + r) if p else 0
""",
    ),
    Mistake(
        "features",
        "At the first word, words[i - 1] is words[-1], the last word of the sentence. Use <s> "
        "there.",
        {"if i > 0": "if True"},
    ),
    Mistake(
        "features",
        "You give `capital` to the first word. It has a capital whatever it is, so leave the "
        "feature out when i is 0.",
        {"i != 0 and ": ""},
    ),
    Mistake(
        "features",
        "You look for the capital after putting the word in lower case, so you never find one.",
        {"words[i][0]": "word[0]"},
    ),
    Mistake(
        "features",
        "istitle() is false for NATO and McCoy. Test the first character alone.",
        {"[0].isupper()": ".istitle()"},
    ),
    Mistake(
        "features",
        "A digit, or a letter of a script with no capitals, equals its own upper case. Use "
        "isupper().",
        {"words[i][0].isupper()": "words[i][0] == words[i][0].upper()"},
    ),
    Mistake(
        "tag_probabilities",
        "Large scores overflow, and very negative ones all turn into 0. Subtract the largest "
        "score from each before you call exp.",
        {"score - top": "score"},
    ),
    Mistake(
        "tag_probabilities",
        "You add up all of a tag's weights. Only the facts that hold at this word may vote.",
        {
            "weights.get((fact, tag), 0) for fact in facts": "w for (_, t), w in weights.items() "
            "if t == tag"
        },
    ),
    Mistake(
        "tag_probabilities",
        "Your numbers do not sum to 1. Divide each exponential by their total.",
        {"strength / total": "strength"},
    ),
    Mistake(
        "tag_probabilities",
        "You look up a pair that has no weight. A missing pair counts as 0: use weights.get.",
        {"weights.get((fact, tag), 0)": "weights[fact, tag]"},
    ),
    Mistake(
        "tag_probabilities",
        "Scores that lie far apart still overflow. Subtract the largest, so that no exponent is "
        "above 0.",
        {"max(scores.values())": "min(scores.values())"},
    ),
    Mistake(
        "gradient",
        "Your signs are reversed. This is the slope of the loss, which is expected less observed, "
        "so the right tag's is never positive.",
        {"p - (tag == right)": "(tag == right) - p"},
    ),
    Mistake(
        "gradient",
        "You give a slope only to the right tag. The model expects the other tags too, and each "
        "has the slope P(tag).",
        {"in probabilities.items()": "in probabilities.items() if tag == right"},
    ),
    Mistake(
        "gradient",
        "You count the likeliest tag as 1 and the others as 0, which is the perceptron's update. "
        "The expected count is the probability itself.",
        {"p - (tag == right)": "(p == max(probabilities.values())) - (tag == right)"},
    ),
]
