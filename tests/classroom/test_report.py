import csv
import io

import pytest
from lxml import html
from marked_essays import essay, mark

from article_rules.classroom.report_csv import report_csv
from article_rules.classroom.report_html import SHARE_OF_ERRORS_FOUND, report_html
from article_rules.classroom.summary import Class, Unread
from article_rules.correcting.status import Status

MARKUP = '<img src=x onerror="alert(1)">'


@pytest.fixture(scope="module")
def group():
    first = essay(
        "It was best day. It has tallest tower.\n\nWe came by a bus. I like dog.",
        mark("day", "the", "superlative"),
        mark("tower", "the", "superlative"),
        mark("bus", "", "transport"),
        mark("dog", "", "native-use", status=Status.DOUBT),
        name="佐藤花子.txt",
    )
    second = essay(
        f"She is a nicest girl. {MARKUP}", mark("girl", "the", "superlative", 0.6), name=MARKUP
    )
    return Class([first, second], [Unread("kim.docx", "class/kim.docx is damaged.")])


def texts(page, path):
    return [" ".join(each.text_content().split()) for each in page.xpath(path)]


def rows(group):
    return list(csv.DictReader(io.StringIO(report_csv(group).decode("utf-8-sig"), newline="")))


def test_the_chart_has_the_commonest_point_first(group):
    page = html.fromstring(report_html(group, "en"))
    assert texts(page, "//table[@class='chart']/tbody/tr") == [
        "Superlatives 3 2 of 2",
        "Means of travel 1 1 of 2",
    ]
    widths = page.xpath("//table[@class='chart']//span/@style")
    assert widths == ["--share: 1.00", "--share: 0.33"]


def test_a_points_sentences_come_from_different_writers_first(group):
    page = html.fromstring(report_html(group, "en"))
    assert texts(page, "//*[@id='point-superlative']//li/span") == [
        "It was the best day.",
        "She is athe nicest girl.",
        "It has the tallest tower.",
    ]


def test_each_writer_has_a_rate_and_a_marked_essay(group):
    page = html.fromstring(report_html(group, "en"))
    row = texts(page, "//table[@class='writers']/tbody/tr[1]/*")
    assert row == ["佐藤花子.txt", "16", "3", "1", "18.8†", "Superlatives · Means of travel"]
    prose = "//*[@id='essay-1']/div/p"
    assert texts(page, prose) == [
        "It was the1 best day. It has the2 tallest tower.",
        "We came by a3 bus. I like dog4.",
    ]
    marks = [(each.tag, each.text) for each in page.xpath(f"{prose}/*[not(self::sup)]")]
    assert marks == [("ins", "the"), ("ins", "the"), ("del", "a"), ("u", "dog")]
    assert page.xpath("//*[@id='essay-1']//ol/@start") == ["1", "3"]


def test_the_page_says_what_it_is_not_and_what_was_not_read(group):
    text = html.fromstring(report_html(group, "en")).text_content()
    assert "not a grade" in text
    assert f"about {SHARE_OF_ERRORS_FOUND:.0%} of" in text
    assert "class/kim.docx is damaged." in text


@pytest.mark.parametrize("lang", ["en", "ja"])
def test_the_page_needs_no_other_file_and_markup_stays_text(group, lang):
    page = html.fromstring(report_html(group, lang))
    assert page.xpath("//img | //script | //link | //@src") == []
    assert {href[1:] for href in page.xpath("//@href")} <= set(page.xpath("//@id"))
    assert MARKUP in texts(page, "//*[@id='essay-2']/div/p")[0]


def test_anonymous_hides_every_name_and_the_order_of_the_files(group):
    hidden = group.anonymous("en")
    for output in (report_html(hidden, "en"), report_csv(hidden)):
        assert not any(name in output.decode() for name in ("佐藤", "kim", "class/"))
    backwards = Class(group.essays[::-1], group.unread).anonymous("en")
    assert report_html(backwards, "en") == report_html(hidden, "en")


def test_a_class_without_english_has_a_report():
    page = html.fromstring(report_html(Class([essay("")]), "en"))
    assert texts(page, "//table[@class='writers']/tbody/tr/td") == ["No English was checked."]


def test_the_table_has_a_row_for_each_file_and_opens_as_unicode(group):
    assert report_csv(group).startswith(b"\xef\xbb\xbffile,words,changes,doubts,")
    first, _, unread = rows(group)
    assert (first["meal"], "doubt-known" in first) == ("0", False)
    assert {name: value for name, value in first.items() if value != "0"} == {
        "file": "佐藤花子.txt",
        "words": "16",
        "changes": "3",
        "doubts": "1",
        "superlative": "2",
        "transport": "1",
    }
    assert {name: value for name, value in unread.items() if value} == {"file": "kim.docx"}


@pytest.mark.parametrize(
    ("name", "cell"),
    [
        ("=SUM(A1).txt", "'=SUM(A1).txt"),
        ("+1.txt", "'+1.txt"),
        ("-1.txt", "'-1.txt"),
        ("@a.txt", "'@a.txt"),
        ("＝1.txt", "'＝1.txt"),
        ("\t=1.txt", "' =1.txt"),
        ("a;=1.txt", "a;'=1.txt"),
        ("a\n=1.txt", "a =1.txt"),
        ('Lee, "Jo"-2.txt', 'Lee, "Jo"-2.txt'),
    ],
)
def test_a_name_is_never_a_formula(name, cell):
    assert rows(Class([essay("Hello.", name=name)]))[0]["file"] == cell
