"""The least that any Twilio app does: check the signature and return TwiML.

It is served exactly as Previsit is, so that only the applications differ.
"""

import os
import socket
import sys

from flask import Flask, Response, abort, request
from twilio.request_validator import RequestValidator
from twilio.twiml.messaging_response import MessagingResponse

from bot.serving.web_server import run_gunicorn

app = Flask(__name__)
validator = RequestValidator(os.environ["TWILIO_AUTH_TOKEN"])
address = os.environ["PREVISIT_URL"] + "/twilio/sms"


@app.post("/twilio/sms")
def sms() -> Response:
    if not validator.validate(address, request.form, request.headers["X-Twilio-Signature"]):
        abort(403)
    twiml = MessagingResponse()
    twiml.message("Thank you.")
    return Response(str(twiml), mimetype="text/xml")


@app.get("/healthz")
def healthz() -> str:
    return "ok"


if __name__ == "__main__":
    listener = socket.create_server(("127.0.0.1", int(os.environ["PORT"])), backlog=2048)
    run_gunicorn(app, listener, int(sys.argv[1]), ready=lambda: None)
