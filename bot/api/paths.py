"""Ids in paths. A record number can hold a slash, which a caller writes as %2F."""

from collections.abc import Iterable
from urllib.parse import quote, unquote
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from bot.base.errors import Invalid
from bot.records.fields import LONGEST_ID

PREFIX = "/api/v1"


def keeping_paths_encoded(app: WSGIApplication) -> WSGIApplication:
    """WSGI decodes a path before it is routed, which would split such an id in two."""

    def route(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        decoded = environ.get("PATH_INFO", "")
        if decoded.startswith(f"{PREFIX}/"):
            as_sent = environ.get("RAW_URI", "").partition("?")[0]
            is_whole = as_sent.startswith(PREFIX) and unquote(as_sent, "latin-1") == decoded
            environ["PATH_INFO"] = as_sent if is_whole else quote(decoded, encoding="latin-1")
        return app(environ, start_response)

    return route


def read_id(name: str, encoded: str) -> str:
    text = unquote(encoded, errors="surrogateescape")
    if len(text) > LONGEST_ID or not text.isprintable():
        raise Invalid(name, f"Use at most {LONGEST_ID} printable characters.")
    return text
