"""The web page, used in a real browser."""

import os
import re
from dataclasses import replace

import pytest

from floorplanner_gui.model import Group, RoomLine, Units
from floorplanner_gui.model.sheet_setup import SheetSetup
from tests.support.awkward import NAME, OFFICE, STATES
from tests.support.browser import CHROMIUM, Browser
from tests.support.deep_floor import DEEP

FINANCE = '.room[data-room="4"]'


@pytest.fixture(scope="module")
def chromium(tmp_path_factory):
    if CHROMIUM is None or os.name != "posix":
        pytest.skip("needs Chromium on the PATH, on Linux or macOS")
    browser = Browser(tmp_path_factory.mktemp("profile"))
    yield browser
    browser.close()


@pytest.fixture
def opened(chromium, exported):
    """Whatever a test does on the page, it must load nothing more and raise no error."""

    def open_page(project, units=Units.METRIC):
        chromium.open(exported(project, ".html", units))
        return chromium

    yield open_page
    assert len(chromium.named("Network.requestWillBeSent")) == 1
    assert not chromium.named("Runtime.exceptionThrown") + chromium.named("Log.entryAdded")


def test_the_file_names_no_other(exported):
    assert not re.search(
        r"https?:|src=|href=|url\(|@import", exported(DEEP, ".html").read_text("utf-8")
    )


def test_floors_are_switched(opened):
    page = opened(OFFICE)
    assert page.visible(".room", "dataset.room") == ["1", "2", "4"]
    page.click('nav [data-view="1"]')
    assert page.visible(".room", "dataset.room") == ["3", "5"]
    page.click('nav [data-view="stack"]')
    assert page.visible(".picture", "dataset.view") == ["stack"]


def test_zooming_holds_the_point_under_the_pointer_and_the_scale_bar_stays_true(opened):
    page = opened(OFFICE)
    before, (x, y) = page.box(FINANCE), page.middle(FINANCE)
    page.wheel((x, y), -400)
    assert page.box(FINANCE)["width"] > 2 * before["width"]
    assert page.middle(FINANCE) == pytest.approx((x, y), abs=3)
    metres = float(page.visible("#scale")[0].removesuffix(" m"))
    assert page.box("#scale")["width"] / metres == pytest.approx(
        page.box(FINANCE)["width"] / 6, rel=0.02
    )
    page.drag((x, y), (x + 80, y + 30))
    assert page.middle(FINANCE) == pytest.approx((x + 80, y + 30), abs=3)
    assert not page.visible("#details")
    page.click("#fit")
    assert page.box(FINANCE) == pytest.approx(before, abs=3)


def test_a_group_is_highlighted_on_a_floor_that_has_it(opened):
    page = opened(OFFICE)
    page.click('#groups [data-group="2"]')
    assert page.visible(".room:not(.dimmed)", "dataset.room") == ["5"]
    assert page.visible("#rooms button", "dataset.room") == ["5", "6"]
    page.key("Escape")
    assert not page.visible(".dimmed")


@pytest.mark.parametrize(("typed", "found"), [("BURO", ["2"]), ("design stu", ["1"]), ("gym", [])])
def test_rooms_are_found_in_any_case_and_without_accents(opened, typed, found):
    page = opened(DEEP)
    page.click("#search")
    page.type(typed)
    assert page.visible("#rooms button", "dataset.room") == found
    page.key("Enter")
    assert page.visible(".chosen", "dataset.room") == found


def test_a_click_on_a_room_tells_about_it_in_the_exports_units(opened):
    page = opened(OFFICE, Units.IMPERIAL)
    page.click('.room[data-room="1"]')
    assert page.visible("#details > *") == [f"0.01 {NAME}", f"{NAME} · 431 ft² · Ground"]


def test_users_text_stays_text(opened):
    text = '</script></title></svg><b id="x">"it\'s" &amp; <!--'
    group = Group(text, (RoomLine(9, (1, 2, 3, 4, 5), text),))
    page = opened(replace(OFFICE, name=text, groups=(group,), sheet_setup=SheetSetup(author=text)))
    page.click('.room[data-room="1"]')
    assert page.value("[document.title, document.getElementById('x')]") == [text, None]
    assert page.visible("h1, #groups span, #details b") == [text, f"#1 {text}", text]


@pytest.mark.parametrize("state", ["blank", "rooms only", "odd names"])
def test_the_page_works_for_a_project_in_any_state(opened, state):
    page = opened(STATES[state])
    page.click("#zoom-in")
    assert len(page.visible("#rooms button")) == len(STATES[state].rooms)
