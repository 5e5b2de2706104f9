"""Answers and errors, in the form that each route's clients expect."""

import json

from fastapi import Response


def json_reply(content: object, status: int = 200) -> Response:
    # Escaped to ASCII, even half of a surrogate pair goes back as it came.
    return Response(json.dumps(content), status, media_type="application/json")


def error_reply(path: str, status: int, message: str) -> Response:
    if path.startswith("/api/"):
        return json_reply({"error": message}, status)
    # LanguageTool's clients take any JSON for a result.
    return Response(f"Error: {message}".encode(errors="replace"), status, media_type="text/plain")
