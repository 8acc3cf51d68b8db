"""Mistakes that students make in the shift-reduce lab, as edits to its solutions."""

from nlpkit.checks import Mistake

MISTAKES = [
    Mistake(
        "reductions",
        "Your ε-rules go wrong: stack[-0:] is the whole stack, not none of it. Count from the "
        "front, with len(stack) - len(rhs).",
        {"tuple(stack[kept:])": "tuple(stack[-len(rhs) :])"},
    ),
    Mistake(
        "reductions",
        "You stop at the first rule that fits. Several may, and each gives a stack of its own.",
        {"return found": "return found[:1]"},
    ),
    Mistake(
        "reductions",
        "You compare the right-hand side backwards. Its last symbol is the one on top of the "
        "stack.",
        {"== rhs:": "== rhs[::-1]:"},
    ),
    Mistake(
        "reductions",
        "An ε-rule empties your stack: stack[:-0] is none of it, not all of it. Count from the "
        "front, with len(stack) - len(rhs).",
        {"*stack[:kept]": "*stack[: -len(rhs)]"},
    ),
    Mistake(
        "group",
        "You group every operator to the left. On a level that groups to the right, shift when "
        "the levels are equal.",
        {' and side == "left"': ""},
    ),
    Mistake(
        "group",
        "You shift whenever the levels are equal, so a - b - c groups to the right. Reduce if "
        "that level groups to the left.",
        {'side == "left"': "False"},
    ),
    Mistake(
        "group",
        "Your operands have changed places. The first tree that you pop is the right one.",
        {"right, left =": "left, right ="},
    ),
    Mistake(
        "group",
        "You reduce at most once before you shift an operator. Several may be waiting, so compare "
        "again after each reduction.",
        {
            "waiting.pop(), right))": 'waiting.pop(), right))\n                if token != ")":\n '
            "                   break"
        },
    ),
    Mistake(
        "closure",
        "You add the rules for the kernel's items, and stop. The new items have dots too: repeat "
        "until none is new.",
        {"state |= new": "return state | new"},
    ),
    Mistake(
        "closure",
        "Only the symbol just after the dot counts, not all those that come later.",
        {
            "{rhs[dot] for _, rhs, dot in state if dot < len(rhs)}": "{s for _, rhs, dot in state "
            "for s in rhs[dot:]}"
        },
    ),
    Mistake(
        "closure",
        "You leave out ε-rules. B → ε gives the item (B, (), 0), without which the parser could "
        "never reduce by it.",
        {"if lhs in wanted": "if rhs and lhs in wanted"},
    ),
    Mistake(
        "closure",
        "You look at the first symbol of each rule, wherever its dot is. Look at rhs[dot].",
        {"rhs[dot]": "rhs[0]", "if dot < len(rhs)": "if rhs"},
    ),
    Mistake(
        "successors",
        "One item overwrites another. All the items that wait for a symbol move together, into "
        "one set.",
        {
            "kernels.setdefault(rhs[dot], set()).add((lhs, rhs, dot + 1))": "kernels[rhs[dot]] = "
            "{(lhs, rhs, dot + 1)}"
        },
    ),
    Mistake(
        "successors",
        "You move the dot only over words. It moves over nonterminals too, and those arcs become "
        "GOTO.",
        {"if dot < len(rhs):": "if dot < len(rhs) and not is_nonterminal(rhs[dot]):"},
    ),
    Mistake(
        "successors",
        "You never move the dot over the last symbol, so no item is ever finished. The dot runs "
        "from 0 to len(rhs).",
        {"if dot < len(rhs):": "if dot < len(rhs) - 1:"},
    ),
    Mistake(
        "successors",
        "A symbol can stand twice in a rule, and index finds only the first. The new dot is dot + "
        "1.",
        {"dot + 1": "rhs.index(rhs[dot]) + 1"},
    ),
    Mistake(
        "slr_row",
        "A later entry overwrites an earlier one, which hides the conflict. Add it to the cell's "
        "set.",
        {"row.setdefault(word, set()).add(entry)": "row[word] = {entry}"},
    ),
    Mistake(
        "slr_row",
        "You miss the reduction by an ε-rule. Its dot is at 0, which is also its end.",
        {"if dot == len(rhs):": "if rhs and dot == len(rhs):"},
    ),
    Mistake(
        "slr_row",
        "You reduce by the added rule for Goal. Finishing that rule means accept.",
        {'("accept",) if lhs == "Goal" else ': ""},
    ),
    Mistake(
        "slr_row",
        "An arc on a nonterminal is a goto, not a shift: it reads no word.",
        {'"goto" if is_nonterminal(s) else ': ""},
    ),
    Mistake(
        "lr_parse",
        "Your children are in reverse order. Popping them one by one gives the last child first.",
        {"*trees[kept:]": "*reversed(trees[kept:])"},
    ),
    Mistake(
        "lr_parse",
        "A reduction by an ε-rule takes your whole stack, since trees[-0:] is all of it. It "
        "should take nothing.",
        {"(lhs, *trees[kept:])": "(lhs, *trees[-len(rhs) :])"},
    ),
    Mistake(
        "lr_parse",
        "You stop when the words run out. The last reductions, and accept, happen with $ as the "
        "next word.",
        {"while ahead[-1] in": 'while ahead[-1] != "$" and ahead[-1] in'},
    ),
]
