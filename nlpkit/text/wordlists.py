"""What the rules know about English. Everything is in lower case."""


def _listed(words: str) -> frozenset[str]:
    return frozenset(words.split())


# Abbreviations that lead into what follows, and so do not end a sentence.
TITLES = _listed("""
    mr mrs ms dr drs prof rev hon pres gov sen rep gen col capt lt sgt mt smt vs cf viz e.g i.e
""")

ABBREVIATIONS = TITLES | _listed("""
    inc ltd corp co pvt bros dept univ jr sr st sts ave blvd rd etc approx ext tel vol pp rs ph.d
    jan feb aug sep sept oct nov dec
""")

# A hyphen after one of these is inside a word: e-mail, non-human, re-enter.
PREFIXES = _listed(
    "anti co counter de e ex inter mid mis multi neo non post pre pro re semi un vice"
)

STOP_WORDS = _listed("""
    a an the this that these those each every some any all both no such other
    i me my we us our you your he him his she her it its they them their
    who whom whose which what when where why how there here
    am is are was were be been being have has had do does did
    can could may might must shall should will would ca wo 's 'm 're 've 'll 'd n't
    of in on at to for from by with about as into over under up down out off after before
    and or but nor if because while although so than then not also just only very too however
""")
