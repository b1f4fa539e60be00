"""The FHIR server: reading, searching page by page, and creating a resource once."""

import json
import re
from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache
from urllib.parse import urlencode, urljoin, urlsplit

from bot.base.settings import Settings
from bot.ehr import EhrError
from bot.ehr.elements import FHIR_ID, Json, child, children, path_of, text
from bot.ehr.smart import BackendSignIn
from bot.ehr.transport import Reply, Transport

Query = Sequence[tuple[str, str]]

_FHIR_JSON = "application/fhir+json"
_PAGE_SIZE = 100
_MOST_PAGES = 1000
_NOT_SUPPORTED = (400, 403, 404, 405, 422, 501)
_ADVICE = {
    401: "Check FHIR_TOKEN, or FHIR_CLIENT_ID and its key.",
    403: "Ask whoever runs it to allow this.",
    404: "Check that FHIR_URL is its FHIR R4 base address.",
    405: "It does not offer this.",
    429: "It is getting too many requests.",
}
# An OperationOutcome's other parts can quote the patient's data.
_ISSUE_CODES = ("structure", "required", "value", "invariant", "code-invalid", "business-rule")

_sign_in = lru_cache(maxsize=1)(BackendSignIn)


class FhirServer:
    """For one thread. Close it."""

    def __init__(self, settings: Settings) -> None:
        self.base = settings.fhir_url or ""
        self._settings = settings
        self._transport = Transport(settings.fhir_timeout.total_seconds())

    def close(self) -> None:
        self._transport.close()

    def url_of(self, path: str) -> str:
        return f"{self.base}/{path}"

    def read(self, path: str) -> Json | None:
        """None if the server says that there is no such resource, or no longer."""
        kind = path.partition("/")[0]
        reply = self._send("GET", self.url_of(path))
        if reply.status in (404, 410):
            return None
        return _expect(kind, reply, f"read a record of type {kind}")

    def read_if_allowed(self, path: str) -> Json:
        """For what we can do without. Empty if it is missing or withheld."""
        try:
            return self.read(path) or {}
        except EhrError as error:
            if error.status != 403:
                raise
            return {}

    def pages(self, kind: str, query: Query, include: Query = ()) -> Iterator[list[Json]]:
        """Each page's resources, of any type. Servers may ignore filters: check what comes."""
        query = [*query, ("_count", str(_PAGE_SIZE))]
        url = self.url_of(f"{kind}?{urlencode([*query, *include])}")
        reply = self._send("GET", url)
        if include and reply.status in _NOT_SUPPORTED:
            url = self.url_of(f"{kind}?{urlencode(query)}")
            reply = self._send("GET", url)
        first, visited, matches = url, {url}, set[str]()
        while True:
            bundle = _expect("Bundle", reply, f"search for records of type {kind}")
            resources = [child(entry, "resource") for entry in children(bundle, "entry")]
            yield resources
            matches |= {text(one, "id") for one in resources if one.get("resourceType") == kind}
            if link := _next_link(bundle):
                url = self._own_address(url, link)
            elif _PAGE_SIZE <= len(matches) < _total(bundle):
                # A full page, more to come and no link: such servers page by offset.
                url = f"{first}&_offset={len(matches)}"
            else:
                return
            if url in visited or len(visited) >= _MOST_PAGES:
                raise EhrError(f"The EHR's pages of type {kind} do not come to an end.")
            visited.add(url)
            reply = self._send("GET", url)

    def search(self, kind: str, query: Query) -> list[Json]:
        found = (one for page in self.pages(kind, query) for one in page)
        return list({text(r, "id"): r for r in found if r.get("resourceType") == kind}.values())

    def create_once(self, resource: Json) -> str:
        """The path of the resource with this one's identifier, created if there was none.

        It both searches first and creates conditionally, since servers ignore one or the other.
        The path is empty if the server took the resource without saying where.
        """
        kind, identifier = resource["resourceType"], children(resource, "identifier")[0]
        query = [("identifier", token(identifier["system"], identifier["value"]))]
        searched = True
        try:
            for found in self.search(kind, [*query, ("patient", resource["subject"]["reference"])]):
                if identifier["value"] in [i.get("value") for i in children(found, "identifier")]:
                    return path_of(found)
        except EhrError as error:
            if error.status not in _NOT_SUPPORTED:
                raise
            searched = False
        url, body = self.url_of(kind), json.dumps(resource).encode()
        reply = self._send("POST", url, body, {"If-None-Exist": urlencode(query, safe=":|")})
        if searched and reply.status in (400, 501):
            reply = self._send("POST", url, body)
        return _created_path(kind, reply)

    def _send(
        self, method: str, url: str, body: bytes | None = None, extra: Mapping[str, str] = {}
    ) -> Reply:
        # Without no-cache, some servers answer a repeated search from memory for a minute.
        headers = {"Accept": _FHIR_JSON, "Cache-Control": "no-cache", **extra}
        if body:
            headers |= {"Content-Type": _FHIR_JSON, "Prefer": "return=representation"}

        def send(bearer: str) -> Reply:
            signed = {"Authorization": f"Bearer {bearer}"} if bearer else {}
            return self._transport.send(method, url, headers | signed, body)

        settings = self._settings
        if not settings.fhir_client_id:
            fixed = settings.fhir_token.get_secret_value() if settings.fhir_token else ""
            return send(fixed.removeprefix("Bearer "))
        sign_in = _sign_in(settings)
        reply = send(bearer := sign_in.token(self._transport))
        return send(sign_in.token(self._transport, bearer)) if reply.status == 401 else reply

    def _own_address(self, current: str, link: str) -> str:
        """The link's path and query on our own origin, which is the only one to get the token."""
        ours = urlsplit(self.base)
        try:
            theirs = urlsplit(urljoin(current, link))
            ports = {ours.port, theirs.port}
            same = theirs.hostname == ours.hostname and (
                len(ports) == 1 or ports <= {None, 80, 443}
            )
        except ValueError:
            same = False
        if not same:
            raise EhrError(
                "The EHR's link to its next page leads to another server, so Previsit did not "
                "follow it. Set FHIR_URL to the address by which the EHR knows itself."
            )
        return ours._replace(path=theirs.path, query=theirs.query).geturl()


def token(system: str | None, value: str) -> str:
    """An identifier as a search value."""
    return "|".join(re.sub(r"([\\|,$])", r"\\\1", part) for part in (system, value) if part)


def _next_link(bundle: Json) -> str:
    links = (link.get("url") for link in children(bundle, "link") if link.get("relation") == "next")
    return next((url for url in links if isinstance(url, str)), "")


def _total(bundle: Json) -> int:
    total = bundle.get("total")
    return total if isinstance(total, int) else 0


def _created_path(kind: str, reply: Reply) -> str:
    if not reply.ok:
        raise _refusal(reply, f"store a record of type {kind}")
    if reply.body.get("resourceType") == kind and FHIR_ID.fullmatch(text(reply.body, "id")):
        return path_of(reply.body)
    if located := re.search(rf"\b{kind}/[\w.-]+", reply.location):
        return located[0]
    if reply.status == 200 and "resourceType" not in reply.body:
        raise _not_fhir()
    return ""


def _expect(kind: str, reply: Reply, wish: str) -> Json:
    if not reply.ok:
        raise _refusal(reply, wish)
    if reply.body.get("resourceType") != kind:
        raise _not_fhir()
    return reply.body


def _not_fhir() -> EhrError:
    return EhrError(f"The EHR's answer was not the FHIR JSON asked for. {_ADVICE[404]}", 200)


def _refusal(reply: Reply, wish: str) -> EhrError:
    issues = [text(issue, "code") for issue in children(reply.body, "issue")]
    detail = "".join(f", {code}" for code in _ISSUE_CODES if code in issues)
    verb = "failed" if reply.status >= 500 else "refused"
    advice = _ADVICE.get(404 if reply.status < 400 else reply.status, "Its own log says why.")
    return EhrError(
        f"The EHR {verb} to {wish} (HTTP {reply.status}{detail}). {advice}", reply.status
    )
