"""The web server's port, taken before anything else starts so that a busy one fails early."""

import errno
import socket
import time

from bot.base.settings import Settings
from flows.errors import Refused

# After a crash, the last run's web processes take a moment to notice and let go of the port.
_HANDOVER_SECONDS = 2


def listen(settings: Settings) -> socket.socket:
    host, port = settings.host.strip("[]"), settings.port
    deadline = time.monotonic() + _HANDOVER_SECONDS
    while True:
        try:
            return socket.create_server(
                (host, port),
                family=socket.AF_INET6 if ":" in host else socket.AF_INET,
                dualstack_ipv6=host == "::" and socket.has_dualstack_ipv6(),
                backlog=2048,
            )
        except OSError as error:
            if error.errno == errno.EACCES:
                raise Refused(f"PORT {port} needs special rights. Choose one from 1024.") from None
            if error.errno != errno.EADDRINUSE:
                raise Refused(
                    "PREVISIT_HOST is not an address of this computer. Try 127.0.0.1 or 0.0.0.0."
                ) from None
            if time.monotonic() > deadline:
                raise Refused(
                    f"PORT {port} is already in use. Stop what uses it, or set another PORT."
                ) from None
        time.sleep(0.1)


def local_address(settings: Settings) -> str:
    """Where a browser on this computer finds the web server."""
    host = settings.host.strip("[]")
    host = {"0.0.0.0": "127.0.0.1", "::": "::1"}.get(host, host)
    return f"http://[{host}]:{settings.port}" if ":" in host else f"http://{host}:{settings.port}"
