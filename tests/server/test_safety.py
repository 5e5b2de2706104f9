import json
import socket
from threading import Event, Thread

import httpx
import pytest
from fastapi.testclient import TestClient
from hypothesis import given, settings
from hypothesis import strategies as st

from article_rules import Checker, Report
from article_rules.server.app import create_app
from article_rules.server.lanes import LONG_TEXT
from article_rules.server.limits import MOST_ACCENTS, MOST_BYTES, MOST_CHARACTERS

FORM = {"language": "en", "text": "I bought zeppelin."}
SITE = "https://school.example"
ODD = ["\ud83d", "\0", "😀", "\u0301", "\ufffc", "\u00ad", "İ", "ß", "\r\n", "{x}", "%", "'", '"']
texts = st.lists(
    st.sampled_from([*ODD, " ", "a ", "The ", "an", "car", "I bought ", "."]) | st.text(max_size=3)
).map("".join)


@pytest.fixture(scope="module")
def checker():
    return Checker()


def in_process(checker, **options):
    return TestClient(create_app(checker, **options), base_url="http://localhost")


@pytest.mark.parametrize(
    ("host", "status"),
    [
        *((host, 200) for host in ("localhost:1", "LOCALHOST", "[::1]:80", "127.0.0.1")),
        *((host, 400) for host in ("other.example", "127.0.0.1.other.example", "a@localhost", "[")),
    ],
)
def test_the_host_is_checked(client, host, status):
    reply = client.get("/v2/healthcheck", headers={"Host": host})
    assert reply.status_code == status
    assert reply.headers["content-security-policy"].startswith("default-src 'self'")


@pytest.mark.parametrize(
    "headers", [{"Origin": SITE}, {"Origin": "null"}, {"Sec-Fetch-Site": "cross-site"}]
)
def test_other_sites_are_refused(client, headers):
    reply = client.post("/v2/check", data=FORM, headers=headers)
    assert reply.status_code == 403
    assert "access-control-allow-origin" not in reply.headers


@pytest.mark.parametrize(
    "origin", ["moz-extension://1f0c-4e2a", "safari-web-extension://1F0C-4E2A"]
)
def test_a_refused_add_on_is_told_the_option_that_lets_it_in(checker, caplog, origin):
    asking = {"url": "/v2/check", "data": FORM, "headers": {"Origin": origin}}
    closed = in_process(checker)
    replies = [closed.post(**asking) for _ in range(2)]
    value = replies[1].text.partition("--allow-origin ")[2]
    assert caplog.text.count(f"--allow-origin {value}") == 1
    reply = in_process(checker, origins=[value]).post(**asking)
    assert (reply.status_code, reply.headers["access-control-allow-origin"]) == (200, origin)


@pytest.mark.parametrize("path", ["//v2/check", "/v2//check"])
def test_a_doubled_slash_reaches_the_route_and_its_guard(client, server, path):
    assert client.post(server + path, data=FORM).json()["language"]["code"] == "en"
    foreign = {"Sec-Fetch-Site": "cross-site"}
    assert client.get(server + path, params=FORM, headers=foreign).status_code == 403


def test_the_own_page_and_links_to_it_are_let_in(client, server):
    assert client.post("/v2/check", data=FORM, headers={"Origin": server}).status_code == 200
    assert client.get("/", headers={"Sec-Fetch-Site": "cross-site"}).status_code == 200


def test_hosts_and_origins_can_be_allowed(checker):
    client = in_process(checker, hosts=["Class.local"], origins=[f"{SITE}:443/"])
    headers = {"Host": "class.local:8081", "Origin": SITE}
    for reply, status in [
        (client.post("/v2/check", data=FORM, headers=headers), 200),
        (client.post("/v2/check", headers=headers), 400),
        (client.options("/", headers={**headers, "Access-Control-Request-Method": "POST"}), 200),
    ]:
        assert (reply.status_code, reply.headers["access-control-allow-origin"]) == (status, SITE)
    assert client.get("/v2/info", headers={"Origin": f"{SITE}.org"}).status_code == 403


@pytest.mark.parametrize("path", ["/api/suggest", "/v2/check"])
@pytest.mark.parametrize("chunked", [False, True])
def test_an_oversized_request_is_refused_before_its_end(client, path, chunked):
    rest = f"Content-Length: {10**12}\r\n\r\n"
    if chunked:
        rest = f"Transfer-Encoding: chunked\r\n\r\n{10**9:x}\r\n" + "a" * (MOST_BYTES + 1)
    with socket.create_connection(("127.0.0.1", client.base_url.port), 60) as connection:
        connection.sendall(f"POST {path} HTTP/1.1\r\nHost: localhost\r\n{rest}".encode())
        assert connection.recv(12) == b"HTTP/1.1 413"


def test_a_pile_of_accents_is_refused(client):
    text = "e" + "\u0301" * MOST_ACCENTS
    assert client.post("/api/suggest", json={"text": text}).status_code == 200
    assert client.post("/api/suggest", json={"text": f"{text}\u00ad\u0316"}).status_code == 400


def test_a_text_over_the_limit_is_refused(client):
    text = " " * MOST_CHARACTERS
    assert client.post("/api/suggest", json={"text": text}).status_code == 200
    assert client.post("/api/suggest", json={"text": f"{text} "}).status_code == 413
    assert client.post("/v2/check", data={**FORM, "text": f"{text} "}).status_code == 413


@pytest.mark.parametrize(
    "body",
    [
        b"",
        b"[]",
        b'{"text": 1}',
        b'{"text": "\xff"}',
        b'{"text": "a", "all": "yes"}',
        rb'{"text": "a", "lang": "\ud800"}',
        pytest.param(b"[" * 100_000, id="deep"),
        pytest.param(b'{"text": ' + b"9" * 100_000 + b"}", id="huge"),
    ],
)
def test_a_malformed_question_gets_400(client, body):
    reply = client.post("/api/suggest", content=body)
    assert (reply.status_code, list(reply.json())) == (400, ["error"])


@pytest.mark.parametrize(
    ("path", "status"),
    [
        ("/api/usage", 400),
        ("/api/usage?word=%00", 400),
        ("/api/messages?lang=../en", 400),
        ("/api/%ff", 404),
        ("/v2/words", 404),
        ("/static/%00", 404),
        ("/static/%2e%2e/app.py", 404),
        pytest.param("/static/" + "a" * 5000, 404, id="long"),
    ],
)
def test_a_bad_address_is_the_clients_fault(client, path, status):
    assert client.get(path).status_code == status


@settings(max_examples=40)
@given(texts, texts)
def test_any_text_gets_an_answer(client, text, markup):
    reply = client.post("/api/suggest", content=json.dumps({"text": text, "all": True}))
    assert reply.status_code == 200
    parts = [{"text": text}, {"markup": markup, "interpretAs": text}, {"text": markup}]
    data = json.dumps({"annotation": parts})
    assert client.post("/v2/check", data={"language": "en", "data": data}).status_code == 200


def test_nothing_of_a_request_is_logged(serving):
    with serving() as (url, log), httpx.Client(base_url=url, trust_env=False) as client:
        assert client.get("/v2/check", params=FORM).status_code == 200
        assert client.get("/v2/check?text=zeppelin").status_code == 400
    assert "zeppelin" not in log.read_text()


def test_a_fault_is_logged_without_the_text(checker, monkeypatch, caplog):
    monkeypatch.setattr(checker, "check", lambda document, **_: {}[document.source])
    assert in_process(checker).post("/v2/check", data=FORM).status_code == 500
    assert "KeyError" in caplog.text
    assert "zeppelin" not in caplog.text


def test_long_texts_do_not_hold_up_a_short_one(checker, monkeypatch):
    begun, released, finished = Event(), Event(), Event()

    def check(document, **_):
        if len(document.source) > LONG_TEXT:
            begun.set()
            released.wait(30)
            finished.set()
        return Report(document, [])

    monkeypatch.setattr(checker, "check", check)
    with in_process(checker) as client:
        long = {"json": {"text": "a" * (LONG_TEXT + 1)}}
        senders = [Thread(target=client.post, args=["/api/suggest"], kwargs=long) for _ in range(3)]
        for sender in senders:
            sender.start()
        assert begun.wait(30)
        assert client.post("/v2/check", data=FORM).status_code == 200
        assert not finished.is_set()
        released.set()
        for sender in senders:
            sender.join()
