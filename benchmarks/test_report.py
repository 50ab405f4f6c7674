"""The report of a 20,000-member building: its size, and the time to write it and to open it."""

import shutil
import warnings

import pytest
from buildings import load_set
from playwright.sync_api import sync_playwright

import steelsieve


@pytest.mark.skipif(not shutil.which("chromium"), reason="needs chromium")
def test_report(benchmark, figures, tmp_path):
    tables, path = load_set(20_000, 10, beam_share=0.6), tmp_path / "report.html"
    with warnings.catch_warnings(action="ignore"):
        benchmark.pedantic(steelsieve.size, tables, {"report": path}, rounds=3, warmup_rounds=1)
    figures["report time"], figures["report size"] = benchmark.stats["median"], path.stat().st_size / 1e6
    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=shutil.which("chromium")).new_page()
        page.goto(path.as_uri())
        page.get_by_text("of 20,000 members").last.wait_for()
        page.locator("#schedule tbody tr").first.wait_for()
        figures["report opens"] = page.evaluate("performance.now()") / 1000
