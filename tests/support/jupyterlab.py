"""Drive a real JupyterLab, started by our own command, in Chromium."""

import os
import re
import shutil
import subprocess
import sys
import time
from contextlib import contextmanager
from pathlib import Path

BROWSER_NAMES = ["chromium", "chromium-browser", "google-chrome"]
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync"]
SETTINGS = {  # Draw every cell, on screen or not, and do not stop to ask about anything.
    "notebook-extension/tracker": '{"windowingMode": "none"}',
    "apputils-extension/notification": '{"fetchNews": "false", "checkForUpdates": false}',
    "docmanager-extension/plugin": '{"autosave": false}',
}


def find_chromium():
    return os.environ.get("CHROMIUM") or next(filter(None, map(shutil.which, BROWSER_NAMES)), None)


@contextmanager
def chromium():
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=find_chromium(), args=QUIET)
        yield browser
        browser.close()


@contextmanager
def server(scratch, *words, program=(sys.executable, "-m", "nlpkit"), dark=False):
    """Run `nlpkit <words>`, and yield the address and token that it prints."""
    scratch = Path(scratch)
    theme = {"apputils-extension/themes": '{"theme": "JupyterLab Dark"}'} if dark else {}
    for name, settings in (SETTINGS | theme).items():
        path = scratch / "settings" / "@jupyterlab" / f"{name}.jupyterlab-settings"
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(settings)
    private = {
        "JUPYTERLAB_SETTINGS_DIR": "settings",
        "JUPYTERLAB_WORKSPACES_DIR": "layouts",
        "JUPYTER_DATA_DIR": "data",
        "JUPYTER_RUNTIME_DIR": "runtime",
    }
    environment = os.environ | {name: str(scratch / folder) for name, folder in private.items()}
    log = scratch / "server.log"
    with log.open("w") as output:
        command = [*program, *map(str, words), "--no-browser"]
        process = subprocess.Popen(
            command, env=environment, cwd=scratch, stdout=output, stderr=output
        )
    try:
        deadline, printed = (
            time.monotonic() + 300,
            r"(http://127\.0\.0\.1:\d+)/\S*\?token=(\w{20,})",
        )
        while not (found := re.search(printed, log.read_text())):
            assert process.poll() is None and time.monotonic() < deadline, log.read_text()
            time.sleep(0.1)
        yield found[1], found[2]
    finally:
        process.terminate()
        process.wait(60)


@contextmanager
def running(browser, address, notebook, width=1280, height=900):
    """A page on which the notebook has been run from top to bottom."""
    (url, token), page = address, browser.new_page(viewport={"width": width, "height": height})
    page.set_default_timeout(180_000)
    try:
        page.goto(f"{url}/lab/tree/{notebook}?reset&token={token}")
        page.locator(".jp-Notebook .jp-CodeCell").first.wait_for()
        page.get_by_text(re.compile(r"Python 3.*\| Idle")).wait_for()
        page.keyboard.press("Control+b")  # Close the side bar.
        page.locator(".lm-MenuBar-itemLabel", has_text="Run").click()
        page.locator(".lm-Menu-itemLabel").get_by_text("Run All Cells", exact=True).click()
        page.wait_for_function(
            """() => document.querySelector('[data-mime-type$="jupyter.stderr"]') ||
                [...document.querySelectorAll('.jp-CodeCell .jp-InputPrompt')]
                    .every(prompt => /\\d/.test(prompt.textContent))"""
        )
        page.wait_for_function("!document.body.textContent.includes('Loading widget...')")
        yield page
    finally:
        headers = {"Authorization": f"token {token}"}
        for session in page.request.get(f"{url}/api/sessions", headers=headers).json():
            page.request.delete(f"{url}/api/sessions/{session['id']}", headers=headers)
        page.close()


def at_step(stepper, number):
    stepper.locator(f'[data-step="{number}"]').wait_for(state="attached")
