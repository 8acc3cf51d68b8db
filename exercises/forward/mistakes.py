"""Mistakes that students make in the forward lab, as edits to its solutions."""

from nlpkit.checks import Mistake

MISTAKES = [
    Mistake(
        "forecast",
        "Your transitions run backwards. The chance of going from q to r is transitions[q][r].",
        {"transitions[q][r]": "transitions[r][q]"},
    ),
    Mistake(
        "forecast",
        "Every step starts from today again. Each must start from the column that the step before "
        "it made.",
        {"column[q] *": "now[q] *"},
    ),
    Mistake(
        "forecast",
        "You take one step too few. Today is step 0, so the loop runs `steps` times.",
        {"range(steps)": "range(1, steps)"},
    ),
    Mistake(
        "forecast",
        "You overwrite a state's probability while other states still need its old value. Build a "
        "new dict for each step.",
        code="""
def forecast(now, transitions, steps):
    column = dict(now)
    for _ in range(steps):
        for r in transitions:
            column[r] = sum(column[q] * transitions[q][r] for q in column)
    return column
""",
    ),
    Mistake(
        "forecast",
        "You pair the numbers by position, but the dicts may list their states in different "
        "orders. Look each state up by name.",
        {"column = now": "column = dict(zip(transitions, now.values()))"},
    ),
    Mistake(
        "forward_table",
        "You keep the largest way into a cell, which is the Viterbi algorithm. Add them all up.",
        {"sum(": "max("},
    ),
    Mistake(
        "forward_table",
        "You read the transitions backwards. P(r | q) is transitions[q][r], where q is the state "
        "in the earlier column.",
        {"transitions[q][r]": "transitions[r][q]"},
    ),
    Mistake(
        "forward_table",
        "Your first column is just the start. The first state emits too: multiply by the emission "
        "of the first observation.",
        {"emissions[r][seen]": "(emissions[r][seen] if table else 1)"},
    ),
    Mistake(
        "forward_table",
        "You make each column sum to 1. Alpha is a joint probability, so its columns shrink: "
        "leave them as they are.",
        {
            "append(column)": "append({r: p / (sum(column.values()) or 1) for r, p in "
            "column.items()})"
        },
    ),
    Mistake(
        "backward_table",
        "Your columns are in the order in which you filled them. Reverse the list, so that the "
        "column of ones comes last.",
        {"table[::-1]": "table"},
    ),
    Mistake(
        "backward_table",
        "You emit the observation of the column that you are filling. Beta covers only what comes "
        "after: use the next observation.",
        {"observations[t]": "observations[t - 1]"},
    ),
    Mistake(
        "backward_table",
        "The emission belongs to the state r that you go to, and not to the state q that you "
        "leave, so it goes inside the sum.",
        {
            "emissions[r][observations[t]] * ": "",
            "{q: sum(": "{q: emissions[q][observations[t]] * sum(",
        },
    ),
    Mistake(
        "backward_table",
        "The table is filled from right to left, but the chain still runs from left to right. Use "
        "transitions[q][r], where r is in the later column.",
        {"transitions[q][r]": "transitions[r][q]"},
    ),
    Mistake(
        "backward_table",
        "You take the observations from left to right while you fill the table from right to left. "
        "Start with the last one.",
        {"observations[t]": "observations[-t]"},
    ),
    Mistake(
        "posteriors",
        "You use alpha alone, which knows only the observations so far. Multiply by beta, for "
        "those still to come.",
        {" * after[q]": ""},
    ),
    Mistake(
        "posteriors",
        "Alpha times beta is a joint probability. Divide by the probability of the observations, "
        "so that each column sums to 1.",
        {"p / total": "p"},
    ),
    Mistake(
        "posteriors",
        "You divide by the sum of this column of alpha, which covers only the observations so "
        "far. Use the last column, or the sum of the products.",
        {"sum(through.values())": "sum(before.values())"},
    ),
    Mistake(
        "posteriors",
        "Impossible observations make you divide by 0. Test for that first, and return None.",
        {"total == 0": "False"},
    ),
    Mistake(
        "posteriors",
        "You treat a tiny probability as 0. Every long sequence is very unlikely, even one that "
        "is possible: test for exactly 0.",
        {"total == 0": "total < 1e-12"},
    ),
    Mistake(
        "reestimate_transitions",
        "You take beta from the column that the move leaves. It arrives at time t + 1, so use "
        "beta[t + 1].",
        {"beta[t + 1]": "beta[t]"},
    ),
    Mistake(
        "reestimate_transitions",
        "The emission at time t + 1 is missing. Alpha stops before it and beta starts after it, "
        "so you must put it in.",
        {" * says": ""},
    ),
    Mistake(
        "reestimate_transitions",
        "You divide by the expected visits to q at all n times. No move leaves the last, so your "
        "rows sum to less than 1: divide by the row's own sum.",
        {"total = sum(counts.values())": "total = sum(a[q] * b[q] for a, b in zip(alpha, beta))"},
    ),
    Mistake(
        "reestimate_transitions",
        "A state that is never left has no counts to divide. Keep its old row.",
        {"else dict(row)": "else counts"},
    ),
    Mistake(
        "reestimate_transitions",
        "You treat a tiny sum as 0, but products of probabilities are often tiny. Keep the old row "
        "only if the sum is exactly 0.",
        {"if total else": "if total > 1e-12 else"},
    ),
    Mistake(
        "log_likelihood",
        "Short sequences are right, but a long one underflows before you take the logarithm. "
        "Scale each column, and add the logarithms as you go.",
        {"return answer": "return answer if answer > -745 else -math.inf"},
    ),
    Mistake(
        "log_likelihood",
        "You add the logarithm of each column's sum, but go on from the unscaled column, so the "
        "earlier sums are counted again. Divide the column by its sum.",
        {"p / total": "p"},
    ),
    Mistake(
        "log_likelihood",
        "You keep only the last column's sum. Every sum that you divided by is a factor of the "
        "answer: add all their logarithms.",
        {"answer +=": "answer ="},
    ),
    Mistake(
        "log_likelihood",
        "Your logarithms are to base 2. Use the natural logarithm, math.log.",
        {"math.log(": "math.log2("},
    ),
]
