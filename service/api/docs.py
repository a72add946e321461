"""The specification, and a browser for it that needs no internet."""

from flask import Blueprint, Response, current_app
from swagger_ui_bundle import swagger_ui_path

from service.api.replies import json_reply
from service.api.spec import specification

routes = Blueprint("docs", __name__, static_folder=swagger_ui_path, static_url_path="/swagger-ui")


@routes.get("/openapi.json")
def openapi() -> Response:
    return json_reply(specification())


@routes.get("/docs")
def browser() -> Response:
    return current_app.send_static_file("docs.html")
