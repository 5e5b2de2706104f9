import pytest

from article_rules.classroom.item import REPLIES, filled
from article_rules.explain.catalogue import languages


def test_each_item_has_the_same_key_in_every_language(client):
    asked = {"reason": "vowel-sound", "text": "My father is a honest man."}
    items = client.post("/api/practice", json=asked).json()["items"]
    assert len({item["text"] for item in items}) == 8
    assert [item["solution"] for item in items if item["own"]] == ["My father is an honest man."]
    for item in items:
        said = [item["said"][lang] for lang in languages()]
        [key] = {tuple(r for r in REPLIES if each["replies"][r]["right"]) for each in said}
        assert item["solution"] in [filled(item["text"], answer) for answer in key]
        assert len({each["explanation"] for each in said}) == len(said)


@pytest.mark.parametrize("asked", [{}, {"reason": "nonsense"}, {"reason": "role", "text": 1}])
def test_a_bad_wish_is_refused(client, asked):
    reply = client.post("/api/practice", json=asked)
    assert (reply.status_code, list(reply.json())) == (400, ["error"])
