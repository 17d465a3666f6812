"""One real Chromium, and for each test a page in it that may raise no error and call no other host."""

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.processes import program

UNEXPLAINED_FIGURES = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-quic",
]
expect.set_options(timeout=15_000)


@pytest.fixture(scope="package")
def browser():
    path = program("chromium", "chromium-browser", "google-chrome")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=UNEXPLAINED_FIGURES)


@pytest.fixture
def page(browser, server):
    """A page with nothing opened and nothing kept."""
    with browser.new_context(base_url=server.url, viewport={"width": 1280, "height": 800}) as context:
        faults = []
        context.on("weberror", lambda error: faults.append(error.error))
        context.on("console", lambda message: "Content Security Policy" in message.text and faults.append(message.text))
        context.on(
            "request",
            lambda request: (
                request.url.startswith(("http://127.0.0.1:", "blob:", "data:")) or faults.append(request.url)
            ),
        )
        yield context.new_page()
        assert faults == []
