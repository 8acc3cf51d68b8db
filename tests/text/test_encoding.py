import pytest
from hypothesis import given
from hypothesis import strategies as st

from nlpkit import InputError, NlpkitError, text
from nlpkit.text.encoding import utf16_units
from tests.support.pictures import all_text, captions

EDGES = "\0\x7f\x80\u07ff\u0800\uffff\U00010000\U0010ffff"


@given(st.text())
def test_agrees_with_pythons_codecs(some):
    some += EDGES
    assert text.utf8(some).content == some.encode("utf-8")
    units = (unit.to_bytes(2, "big") for char in some for unit in utf16_units(ord(char)))
    assert b"".join(units) == some.encode("utf-16-be")


def test_steps_show_the_bits():
    choose, pour, total = captions(text.utf8("é"))
    assert "U+00E9, or 11101001 in binary: 8 bits, so it takes 2 bytes" in choose
    assert "00011101001" in pour
    assert "C3 A9" in pour
    assert total == "1 code point in 2 bytes."


def test_mojibake_and_its_repair():
    assert text.mojibake("It’s café") == "Itâ€™s cafÃ©"
    assert text.mojibake("Itâ€™s cafÃ©", written="cp1252", read="utf-8") == "It’s café"
    assert text.mojibake("café", written="cp1252", read="utf-8") == "caf\ufffd"


def test_what_cannot_be_encoded_is_named():
    with pytest.raises(InputError, match="column 4: ascii has no code for 'é'"):
        text.mojibake("café", written="ascii")
    with pytest.raises(NlpkitError, match="unknown encoding: klingon"):
        text.mojibake("a", read="klingon")
    with pytest.raises(NlpkitError, match="D800, at offset 1"):
        text.utf8("a\ud800")


@pytest.mark.parametrize("clusters", ["कि ता ब", "न म स्ते", "e\u0301 a", "🇮🇳 🇲🇼", ""])
def test_graphemes(clusters):
    assert text.graphemes(clusters.replace(" ", "")) == clusters.split()


def test_picture_counts_all_three_units():
    assert "3 graphemes, 6 code points, 18 UTF-8 bytes" in all_text(text.graphemes("नमस्ते"))[0]
