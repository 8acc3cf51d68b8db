import pytest

from nlpkit.spelling import metaphone, soundex
from nlpkit.spelling.phonetic import metaphones


@pytest.mark.parametrize(
    ("name", "code"),
    [
        ("Robert", "R163"),
        ("Rupert", "R163"),
        ("Ashcraft", "A261"),
        ("Tymczak", "T522"),
        ("Pfister", "P236"),
        ("Honeyman", "H555"),
        ("Lee", "L000"),
        ("O'Brien", "O165"),
        ("Émile", "E540"),
        ("", ""),
        ("राम", ""),
    ],
)
def test_soundex(name, code):
    assert soundex(name) == code


@pytest.mark.parametrize(
    ("words", "key"),
    [
        ("knight night nite", "NT"),
        ("physics fizzicks", "FSKS"),
        ("Catherine Kathryn", "K0RN"),
        ("Wright rite", "RT"),
        ("which witch", "WX"),
        ("lamb lam", "LM"),
        ("nation nashun", "NXN"),
        ("edge ej", "EJ"),
        ("accent aksent", "AKSNT"),
        ("sign sine", "SN"),
    ],
)
def test_words_that_sound_alike_share_a_metaphone_key(words, key):
    assert {metaphone(word) for word in words.split()} == {key}


def test_many_keys_at_once_are_those_of_each_word():
    words = ["lamb", "", "knee", "a\nb", "राम", "xylem", "sign"]
    assert metaphones(words) == [metaphone(word) for word in words]
