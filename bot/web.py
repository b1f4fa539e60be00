"""The web application: Twilio's webhooks, the API and the console."""

import logging

from flask import Flask, Response, request
from werkzeug.exceptions import HTTPException

from bot.api.metrics import serve_metrics
from bot.api.paths import PREFIX, keeping_paths_encoded
from bot.api.problems import http_problem
from bot.api.routes import api_routes
from bot.console.errors import http_error_page
from bot.console.routes import console_routes
from bot.context import Clinic
from bot.staff_links.routes import link_pages
from bot.store import StoreUnavailable
from bot.upkeep.limits import LARGEST_REQUEST_BYTES
from bot.webform.routes import form_routes
from bot.webhooks.twilio_sms import with_twilio_webhooks

log = logging.getLogger(__name__)


def create_app(clinic: Clinic) -> Flask:
    app = Flask(__name__, static_folder=None)
    routed = keeping_paths_encoded(app.wsgi_app)
    app.wsgi_app = with_twilio_webhooks(clinic, routed)  # type: ignore[method-assign, assignment]
    app.extensions["clinic"] = clinic
    app.config["MAX_CONTENT_LENGTH"] = LARGEST_REQUEST_BYTES
    app.add_url_rule("/metrics", view_func=serve_metrics)
    app.register_blueprint(api_routes())
    app.register_blueprint(link_pages())
    app.register_blueprint(console_routes())
    app.register_blueprint(form_routes())

    @app.get("/healthz")
    def healthz() -> Response:
        clinic.store.cache_version()
        return Response('{"status": "ok"}', mimetype="application/json")

    @app.errorhandler(StoreUnavailable)
    def store_unavailable(error: StoreUnavailable) -> Response:
        log.warning("the store is unavailable")
        return Response(status=503, headers={"Retry-After": "5"})

    @app.errorhandler(HTTPException)
    def http_error(error: HTTPException) -> Response | HTTPException:
        if request.path.startswith(f"{PREFIX}/"):
            return http_problem(error)
        is_for_people = request.path.startswith("/console") or error.code == 404
        return http_error_page(error) if is_for_people else error

    return app
