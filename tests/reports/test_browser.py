"""The HTML in Chromium. Skipped where there is none on the PATH."""

import shutil
from pathlib import Path

import pytest

CHROMIUM = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
EXAMPLE = Path(__file__).parents[2] / "examples" / "members.yaml"

pytestmark = pytest.mark.skipif(CHROMIUM is None, reason="Chromium is not installed")


@pytest.fixture(scope="module")
def page(memorial, tmp_path_factory):
    from playwright.sync_api import sync_playwright

    file = tmp_path_factory.mktemp("browser") / "memorial.html"
    file.write_bytes(memorial(EXAMPLE, detail="full"))
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=CHROMIUM)
        page = browser.new_context(offline=True).new_page()
        page.heard = []
        page.on("request", lambda request: page.heard.append(request.url[:5]))
        page.on("console", lambda message: page.heard.append(message.text))
        page.goto(file.as_uri())
        page.evaluate("document.fonts.ready")
        yield page
        browser.close()


def target(page):
    return page.locator(":target").text_content().replace("\u00a0", " ")


def test_it_asks_for_nothing_and_its_fonts_are_accepted(page):
    assert [heard for heard in page.heard if heard != "data:"] == ["file:"]
    assert page.evaluate("[...document.fonts].map(font => font.status)") == ["loaded"] * 3


def test_operands_lead_to_the_step_the_input_and_the_catalog_row(page):
    step = page.locator(".step", has_text="Índice de esbeltez reduzido").first
    for figure, found in (("1381,2 kN", "mín"), ("25 kN/cm²", "steels.csv, linha"), ("42,1 cm²", "Ag = 42,1 cm²")):
        step.get_by_role("link", name=figure).click()
        assert found in target(page)


def test_a_symbol_is_a_link_and_the_keyboard_reaches_the_next(page):
    step = page.locator(".step", has_text="Índice de esbeltez reduzido").first
    step.get_by_role("link", name="Q").focus()
    page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    assert target(page) == "Ag = 42,1 cm²"


def test_radicals_and_brackets_stretch_and_symbols_keep_to_one_line(page):
    heights = "nodes => nodes.map(node => node.getBoundingClientRect().height)"
    assert min(page.eval_on_selector_all('mo[stretchy="true"]:has(+ mrow > mfrac)', heights)) > 28
    assert max(page.eval_on_selector_all("msub", heights)) < 28


@pytest.mark.parametrize("width", [360, 1280])
def test_the_page_never_scrolls_sideways_and_the_verdicts_are_in_sight(page, width):
    page.set_viewport_size({"width": width, "height": 700})
    assert page.evaluate("document.documentElement.scrollWidth") <= width
    verdict = page.locator("#r-b1 td").last.bounding_box()
    assert verdict["x"] + verdict["width"] <= width
    clipped = "nodes => nodes.filter(node => node.scrollWidth > node.clientWidth + 1).length"
    assert width == 360 or page.eval_on_selector_all(".result, .test", clipped) == 0
