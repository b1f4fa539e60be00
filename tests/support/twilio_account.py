"""Settings for a Twilio stand-in, and a small app that records its webhooks."""

import threading
from http.server import BaseHTTPRequestHandler
from socketserver import ThreadingTCPServer
from types import SimpleNamespace
from urllib.parse import parse_qsl

from bot.base.settings import Settings


def settings_for(twilio, **changes):
    return Settings(
        **{
            "twilio_account_sid": twilio.account_sid,
            "twilio_auth_token": twilio.auth_token,
            "twilio_from_number": twilio.number,
            "twilio_api_url": twilio.url,
            **changes,
        }
    )


class RecordingApp(ThreadingTCPServer):
    """`answer(request)` gives the status, content type and body for all but /status."""

    daemon_threads = True

    def __init__(self):
        super().__init__(("127.0.0.1", 0), _Handler)
        self.url = f"http://127.0.0.1:{self.server_address[1]}"
        self.requests = []
        self.answer = lambda request: (200, "text/xml", "<Response/>")
        threading.Thread(target=self.serve_forever, args=(0.01,), daemon=True).start()

    def __exit__(self, *error):
        self.shutdown()
        self.server_close()

    def reply_with(self, verbs):
        self.answer = lambda request: (200, "text/xml", f"<Response>{verbs}</Response>")

    def forms(self, path):
        return [request.form for request in self.requests if request.path.startswith(path)]


class _Handler(BaseHTTPRequestHandler):
    def do_POST(self):
        body = self.rfile.read(int(self.headers["Content-Length"])).decode()
        form = dict(parse_qsl(body, keep_blank_values=True))
        request = SimpleNamespace(path=self.path, form=form, headers=self.headers)
        self.server.requests.append(request)
        is_callback = self.path.startswith("/status")
        status, kind, answer = (204, "", "") if is_callback else self.server.answer(request)
        self.send_response(status)
        self.send_header("Content-Type", kind)
        self.end_headers()
        self.wfile.write(answer.encode())

    def log_message(self, *args):
        pass
