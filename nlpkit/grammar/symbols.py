"""Decide which symbols of a typed rule are nonterminals and which are words.

A quoted symbol is a word. A bare one is a nonterminal if it has rules, and otherwise a word,
unless it looks so like a category that guessing would hide a mistake.
"""

import re
from typing import NamedTuple

from nlpkit.core.errors import InputError, Place
from nlpkit.grammar.rules import Symbol, Terminal

EMPTY = ("ε", "ϵ", "eps", "epsilon")
SIGNS = r"!-&(-/:-@\[-^`{-~×÷↑¬∧∨।॥"
PIECE = re.compile(rf"[^\s{SIGNS}]+|\S")  # A word in any script, or one sign.


class Token(NamedTuple):
    kind: str
    text: str
    place: Place


def plain_primes(name: str) -> str:
    """E′ and E’ are both E'."""
    return name.replace("′", "'").replace("’", "'")


class SymbolReader:
    """Reads right-hand sides, in the light of how the whole grammar is written."""

    def __init__(self, defined: set[str], tokens: list[Token], compact: bool) -> None:
        self.defined, self.compact = defined, compact
        quoted = [token.text for token in tokens if token.kind == "quoted"]
        self.quotes_words = any(char.isalnum() for text in quoted for char in text)
        self.all_lower = all(name.islower() for name in defined)
        self.all_letters = all(re.fullmatch(r"[A-Z]['\d]*", name) for name in defined)
        names = sorted(defined, key=len, reverse=True) if compact else []
        self.compact_symbol = re.compile("|".join([*map(re.escape, names), "."]))

    def read(self, tokens: list[Token]) -> tuple[Symbol, ...]:
        pieces = [piece for token in tokens for piece in self._split(token)]
        among_categories = any(p.kind == "bare" and p.text in self.defined for p in pieces)
        return tuple(self._symbol(piece, among_categories) for piece in pieces)

    def _split(self, token: Token) -> list[Token]:
        """Cut a token written without spaces, such as E+T, into its symbols."""
        name = plain_primes(token.text)
        if token.kind == "quoted":
            return [token] if len(token.text) > 2 else []
        if name in self.defined:
            return [token._replace(text=name)]
        if name in EMPTY:
            return []
        parts = list((self.compact_symbol if self.compact else PIECE).finditer(name))
        bracketed = len(name) > 1 and (name[0] in "([{" or name[-1] in ")]}")
        if re.fullmatch(r"<\w[\w -]*>", name) or not (
            self.compact or bracketed or any(part[0] in self.defined for part in parts)
        ):
            return [token]
        offset = token.place.column - 1
        return [Token("bare", part[0], token.place.at(offset + part.start())) for part in parts]

    def _symbol(self, token: Token, among_categories: bool) -> Symbol:
        text = token.text
        if token.kind == "quoted":
            return Terminal(text[1:-1])
        if text in self.defined:
            return text
        capitals = {char for char in text if char.isupper()}
        if self.all_letters and len(text) > 1 and capitals and capitals <= self.defined:
            raise InputError(
                f"Is {text} one word or several symbols? Put spaces between the symbols (or ask "
                f"for one-letter symbols with compact=True), or quote the word: '{text}'.",
                token.place,
            )
        if self._looks_like_a_category(text, among_categories):
            if self.quotes_words:
                return text  # As in NLTK: a nonterminal, though one that derives nothing.
            raise InputError(
                f"{text} has no rules. Add one, or quote it if it is a word: '{text}'.", token.place
            )
        return Terminal(text)

    def _looks_like_a_category(self, text: str, among_categories: bool) -> bool:
        if self.all_lower and self.quotes_words:
            return text[0].isalpha()
        if any(name.startswith("<") for name in self.defined) and re.fullmatch("<.+>", text):
            return True
        if text == "I" and not self.quotes_words:
            return False
        return text.isupper() or (text[0].isupper() and among_categories)
