"""The HTML in headless Chromium."""

from contextlib import contextmanager

import pytest
from playwright.sync_api import expect

import calcdoc
from tests.render.reading import showcase


@pytest.fixture(scope="module")
def opened(browser, tmp_path_factory):
    path = tmp_path_factory.mktemp("html") / "showcase.html"
    path.write_bytes(calcdoc.render(showcase(), "html"))

    @contextmanager
    def open_page(width=1300, **options):
        page = browser.new_page(viewport={"width": width, "height": 800}, **options)
        complaints, requests = [], []
        page.on("console", lambda message: complaints.append(message.text))
        page.on("pageerror", lambda error: complaints.append(str(error)))
        page.on("request", lambda request: requests.append(request.url))
        page.goto(path.as_uri())
        yield page
        page.close()
        assert complaints == []
        assert [url for url in requests if not url.startswith("data:")] == [path.as_uri()]

    return open_page


@pytest.mark.parametrize("width", [360, 800, 1300])
def test_the_page_does_not_scroll_sideways(opened, width):
    with opened(width) as page:
        assert page.evaluate("document.documentElement.scrollWidth") == width


def test_on_a_phone_no_verdict_is_scrolled_out_of_a_table(opened):
    with opened(360) as page:
        edges = "all => all.map(verdict => verdict.getBoundingClientRect().right)"
        assert 300 < max(page.locator(".item td .verdict").evaluate_all(edges)) <= 360


def test_long_formulas_wrap_at_the_same_type_size(opened):
    with opened() as page:
        for name in ("S", "R"):
            formula = page.locator(f'[id="largas.{name}"] .formula')
            assert formula.evaluate("f => f.scrollWidth <= f.clientWidth")
            assert formula.bounding_box()["height"] > 70
        sizes = "all => [...new Set(all.map(e => getComputedStyle(e).fontSize))]"
        assert len(page.locator("#largas .part > math").evaluate_all(sizes)) == 1


def test_a_value_leads_to_its_definition_without_javascript(opened):
    with opened(java_script_enabled=False) as page:
        expect(page.locator(".filter")).to_be_hidden()
        page.locator('[id="largas.m"] a', has_text="6 m").last.click()
        assert page.url.endswith("#cargas.L")
        expect(page.locator('[id="cargas.L"]')).to_be_in_viewport()


def test_a_symbol_tells_its_meaning_on_hover_and_focus(opened):
    with opened() as page:
        links = page.locator('[id="cargas.N_pl_Rd"] a')
        links.first.hover()
        expect(page.locator(".tip")).to_have_text("Luz cargas.L = 6 m")
        links.nth(1).focus()
        expect(page.locator(".tip")).to_contain_text("Sobrecarga")


def test_the_filter_keeps_what_does_not_pass_or_is_above_a_ratio(opened):
    with opened() as page:

        def shown():
            return page.locator(".item:visible").evaluate_all("all => all.map(item => item.id)")

        page.check("[name=failing]")
        assert shown() == ["cargas", "V1"]
        expect(page.locator("output")).to_have_text("Se muestran 2 de 3")
        page.uncheck("[name=failing]")
        page.fill("[name=above]", "0,1")
        assert shown() == ["cargas", "V1", "V2"]
        page.fill("[name=above]", "5")
        assert shown() == ["cargas", "V1"]
        page.click(".sidebar a[href='#_symbols']")
        assert len(shown()) == 5
