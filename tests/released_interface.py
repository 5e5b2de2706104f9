"""Lists what programs may rely on, a line for each name, flag, route and JSON key.

`tests/released/interface.txt` is what this prints at commit 3d280a3, in an empty folder.
"""

import dataclasses
import inspect
import json
from pathlib import Path

from fastapi.testclient import TestClient
from typer.main import get_command
from typer.testing import CliRunner

import article_rules
from article_rules import metrics
from article_rules.cli.main import application
from article_rules.configuration import Configuration
from article_rules.explain.catalogue import messages
from article_rules.server.app import create_app

TEXT = "I bought car."
FILES = {
    "source.txt": "I bought car .\n",
    "right.txt": "I bought a car .\n",
    "gold.m2": "S I bought car .\nA 2 2|||ArtOrDet|||a|||REQUIRED|||-NONE-|||0\n",
    "essays.jsonl": json.dumps({"text": TEXT, "refs": ["I bought the car."]}),
}
COMMANDS = [
    ["suggest", TEXT, "--top", "2"],
    ["check", "source.txt"],
    ["rules", "search", "car"],
    ["rules", "stats"],
    ["evaluate", "learner", "essays.jsonl"],
    ["evaluate", "native", "right.txt"],
    ["score", "m2", "--gold", "gold.m2", "right.txt"],
    ["score", "green", "--source", "source.txt", "--ref", "right.txt", "right.txt"],
    ["score", "gleu", "--source", "source.txt", "--ref", "right.txt", "right.txt"],
]
ROUTES = [
    ("POST", "/api/suggest", {"json": {"text": TEXT, "all": False, "lang": "en"}}),
    ("GET", "/api/usage", {"params": {"word": "car"}}),
    ("GET", "/api/messages", {}),
    ("POST", "/v2/check", {"data": {"text": TEXT, "language": "en-US"}}),
    ("GET", "/v2/check", {"params": {"text": "", "language": "auto"}}),
    *(("GET", f"/v2/{name}", {}) for name in ("languages", "info", "maxtextlength", "healthcheck")),
    ("GET", "/", {}),
]
# Their keys are data.
OPEN_TABLES = {"conditions", "page", "titles", "languages", "paths"}


def interface():
    for name, content in FILES.items():
        Path(name).write_text(content)
    return {
        *_names(),
        *_flags(get_command(application()), "articles"),
        *_outputs(),
        *_routes(),
        *(f"reason {name}" for name in messages("en")["reason"]),
        *(f"configuration {field.name}" for field in dataclasses.fields(Configuration)),
    }


def _names():
    for module in (article_rules, metrics):
        for name in module.__all__:
            thing = getattr(module, name)
            yield from _parameters(name, thing)
            if inspect.isclass(thing) and not issubclass(thing, Exception):
                for member, value in inspect.getmembers(thing):
                    if not member.startswith("_"):
                        yield from _parameters(f"{name}.{member}", value)


def _parameters(name, thing):
    yield f"python {name}"
    if inspect.isfunction(thing) or dataclasses.is_dataclass(thing) or name == "Checker":
        for place, each in enumerate(inspect.signature(thing).parameters.values()):
            yield f"python {name}({each.name})"
            if each.kind is not each.KEYWORD_ONLY:
                yield f"python {name}({each.name}) is number {place}"
            if each.default is not each.empty:
                yield f"python {name}({each.name}={each.default!r})"


def _flags(command, name):
    yield name
    yield from (f"{name} {flag}" for each in command.params for flag in each.opts if flag[0] == "-")
    for word, inner in getattr(command, "commands", {}).items():
        yield from _flags(inner, f"{name} {word}")


def _outputs():
    def run(name, *arguments):
        result = CliRunner().invoke(application(), [*arguments, "--json"], catch_exceptions=False)
        record = json.loads(result.stdout)
        return record, [f"{name} exits with {result.exit_code}", *_keys(record, f"{name} prints ")]

    for command in COMMANDS:
        name = " ".join(command[: 1 if command[0] in ("suggest", "check") else 2])
        record, lines = run(name, *command)
        yield from lines
        if name == "check":
            yield from run("rules show", "rules", "show", record["rule"]["id"])[1]


def _routes():
    client = TestClient(create_app(article_rules.Checker()), base_url="http://localhost")
    for method, path, request in ROUTES:
        reply = client.request(method, path, **request)
        yield f"{method} {path} answers {reply.status_code}"
        if "json" in reply.headers["content-type"]:
            yield from _keys(reply.json(), f"{method} {path} sends ")


def _keys(value, path):
    if isinstance(value, list):
        for item in value:
            yield from _keys(item, f"{path}[]")
    elif isinstance(value, dict):
        for key, item in value.items():
            yield f"{path}.{key}"
            if key not in OPEN_TABLES:
                yield from _keys(item, f"{path}.{key}")


if __name__ == "__main__":
    print("\n".join(sorted(interface())))
