"""Read an automaton as a person types it."""

import re

from nlpkit.core.decoding import numbered_lines
from nlpkit.core.errors import InputError, NlpkitError, Place

HEADING = re.compile(r"\s*(start|initial|finals?|accept(?:ing)?)\s*[:=]", re.IGNORECASE)
ARC = re.compile(r"""\s*([^\s,]+)[\s,]+(".+"|'.+'|\S+?)\s*(?:-+>|→)(.*)""")
NAME = re.compile(r"[^\s,{}]+")


def read_automaton(text: str) -> tuple[str, list[str], list[tuple[str, str, str]]]:
    """The start state, the final states and the arcs."""
    named: dict[str, list[tuple[str, Place]]] = {}
    arcs: list[tuple[str, str, str]] = []
    for line in numbered_lines(text):
        content = re.sub(r"^\s*#.*|\s#(?!(?:[:,/]\S*)?\s*(?:-+>|→)).*", "", line.text)
        if heading := HEADING.match(content):
            role = "start" if heading[1].lower() in ("start", "initial") else "final"
            names = NAME.finditer(content, heading.end())
            named.setdefault(role, []).extend((name[0], line.at(name.start())) for name in names)
        elif content.strip():
            arcs += _read_arcs(content, line)
    if not named.get("start"):
        raise NlpkitError("The automaton has no start state. Add a line such as `start: q0`.")
    if "final" not in named:
        raise NlpkitError("The automaton has no final states. Add a line such as `final: q1`.")
    if len(named["start"]) > 1:
        raise InputError("An automaton has one start state.", named["start"][1][1])
    states = {state for source, _, target in arcs for state in (source, target)}
    for name, place in named["start"] + named["final"]:
        if arcs and name not in states:
            raise InputError(f"No arc leads to or from {name}. Is it spelt as in the arcs?", place)
    return named["start"][0][0], [name for name, _ in named["final"]], arcs


def _read_arcs(content: str, line: Place) -> list[tuple[str, str, str]]:
    """The arcs of a line such as `q0 a,b -> q0 q1`."""
    arc = ARC.fullmatch(content)
    if not arc:
        raise InputError("Write an arc as state, symbol, arrow, next states: q0 a -> q1", line)
    source, written, targets = arc[1], arc[2], NAME.findall(arc[3])
    if not targets:
        raise InputError("The next state is missing after the arrow.", line.at(len(content)))
    if second := re.search(r"->|→", arc[3]):
        raise InputError("Put each arc on its own line.", line.at(arc.start(3) + second.start()))
    if len(written) > 2 and written[0] == written[-1] and written[0] in "'\"":
        symbols = [written[1:-1]]
    else:
        parts = [part for part in written.split(",") if part] or [written]
        symbols = ["" if part in ("ε", "ϵ", "eps") else part for part in parts]
    return [(source, symbol, target) for symbol in symbols for target in targets]
