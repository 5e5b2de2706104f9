"""What pygls leaves to us: an answer to every request, and a channel with nothing else on it."""

import os
import sys
from typing import Any, BinaryIO

from lsprotocol import types
from pygls.exceptions import JsonRpcException
from pygls.protocol import LanguageServerProtocol

_KEPT_BY_US = (
    types.TEXT_DOCUMENT_DID_OPEN,
    types.TEXT_DOCUMENT_DID_CHANGE,
    types.TEXT_DOCUMENT_DID_CLOSE,
)


class Protocol(LanguageServerProtocol):
    def __init__(self, *arguments: Any) -> None:
        super().__init__(*arguments)
        for method in _KEPT_BY_US:
            del self.fm.builtin_features[method]

    @property
    def was_shut_down(self) -> bool:
        return self._shutdown

    def structure_message(self, data: dict[str, Any]) -> Any:
        """pygls drops a request that it cannot take, and the editor would wait for ever."""
        if "jsonrpc" not in data:
            return data
        # pygls cannot read a message of an unknown method unless it has parameters.
        if isinstance(method := data.get("method"), str) and not self.get_message_type(method):
            data.setdefault("params", None)
        if self._shutdown:
            self._refuse(data, types.ErrorCodes.InvalidRequest, "The server has been shut down.")
        try:
            return super().structure_message(data)  # type: ignore[no-untyped-call,unused-ignore]
        except JsonRpcException:
            if not self._shutdown:
                self._refuse(data, types.ErrorCodes.InvalidParams, "The request is malformed.")
            raise

    def _refuse(self, data: dict[str, Any], code: types.ErrorCodes, message: str) -> None:
        if "method" in data and isinstance(data.get("id"), int | str):
            self._send_response(data["id"], error=types.ResponseError(code, message))


def private_output() -> BinaryIO:
    """Standard output, for the protocol alone: whatever else is printed goes to standard error."""
    channel = os.fdopen(os.dup(sys.stdout.fileno()), "wb")
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())
    return channel
