"""Work on the CKY lab's table in a real JupyterLab, as a student does."""

WRONG = """\
def cky_table(rules, words):
    n, table = len(words), {}
    for i, word in enumerate(words):
        table[i, i + 1] = {a for a, rhs in rules if rhs == (word,)}
    pairs = [(a, *rhs) for a, rhs in rules if len(rhs) == 2]
    for length in range(2, n + 1):
        for i, j in zip(range(n), range(length, n + 1)):
            table[i, j] = set()
            for k in range(i + 1, j):
                left, right = table[i, k], table[k, j]
                table[i, j] = {a for a, b, c in pairs if b in left and c in right}
    return table"""
MENDED = WRONG.replace("table[i, j] = {", "table[i, j] |= {")
OPEN = """async () => {
    const path = 'labs/cky/cky.ipynb';
    const panel = window.panel = await jupyterapp.commands.execute('docmanager:open', {path});
    await Promise.all([panel.revealed, panel.context.ready, panel.sessionContext.ready]);
    await panel.sessionContext.session.kernel.info;
    jupyterapp.shell.activateById(panel.id);
    while (jupyterapp.shell.currentWidget !== panel) await new Promise(requestAnimationFrame);
}"""
RUN = """async ([beginning, text]) => {
    const cells = panel.content.widgets;
    const index = cells.findIndex(cell => cell.model.sharedModel.source.startsWith(beginning));
    if (text) cells[index].model.sharedModel.setSource(text);
    panel.content.activeCellIndex = index;
    await jupyterapp.commands.execute('notebook:run-cell');
}"""
COACH = 'checks.coach("cky", "cky_table"'


def open_lab(page):
    page.evaluate(OPEN)
    page.evaluate(RUN, ["from collections", ""])


def coach_output(page):
    return page.locator(".jp-CodeCell", has_text=COACH).locator(".jp-OutputArea-output").first


def answered_with(page, code):
    """What the coach says of this answer."""
    page.evaluate(RUN, ["def cky_table", code])
    page.evaluate(RUN, [COACH, ""])
    return coach_output(page).inner_text()
