"""SMART backend services: a signed claim is exchanged for a short-lived token."""

import hashlib
import json
import secrets
import threading
import time
from pathlib import Path

import jwt
from cryptography.exceptions import UnsupportedAlgorithm
from cryptography.hazmat.primitives.asymmetric import ec, rsa
from cryptography.hazmat.primitives.serialization import load_pem_private_key
from jwt.algorithms import ECAlgorithm, RSAAlgorithm
from jwt.utils import base64url_encode

from bot.base.settings import Settings
from bot.ehr import EhrError
from bot.ehr.elements import Json, child, children, text
from bot.ehr.transport import Transport

_READ = ("Appointment", "Patient", "Practitioner", "PractitionerRole", "MedicationRequest")
_WRITTEN = ("QuestionnaireResponse", "Observation", "DocumentReference")
_SCOPE = " ".join(
    [f"system/{kind}.read" for kind in (*_READ, "Medication", *_WRITTEN)]
    + [f"system/{kind}.write" for kind in _WRITTEN]
)
# The limit is five minutes, and the server's clock may be behind ours.
_CLAIM_SECONDS = 240
_USUAL_TOKEN_SECONDS = 300
_JSON = {"Accept": "application/json"}
_ADVICE = {
    "invalid_client": "Check FHIR_CLIENT_ID, FHIR_KEY_ID and the public key registered there.",
    "invalid_scope": "It does not grant the scopes asked for. Set FHIR_SCOPE to those it does.",
    "unauthorized_client": "Register Previsit there as a backend service.",
}


class SigningKey:
    def __init__(self, settings: Settings) -> None:
        self._key = _private_key(settings)
        public = self._key.public_key()
        if isinstance(public, rsa.RSAPublicKey):
            self._algorithm, jwk = "RS384", RSAAlgorithm.to_jwk(public, as_dict=True)
        else:
            self._algorithm, jwk = "ES384", ECAlgorithm.to_jwk(public, as_dict=True)
        self._public = {name: value for name, value in jwk.items() if name != "key_ops"}
        self._id = settings.fhir_key_id or _thumbprint(self._public)

    def key_set(self) -> Json:
        """The public half, to register at the EHR."""
        return {"keys": [{**self._public, "kid": self._id, "alg": self._algorithm, "use": "sig"}]}

    def sign(self, claims: Json) -> str:
        return jwt.encode(claims, self._key, self._algorithm, {"kid": self._id})


class BackendSignIn:
    """Keeps one token for all the threads of a process."""

    def __init__(self, settings: Settings) -> None:
        self._settings = settings
        self._lock = threading.Lock()
        self._token = ""
        self._renew_at = 0.0

    def token(self, transport: Transport, refused: str = "") -> str:
        with self._lock:
            if self._token == refused or time.time() >= self._renew_at:
                self._renew(transport)
            return self._token

    def _renew(self, transport: Transport) -> None:
        settings, key = self._settings, SigningKey(self._settings)
        endpoint = settings.fhir_token_url or _discover(transport, settings.fhir_url or "")
        now = int(time.time())
        claims = {
            "iss": settings.fhir_client_id,
            "sub": settings.fhir_client_id,
            "aud": endpoint,
            "iat": now,
            "exp": now + _CLAIM_SECONDS,
            "jti": secrets.token_urlsafe(24),
        }
        form = {
            "grant_type": "client_credentials",
            "scope": settings.fhir_scope or _SCOPE,
            "client_assertion_type": "urn:ietf:params:oauth:client-assertion-type:jwt-bearer",
            "client_assertion": key.sign(claims),
        }
        reply = transport.send("POST", endpoint, _JSON, form)
        token = reply.body.get("access_token")
        if not reply.ok or not token or not isinstance(token, str):
            advice = _ADVICE.get(text(reply.body, "error"), "")
            raise EhrError(
                f"The EHR gave Previsit no token (HTTP {reply.status}). {advice}".strip()
            )
        lasts = str(reply.body.get("expires_in"))
        self._token = token
        self._renew_at = now + 0.9 * (int(lasts) if lasts.isdecimal() else _USUAL_TOKEN_SECONDS)


def _discover(transport: Transport, base: str) -> str:
    configuration = transport.send("GET", f"{base}/.well-known/smart-configuration", _JSON)
    endpoint = text(configuration.body, "token_endpoint") or _named_in_metadata(transport, base)
    if not endpoint:
        raise EhrError("The EHR does not say where to get a token. Set FHIR_TOKEN_URL.")
    if not endpoint.startswith(("https://", f"{base.partition(':')[0]}://")):
        raise EhrError("The EHR's address for tokens is not https. Set FHIR_TOKEN_URL.")
    return endpoint


def _named_in_metadata(transport: Transport, base: str) -> str:
    """Where servers older than the well-known file name their token endpoint."""
    statement = transport.send("GET", f"{base}/metadata", {"Accept": "application/fhir+json"}).body
    named = (
        text(uri, "valueUri")
        for rest in children(statement, "rest")
        for uris in children(child(rest, "security"), "extension")
        for uri in children(uris, "extension")
        if text(uri, "url") == "token"
    )
    return next(named, "")


def _private_key(settings: Settings) -> rsa.RSAPrivateKey | ec.EllipticCurvePrivateKey:
    given = settings.fhir_private_key.get_secret_value() if settings.fhir_private_key else ""
    try:
        if "-----BEGIN" not in given:
            # Dropping the zero bytes reads the UTF-16 that Windows PowerShell writes.
            saved = Path(given).expanduser().read_bytes().replace(b"\0", b"")
            given = saved.decode("ascii", errors="ignore")
        key = load_pem_private_key(given.replace("\\n", "\n").encode(), None)
    except (OSError, RuntimeError, TypeError, ValueError, UnsupportedAlgorithm):
        raise EhrError(
            "FHIR_PRIVATE_KEY must be a private key as PEM, with no password, or its file's path."
        ) from None
    if isinstance(key, rsa.RSAPrivateKey) and key.key_size >= 2048:
        return key
    if isinstance(key, ec.EllipticCurvePrivateKey) and isinstance(key.curve, ec.SECP384R1):
        return key
    raise EhrError("FHIR_PRIVATE_KEY must be an RSA key of 2048 bits or more, or a P-384 key.")


def _thumbprint(public: Json) -> str:
    """RFC 7638."""
    canonical = json.dumps(public, sort_keys=True, separators=(",", ":"))
    return base64url_encode(hashlib.sha256(canonical.encode()).digest()).decode()
