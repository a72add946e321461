"""Replies in JSON, and the addresses in them."""

from urllib.parse import urlencode

import orjson
from flask import Response, request

from service.api.services import services


def json_reply(
    document: object, status: int = 200, media_type: str = "application/json"
) -> Response:
    return Response(orjson.dumps(document), status, content_type=media_type)


def base_url() -> str:
    return services().settings.public_url or request.url_root.rstrip("/")


def link(path: str, **query: object) -> str:
    return f"{base_url()}{path}?{urlencode(query)}"
