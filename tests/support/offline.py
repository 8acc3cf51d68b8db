"""Open exported pages from their files, with the network cut off."""

from contextlib import contextmanager


@contextmanager
def offline_page(browser, **options):
    """A 1280 × 720 page. Any error in it, or any attempt to reach a network, fails the test."""
    context = browser.new_context(viewport={"width": 1280, "height": 720}, offline=True, **options)
    page, faults = context.new_page(), []
    page.set_default_timeout(120_000)
    page.on("pageerror", lambda error: faults.append(error.message))
    page.on("console", lambda line: line.type == "error" and faults.append(line.text))
    page.on("requestfailed", lambda request: faults.append(request.url))
    try:
        yield page
    finally:
        context.close()
    assert faults == []
