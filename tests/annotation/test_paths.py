import math
from random import Random

import pytest

from nlpkit import InputError, TooLargeError
from nlpkit.annotation import XMLDocument
from nlpkit.widgets.annotation import HINDI, JOURNAL, PLAY
from tests.support.damage import survivors
from tests.support.pictures import all_text, captions


def texts(xml, path):
    return [element.text for element in XMLDocument.from_text(xml).select(path).elements]


@pytest.mark.parametrize(
    ("xml", "path", "expected"),
    [
        (PLAY, "/play/title", ["Macbeth"]),
        (PLAY, "/play//title", ["Macbeth", "Macbeth's castle"]),
        (PLAY, "/scene/title", []),
        (PLAY, "scene/title", ["Macbeth's castle"]),
        (PLAY, "/play/(title | author)", ["Shakespeare", "Macbeth"]),
        (PLAY, "/play[author = “Shakespeare” AND .//scene/@number >= 7]/title", ["Macbeth"]),
        (PLAY, "/play[author > 3 or ./act/@number != 1]", []),
        (HINDI, "//शब्द[@pos = 'NOUN' or @pos = 'PROPN']", ["आशा", "किताब"]),
        (HINDI, "//शब्द[about(., किताब)]", ["किताब"]),
        ('<a xmlns="urn:x"><w xml:id="k">1</w><w>2</w></a>', "/a/w[@id = 'k']", ["1"]),
    ],
)
def test_paths(xml, path, expected):
    assert texts(xml, path) == expected


def test_random_paths_select_what_the_standard_library_does():
    rng = Random(0)

    def element(depth):
        name, inside = rng.choice("ab"), (element(depth - 1) for _ in range(rng.randint(0, depth)))
        attribute = rng.choice(["", " n='1'", " n='2'"])
        return f"<{name}{attribute}>{''.join(inside)}</{name}>"

    tests = ["a", "b", "*", "a[1]", "b[2]", "*[@n]", "a[@n='1']", "*[b]"]
    for _ in range(300):
        document = XMLDocument.from_text(f"<r>{element(4)}{element(3)}</r>")
        path = "".join(
            rng.choice(["/", "//"]) + rng.choice(tests) for _ in range(rng.randint(1, 3))
        )
        theirs = set(document.root.findall(f".{path}"))
        assert document.select(f"/r{path}").elements == [
            e for e in document.root.iter() if e in theirs
        ]
    assert all(document.select(path).elements == [e] for e, path in document.addresses.items())


def test_nexi_scores_by_hand():
    journal = XMLDocument.from_text(JOURNAL)
    scores = [score for _, score in journal.select("//sec[about(., Fish)]").ranked]
    assert scores == pytest.approx([3 / math.sqrt(9 + 4 + 1 + 1), 1 / math.sqrt(7)])
    [(section, score)] = journal.select(
        "//article[about(./title, fish)]//sec[about(., rain)]"
    ).ranked
    assert (section.text, score) == ("Heavy rain clouds the water.", 1 / 2 + 1 / math.sqrt(5))
    assert len(journal.select("//article[@year < 2020]//sec[about(., rain)]").elements) == 2


@pytest.mark.parametrize(
    ("path", "column"),
    [
        ("", 1),
        ("/play/", 7),
        ("/play[", 7),
        ("//a[about(. x)]", 13),
        ("//a[about(., x -y)]", 16),
        ('//a[about(., x "y z")]', 16),
        ("//a[@n = x]", 10),
        ("/a/..", 4),
        ("/a/text()", 8),
        ("/a/@n", 4),
    ],
)
def test_a_malformed_path_is_refused_with_a_pointer(path, column):
    with pytest.raises(InputError) as caught:
        texts(PLAY, path)
    assert caught.value.column == column


def test_damaged_paths_raise_only_our_errors():
    document, pieces = XMLDocument.from_text(PLAY), [*"@<", "//", "..", " or ", "[1]"]
    for path in ["//act[about(., wine)]/*[2]", "//(act|scene)[@number = '1' and @number < 3]"]:
        assert survivors(document.select, path, Random(0), 500, pieces)
    with pytest.raises(TooLargeError):
        document.select("//*" * 200)


def test_pictures():
    document = XMLDocument.from_text("<a b='&lt;script>'>x<c>&lt;script></c>y</a>")
    assert repr(document.tree) == "(a (@b <script>) x (c <script>) y)"
    assert all("<script>" in text for text in all_text(document.select("//c")))
    assert captions(XMLDocument.from_text(PLAY).select("/play//title"))[1:] == [
        "//title: from 1 element, look at any depth for title, and find 2.",
        "/play//title selects 2 elements.",
    ]
