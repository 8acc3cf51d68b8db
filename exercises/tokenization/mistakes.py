"""Mistakes that students make in the tokenization lab, as edits to its solutions."""

from nlpkit.checks import Mistake

MISTAKES = [
    Mistake(
        "tokenize",
        "Hindi words fall apart at their vowel signs. Those are marks, category M, which isalnum "
        "and \\w leave out.",
        {'unicodedata.category(char)[0] in "LMN"': "char.isalnum()"},
    ),
    Mistake(
        "tokenize",
        "You keep a straight apostrophe inside a word, but not a curly one. Treat both alike.",
        {'char in "\'’"': 'char == "\'"'},
    ),
    Mistake(
        "tokenize",
        "An apostrophe at the start or end of a word is a token by itself. Look at both of its "
        "neighbours.",
        {" and is_plain(before) and is_plain(after)": ""},
    ),
    Mistake(
        "tokenize",
        "A full stop or comma after a number stays in it only if another digit follows.",
        {" and after.isdecimal()": ""},
    ),
    Mistake(
        "tokenize",
        "A token that occurs twice gets the place of its first occurrence. text.find starts from "
        "the beginning unless you tell it otherwise.",
        {"return tokens": "return [(token, text.find(token)) for token, _ in tokens]"},
    ),
    Mistake(
        "tokenize",
        "You drop only the space character. Line ends, tabs and no-break spaces are white space "
        "too.",
        {"not char.isspace()": 'char != " "'},
    ),
    Mistake(
        "tokenize",
        "The first character has nothing before it, but text[-1] is the last character of the "
        "text.",
        {'" " + text': "text[-1:] + text"},
    ),
    Mistake(
        "tokenize",
        "Test for a digit with isdecimal. isdigit and isnumeric accept ² as well.",
        {"before.isdecimal() and after.isdecimal()": "before.isdigit() and after.isdigit()"},
    ),
    Mistake(
        "split_sentences",
        "Tokens after the last stop are lost. They make a sentence too.",
        {"if current else": "if ended else"},
    ),
    Mistake(
        "split_sentences",
        "The abbreviations are in lower case, so put the token in lower case before you look it "
        "up.",
        {"before.lower()": "before"},
    ),
    Mistake(
        "split_sentences",
        "An abbreviation excuses only a full stop. A ? or ! after one still ends the sentence.",
        {'token == "." and ': ""},
    ),
    Mistake(
        "split_sentences",
        "A closing quote or bracket after a stop belongs to the sentence that is ending, not to "
        "the next.",
        {' and token not in {"”", ")"}': ""},
    ),
    Mistake(
        "split_sentences",
        "Several stops in a row, as in ? !, end one sentence between them.",
        {" and not is_stop": ""},
    ),
    Mistake(
        "split_sentences",
        "The danda is a stop too.",
        {', "।"': ""},
    ),
    Mistake(
        "split_sentences",
        "The first token has nothing before it, but tokens[-1] is the last token of all.",
        {'["", *tokens]': "[*tokens[-1:], *tokens]"},
    ),
    Mistake(
        "max_match",
        "You take the first word that fits, which is the shortest. Take the longest.",
        {"max(ends": "min(ends"},
    ),
    Mistake(
        "max_match",
        "A word that reaches the very end of the text is never tried. A slice may end at "
        "len(text), so the range must go one further.",
        {"len(text) + 1": "len(text)"},
    ),
    Mistake(
        "max_match",
        "A character that begins no word is lost. It is a piece by itself.",
        {"return pieces": "return [piece for piece in pieces if piece in dictionary]"},
    ),
    Mistake(
        "max_match",
        "When no word begins here, you take all the rest of the text. Take one character, and try "
        "again.",
        {"default=start + 1": "default=len(text)"},
    ),
    Mistake(
        "max_match",
        "You try words only up to a fixed length. The dictionary may hold a longer one.",
        {"len(text) + 1": "min(start + 20, len(text)) + 1"},
    ),
    Mistake(
        "best_pair",
        "Each word counts once, however often it occurs. Add its count.",
        {"+= count": "+= 1"},
    ),
    Mistake(
        "best_pair",
        "A pair that stands twice in a word counts twice, even where the two places overlap.",
        {"in pairwise(symbols)": "in set(pairwise(symbols))"},
    ),
    Mistake(
        "best_pair",
        "Of pairs that tie, you take the one met first, as max and most_common do. Take the "
        "smallest.",
        {"(-pairs[pair], pair)": "-pairs[pair]"},
    ),
    Mistake(
        "best_pair",
        "Of pairs that tie, you take the largest. Take the smallest.",
        {"min(pairs": "max(pairs", "(-pairs[pair], pair)": "(pairs[pair], pair)"},
    ),
    Mistake(
        "best_pair",
        "You break ties by the joined strings. Compare the tuples, in which the left symbol "
        "decides first.",
        {"(-pairs[pair], pair)": '(-pairs[pair], "".join(pair))'},
    ),
    Mistake(
        "apply_merges",
        "You merge only the first place where a pair stands. Merge them all.",
        {
            "merged = []": "merged, done = [], False",
            "if merged and": "if not done and merged and",
            "merged[-1] += symbol": "merged[-1], done = left + right, True",
        },
    ),
    Mistake(
        "apply_merges",
        "You match the end of one symbol or the start of another, as replace does on a joined "
        "string. Compare whole symbols.",
        {
            "merged[-1] == left and symbol == right": "merged[-1].endswith(left) and "
            "symbol.startswith(right)"
        },
    ),
    Mistake(
        "apply_merges",
        "You merge any two symbols that spell the same piece. Both the left and the right symbol "
        "must match.",
        {"merged[-1] == left and symbol == right": "merged[-1] + symbol == left + right"},
    ),
    Mistake(
        "apply_merges",
        "You go through the symbols once, and use whichever merge fits. Finish each merge over "
        "the whole word before you start the next.",
        {
            "for left, right in merges:": "for _ in merges[:1]:",
            "merged[-1] == left and symbol == right": "(merged[-1], symbol) in merges",
        },
    ),
]
