"""A FHIR server's stand-in, for what Medplum's in-memory one lacks: links, SMART and faults."""

import itertools
import secrets
import threading
import time
from urllib.parse import parse_qsl, urlencode

import jwt
from flask import Flask, jsonify, request
from werkzeug.serving import make_server

CLIENT_ID = "previsit-client"


class EhrStandIn:
    """Follows the R4 RESTful API until one of its attributes says otherwise."""

    def __init__(self):
        self.resources, self.requests = {}, []
        self.page_size = 50
        self.filters = self.includes = self.conditional_create = self.returns_body = True
        # Turns the absolute address of the next page into the link that is given out.
        self.link = lambda url: url
        # Given the request, returns a response to send in place of the right one, or None.
        self.before = self.after = lambda request: None
        # None lets anyone in.
        self.tokens = None
        self.key_set, self.claims, self.well_known = None, [], True
        self._ids = itertools.count(1)
        app = Flask(__name__)
        app.add_url_rule("/token", "token", self._token, methods=["POST"])
        app.add_url_rule("/r4/<path:path>", "fhir", self._serve, methods=["GET", "POST"])
        self._server = make_server("127.0.0.1", 0, app, threaded=True)
        self.origin = f"http://127.0.0.1:{self._server.port}"
        self.url = f"{self.origin}/r4"

    def __enter__(self):
        threading.Thread(target=self._server.serve_forever, args=(0.01,), daemon=True).start()
        return self

    def __exit__(self, *_):
        self._server.shutdown()
        self._server.server_close()

    def put(self, *resources):
        self.resources |= {f"{one['resourceType']}/{one['id']}": one for one in resources}

    def delete(self, path):
        del self.resources[path]

    def all(self, kind):
        return [one for one in self.resources.values() if one["resourceType"] == kind]

    def register(self, key_set):
        self.key_set, self.tokens = jwt.PyJWKSet.from_dict(key_set), set()

    def _token(self):
        form, endpoint = request.form, f"{self.origin}/token"
        try:
            key = self.key_set[jwt.get_unverified_header(form["client_assertion"])["kid"]]
            claims = jwt.decode(
                form["client_assertion"], key, ["RS384", "ES384"], audience=endpoint
            )
        except (KeyError, jwt.PyJWTError):
            return {"error": "invalid_client"}, 400
        if not (
            claims["iss"] == claims["sub"] == CLIENT_ID
            and claims["exp"] <= time.time() + 300
            and claims["jti"] not in [earlier["jti"] for earlier in self.claims]
            and form["grant_type"] == "client_credentials"
            and form["client_assertion_type"].endswith(":client-assertion-type:jwt-bearer")
        ):
            return {"error": "invalid_client"}, 400
        self.claims.append(claims | {"scope": form["scope"]})
        self.tokens.add(token := secrets.token_hex(8))
        return {"access_token": token, "token_type": "bearer", "expires_in": 300}

    def _serve(self, path):
        self.requests.append(f"{request.method} {path}")
        if path == ".well-known/smart-configuration":
            return {"token_endpoint": f"{self.origin}/token"} if self.well_known else outcome(404)
        if path == "metadata":
            uris = {"extension": [{"url": "token", "valueUri": f"{self.origin}/token"}]}
            rest = [{"mode": "server", "security": {"extension": [uris]}}]
            return {"resourceType": "CapabilityStatement", "rest": rest}
        bearer = request.headers.get("Authorization", "").removeprefix("Bearer ")
        if self.tokens is not None and bearer not in self.tokens:
            return outcome(401)
        if fault := self.before(request):
            return fault
        if request.method == "POST":
            response = self._create(path)
        else:
            response = (
                self.resources.get(path) or outcome(404) if "/" in path else self._search(path)
            )
        return self.after(request) or response

    def _create(self, kind):
        condition = parse_qsl(request.headers.get("If-None-Exist", ""))
        found = self.conditional_create and condition and self._matching(kind, condition)
        resource = found[0] if found else request.json | {"id": f"new-{next(self._ids)}"}
        self.put(resource)
        location = {"Location": f"{self.url}/{kind}/{resource['id']}/_history/1"}
        return jsonify(resource) if self.returns_body else "", 200 if found else 201, location

    def _search(self, kind):
        query = [pair for pair in request.args.items(multi=True) if pair[0] != "page"]
        found = self._matching(kind, query if self.filters else [])
        page = int(request.args.get("page", 0))
        shown = found[page * self.page_size :][: self.page_size]
        if self.includes and "_include" in request.args:
            shown += [one for path, one in self.resources.items() if f"'{path}'" in str(shown)]
        bundle = {"resourceType": "Bundle", "type": "searchset"}
        if shown:
            bundle["entry"] = [{"resource": resource} for resource in shown]
        if (page + 1) * self.page_size < len(found):
            following = f"{self.url}/{kind}?{urlencode([*query, ('page', page + 1)])}"
            bundle["link"] = [{"relation": "next", "url": self.link(following)}]
        return bundle

    def _matching(self, kind, query):
        return [one for one in self.all(kind) if all(_matches(one, *pair) for pair in query)]


def _matches(resource, name, value):
    if name == "status":
        return resource.get("status") == value
    if name == "patient":
        return resource["subject"]["reference"] == value
    if name == "identifier":
        held = resource.get("identifier", [])
        held = held if isinstance(held, list) else [held]
        return any(value in (one["value"], f"{one['system']}|{one['value']}") for one in held)
    if name == "date":
        day = resource["start"][:10]
        return day >= value[2:12] if value.startswith("ge") else day <= value[2:12]
    return True


def outcome(status, code="exception"):
    issue = {"severity": "error", "code": code, "diagnostics": "About Rosa Okafor, 202-555-0151"}
    return {"resourceType": "OperationOutcome", "issue": [issue]}, status
