"""Damage a sound text at random, and see that a reader raises only our own errors."""

import os

from nlpkit import NlpkitError

EFFORT = int(os.environ.get("FUZZ_EFFORT", "1"))  # Multiplies the number of tries.
PIECES = [*"\t\n /|=:*#_-.,()[]019²घé\\", "", "", "\r\n", "1e999", "9" * 5000, "<script>", "\u200d"]
PIECES += [*"'\"“’{}?;%$−\xa0\0", "9" * 400, "nan", "1/0"]


def damaged(text, rng, pieces=()):
    """The text with a few pieces put in, cut out or repeated. `pieces` are its format's own."""
    for _ in range(rng.randint(1, 3)):
        at, other = rng.randrange(len(text) + 1), rng.randrange(len(text) + 1)
        repeated = [text[other : other + rng.randint(1, 12)]]
        piece = rng.choice(rng.choice([PIECES, pieces or PIECES, repeated]))
        text = text[:at] + piece + text[at + rng.choice([0, 1, 1, 6]) :]
    return text


def survivors(read, sound, rng, tries=300, pieces=()):
    """How many damaged texts were still read. Some must have been refused."""
    read(sound)
    accepted = 0
    for _ in range(tries * EFFORT):
        text = damaged(sound, rng, pieces)
        try:
            read(text)
            accepted += 1
        except NlpkitError as error:
            assert str(error)
        except Exception as error:
            error.add_note(f"The damaged text was {text!r:.600}")
            raise
    assert accepted < tries * EFFORT
    return accepted
