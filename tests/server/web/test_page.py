"""Typing on the page, and going through its suggestions."""

import re
from importlib.resources import files

import pytest
from page_actions import PHONE, centre, choose, marks, press, settle, text, write
from playwright.sync_api import expect

from article_rules.explain.catalogue import languages, messages

TWO = "I bought car. We waited a hour."


def test_every_reason_has_a_title_of_its_own():
    for lang in languages():
        titles = messages(lang)["title"]
        assert titles.keys() == messages(lang)["reason"].keys()
        assert len(set(titles.values())) == len(titles)


def test_every_wording_that_the_page_names_is_in_the_catalogue():
    folder = files("article_rules.server.web") / "static"
    source = "".join(file.read_text("utf-8") for file in folder.iterdir())
    named = set(re.findall(r'(?:say\(|data-say=|data-label=)"([\w-]+)"', source))
    assert "accept" in named
    assert named <= messages("en")["page"].keys()


def test_type_open_a_card_accept_and_undo(page):
    press(page, "Clear")
    page.keyboard.type("I bought car")
    settle(page)
    expect(marks(page)).to_have_text(["car"])
    card = choose(page, marks(page))
    expect(card.locator("#card-reason")).to_contain_text("singular and countable")
    expect(card.locator(".rule").first).to_contain_text("→ a")
    expect(card.locator(".bars").first).to_contain_text(re.compile("a / an.+the.+no article"))
    expect(card.locator(".examples b").first).to_have_text("a car")
    expect(card.locator(".examples small").first).to_have_text("model-written")
    press(page, "Accept")
    expect(text(page)).to_have_value("I bought a car")
    expect(page.locator("#status")).to_contain_text("No suggestions left")
    press(page, "Undo")
    expect(text(page)).to_have_value("I bought car")
    expect(marks(page)).to_have_text(["car"])


def test_the_sample_is_corrected_at_once_and_copied(page):
    sample = text(page).input_value()
    expect(page.locator("#summary")).to_contain_text("Jobs and roles")
    press(page, "Accept all")
    expect(page.locator("#status")).to_contain_text("No suggestions left")
    corrected = text(page).input_value()
    for words in ("the United Kingdom", "is a teacher", "by bus", "an hour", "the best summer"):
        assert words in corrected
        assert words not in sample
    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    press(page, "Copy")
    expect(page.locator("#notice")).to_have_text("Copied.")
    assert page.evaluate("navigator.clipboard.readText()") == corrected
    press(page, "Undo")
    expect(text(page)).to_have_value(sample)


def test_emoji_before_a_mistake(page):
    write(page, f"Hello 😀👩‍👩‍👧!\n\n{TWO}")
    expect(marks(page)).to_have_text(["car", "a hour"])
    press(page, "Accept all")
    expect(text(page)).to_have_value("Hello 😀👩‍👩‍👧!\n\nI bought a car. We waited an hour.")


def test_markup_stays_text(page):
    markup = "<script>document.title='x'</script><img src=x>"
    write(page, f"{markup}\n\nI bought car.")
    expect(page.locator("#mirror")).to_contain_text(markup)
    expect(choose(page, marks(page).last)).to_be_visible()
    page.get_by_role("searchbox").fill(markup)
    press(page, "Look up")
    expect(page.locator("#usage")).to_contain_text("<img src=x>")
    expect(page.locator("body script, body img")).to_have_count(0)
    expect(page).to_have_title("articles")


def test_the_keyboard_alone(page):
    write(page, TWO)
    for key in ("F8", "F8", "Shift+F8"):
        page.keyboard.press(key)
    expect(page.locator("#position")).to_have_text("1 of 2")
    expect(page.locator("#accept")).to_be_focused()
    page.keyboard.press("Enter")
    expect(page.locator("#card-title")).to_have_text("a hour → an hour")
    page.keyboard.press("Escape")
    expect(text(page)).to_be_focused()
    page.keyboard.press("ControlOrMeta+z")
    expect(text(page)).to_have_value(TWO)
    settle(page)
    for key in ("Home", "F8", "Tab", "Enter", "Enter"):
        page.keyboard.press(key)
    expect(text(page)).to_have_value("I bought car. We waited an hour.")
    expect(text(page)).to_be_focused()


def test_another_candidate_can_be_chosen(page):
    write(page, "I bought car.")
    choose(page, marks(page)).locator("summary", has_text="the car").click()
    press(page, 'Use "the car"')
    expect(text(page)).to_have_value("I bought the car.")
    settle(page)
    expect(marks(page)).to_have_count(0)


def test_a_dismissal_outlives_other_edits_and_a_reload(page):
    write(page, f"We waited a hour. {TWO}")
    choose(page, marks(page).first)
    press(page, "Dismiss")
    press(page, "Undo")
    expect(marks(page)).to_have_count(3)
    choose(page, marks(page).first)
    press(page, "Dismiss")
    write(page, f"Hello! We waited a hour. {TWO} Bye.")
    page.reload()
    settle(page)
    expect(marks(page)).to_have_text(["car", "a hour"])
    press(page, "Accept all")
    expect(text(page)).to_have_value(
        "Hello! We waited a hour. I bought a car. We waited an hour. Bye."
    )
    press(page, "Show dismissed (1)")
    expect(marks(page)).to_have_text(["a hour"])


def test_the_switches_work_and_are_kept(page):
    write(page, "She is a teacher.")
    page.get_by_role("switch").check()
    page.get_by_text("日本語").click()
    expect(page.locator("#undo")).to_have_text("元に戻す")
    page.reload()
    expect(page.locator("html")).to_have_attribute("lang", "ja")
    expect(choose(page, page.locator("mark.right"))).to_contain_text("おそらく正しいです")
    expect(page.locator("#card-reason")).to_contain_text("職業")


def test_a_misspelt_noun_leads_to_the_right_one(page):
    page.get_by_role("searchbox").fill("scool")
    page.keyboard.press("Enter")
    press(page, "school")
    expect(page.locator("#usage")).to_contain_text("go to + school")
    expect(page.locator("#usage .chosen").first).to_contain_text("no article")


def test_nothing_is_sent_during_composition(page):
    write(page, "I bought car. ")
    page.clock.install()
    sent = []
    page.on("request", lambda request: sent.append(request.post_data_json["text"]))
    keyboard = page.context.new_cdp_session(page)
    keyboard.send("Input.imeSetComposition", {"text": "く", "selectionStart": 1, "selectionEnd": 1})
    page.clock.run_for(5000)
    keyboard.send("Input.insertText", {"text": "車"})
    settle(page)
    assert sent == ["I bought car. 車"]


def test_a_late_answer_is_dropped(page):
    held = []
    page.route("**/api/suggest", lambda route: held.append(route), times=1)
    with page.expect_request("**/api/suggest"):
        text(page).fill("I bought car.")
    with page.expect_event("requestfailed"):
        write(page, "We waited a hour.")
        held[0].continue_()
    expect(marks(page)).to_have_text(["a hour"])


def test_a_server_that_goes_and_comes_back(page):
    page.route("**/api/suggest", lambda route: route.abort())
    text(page).fill(TWO)
    expect(page.get_by_role("alert")).to_contain_text("not answering")
    expect(page.locator("#status")).to_have_text("Not checked")
    page.unroute("**/api/suggest")
    expect(marks(page)).to_have_count(2)
    expect(page.locator("#problem")).to_be_empty()


def test_too_long_a_text_is_kept_and_named(page, client):
    most = client.get("/api/messages").json()["most_characters"]
    essay = "word " * (most // 5 + 1)
    write(page, essay)
    expect(page.get_by_role("alert")).to_contain_text(f"the limit is {most:,}")
    assert text(page).input_value() == essay


@pytest.mark.parametrize("page", [{**PHONE, "locale": "ja-JP"}], indirect=True)
def test_on_a_japanese_phone_the_card_leaves_its_mark_in_sight(page):
    assert page.evaluate("document.documentElement.scrollWidth") == 360
    heights = text(page).evaluate("area => [area.scrollHeight, area.clientHeight]")
    assert heights[0] == heights[1]
    page.touchscreen.tap(*centre(marks(page).nth(2)))
    card = page.get_by_role("dialog")
    expect(card).to_contain_text("入れましょう")
    expect(text(page)).not_to_be_focused()
    assert 0 < centre(page.locator("mark.current"))[1] < card.bounding_box()["y"]
