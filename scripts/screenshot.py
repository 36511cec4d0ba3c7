"""Remake docs/images/problem.png from a demo of its own. Needs Chromium on PATH.

python scripts/screenshot.py
"""

import sys
import tempfile
from pathlib import Path

from playwright.sync_api import Page, sync_playwright

ROOT = Path(__file__).resolve().parent.parent
sys.path.insert(0, str(ROOT))

from tests.browser.answering import click_link, fill, fill_row  # noqa: E402
from tests.chromium import LAUNCH  # noqa: E402
from tests.processes import serving  # noqa: E402


def _miscount(page: Page, site: str) -> None:
    """Count the pin that holds three links as one pair, and ask where the mistake is."""
    page.goto(site)
    page.get_by_role("button", name="Enter as a student").click()
    page.get_by_role("link", name="Jaw crusher").click()
    for row, links in enumerate([(3, 5), (1, 2)], start=1):
        fill_row(page, row, "II", "2", "RRR")
        for link in links:
            click_link(page, link)
    fill(page, moving_links="5", p5="6", p4="0", mobility="3", mechanism_class="II")
    fill(page, structural_formula="I(0,4) -> II(3,5) -> II(1,2)")
    for button in ("Check my answer", "Give me a hint", "Show me where"):
        page.get_by_role("button", name=button).first.click()
    page.locator(".place").wait_for()
    page.mouse.move(0, 0)
    page.evaluate("scrollTo(0, 0)")


def main() -> None:
    with (
        tempfile.TemporaryDirectory() as data,
        serving(data, "--demo") as (site, _),
        sync_playwright() as tools,
    ):
        browser = tools.chromium.launch(**LAUNCH)
        page = browser.new_page(viewport={"width": 1280, "height": 900}, device_scale_factor=1.5)
        _miscount(page, site)
        page.screenshot(path=ROOT / "docs/images/problem.png")


if __name__ == "__main__":
    main()
