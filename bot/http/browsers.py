"""What all pages for a browser share: protective headers and cookies."""

from datetime import timedelta

from flask import Response, request

from bot.http.current_clinic import current_clinic

_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; "
    "connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'self'"
)
_HEADERS = {
    "Content-Security-Policy": _POLICY,
    "Cache-Control": "no-store",
    "Cross-Origin-Opener-Policy": "same-origin",
    "Permissions-Policy": "camera=(), geolocation=(), microphone=()",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
    "X-Frame-Options": "SAMEORIGIN",
    "X-Robots-Tag": "noindex, nofollow",
}
STATIC_LIFETIME = timedelta(days=365)


def protect(response: Response) -> Response:
    response.headers.update(_HEADERS)
    if _is_https():
        response.headers["Strict-Transport-Security"] = "max-age=31536000"
    return response


def see_other(address: str) -> Response:
    return Response(status=303, headers={"Location": address})


def set_cookie(response: Response, name: str, value: str, path: str) -> None:
    """Sets a session cookie.

    It ends with the browser. Lax, so that a link in a text or e-mail brings it along.
    """
    response.set_cookie(name, value, path=path, secure=_is_https(), httponly=True, samesite="Lax")


def comes_from_another_site() -> bool:
    return request.headers.get("Sec-Fetch-Site") in ("cross-site", "same-site")


def _is_https() -> bool:
    # A proxy ends TLS, so the public address counts for more than the request does.
    return (
        current_clinic().settings.url.startswith("https:")
        or request.is_secure
        or request.headers.get("X-Forwarded-Proto") == "https"
    )
