"""Mistakes that students make in the LL(1) lab, as edits to its solutions."""

from nlpkit.checks import Mistake

MISTAKES = [
    Mistake(
        "remove_direct",
        "Your new symbol can never stop. It needs the rule A' → ε.",
        {""" + [(lhs + "'", ()) for lhs in dict.fromkeys(recursive)]""": ""},
    ),
    Mistake(
        "remove_direct",
        "Your A' allows just one α. Put A' at the end of each α, so that it can repeat.",
        {"(*rhs[1:], tail)": "rhs[1:]"},
    ),
    Mistake(
        "remove_direct",
        "You rewrite every nonterminal. One with no left-recursive rule keeps its rules as they "
        "are.",
        {"for lhs, rhs in rules if rhs[:1] == (lhs,)]": "for lhs, rhs in rules]"},
    ),
    Mistake(
        "remove_direct",
        "An empty β needs the new symbol too: A → ε becomes A → A'.",
        {"if lhs not in recursive:": "if lhs not in recursive or not rhs:"},
    ),
    Mistake(
        "remove_direct",
        "You take A out of the whole rule. Only the first A goes: any other is part of α.",
        {"(*rhs[1:], tail)": "(*(s for s in rhs if s != lhs), tail)"},
    ),
    Mistake(
        "first_of",
        "You look only at the first symbol. If it can be empty, the next one can supply the first "
        "word.",
        {'if "ε" not in begins:\n            return found': "return begins"},
    ),
    Mistake(
        "first_of",
        "You keep ε as soon as one symbol can be empty. The string is empty only if all of them "
        "are.",
        {'begins - {"ε"}': "begins"},
    ),
    Mistake(
        "first_of",
        "When every symbol can be empty, or there are none, ε belongs in the answer.",
        {'return found | {"ε"}': "return found"},
    ),
    Mistake(
        "first_sets",
        "You go over the rules once. A later rule can add to a set that an earlier one used, so "
        "repeat until a pass adds nothing. (To compare with the last pass, copy each set: a copy "
        "of the dict shares them.)",
        {"                    changed = True\n": ""},
    ),
    Mistake(
        "first_sets",
        "You use only the first symbol of each rule. If that is nullable, the next can lead too.",
        {"for symbol in rhs:": "for symbol in rhs[:1]:"},
    ),
    Mistake(
        "first_sets",
        "You give ε only to a symbol with an ε-rule of its own. A → B C can be empty too, if both "
        "B and C can.",
        {"if lhs in nullable": "if (lhs, ()) in rules"},
    ),
    Mistake(
        "first_sets",
        "You copy ε from one set to another. A symbol that can lead a rule passes on only its "
        "words.",
        {'first[symbol] - {"ε"}': "first[symbol]"},
    ),
    Mistake(
        "first_sets",
        "You go on past a symbol that cannot be empty. Nothing after it can lead the rule.",
        {"break": "pass"},
    ),
    Mistake(
        "follow_sets",
        "The end of the input can follow the start symbol, so begin with $ in its set.",
        {'follow[start].add("$")': "pass"},
    ),
    Mistake(
        "follow_sets",
        "ε has got into your sets. FOLLOW holds only words and $.",
        {'(after - {"ε"})': "after"},
    ),
    Mistake(
        "follow_sets",
        "You pass FOLLOW(A) only to the last symbol of a rule. It also reaches a symbol when all "
        "that comes after it can be empty.",
        {"| follow[lhs]": "| (set() if rhs[at + 1 :] else follow[lhs])"},
    ),
    Mistake(
        "follow_sets",
        "A symbol can stand twice in a rule, and index finds only the first. Go by position, with "
        "enumerate.",
        {"rhs[at + 1 :]": "rhs[rhs.index(symbol) + 1 :]"},
    ),
    Mistake(
        "follow_sets",
        "One pass is not enough: FOLLOW(A) may grow after you have copied it. Repeat until "
        "nothing changes.",
        {"                        changed = True\n": ""},
    ),
    Mistake(
        "ll1_table",
        "You treat ε as a word, and give it a column. A rule that can be empty goes under the "
        "members of FOLLOW instead.",
        {'(words - {"ε"})': "words"},
    ),
    Mistake(
        "ll1_table",
        "You use FOLLOW only for ε-rules. A → B C needs it too, if B and C can both be empty.",
        {"| follow[lhs]": "| (set() if rhs else follow[lhs])"},
    ),
    Mistake(
        "ll1_table",
        "A second rule overwrites the first, which hides the conflict. Add it to the cell's set.",
        {"table.setdefault((lhs, word), set()).add(rhs)": "table[lhs, word] = {rhs}"},
    ),
    Mistake(
        "ll1_table",
        "You change a set in `tails`, and the next rule with that right-hand side gets the "
        "changed one. Make a new set.",
        {
            'words = (words - {"ε"}) | follow[lhs]': "words |= follow[lhs]",
            "for word in words:": 'for word in words - {"ε"}:',
        },
    ),
    Mistake(
        "ll1_parse",
        "You accept as soon as the stack is empty. The input must be used up too.",
        {" if read == len(words) else None": ""},
    ),
    Mistake(
        "ll1_parse",
        "You stop when the words run out, but the stack may still hold symbols that vanish. Go "
        "on, with $ as the next word.",
        {
            "while stack:": "while stack and read < len(words):",
            "if read == len(words) else": "if read == len(words) and not stack else",
        },
    ),
    Mistake(
        "ll1_parse",
        "You pop a word without comparing it with the next word of the input.",
        {"if top != ahead[read]:": "if read == len(words):"},
    ),
    Mistake(
        "ll1_parse",
        "Popping a cell's set takes the rule out of the table, and it may be needed again. Read "
        "it with `[rhs] = cell`.",
        {"[rhs] = table[top, ahead[read]]": "rhs = table[top, ahead[read]].pop()"},
    ),
]
