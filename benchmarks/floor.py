"""The least that any Twilio app does: check the signature and return TwiML."""

import os

from flask import Flask, Response, abort, request
from twilio.request_validator import RequestValidator
from twilio.twiml.messaging_response import MessagingResponse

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
