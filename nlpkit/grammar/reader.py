"""Read a grammar as people type it. This file finds the rules; symbols.py finds their symbols."""

import re
from collections import defaultdict
from typing import NamedTuple

from nlpkit.core.decoding import numbered_lines
from nlpkit.core.errors import InputError, NlpkitError, Place
from nlpkit.core.probability import Probability, format_probability, read_probability
from nlpkit.grammar.dcg import is_dcg, read_dcg
from nlpkit.grammar.rules import Rule
from nlpkit.grammar.symbols import SymbolReader, Token, plain_primes

ARROW = r"(?:-{1,2}>|–>|—>|→|⟶|::=)"
NAME = rf"(?:<[^<>|]+>(?=\s*::=)|(?:(?!{ARROW})[^\s|;#\"“‘'])(?:(?!{ARROW})[^\s|;#])*)"
HEAD = re.compile(rf"\s*(?:\d+[.)]\s+)?(?P<lhs>{NAME})\s*(?P<arrow>{ARROW})")
TOKEN = re.compile(
    rf"""\s*(?:
        (?P<comment>\#.*|\\\s*$)
      | (?P<end>;(?={HEAD.pattern.replace("?P<lhs>", "").replace("?P<arrow>", "")}))
      | (?P<quoted>"[^"]*"|'[^']*'|[“”][^“”]*[“”]|[‘’][^‘]*?’(?!\w))
      | (?P<unclosed>["'“”‘])
      | (?P<weight>\[\s*-?[.,]?\d[^\]]*\]?)
      | (?P<bar>\|)
      | (?P<arrow>{ARROW})
      | (?P<bare><[^\W\d][\w ]*\w>|;|(?:(?!{ARROW}|\[\s*-?[.,]?\d)[^\s|;"“\#])+)
    )""",
    re.VERBOSE,
)
WEIGHT_TOLERANCE = 0.01 + 1e-9  # Three rules of 0.33 pass, as they do in print.


class Alternative(NamedTuple):
    """One right-hand side, before we know which of its symbols are words."""

    lhs: str
    tokens: list[Token]
    place: Place


def read_grammar(
    text: str, start: str | None, compact: bool, source: str | None = None
) -> tuple[list[Rule], str]:
    """The rules and the start symbol."""
    if is_dcg(text):
        rules = read_dcg(text, source)
        return rules, _start_symbol(start, [rule.lhs for rule in rules])
    alternatives: list[Alternative] = []
    continued = False
    for line in numbered_lines(text, source):
        if directive := re.match(r"\s*%\s*start\s+(\S+)", line.text):
            start = start or plain_primes(directive[1])
        elif line.text.strip() and not line.text.lstrip().startswith(("#", "%", "//")):
            _read_line(line, alternatives, continued)
            continued = line.text.rstrip().endswith("\\")
    defined = [alternative.lhs for alternative in alternatives]
    start = _start_symbol(start, defined)
    symbols = SymbolReader(set(defined), [t for a in alternatives for t in a.tokens], compact)
    rules = [_rule(alternative, symbols) for alternative in alternatives]
    _check_weights(rules, [alternative.place for alternative in alternatives])
    return rules, start


def _start_symbol(chosen: str | None, defined: list[str]) -> str:
    if not defined:
        raise NlpkitError("The grammar has no rules. Write one such as S -> NP VP.")
    if chosen is not None and chosen not in defined:
        raise NlpkitError(f"The start symbol {chosen} has no rules.")
    return chosen or defined[0]


def _read_line(line: Place, found: list[Alternative], continued: bool) -> None:
    """Add the line's alternatives. It may hold several rules, or go on with the one before."""
    text, at = line.text, 0
    if not (found and (continued or text.lstrip().startswith("|"))):
        at = _read_head(text, 0, line, found)
    while (match := TOKEN.match(text, at)) and match.lastgroup != "comment":
        kind = next(name for name, value in match.groupdict().items() if value is not None)
        at, place = match.end(), line.at(match.start(kind))
        if kind == "end":
            at = _read_head(text, at, line, found)
        elif match[kind] == ";" and not text[at:].split("#")[0].strip():
            if len(re.findall(ARROW, text)) < 2:  # After several rules on a line, it just ends one.
                raise InputError(
                    "Is this ; a word? Quote it if so, and otherwise remove it.", place
                )
        elif kind == "bar":
            if text[: match.start(kind)].strip() or found[-1].tokens:  # Not `a |`, then `| b`.
                found.append(Alternative(found[-1].lhs, [], place))
        elif kind == "arrow":
            raise InputError(
                "A second arrow. Start a new line, or quote it if it is a word.", place
            )
        elif kind == "unclosed":
            raise InputError("This quotation mark is never closed.", place)
        else:
            found[-1].tokens.append(Token(kind, match[kind], place))


def _read_head(text: str, at: int, line: Place, found: list[Alternative]) -> int:
    head = HEAD.match(text, at)
    if not head:
        if re.search(ARROW, text):
            raise InputError("Exactly one nonterminal goes before the arrow.", line)
        first = re.match(r"\s*\S+\s*", text)
        place = line.at(first.end() if first else 0)
        raise InputError("A rule needs an arrow after its first symbol, as in S -> NP VP.", place)
    found.append(Alternative(plain_primes(head["lhs"]), [], line.at(head.start("lhs"))))
    return head.end()


def _rule(alternative: Alternative, symbols: SymbolReader) -> Rule:
    tokens, weight = alternative.tokens, None
    if tokens and tokens[-1].kind == "weight":
        *tokens, last = tokens
        if not last.text.endswith("]"):
            raise InputError("This [ is never closed.", last.place)
        weight = read_probability(last.text[1:-1].strip(), last.place)
    for token in tokens:
        if token.kind == "weight":
            raise InputError("A probability ends its alternative. Is a | missing?", token.place)
    return Rule(alternative.lhs, symbols.read(tokens), weight)


def _check_weights(rules: list[Rule], places: list[Place]) -> None:
    if all(rule.weight is None for rule in rules):
        return
    weights: dict[str, dict[tuple, Probability]] = defaultdict(dict)
    for rule, place in zip(rules, places):
        if rule.weight is None:
            raise InputError(f"{rule} has no [probability], but other rules do.", place)
        if rule.rhs in weights[rule.lhs]:
            raise InputError(f"{rule} repeats an earlier rule.", place)
        weights[rule.lhs][rule.rhs] = rule.weight
    totals = {lhs: sum(row.values()) for lhs, row in weights.items()}
    for rule, place in zip(rules, places):
        if abs(float(totals[rule.lhs]) - 1) > WEIGHT_TOLERANCE:
            total = format_probability(totals[rule.lhs])
            raise InputError(f"The rules for {rule.lhs} sum to {total}, not 1.", place)
