"""Chromium, and `clru serve` as a user runs it. Without Playwright or Chromium these tests skip.

The server starts in an empty folder, so it is the installed clru unless PYTHONPATH says otherwise.
CLRU_CHROMIUM may name the browser, and if it is set nothing is skipped.
"""

import os
import shutil
import signal
import subprocess
import sys
from contextlib import contextmanager
from importlib.util import find_spec

import pytest

CLRU = [sys.executable, "-c", "from programs.cli.main import main; main()"]
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-quic"]
PROJECTOR = {"width": 1280, "height": 720}
PATIENCE = 180_000  # milliseconds: a library may have to be built


@pytest.fixture(scope="session")
def browser():
    path = os.environ.get("CLRU_CHROMIUM")
    if not path:
        path = next(filter(None, map(shutil.which, ("chromium", "google-chrome"))), None)
        if not (path and find_spec("playwright")):
            pytest.skip("the page is not tried in a browser: that needs chromium and playwright")
    from playwright.sync_api import expect, sync_playwright

    expect.set_options(timeout=PATIENCE)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=QUIET)


@pytest.fixture(scope="session")
def expect(browser):
    from playwright.sync_api import expect

    return expect


@pytest.fixture(scope="session")
def run_clru(tmp_path_factory):
    folder = tmp_path_factory.mktemp("elsewhere")
    return lambda *arguments: subprocess.run([*CLRU, *arguments], cwd=folder, check=True)


@pytest.fixture(scope="session")
def serving(browser, tmp_path_factory):
    """A context that gives a server's address. The server must end cleanly on Ctrl-C."""

    @contextmanager
    def serve(port=0):
        command = [*CLRU, "serve", "--port", str(port), "--no-browser"]
        pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
        with subprocess.Popen(command, cwd=tmp_path_factory.mktemp("serve"), **pipes) as server:
            try:
                yield server.stdout.readline().strip()
            finally:
                server.send_signal(signal.SIGINT)
                _, said = server.communicate(timeout=60)
        assert (server.returncode, said.splitlines()[1:]) == (0, [])

    return serve


@pytest.fixture(scope="session")
def address(serving):
    with serving() as address:
        yield address


@pytest.fixture
def visit(browser, address):
    """Opens a tab. It fails the test if anything reaches the console, or goes to another host."""
    contexts, faults = [], []

    def open_tab(url="", **options):
        url = url if "://" in url else address + url
        own = (url.partition("#")[0], "data:", "blob:")
        context = browser.new_context(**{"viewport": PROJECTOR, **options})
        context.set_default_timeout(PATIENCE)
        context.on("request", lambda r: r.url.startswith(own) or faults.append(r.url))
        context.on("console", lambda message: faults.append(message.text))
        context.on("weberror", lambda error: faults.append(error.error.stack))
        context.on("dialog", lambda dialog: (faults.append(dialog.message), dialog.dismiss()))
        contexts.append(context)
        page = context.new_page()
        page.goto(url)
        return page

    yield open_tab
    for context in contexts:
        for page in context.pages:
            page.goto("about:blank")  # which lets its machines go
        context.close()
    assert faults == []
