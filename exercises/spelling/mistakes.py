"""Mistakes that students make in the spelling lab, as edits to its solutions."""

from nlpkit.checks import Mistake

MISTAKES = [
    Mistake(
        "one_edit",
        "The word itself is in your set. Replacing a letter by itself, or swapping a double "
        "letter, changes nothing.",
        {"found - {word}": "found"},
    ),
    Mistake(
        "one_edit",
        "You never insert after the last letter. A word of n letters has n + 1 places to insert.",
        {"len(word) + 1": "len(word)"},
    ),
    Mistake(
        "one_edit",
        "The transpositions are missing. Swap each pair of neighbouring letters.",
        {"tail[1:2] + tail[:1] + tail[2:]": "tail"},
    ),
    Mistake(
        "one_edit",
        "You use the letters from a to z. Use the alphabet that you are given.",
        {"in alphabet": "in ascii_lowercase"},
    ),
    Mistake(
        "one_edit",
        "The empty string is missing. Deleting the only letter of a word is an edit too.",
        {"found - {word}": 'found - {word, ""}'},
    ),
    Mistake(
        "find_slip",
        "At the start of a word, the letter before a deletion or an insertion is #.",
        {'before = "#"': 'before = ""'},
    ),
    Mistake(
        "find_slip",
        "Your deletions and insertions are the wrong way round. A slip is (meant, typed).",
        {
            "before + word[0], before\n": "before, before + word[0]\n",
            "before, before + typed[0]": "before + typed[0], before",
        },
    ),
    Mistake(
        "find_slip",
        "You accept a transposition without checking that the rest of the word agrees.",
        {" and word[2:] == typed[2:]": ""},
    ),
    Mistake(
        "find_slip",
        "You take any two strings of equal length for a substitution. The rest must agree, and "
        "the edit might be a transposition.",
        {"word[1:] == typed[1:]": "len(word) == len(typed)"},
    ),
    Mistake(
        "find_slip",
        "You test only half of a transposition. Each of the two letters must be in the other's "
        "place.",
        {"word[:2] == typed[:2][::-1]": "word[:1] == typed[1:2]"},
    ),
    Mistake(
        "learn_channel",
        "You divide by the number of mistakes. Divide by how often the letters that were meant "
        "occur in the words.",
        {"chances[slip[0]]": "len(mistakes)"},
    ),
    Mistake(
        "learn_channel",
        "You count the words that hold the letters. Count every occurrence, even two in one word.",
        {"chances[slip[0]]": 'sum(slip[0] in "#" + word for word, _ in mistakes)'},
    ),
    Mistake(
        "learn_channel",
        "str.count skips occurrences that overlap. Count the pair at every position.",
        {"chances[slip[0]]": 'sum(("#" + word).count(slip[0]) for word, _ in mistakes)'},
    ),
    Mistake(
        "learn_channel",
        "You count each different word once. A word that is listed twice gave two chances.",
        {"[word for word, _ in mistakes]": "{word for word, _ in mistakes}"},
    ),
    Mistake(
        "rank",
        "Your numbers are prior × channel. Divide each by their sum, so that they add up to 1.",
        {"sum(scores.values())": "sum(counts.values())"},
    ),
    Mistake(
        "rank",
        "You have left out the prior. Multiply by the word's count.",
        {"counts[word] * ": ""},
    ),
    Mistake(
        "rank",
        "Your best word comes last. Sort from the largest probability down.",
        {"reverse=True": "reverse=False"},
    ),
    Mistake(
        "rank",
        "You raise every small probability to the floor. It is only for slips that are missing "
        "from the channel.",
        {"channel.get(slip, floor)": "max(channel.get(slip, 0), floor)"},
    ),
    Mistake(
        "soundex",
        "The first letter has a digit too. It is not written, but a letter with the same digit "
        "straight after it does not count.",
        {'digits.get(first, "")': '""'},
    ),
    Mistake(
        "soundex",
        "You treat h and w as vowels. Equal digits that are parted only by them still merge.",
        {'letter not in "hw"': "letter"},
    ),
    Mistake(
        "soundex",
        "You drop the vowels before you merge. Equal digits with a vowel or a y between them both "
        "count.",
        {'"hw"': '"hwaeiouy"'},
    ),
    Mistake(
        "soundex",
        "A short code must be padded with zeros to four characters.",
        {'(code + "000")': "code"},
    ),
    Mistake(
        "soundex",
        "You treat y like h and w. It parts equal digits as a vowel does, so both count.",
        {'"hw"': '"hwy"'},
    ),
    Mistake(
        "soundex",
        "You lose a digit when the word begins with h or w. Such a first letter has no digit to "
        "drop, so the next letter counts.",
        {'digits.get(first, "")': 'digits.get(word.lower().lstrip("hw")[:1], "")'},
    ),
]
