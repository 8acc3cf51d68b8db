"""Damage a sound text at random, and see that a reader raises only our own errors."""

from contextlib import suppress

from nlpkit import NlpkitError

PIECES = [*"\t\n /|=:*#_-.,()[]019²घé\\", "", "", "\r\n", "1e999", "9" * 5000, "<script>", "\u200d"]


def survivors(read, sound, rng, tries=300):
    """How many damaged texts were still read. Some must have been refused."""
    accepted = 0
    for _ in range(tries):
        text = sound
        for _ in range(rng.randint(1, 3)):
            at = rng.randrange(len(text) + 1)
            text = text[:at] + rng.choice(PIECES) + text[at + rng.choice([0, 1, 1, 6]) :]
        with suppress(NlpkitError):
            read(text)
            accepted += 1
    assert accepted < tries
    return accepted
