"""The morphology lab solved another way. It must get full marks too."""


def analyses(lexicon: list, word: str, state: str = "Start") -> frozenset:
    longer = {
        upper + rest
        for source, upper, lower, target in lexicon
        if source == state and word[: len(lower)] == lower
        for rest in analyses(lexicon, word[len(lower) :], target)
    }
    return frozenset(longer | ({""} if (state, word) == ("End", "") else set()))


def transduce(fst: dict, text: str) -> set:
    def step(guesses: set, symbol: str) -> set:
        arcs = [arc for arc in fst["arcs"] if arc[1] == symbol]
        return {(r, out + b) for q, out in guesses for p, _, b, r in arcs if p == q}

    def closed(guesses: set) -> set:
        wider = guesses | step(guesses, "")
        return guesses if wider == guesses else closed(wider)

    guesses = closed({(fst["start"], "")})
    for symbol in text:
        guesses = closed(step(guesses, symbol))
    return {out for state, out in guesses if state in fst["finals"]}


def lexicon_fst(lexicon: list) -> dict:
    arcs: list = []
    for source, upper, lower, target in lexicon:
        state = source
        for pair in [("", b) for b in lower] + [(a, "") for a in upper]:
            arcs.append((state, *pair, len(arcs)))
            state = len(arcs) - 1
        arcs.append((state, "", "", target))
    return {"start": "Start", "finals": {"End"}, "arcs": arcs}


def insertion_rule(alphabet: str, left: str, letter: str, right: str) -> dict:
    memories = [a + b for a in alphabet for b in alphabet]  # The last two characters read.
    arcs = []
    for memory in memories:
        for char in alphabet:
            source = memory
            if memory[0] in left and memory[1] == "^" and char in right:
                source = (memory, char)
                arcs.append((memory, "", letter, source))
            arcs.append((source, char, char, memory[1] + char))
    return {"start": "^^", "finals": set(memories), "arcs": arcs}


def compose(first: dict, second: dict) -> dict:
    def with_waiting(fst: dict) -> list:
        states = {fst["start"], *(arc[3] for arc in fst["arcs"])}
        return [*fst["arcs"], *((state, "", "", state) for state in states)]

    start, ones, twos = (first["start"], second["start"]), with_waiting(first), with_waiting(second)
    reached, new, arcs = set(), {start}, []
    while new:
        reached |= new
        arcs += [
            ((p, q), a, c, (r, s))
            for p, a, b, r in ones
            for q, m, c, s in twos
            if b == m and (p, q) in new
        ]
        new = {arc[3] for arc in arcs} - reached
    finals = {(p, q) for p in first["finals"] for q in second["finals"]}
    return {"start": start, "finals": finals, "arcs": arcs}
