"""What the parser may notice: s0, s1, s2 from the top of the stack; b0, b1, b2 in the buffer."""

from collections.abc import Sequence

from nlpkit.dependencies.transitions import LEFT, NOTHING, Configuration


class Features:
    """The facts that are true of a configuration, for one tagged sentence."""

    def __init__(self, words: Sequence[str], tags: Sequence[str]) -> None:
        self.words = ["<root>", *(word.lower() for word in words), "<none>"]  # NOTHING is last.
        self.tags = ["<root>", *tags, "<none>"]

    def for_action(self, state: Configuration) -> list[str]:
        s2, s1, s0 = state.top(3)
        b0, b1, b2 = [*state.buffer[:3], NOTHING, NOTHING, NOTHING][:3]
        w, t = self.words, self.tags
        (left0, right0), (left1, right1) = outermost(state, s0), outermost(state, s1)
        pair, distance = f"{t[s1]} {t[s0]}", min(s0 - s1, 6)
        return numbered(
            # Single words, and the two on top of the stack.
            f"{w[s0]} {t[s0]}", f"{w[s1]} {t[s1]}", f"{w[b0]} {t[b0]}", t[b0], t[s1], w[b1],
            pair, f"{pair} {w[s0]}", f"{pair} {w[s1]}", f"{w[s1]} {w[s0]}", f"{pair} {distance}",
            # What lies ahead, and behind.
            f"{t[s0]} {t[b0]}", f"{w[s0]} {t[b0]}", f"{w[s0]} {w[b0]}", f"{pair} {t[b0]}",
            f"{pair} {w[b0]}", f"{pair} {t[b0]} {t[b1]}", f"{t[s0]} {w[b0]} {t[b1]}",
            f"{t[s0]} {t[b0]} {t[b1]} {t[b2]}", f"{t[s2]} {pair}", f"{t[s2]} {pair} {t[b0]}",
            # The arcs made so far.
            f"{pair} {relation(state, left0)}", f"{pair} {relation(state, right0)}",
            f"{pair} {relation(state, left1)}", f"{pair} {relation(state, right1)}",
            f"{pair} {w[left0]}", f"{w[s1]} {w[left0]} {t[s0]}", f"{t[s0]} {w[left0]} {t[b0]}",
            f"{pair} {relation(state, left1)} {relation(state, left0)} {t[b0]}",
            f"{t[s0]} {relations(state, s0)}", f"{pair} {relations(state, s1)}",
        )  # fmt: skip

    def for_relation(self, state: Configuration, action: str) -> list[str]:
        second, top = state.top(2)
        head, child = (top, second) if action == LEFT else (second, top)
        w, t, (first, _) = self.words, self.tags, outermost(state, child)
        kind = f"{action} {t[head]} {t[child]}"
        return numbered(
            f"{action} {t[child]}", kind, f"{action} {w[child]}", f"{kind} {w[head]}",
            f"{kind} {w[first]}", f"{kind} {min(top - second, 6)}", f"{kind} {w[head][-2:]}",
            f"{kind} {relations(state, child)}", f"{kind} {relations(state, head)}",
            f"{kind} {t[child - 1]} {t[child + 1]}", f"{t[child]} {w[child - 1]}",
        )  # fmt: skip


def numbered(*facts: str) -> list[str]:
    """Keep the templates apart: NOUN on the stack is not NOUN in the buffer."""
    return [f"{number} {fact}" for number, fact in enumerate(facts)]


def outermost(state: Configuration, word: int) -> tuple[int, int]:
    """The word's furthest dependent so far on its left, and on its right."""
    if word == NOTHING or not (found := state.dependents[word]):
        return NOTHING, NOTHING
    first, last = min(found), max(found)
    return first if first < word else NOTHING, last if last > word else NOTHING


def relation(state: Configuration, word: int) -> str:
    return "<none>" if word == NOTHING else state.arcs[word].relation


def relations(state: Configuration, word: int) -> str:
    """The kinds of dependent that the word has already."""
    found = [] if word == NOTHING else state.dependents[word]
    return " ".join(sorted({state.arcs[dependent].relation for dependent in found}))
