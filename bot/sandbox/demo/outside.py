"""The world outside the service: the phones on the stand-in, and the mailbox.

They live in the process that started the demo. The demo's page reaches them over loopback.
"""

import threading
from collections.abc import Iterator
from contextlib import contextmanager

from flask import Flask, Response, abort, jsonify, request
from markupsafe import escape
from werkzeug.serving import make_server

from bot.sandbox.mailbox import Mailbox
from bot.sandbox.twilio import TwilioStandIn

# In the demo's data folder.
ADDRESS_FILE = "outside"


@contextmanager
def serve_outside(twilio: TwilioStandIn, mailbox: Mailbox) -> Iterator[str]:
    server = make_server("127.0.0.1", 0, _app(twilio, mailbox), threaded=True)
    threading.Thread(target=server.serve_forever, args=(0.05,), daemon=True).start()
    try:
        yield f"http://127.0.0.1:{server.port}"
    finally:
        server.shutdown()
        server.server_close()


def _app(twilio: TwilioStandIn, mailbox: Mailbox) -> Flask:
    app = Flask(__name__, static_folder=None)

    @app.post("/look")
    def look() -> Response:
        thread = twilio.thread(request.get_json()["phone"])
        return jsonify(
            texts=[
                {"mine": text.sender == "patient", "body": text.body}
                for text in thread
                if text.error_code is None
            ],
            mail=[{"to": mail.to, "subject": mail.subject} for mail in mailbox.messages],
        )

    @app.post("/text")
    def text() -> Response:
        sent = request.get_json()
        # In a thread, since the webhook needs the web server that is waiting for this answer.
        threading.Thread(
            target=twilio.text, args=(sent["phone"], sent["body"]), daemon=True
        ).start()
        return Response(status=202)

    @app.get("/mail/<int:number>")
    def mail(number: int) -> str:
        if number >= len(mailbox.messages):
            abort(404)
        found = mailbox.messages[number]
        return found.html or f"<pre>{escape(found.text)}</pre>"

    return app
