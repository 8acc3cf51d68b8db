"""Five spelling rules of English, each a transducer that copies whatever it does not change.

A rule cannot see ahead, so it guesses. One branch makes the change and then insists on the right
context. The other makes no change and has no arc for that context, which makes the rule obligatory.
"""

from functools import cache

from nlpkit.automata.transducer import Transducer
from nlpkit.morphology.lexicon import MARKS

E_INSERTION = """
    # fox^s# becomes fox^es#, and likewise after s, z, ch and sh.
    start: 0
    final: 0 1 2 3 6
    0 c -> 1
    0 s,x,z -> 2
    0 other -> 0
    1 h,s,x,z -> 2    # 1: just after c
    1 c -> 1
    1 other -> 0
    2 h,s,x,z -> 2    # 2: just after a hissing sound
    2 c -> 1
    2 ^ -> 3
    2 other -> 0
    3 ε:e -> 4        # 3: at the boundary after one
    3 s -> 6
    3 other -> 0
    4 s -> 5          # 4 and 5: e is in, so s# must follow
    5 # -> 0
    6 [^#] -> 0       # 6: s came with no e, so the word must go on
"""

DOUBLED = "bdgklmnprtvz"
DOUBLING = f"""
    # beg^ing# becomes begg^ing#: one stressed vowel, one consonant, and a vowel in the suffix.
    # A stem is stressed on its first syllable, unless ! marks another.
    start: 0
    final: 0 1 2 3 4 5
    0 [aeiou] -> 2    # 0: before the stressed vowel
    0 q,y -> 1
    0 other -> 0
    1 u,=,! -> 0      # 1: after q or y, as in quit and yap
    1 [aeio] -> 2
    1 other -> 5
    2 [{DOUBLED}] -> 3    # 2: just after the stressed vowel
    2 =,! -> 0
    2 other -> 5
    3 ^ -> 4          # 3 and 4: not doubled, so ^ and a vowel must not follow
    3 =,! -> 0
    3 other -> 5
    4 [^aeiou] -> 5
    5 =,! -> 0        # 5: too late to double
    5 other -> 5
    6 ^ -> 7          # 6 and 7: doubled, so ^ and a vowel must follow
    7 [aeiou] -> 5
""" + "".join(f"2 {c} -> {c}\n{c} ε:{c} -> 6\n" for c in DOUBLED)  # A state remembers the letter.

K_INSERTION = """
    # panic^ed# becomes panic^ked#: a vowel and c, and then a suffix that begins with e or i.
    start: 0
    final: 0 1 2 3
    0 [aeiou] -> 1
    0 other -> 0
    1 [aeiou] -> 1    # 1: just after a vowel
    1 c -> 2
    1 other -> 0
    2 [aeiou] -> 1    # 2: just after a vowel and c
    2 ^ -> 3
    2 other -> 0
    3 ε:k -> 4        # 3: at the boundary after them
    3 [^ei] -> 0
    4 e,i -> 1        # 4: k is in, so e or i must follow
"""

E_DELETION = """
    # make^ing# becomes mak^ing#. After e, i, o or y it stays, and the suffix loses its own e:
    # agree^ing# is unchanged, and agree^ed# becomes agree^d#.
    start: 0
    final: 0 3 4 5 6 7
    0 e:ε -> 1
    0 e -> 3
    0 i,o,y -> 5
    0 other -> 0
    1 ^ -> 2          # 1 and 2: e is gone, so ^ and a vowel must follow
    2 [aeiou] -> 0
    3 ^ -> 4          # 3 and 4: e is kept, so they must not
    3 e -> 6
    3 other -> 0
    4 [^aeiou] -> 0
    5 e -> 6          # 5: just after i, o or y
    5 i,o,y -> 5
    5 other -> 0
    6 ^ -> 7          # 6 and 7: after an e that stays
    6 other -> 0
    7 e:ε,other -> 0
"""

Y_REPLACEMENT = """
    # After a consonant, try^ed# becomes tri^ed# and try^s# becomes tri^es#, but try^ing# stays.
    start: 0
    final: 0 1 5 6
    0 [aeiou] -> 0
    0 other -> 1
    1 [aeiou] -> 0    # 1: just after a consonant
    1 y:i -> 2
    1 y -> 5
    1 other -> 1
    2 ^ -> 3          # 2 to 4: y is replaced, so a suffix must follow, but not one in i
    3 ε:e -> 4
    3 [^is] -> 1
    4 s -> 1
    5 ^ -> 6          # 5 and 6: y is kept, so only a suffix in i may follow
    5 other -> 1
    6 i -> 0
"""

RULES = {  # In the order in which they apply. Delete e too soon, and hope^ing becomes hopping.
    "e-insertion": E_INSERTION,
    "doubling": DOUBLING,
    "k-insertion": K_INSERTION,
    "e-deletion": E_DELETION,
    "y-replacement": Y_REPLACEMENT,
}


def english_rules() -> dict[str, Transducer]:
    """The five rules by name, in order. They leave the marks ^ = ! # in place."""
    return {name: _machine(text) for name, text in RULES.items()}


def mark_eraser() -> Transducer:
    """The last machine of every cascade: it deletes the marks, which have done their work."""
    return _machine(f"start: 0\nfinal: 0\n0 other,{','.join(f'{m}:ε' for m in MARKS)} -> 0")


@cache
def _machine(text: str) -> Transducer:
    return Transducer.from_text(text)
