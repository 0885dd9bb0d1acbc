"""Listens on the loopback address, and turns away every request that is not from the workbench's own page."""

import logging
import secrets
from collections.abc import Callable, Sequence
from typing import Any

from flask import Flask, Response, request
from waitress.server import create_server

from ratefiling.filings.problems import Failure
from ratefiling.workbench.desk import Desk
from ratefiling.workbench.routes import make_app

LOOPBACK = "127.0.0.1"
HEADERS = {
    # The book's charts and shading have inline styles.
    "Content-Security-Policy": "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; "
    "connect-src 'self'; img-src data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
    "Cache-Control": "no-store",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
    "Cross-Origin-Resource-Policy": "same-origin",
}


def serve(names: Sequence[str], port: int, on_listening: Callable[[str], None]) -> None:
    desk, key = Desk(), secrets.token_urlsafe(24)
    server = listen(desk, key, port)
    if names:
        desk.open(names)
    on_listening(f"http://{LOOPBACK}:{server.effective_port}/?key={key}")
    server.run()


def listen(desk: Desk, key: str, port: int) -> Any:
    app = make_app(desk, key)
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)
    try:
        server: Any = create_server(app, host=LOOPBACK, port=port, threads=8)
    except OSError as error:
        raise Failure(f"Port {port} can't be used: {error.strerror}. Name another, or 0 for a free one.") from None
    guard(app, key, int(server.effective_port))
    return server


def guard(app: Flask, key: str, port: int) -> None:
    """The key is never a cookie, which a browser would send to every port of this machine."""
    hosts = {f"{name}:{port}".removesuffix(":80") for name in (LOOPBACK, "localhost")}

    @app.before_request
    def refuse_strangers() -> Response | None:
        host = request.headers.get("Host", "").lower()
        is_own = host in hosts and request.headers.get("Origin", f"http://{host}") == f"http://{host}"
        if is_own and secrets.compare_digest(request.args.get("key", "").encode(), key.encode()):
            return None
        return Response("Open the whole address that `ratefiling serve` printed.", 403, mimetype="text/plain")

    @app.after_request
    def add_headers(response: Response) -> Response:
        response.headers.update(HEADERS)
        return response
