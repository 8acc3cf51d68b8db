"""Mistakes that students make in the sense disambiguation lab, as edits to its solutions."""

from nlpkit.checks import Mistake

MISTAKES = [
    Mistake(
        "lesk_scores",
        "You count the ambiguous word itself. It is in the sentence whatever its sense, so leave "
        "it out.",
        {" - {word}": ""},
    ),
    Mistake(
        "lesk_scores",
        "You count stop words. A gloss should not win because it contains “the”.",
        {" - stop_words": ""},
    ),
    Mistake(
        "lesk_scores",
        "A capital in the sentence stops a word from matching. Put both sides in lower case.",
        {"token.lower()": "token"},
    ),
    Mistake(
        "lesk_scores",
        "A capital in a gloss stops a word from matching. Put both sides in lower case.",
        {"each.lower()": "each"},
    ),
    Mistake(
        "lesk_scores",
        "A word that is repeated counts more than once. Count different words, by using sets.",
        {
            "len(context & {each.lower() for each in gloss})": "sum(each.lower() in context for "
            "each in gloss)"
        },
    ),
    Mistake(
        "lesk_scores",
        "Senses that score 0 are missing. Every sense needs an entry.",
        {"return scores": "return {s: n for s, n in scores.items() if n}"},
    ),
    Mistake(
        "features",
        "Near the start of a sentence your slice begins at a negative index, which Python counts "
        "from the end. Start it at 0 at the least.",
        {"max(0, position - window)": "position - window"},
    ),
    Mistake(
        "features",
        "Your window is one word short on the right. A slice stops before its end index.",
        {"position + 1 + window": "position + window"},
    ),
    Mistake(
        "features",
        "The first word has no word before it, but words[-1] gives you the last one.",
        {"if before:": "if len(words) > 1:"},
    ),
    Mistake(
        "features",
        "You miss the word before when it is the first of the sentence. Index 0 is a word too.",
        {"if before:": "if position > 1:"},
    ),
    Mistake(
        "features",
        "You drop a collocation that names a stop word. Only the near features leave those out.",
        {
            "if before:": "if before and before[-1] not in stop_words:",
            "if after:": "if after and after[0] not in stop_words:",
        },
    ),
    Mistake(
        "features",
        "You leave out every use of the ambiguous word. Leave out only the one at this position.",
        {"if word not in stop_words": "if word not in stop_words | {words[position]}"},
    ),
    Mistake(
        "learn_rules",
        "You treat None as a sense. A context with no label is evidence neither for a rule nor "
        "against it.",
        {"label is not None": "True"},
    ),
    Mistake(
        "learn_rules",
        "Your logarithms are natural ones. Strength is in bits: use math.log2.",
        {"math.log2": "math.log"},
    ),
    Mistake(
        "learn_rules",
        "You divide by the count of the feature with every sense. Wrong counts only the other "
        "senses.",
        {"senses.total() - right": "senses.total()"},
    ),
    Mistake(
        "learn_rules",
        "You set a sense against just one rival. Wrong adds up all the other senses.",
        {"senses.total() - right": "max([n for s, n in senses.items() if s != sense], default=0)"},
    ),
    Mistake(
        "learn_rules",
        "Your weakest rule comes first. A decision list starts with the strongest.",
        {"-rule[2]": "rule[2]"},
    ),
    Mistake(
        "learn_rules",
        "Rules of equal strength are not in order of their features. Sort by (-strength, "
        "feature): reverse=True would reverse the features too.",
        {"(-rule[2], rule[0]))": "(rule[2], rule[0]), reverse=True)"},
    ),
    Mistake(
        "first_few",
        "You keep that many rules in all. Each sense has a quota of its own.",
        {"return kept": "return rules[:quota]"},
    ),
    Mistake(
        "first_few",
        "You keep one rule too many for each sense.",
        {"<= quota": "<= quota + 1"},
    ),
    Mistake(
        "first_few",
        "You keep one rule too few for each sense.",
        {"<= quota": "< quota"},
    ),
    Mistake(
        "first_few",
        "Your rules come out grouped by sense. Their order decides which one wins, so keep it.",
        {"return kept": "return sorted(kept, key=lambda rule: list(seen).index(rule[1]))"},
    ),
    Mistake(
        "label_all",
        "The last rule that matches decides. Stop at the first, which is the strongest.",
        {"matches[0]": "matches[-1]"},
    ),
    Mistake(
        "label_all",
        "You let the matching rules vote. In a decision list, the first decides alone.",
        {"matches[0]": "Counter(matches).most_common(1)[0][0]"},
    ),
    Mistake(
        "label_all",
        "A rule overrides a seed. Look at the seeds first, and at the rules only if there is none.",
        {"if seeded:": "if seeded and not any(rule[0] in context for rule in rules):"},
    ),
    Mistake(
        "label_all",
        "When seeds disagree, you take one of them. The label is None.",
        {" if len(set(seeded)) == 1 else None": ""},
    ),
    Mistake(
        "label_all",
        "When seeds disagree, you go on to the rules. The label is None.",
        {"if seeded:": "if len(set(seeded)) == 1:"},
    ),
    Mistake(
        "label_all",
        "Two seeds of the same sense do not disagree. Count the different senses, not the seeds.",
        {"len(set(seeded))": "len(seeded)"},
    ),
]
