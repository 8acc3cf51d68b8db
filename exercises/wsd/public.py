"""Hints and pictures for the sense disambiguation lab. Students get this file: no solution here."""

from itertools import pairwise

from nlpkit import viz
from nlpkit.checks import equal

MOST_ROWS = 15


def explain_scores(
    got: dict, right: dict, word: str, sentence: list, glosses: dict, stop_words: set
) -> str:
    for sense in sorted(got.keys() ^ right.keys()):
        state = "is missing" if sense in right else "should not be there"
        return f"The key “{sense}” {state}. The keys are exactly those of `glosses`, even with 0."
    sense = next(sense for sense in right if got[sense] != right[sense])
    said = f"You give “{sense}” the score {got[sense]}, and it should be {right[sense]}. "
    gloss = [each.lower() for each in glosses[sense]]
    if shared := sorted({each.lower() for each in sentence if each.lower() in gloss}):
        return said + (
            f"In lower case, the whole words in both its gloss and the sentence are: "
            f"{', '.join(shared)}. Each counts once, unless it is a stop word or “{word}” itself."
        )
    return said + "No whole word is in both the gloss of this sense and the sentence."


def explain_near(word: str, words: list, position: int, window: int, stop_words: set) -> str:
    gaps = [abs(n - position) for n, each in enumerate(words) if each == word and n != position]
    if word in stop_words:
        return f"“{word}” is a stop word, and those get no “near” feature."
    if not gaps:
        return f"No position other than {position} has “{word}”, and that one is left out."
    return (
        f"“{word}” is not a stop word, and it is {min(gaps)} place(s) from position {position}. "
        f"The window takes {window} place(s) on each side, and stop words fill places too."
    )


def explain_features(
    got: set, right: set, words: list, position: int, window: int, stop_words: set
) -> str:
    feature = min(set(got) - right or right - set(got))
    said = f"You lack “{feature}”. " if feature in right else f"“{feature}” should not be there. "
    first, _, second = feature.partition(" ")
    if first == "near" and second in words:
        return said + explain_near(second, words, position, window, stop_words)
    if first in words and second == "_":
        return said + (
            f"“x _” names the word just before position {position}, even a stop word. The first "
            "word of a sentence has no word before it."
        )
    if first == "_" and second in words:
        return said + (
            f"“_ x” names the word just after position {position}, even a stop word. The last "
            "word of a sentence has no word after it."
        )
    return said + "A feature is “x _”, “_ x” or “near x”, with one space and a word x of the list."


def evidence(feature: str, sense: str, contexts: list, labels: list) -> str:
    seen = [label for each, label in zip(contexts, labels) if feature in each and label is not None]
    right, wrong = seen.count(sense), len(seen) - seen.count(sense)
    return (
        f"For “{feature}” and “{sense}”, right = {right} and wrong = {wrong} in the labelled "
        f"contexts, so the strength is log₂({right}.1 / {wrong}.1)."
    )


def explain_order(got: list, right: list) -> str:
    strengths = {feature: strength for feature, _, strength in right}
    for (first, *_), (second, *_) in pairwise(got):
        if strengths[first] < strengths[second]:
            return (
                f"You put “{first}” before “{second}”, which is stronger. The strongest is first."
            )
        if strengths[first] == strengths[second] and first > second:
            return (
                f"You put “{first}” before “{second}”. They have equal strength, so they go in "
                "the order in which `sorted` puts the features, whatever their senses are."
            )
    return ""


def explain_rules(got: list, right: list, contexts: list, labels: list, threshold: float) -> str:
    if any(len(rule) != 3 or not isinstance(rule[0], str) for rule in got):
        return "Each rule must be a tuple (feature, sense, strength), in that order."
    mine, theirs = ({(f, sense): x for f, sense, x in rules} for rules in (got, right))
    for feature, sense in [rule for rule in mine if rule not in theirs]:
        if sense is None:
            return "You have a rule for None. It is not a sense: ignore the contexts with no label."
        if not any(feature in each for each in contexts):
            return f"“{feature}” is not a feature. Each rule is (feature, sense, strength)."
        return (
            f"{evidence(feature, sense, contexts, labels)} That is below the threshold "
            f"{threshold:.8g}, so this rule should not be there."
        )
    for rule, strength in theirs.items():
        if rule not in mine:
            return (
                f"{evidence(*rule, contexts, labels)} That is {strength:.8g}, which is at least "
                f"the threshold {threshold:.8g}, but you lack this rule."
            )
        if not equal(mine[rule], strength):
            return (
                f"{evidence(*rule, contexts, labels)} That is {strength:.8g}, and you have "
                f"{float(mine[rule]):.8g}."
            )
    if len(got) > len(mine):
        return "A rule is in your list more than once. Give one for each feature and sense."
    return explain_order(got, right)


def explain_few(got: list, right: list, rules: list, quota: int) -> str:
    mine = [tuple(rule) for rule in got]
    if any(rule not in rules for rule in mine):
        return "Your list has an item that is not one of the given rules. Keep each rule as it is."
    for n, (feature, sense, _) in enumerate(rules):
        if (rules[n] in mine) != (rules[n] in right):
            place = [rule[1] for rule in rules[: n + 1]].count(sense)
            return (
                f"You {'keep' if rules[n] in mine else 'lack'} the rule for “{feature}”. It is "
                f"number {place} among the rules for “{sense}”, and each sense keeps exactly its "
                f"first {quota}, wherever they are in the list."
            )
    if len(mine) > len(right):
        return "You have the right rules, but some of them more than once."
    return "You have the right rules in another order. Keep the order in which they came."


def explain_labels(got: list, right: list, contexts: list, seeds: dict, rules: list) -> str:
    if len(got) != len(right):
        return (
            f"You return {len(got)} label(s) for {len(right)} context(s). Each context gets "
            "exactly one label, which may be None."
        )
    n = next(n for n, label in enumerate(right) if got[n] != label)
    said = f"You label contexts[{n}] {got[n]!r}, and it should be {right[n]!r}. "
    if found := ", ".join(f"“{f}” ({seeds[f]})" for f in seeds if f in contexts[n]):
        verdict = "They disagree" if right[n] is None else "That names one sense"
        return said + f"Its seed features are: {found}. {verdict}, and the rules play no part."
    if right[n] is None:
        return said + "None of its features is a seed, and none is the feature of a rule."
    first = next(rule[0] for rule in rules if rule[0] in contexts[n])
    return said + f"It has no seed, so the first rule of the list that fits decides: “{first}”."


def small_table(rows: list, header: list) -> object:
    return viz.table(rows, header) if 0 < len(rows) <= MOST_ROWS else None


def titled(pictures: dict) -> dict:
    return {title: picture for title, picture in pictures.items() if picture is not None}


def rule_table(rules: list) -> object:
    rows = [[feature, str(sense), f"{float(strength):.4g}"] for feature, sense, strength in rules]
    return small_table(rows, ["feature", "sense", "strength"])


def show_glosses(word: str, sentence: list, glosses: dict, stop_words: set) -> object:
    rows = [[sense, " ".join(gloss)] for sense, gloss in glosses.items()]
    return small_table([["(the sentence)", " ".join(sentence)], *rows], ["sense", "words"])


def show_window(words: list, position: int, window: int, stop_words: set) -> object:
    rows = [
        ["distance", *(abs(n - position) for n in range(len(words)))],
        ["stop word", *("yes" * (word in stop_words) for word in words)],
    ]
    return viz.table(rows, ["", *words]) if len(words) <= MOST_ROWS else None


def show_labelled(contexts: list, labels: list, threshold: float) -> object:
    rows = [[str(label), ", ".join(sorted(each))] for each, label in zip(contexts, labels)]
    return small_table(rows, ["label", "features"])


def show_list(rules: list, quota: int) -> object:
    return rule_table(rules)


def show_lists(got: list, right: list, *_: object) -> dict:
    return titled({"Your rules": rule_table(got), "Right rules": rule_table(right)})


def show_round(contexts: list, seeds: dict, rules: list) -> dict:
    rows = [[n, ", ".join(sorted(each))] for n, each in enumerate(contexts)]
    return titled(
        {
            "The contexts": small_table(rows, ["position", "features"]),
            "The seeds": small_table(list(seeds.items()), ["feature", "sense"]),
            "The rules": rule_table(rules),
        }
    )
