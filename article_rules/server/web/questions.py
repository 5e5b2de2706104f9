"""Reading the JSON body of a request."""

import json
from typing import Any, TypeVar

from pydantic import BaseModel, ValidationError

from article_rules.errors import ArticlesError

_Question = TypeVar("_Question", bound=BaseModel)


def question(model: type[_Question], body: bytes, example: str) -> _Question:
    cure = f"Send JSON in UTF-8, like {example}."
    try:
        # Pydantic's own parser refuses half of a surrogate pair, which a browser may send.
        return model.model_validate(json.loads(body.decode("utf-8-sig")))
    except ValidationError as error:
        first = error.errors()[0]
        cause = f'"{first["loc"][0]}": {first["msg"]}' if first["loc"] else "Not an object"
        raise ArticlesError(f"{cause}. {cure}") from error
    except (ValueError, RecursionError) as error:
        raise ArticlesError(f"The request cannot be read. {cure}") from error


def described(model: type[BaseModel]) -> dict[str, Any]:
    """A route reads its body itself, to bound it, so FastAPI has to be told its form."""
    content = {"application/json": {"schema": model.model_json_schema()}}
    return {"requestBody": {"required": True, "content": content}}
