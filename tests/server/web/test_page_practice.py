"""Practice on the page."""

import pytest
from page_actions import press, text, write
from playwright.sync_api import expect

from article_rules.classroom.item import GAP, REPLIES


@pytest.fixture
def items(page):
    """Starts a round after the mistake was mended. Gives its items, by their words."""
    write(page, "We waited a hour.")
    press(page, "Accept all")
    with page.expect_response("**/api/practice") as answer:
        page.get_by_role("button", name="Practise", exact=True).press("Enter")
    return {item["text"].replace(GAP, ""): item for item in answer.value.json()["items"]}


def sentence(page):
    return page.locator("#exercise .sentence")


def reply(page, items, *, rightly):
    expect(sentence(page)).to_be_focused()
    item = items[sentence(page).text_content()]
    said = item["said"][page.locator("html").get_attribute("lang")]
    number = [said["replies"][each]["right"] for each in REPLIES].index(rightly)
    page.keyboard.press(str(number + 1))
    expect(page.locator("#feedback")).to_contain_text(item["solution"])
    expect(page.locator("#feedback")).to_contain_text(said["explanation"])
    page.keyboard.press("Enter")
    return item["text"].replace(GAP, "")


def test_a_missed_item_comes_back_until_it_is_learnt(page, items):
    missed = reply(page, items, rightly=False)
    for _ in range(len(items) - 1):
        assert reply(page, items, rightly=True) != missed
    assert reply(page, items, rightly=True) == missed
    expect(page.locator("#feedback")).to_contain_text("7 of 8 right at the first try")
    page.keyboard.press("Enter")
    expect(page.get_by_role("button", name="Practise", exact=True)).to_be_focused()

    page.reload()
    expect(page.locator("#summary")).to_contain_text("Practice: 7 of 8 right")
    page.get_by_text("日本語").click()
    press(page, "間違えた問題を復習（1問）")
    assert reply(page, items, rightly=True) == missed
    page.keyboard.press("Escape")
    expect(page.locator("#missed")).to_be_hidden()
    expect(page.locator("#summary-title")).to_be_focused()


def test_progress_goes_with_clear_and_returns_with_undo(page, items):
    missed = reply(page, items, rightly=False)
    page.keyboard.press("Escape")
    press(page, "Clear")
    expect(page.locator("#missed")).to_be_hidden()
    assert page.evaluate("Object.keys(localStorage)") == ["articles.draft"]
    assert "hour" not in page.evaluate("JSON.stringify(localStorage)")
    press(page, "Undo")
    expect(text(page)).to_have_value("We waited an hour.")
    press(page, "Practise")
    expect(sentence(page)).to_have_text(missed)


def test_practice_without_a_server_says_so_and_can_be_tried_again(page):
    write(page, "We waited a hour.")
    page.route("**/api/practice", lambda route: route.abort(), times=1)
    press(page, "Practise")
    expect(page.locator("#feedback")).to_contain_text("not answering")
    press(page, "Another round")
    expect(page.locator("#practice-position")).to_have_text("1 of 8")
