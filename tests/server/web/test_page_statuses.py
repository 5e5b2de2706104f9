"""The four statuses on the page, from answers that no model has a say in."""

import json
import re

import pytest
from page_actions import choose, marks, press, settle, text, write
from playwright.sync_api import expect

ESSAY = "I like dog. I bought car. We saw film. She has pen."
QUESTION = "Dogs in general, or one dog?"


def candidate(article, message, **more):
    reason = {"id": "singular-countable", "message": message}
    said = {"article": article, "replacement": f"{article} ".lstrip(), "reason": reason}
    return {**said, "confidence": 0.6, "rule": None, "examples": [], **more}


def suggestion(noun, status, article="", message="Because.", **more):
    place = {"start": noun.start(), "end": noun.start(), "phrase": noun[0], "written": ""}
    return candidate(article, message, status=status, **{"alternatives": [], **place, **more})


def doubt(noun):
    start, end = noun.span()
    plural = {"start": start, "end": end, "replacement": f"{noun[0]}s"}
    single = {"start": start, "end": start, "replacement": "a "}
    pair = [
        {"text": sentence, "start": 0, "end": 4, "source": "model-written"}
        for sentence in ("Cats purr.", "A cat came in.")
    ]
    others = [
        candidate("", "All of them.", number="plural", edit=plural),
        candidate("a", "One of them.", number="", edit=single),
    ]
    return suggestion(noun, "doubt", message=QUESTION, alternatives=others, examples=pair)


def answer(asked):
    """Like the checker, it trusts a writer more who makes fewer mistakes."""
    essay = asked["text"]
    bare = list(re.finditer(r"(?<=bought )car|(?<=has )pen", essay))
    article = "the" if "Mine" in essay else "a"
    message = f"In {asked['lang']}."
    found = [suggestion(noun, "change", article, message) for noun in bare if len(bare) > 1]
    if asked["doubts"]:
        found += map(doubt, re.finditer(r"(?<=like )dog\b", essay))
    if asked["all"]:
        counts = {"counts": {"a": 3, "the": 4, "none": 3}, "applications": 10, "text": "→ the"}
        unsure = re.finditer("film", essay)
        found += (suggestion(noun, "unsure", rule={**counts, "favours": True}) for noun in unsure)
    return {"suggestions": found, "words": len(essay.split())}


@pytest.fixture
def page(page):
    page.route(
        "**/api/suggest", lambda route: route.fulfill(json=answer(route.request.post_data_json))
    )
    write(page, ESSAY)
    return page


def test_a_doubt_is_shown_unasked_and_left_by_accept_all(page):
    expect(page.locator("#status")).to_have_text("2 suggestions · 1 to think about")
    expect(page.locator("mark.doubt")).to_have_css("border-bottom-style", "dashed")
    expect(marks(page).first).to_have_css("border-bottom-style", "solid")
    expect(page.locator("#no-guarantee")).to_be_hidden()
    press(page, "Accept all")
    expect(text(page)).to_have_value("I like dog. I bought a car. We saw film. She has a pen.")
    expect(page.locator("mark.doubt")).to_have_text(["dog"])
    expect(page.locator("#no-guarantee")).to_contain_text("misses many errors")


def test_a_doubt_asks_and_its_plural_can_be_used_by_keyboard(page):
    page.keyboard.press("F8")
    card = page.get_by_role("dialog")
    expect(card.locator("#card-reason")).to_have_text(QUESTION)
    expect(card.locator(".examples .sentence")).to_have_text(["Cats purr.", "A cat came in."])
    expect(card.get_by_role("button", name="Keep as written")).to_be_focused()
    for key in ("Tab", "Enter", "Enter"):
        page.keyboard.press(key)
    expect(text(page)).to_have_value("I like dogs. I bought a car. We saw film. She has pen.")
    expect(page.locator("mark.accepted")).to_have_text(["dogs", "a car"])


def test_unsure_gives_the_counts_and_no_verdict(page):
    page.get_by_role("switch").check()
    card = choose(page, page.locator("mark.unsure"))
    expect(card).to_contain_text("cannot tell")
    expect(card.locator(".bars")).to_contain_text("40%")
    expect(card.locator(".chosen, .rule, #accept")).to_have_count(0)


def test_a_mark_outlives_the_acceptance_of_another(page):
    choose(page, marks(page).first)
    press(page, "Accept")
    mended = ESSAY.replace("car", "a car")
    page.keyboard.press("Escape")
    page.keyboard.press("ControlOrMeta+End")
    page.keyboard.type(" Bye.")
    settle(page)
    expect(marks(page)).to_have_text(["pen"])
    page.reload()
    page.get_by_text("日本語").click()
    expect(page.locator("#undo")).to_have_text("元に戻す")
    expect(choose(page, marks(page))).to_contain_text("In ja.")
    expect(text(page)).to_have_value(f"{mended} Bye.")


def test_an_accepted_change_is_taken_back(page):
    press(page, "Accept all")
    choose(page, page.locator("mark.accepted").first)
    press(page, "Take it back")
    expect(text(page)).to_have_value(ESSAY.replace("pen", "a pen"))
    expect(marks(page)).to_have_text(["car"])


@pytest.mark.parametrize(
    ("typed", "checked"),
    [
        ("I bought a car. She has a pen. Bye", "I bought car. She has pen. Bye"),
        ("I bought a cars. She has a pen.", "I bought a cars. She has pen."),
        ("I bought a car. Now she has a pen.", "I bought car. Now she has a pen."),
        ("I bought a car. She has a pen. Mine", "I bought a car. She has a pen. Mine"),
    ],
)
def test_a_sentence_is_checked_as_it_stands_once_edited_or_advised_otherwise(page, typed, checked):
    write(page, "I bought car. She has pen.")
    press(page, "Accept all")
    sent = []
    page.on("request", lambda request: sent.append(request.post_data_json["text"]))
    page.evaluate(
        """typed => {
            const area = document.getElementById("text");
            area.value = typed;
            area.setSelectionRange(0, 0);
            area.dispatchEvent(new InputEvent("input"));
        }""",
        typed,
    )
    settle(page)
    assert (sent[-1], text(page).input_value()) == (checked, typed)


def test_a_draft_of_the_first_release_opens_whole(page):
    dismissed = [{"from": ESSAY.index("car"), "words": "car"}]
    draft = {"text": ESSAY, "dismissed": dismissed, "all": True, "lang": "ja"}
    page.evaluate("draft => localStorage.setItem('articles.draft', draft)", json.dumps(draft))
    page.reload()
    expect(text(page)).to_have_value(ESSAY)
    expect(marks(page)).to_have_text(["pen"])
    expect(page.get_by_role("switch")).to_be_checked()
    expect(page.locator("html")).to_have_attribute("lang", "ja")
