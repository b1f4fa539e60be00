"""One HTTP exchange with the EHR or its sign-in server, bounded in time and size."""

import json
import time
from collections.abc import Mapping
from dataclasses import dataclass

import requests
import urllib3

from bot.ehr import EhrError
from bot.ehr.elements import Json

_LARGEST_ANSWER_BYTES = 30_000_000


@dataclass(frozen=True)
class Reply:
    status: int
    # Empty unless the answer was a JSON object.
    body: Json
    location: str

    @property
    def ok(self) -> bool:
        return 200 <= self.status < 300


class Transport:
    def __init__(self, timeout: float) -> None:
        self._timeout = timeout
        self._session = requests.Session()
        # With no auth of its own, requests would put a .netrc password in place of our token.
        self._session.auth = lambda request: request

    def close(self) -> None:
        self._session.close()

    def send(
        self,
        method: str,
        url: str,
        headers: Mapping[str, str],
        body: bytes | Mapping[str, str] | None = None,
    ) -> Reply:
        """Follows no redirect, so nothing reaches an address that we did not choose."""
        deadline = time.monotonic() + self._timeout
        try:
            with self._session.request(
                method,
                url,
                headers=headers,
                data=body,
                timeout=self._timeout,
                allow_redirects=False,
                stream=True,
            ) as response:
                content = _read(response, deadline)
        except requests.exceptions.SSLError:
            raise EhrError(
                "The EHR's TLS certificate is not trusted. If it comes from the clinic's own "
                "authority, name that authority's file in REQUESTS_CA_BUNDLE."
            ) from None
        except (requests.Timeout, urllib3.exceptions.TimeoutError, TimeoutError):
            raise EhrError(f"The EHR did not answer within {self._timeout:g} seconds.") from None
        except (requests.exceptions.InvalidHeader, UnicodeError):
            raise EhrError("The token for the EHR holds a line break or an odd letter.") from None
        except (requests.RequestException, urllib3.exceptions.HTTPError, ValueError):
            raise EhrError("The EHR could not be reached. Check that it is up.") from None
        return Reply(response.status_code, _parsed(content), response.headers.get("Location", ""))


def _read(response: requests.Response, deadline: float) -> bytearray:
    content = bytearray()
    while chunk := response.raw.read1(65536, decode_content=True):
        content += chunk
        if len(content) > _LARGEST_ANSWER_BYTES:
            raise EhrError(f"The EHR sent over {_LARGEST_ANSWER_BYTES // 10**6} MB in one answer.")
        if time.monotonic() > deadline:
            raise TimeoutError
    return content


def _parsed(content: bytearray) -> Json:
    try:
        body = json.loads(content)
    except (ValueError, RecursionError):
        return {}
    return body if isinstance(body, dict) else {}
