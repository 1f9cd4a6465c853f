"""Open a report in headless Chromium. From a shell: python tests/browser.py PAGE..."""

import os
import re
import shutil
import sys
from contextlib import contextmanager
from importlib.util import find_spec
from pathlib import Path

import pytest

MOST_BYTES = 15_000_000
PHONE = {"width": 360, "height": 740}
DESKTOP = {"width": 1280, "height": 800}
_FILLS = "[...document.querySelectorAll('#sites path')].map((p) => getComputedStyle(p).fill)"


@contextmanager
def opened(path, viewport=PHONE):
    """The page with every fold open. On leaving, asserts no request and no console error."""
    address, requests, errors = Path(path).resolve().as_uri(), [], []
    executable = _chromium()
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=executable)
        page = browser.new_context(viewport=viewport, offline=True).new_page()
        page.set_default_timeout(120_000)
        page.on("request", lambda request: requests.append(request.url))
        # What the page's own policy blocks is no request, but it is a console error.
        page.on("console", lambda line: line.type == "error" and errors.append(line.text))
        page.on("pageerror", lambda error: errors.append(str(error)))
        page.goto(address)
        page.evaluate("document.querySelectorAll('details').forEach((fold) => fold.open = true)")
        yield page
        browser.close()
    assert [url for url in requests if url != address and not url.startswith("data:")] == []
    assert errors == []


def check_page(path, has_map=True):
    """Assert that a report is small, whole, offline and fit for a phone. Returns its text."""
    assert Path(path).stat().st_size < MOST_BYTES
    with opened(path) as page:
        assert page.evaluate("document.documentElement.scrollWidth") <= PHONE["width"]
        assert page.evaluate("[...document.images].every((image) => image.naturalWidth > 0)")
        for link in page.eval_on_selector_all("a[href^='#']", "(all) => all.map((a) => a.hash)"):
            assert page.evaluate("(id) => !!document.getElementById(id)", link[1:]), link
        assert page.locator("#map").count() == has_map
        if has_map:
            _move_slider(page)
        return page.inner_text("body")


def check_everywhere(page):
    """Assert no sideways scrolling and no serious finding by axe-core, on any screen or theme."""
    from axe_playwright_python.sync_playwright import Axe

    page.evaluate(Axe().axe_script)
    for viewport in (PHONE, DESKTOP):
        page.set_viewport_size(viewport)
        assert page.evaluate("document.documentElement.scrollWidth") <= viewport["width"]
        for theme in ("light", "dark"):
            page.emulate_media(color_scheme=theme)
            found = page.evaluate("axe.run({resultTypes: ['violations']})")["violations"]
            serious = [each for each in found if each["impact"] in ("serious", "critical")]
            assert not serious, (theme, [(each["id"], each["nodes"][0]) for each in serious])


def lightness(page):
    """Of the page's background, from 0 to 1."""
    colour = page.evaluate("getComputedStyle(document.body).backgroundColor")
    return sum(map(int, re.findall(r"\d+", colour)[:3])) / (3 * 255)


def printed_pages(page):
    return len(re.findall(rb"/Type\s*/Page\b", page.pdf(format="A4", prefer_css_page_size=True)))


def _move_slider(page):
    seen = []
    for key in ("", "Home", "End"):
        if key:
            page.press("#week", key)
        seen.append((page.inner_text("#week-label"), tuple(page.evaluate(_FILLS))))
    labels, fills = zip(*seen, strict=True)
    assert labels[1] != labels[2]
    assert len(set(fills)) > 1, "moving the slider changed no site's colour"


def _chromium():
    found = filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome")))
    executable = next(found, None)
    if executable is None or find_spec("playwright") is None:
        reason = "needs Chromium on PATH, and playwright"
        if os.environ.get("CI"):
            pytest.fail(reason)
        pytest.skip(reason)
    return executable


if __name__ == "__main__":
    for name in sys.argv[1:]:
        try:
            check_page(name)
        except pytest.skip.Exception as skipped:
            print(f"{name}: skipped, as the check {skipped}")
        else:
            print(f"{name}: passed, {Path(name).stat().st_size / 1e6:.1f} MB")
