"""The stand-in's HTTP server."""

import socket
import threading
from contextlib import suppress
from http.server import BaseHTTPRequestHandler
from socketserver import ThreadingTCPServer
from typing import Any
from urllib.parse import parse_qsl, urlsplit

from bot.sandbox.twilio.api import Api, Response


class Server(ThreadingTCPServer):
    """Serves on loopback from the moment it is made until `stop()`."""

    allow_reuse_address = True
    daemon_threads = True
    request_queue_size = 128

    def __init__(self, api: Api, port: int) -> None:
        super().__init__(("127.0.0.1", port), _Handler)
        self.api = api
        self.connections: set[socket.socket] = set()
        threading.Thread(
            target=self.serve_forever, args=(0.02,), name="twilio-stand-in", daemon=True
        ).start()

    def stop(self) -> None:
        self.shutdown()
        self.server_close()
        for connection in self.connections.copy():
            with suppress(OSError):
                connection.shutdown(socket.SHUT_RDWR)


class _Handler(BaseHTTPRequestHandler):
    server: Server
    protocol_version = "HTTP/1.1"
    disable_nagle_algorithm = True

    def handle(self) -> None:
        self.server.connections.add(self.connection)
        try:
            with suppress(ConnectionError):  # Chaos runs kill clients in mid-request.
                super().handle()
        finally:
            self.server.connections.discard(self.connection)

    def do_GET(self) -> None:
        self._answer(urlsplit(self.path).query)

    def do_POST(self) -> None:
        length = int(self.headers.get("Content-Length", 0))
        form = self.rfile.read(length)
        if len(form) == length:
            self._answer(form.decode(errors="replace"))

    def log_message(self, format: str, *args: Any) -> None:
        """Stay silent: request lines hold phone numbers."""

    def _answer(self, encoded: str) -> None:
        outcome = self.server.api.answer(
            self.command,
            self.path,
            self.headers.get("Authorization", ""),
            dict(parse_qsl(encoded, keep_blank_values=True)),
        )
        if isinstance(outcome, Response):
            body = outcome.body.encode()
            self.send_response(outcome.status)
            self.send_header("Content-Type", outcome.content_type)
            self.send_header("Content-Length", str(len(body)))
            self.end_headers()
            self.wfile.write(body)
            return
        if outcome == "hang":
            self.rfile.read(1)  # Returns when the client gives up.
        self.close_connection = True
