"""Lets in only this computer's own page, and tells the browser to fetch from nowhere else."""

from programs.web.exchange import Refused, Request

NAMES = ("127.0.0.1", "localhost")
HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self';"
        " connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
    ),
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Cache-Control": "no-store",
}


def admit(request: Request, port: int) -> None:
    """Another site may link to the page, but may ask nothing of the server."""
    hosts = [f"{name}:{port}" for name in NAMES]
    host = request.headers.get("host", "").lower()
    if host not in hosts and not (port == 80 and host in NAMES):
        raise Refused(403, f"this server answers only as {' or '.join(hosts)}")
    is_elsewhere = request.headers.get("sec-fetch-site") in ("cross-site", "same-site")
    origin = request.headers.get("origin", f"http://{host}")
    if origin != f"http://{host}" or (is_elsewhere and request.path != "/"):
        raise Refused(403, "this server answers only its own page")
