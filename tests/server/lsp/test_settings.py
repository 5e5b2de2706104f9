import json
from dataclasses import fields
from pathlib import Path

import pytest
from lsprotocol.types import DiagnosticSeverity

from article_rules.explain.catalogue import languages
from article_rules.server.lsp.settings import SEVERITIES, Settings, read_settings, section

MANIFEST = Path(__file__).parents[3] / "editors/vscode/package.json"


@pytest.mark.parametrize("sent", [{"lang": "ja"}, {"articles": {"lang": "ja"}, "other": {}}])
def test_the_table_is_found_alone_or_among_others(sent):
    assert read_settings(section(sent)) == Settings(lang="ja")


@pytest.mark.parametrize("sent", [None, [], "ja", {"articles": 3}])
def test_what_is_no_table_sets_nothing(sent):
    assert section(sent) == {}


@pytest.mark.parametrize(
    ("key", "value"),
    [("lang", "fr"), ("lang", ["ja"]), ("doubts", "no"), ("delay", -1), ("doubtSeverity", "loud")],
)
def test_a_wrong_value_is_named_and_the_others_hold(key, value):
    settings = read_settings({key: value, "changeSeverity": "Error"})
    [fault] = settings.faults
    assert f"articles.{key} must be" in fault
    assert settings == Settings(change_severity=DiagnosticSeverity.Error, faults=(fault,))


def test_the_vs_code_extension_offers_the_servers_settings():
    offered = json.loads(MANIFEST.read_text("utf-8"))["contributes"]["configuration"]["properties"]
    table = {key.removeprefix("articles."): value["default"] for key, value in offered.items()}
    assert read_settings(table) == Settings()
    assert {key.lower() for key in table} - {"path"} == {
        field.name.replace("_", "") for field in fields(Settings)
    } - {"faults"}
    assert offered["articles.lang"]["enum"] == ["", *languages()]
    assert offered["articles.changeSeverity"]["enum"] == list(SEVERITIES)
