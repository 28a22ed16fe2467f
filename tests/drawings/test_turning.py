"""The model that turns, in headless Chromium."""

import json
from contextlib import contextmanager
from dataclasses import replace

import pytest
from playwright.sync_api import expect

import calcdoc
from calcdoc.render.outline.document import outline_of
from calcdoc.render.turning import turning_data
from calcdoc.render.words import words_of
from calcdoc.sheet.records import Check, Part, entries_of
from tests.drawings.shed import frame, project
from tests.support import calculation_of

MARKUP = "\"'></div></script><img src=x onerror=alert(1)>"
# Where a share of a bar's line is on the screen. The lines go from the least ratio to the greatest.
PLACE = """(svg, [name, share]) => {
  const { bars } = JSON.parse(svg.parentNode.dataset.model);
  const line = svg.children[bars.length - bars.findIndex((bar) => bar.name === name)];
  const point = line.getPointAtLength(share * line.getTotalLength());
  const { x, y } = point.matrixTransform(line.getScreenCTM());
  return [x, y];
}"""


@pytest.fixture(scope="module")
def calculation():
    """Three posts, each on its own. Under 1.4·D, the HEB 100 take 0.1 and 0.7 of their strength."""
    # With a template of its own, the page is also searched for foreign scripts.
    template = {"templates/memoria.html": '{% extends "base.html" %}'}
    places = {"A": (0, 0), "B": (3, 0), "C": (3, 3)}
    nodes = {f"{name}{y}": (x, y, z) for name, (x, z) in places.items() for y in (0, 1)}
    groups = {"posts": {"title": MARKUP, "section": "HEB 100"}, "weak": {"section": "Ø16"}}
    members = [("A0", "A1", "posts"), ("B0", "B1", "posts"), ("C0", "C1", "weak")]
    # 0.9·235 MPa·26.04 cm² = 551 kN, and the round bar has 42.5 kN.
    pulls = {"A1": 55.1, "B1": 385.5, "C1": 85}
    loads = [{"node": node, "F_y": f"{pull / 1.4} kN"} for node, pull in pulls.items()]
    posts = frame(nodes, ("A0", "B0", "C0"), groups, members, loads)
    return calculation_of(project(posts), template)


@pytest.fixture(scope="module")
def opened(browser, calculation, tmp_path_factory):
    path = tmp_path_factory.mktemp("html") / "shed.html"
    path.write_bytes(calcdoc.render(calculation, "html"))

    @contextmanager
    def open_page(**options):
        page = browser.new_page(viewport={"width": 1300, "height": 900}, **options)
        complaints, requests = [], []
        for event in ("console", "pageerror", "dialog"):
            page.on(event, lambda what: complaints.append(str(what)))
        page.on("request", lambda request: requests.append(request.url))
        page.goto(path.as_uri())
        yield page
        page.close()
        assert complaints == []
        assert [url for url in requests if not url.startswith("data:")] == [path.as_uri()]

    return open_page


def model_in(page):
    svg = page.locator("#planos .turning svg")
    svg.scroll_into_view_if_needed()
    return svg, page.locator("#planos .picked"), lambda bar: svg.evaluate(PLACE, [bar, 0.2])


def test_the_mouse_turns_it_names_a_bar_and_goes_to_its_calculation(opened):
    with opened() as page:
        expect(page.locator(".turning:visible")).to_have_count(2)
        _, picked, place_of = model_in(page)
        page.mouse.move(*(before := place_of("A0A1")))
        expect(picked).to_have_text(f"A0A1 · {MARKUP} · HEB 100 · 0,10")
        page.mouse.down()
        page.mouse.move(before[0] + 30, before[1], steps=2)
        page.mouse.up()
        assert abs(place_of("A0A1")[0] - before[0]) > 5
        assert "#" not in page.url
        page.mouse.click(*place_of("A0A1"))
        page.wait_for_url("**#_part-P.A0A1")
        expect(page.locator(":target .step:visible").first).to_be_visible()


def test_it_is_coloured_and_works_by_keyboard_and_by_touch(opened):
    with opened(has_touch=True) as page:
        svg, picked, place_of = model_in(page)
        colours = "all => all.map(line => getComputedStyle(line).stroke)"
        blue, green, red = "rgb(42, 111, 187)", "rgb(46, 139, 87)", "rgb(179, 18, 27)"
        assert svg.locator("line:not(.halo)").evaluate_all(colours) == [blue, green, red]
        svg.focus()
        home = place_of("A0A1")
        for key in ("ArrowLeft", "ArrowUp", "+"):
            page.keyboard.press(key)
            assert place_of("A0A1") != home
            page.keyboard.press("Home")
            assert place_of("A0A1") == home
        page.touchscreen.tap(*place_of("B0B1"))
        expect(picked).to_contain_text("0,70")
        assert "#" not in page.url
        page.touchscreen.tap(*place_of("B0B1"))
        page.wait_for_url("**#_part-P.B0B1")
        svg.press("PageUp")
        expect(picked).to_have_text("C0C1 · weak · Redondo 16 · 2,00 · No verifica")
        svg.press("Enter")
        page.wait_for_url("**#_part-P.C0C1")


def test_a_bar_without_working_leads_to_the_worst_of_its_group(calculation):
    drawings, posts = calculation.items
    entries = (
        replace(e, entries=tuple(entries_of(Check, e.entries)[:1]))
        if isinstance(e, Part) and e.name == "A0A1"
        else e
        for e in posts.entries
    )
    shortened = replace(calculation, blocks=(drawings, replace(posts, entries=tuple(entries))))
    outline = outline_of(shortened, words_of(shortened))
    bars = json.loads(turning_data(outline.chapters[0].sections[0], outline, "comma"))["bars"]
    assert [bar["anchor"] for bar in bars] == ["_part-P.C0C1", "_part-P.B0B1", "_part-P.B0B1"]


def test_without_javascript_the_static_view_stands(opened):
    with opened(java_script_enabled=False) as page:
        expect(page.locator(".turning:visible")).to_have_count(0)
        expect(page.locator("#planos figure", has_text="Vista axonométrica")).to_be_visible()
