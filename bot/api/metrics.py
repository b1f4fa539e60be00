"""/metrics, for Prometheus with an API token."""

from flask import Response

from bot.api.authentication import callers_token
from bot.api.problems import refusal_problem
from bot.http.current_clinic import current_clinic
from flows.errors import Refused


def serve_metrics() -> Response:
    clinic = current_clinic()
    try:
        callers_token(clinic)
    except Refused as refusal:
        return refusal_problem(refusal)
    # Loaded only where Prometheus is used.
    from bot.upkeep.metrics import metrics_text

    return Response(
        metrics_text(clinic),
        content_type="text/plain; version=0.0.4; charset=utf-8",
        headers={"Cache-Control": "no-store"},
    )
