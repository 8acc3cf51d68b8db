"""Mistakes that students make in the automata lab, as edits to its solutions."""

from nlpkit.checks import Mistake

MISTAKES = [
    Mistake(
        "run_dfa",
        "You accept as soon as you pass through a final state. Only the state after the last "
        "symbol counts.",
        {
            "        if (state, symbol) not in": '        if state in dfa["finals"]:\n            '
            "return True\n        if (state, symbol) not in"
        },
    ),
    Mistake(
        "run_dfa",
        "When no arc reads a symbol, you skip it and carry on. A stuck machine rejects.",
        {"return False": "continue"},
    ),
    Mistake(
        "run_dfa",
        "When no arc reads a symbol, you stop and test the state you are in. But input is left "
        "over, so the text is rejected even in a final state.",
        {"return False": "break"},
    ),
    Mistake(
        "run_dfa",
        "A missing arc raises KeyError. Test for it first, and reject.",
        {'(state, symbol) not in dfa["arcs"]': "False"},
    ),
    Mistake(
        "run_dfa",
        "You take state 0 for no state, because 0 is false in Python. Compare with None instead.",
        {'(state, symbol) not in dfa["arcs"]': 'not dfa["arcs"].get((state, symbol))'},
    ),
    Mistake(
        "epsilon_closure",
        "You follow just one ε-arc. Each state that you reach may have ε-arcs of its own.",
        {"agenda.append(target)": "pass"},
    ),
    Mistake(
        "epsilon_closure",
        "The states you start from are missing. Following no arcs at all counts too.",
        {"set(states), list": "set(), list"},
    ),
    Mistake(
        "epsilon_closure",
        "A cycle of ε-arcs sends your recursion round for ever. Remember where you have been.",
        code="""
def epsilon_closure(nfa, states):
    closure = set(states)
    for state in states:
        closure |= epsilon_closure(nfa, nfa["arcs"].get((state, ""), set()))
    return closure
""",
    ),
    Mistake(
        "determinize",
        "The DFA must start in the ε-closure of the NFA's start, not in that state alone.",
        {'closures[nfa["start"]]': '{nfa["start"]}'},
    ),
    Mistake(
        "determinize",
        "After reading a symbol, take the ε-closure of the states that you reach.",
        {"r for q in moved for r in closures[q]": "moved"},
    ),
    Mistake(
        "determinize",
        "A set of states is final if any one of its members is final. You ask that all are.",
        {'subset & nfa["finals"]': 'subset and subset <= nfa["finals"]'},
    ),
    Mistake(
        "determinize",
        'You treat "" as a symbol, so your DFA has ε-arcs. The closures already deal with those.',
        {' if symbol != ""': ""},
    ),
    Mistake(
        "determinize",
        "You ask that a set hold every final state of the NFA. One is enough to make it final.",
        {'subset & nfa["finals"]': 'nfa["finals"] <= subset'},
    ),
    Mistake(
        "equivalent_states",
        "You split the groups only once. One split can force another: go on until nothing changes.",
        {"len(finer) == len(set(group.values()))": "True"},
    ),
    Mistake(
        "equivalent_states",
        "You compare the states that arcs lead to. Compare the groups of those states: different "
        "states may be equivalent.",
        {'group[dfa["arcs"][q, symbol]]': 'dfa["arcs"][q, symbol]'},
    ),
    Mistake(
        "equivalent_states",
        "When the states are all final, or none is, one of your two first groups is empty. Leave "
        "it out.",
        {
            "return list(finer.values())": "return list(finer.values()) + [set()] * "
            '(dfa["finals"] in (set(), states))'
        },
    ),
    Mistake(
        "equivalent_states",
        "You split by just one of the symbols. Two states differ if any symbol takes them into "
        "different groups.",
        {"for symbol in symbols)": "for symbol in symbols[:1])"},
    ),
    Mistake(
        "shortest_difference",
        "Your string tells the two apart, but a shorter one does too. Search breadth first, with "
        "a queue and not a stack.",
        {"popleft()": "pop()"},
    ),
    Mistake(
        "shortest_difference",
        "You give up on a string when one DFA is stuck. The other may still go on to accept it.",
        {"if pair not in seen": "if None not in pair and pair not in seen"},
    ),
    Mistake(
        "shortest_difference",
        "You try only the first DFA's symbols. The second may have others.",
        {'[*first["arcs"], *second["arcs"]]': 'first["arcs"]'},
    ),
    Mistake(
        "shortest_difference",
        "The empty string can be the difference. Test the pair of start states too.",
        {'if (p in first["finals"]) !=': 'if text and (p in first["finals"]) !='},
    ),
    Mistake(
        "shortest_difference",
        "Your string is backwards. Add each new symbol at its end.",
        {"text + symbol": "symbol + text"},
    ),
    Mistake(
        "shortest_difference",
        "You skip a pair because you have met one of its states before. Remember whole pairs: the "
        "same state with another partner is new.",
        {"if pair not in seen": "if pair[0] not in {state for state, _ in seen}"},
    ),
]
