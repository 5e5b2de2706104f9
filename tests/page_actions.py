"""What a user does on the web page, and sees there."""

from playwright.sync_api import expect

PHONE = {"viewport": {"width": 360, "height": 700}, "has_touch": True, "is_mobile": True}


def text(page):
    return page.locator("#text")


def marks(page):
    return page.locator("mark.mistake")


def settle(page):
    expect(text(page)).to_have_attribute("aria-busy", "false")


def write(page, essay):
    text(page).fill(essay)
    settle(page)


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def centre(mark):
    box = mark.bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def choose(page, mark):
    settle(page)
    page.mouse.click(*centre(mark))
    return page.get_by_role("dialog")
