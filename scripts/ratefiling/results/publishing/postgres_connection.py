"""Connects to PostgreSQL without ever repeating the connection string.

A driver's messages quote parts of it, and in a mistyped one any part may be the password. So none is passed on.
"""

import re
from typing import Any

import psycopg
from psycopg.conninfo import conninfo_to_dict

from ratefiling.filings.problems import BadInput, Failure

MALFORMED = (
    "--postgres is not a valid connection string. Write it as postgresql://USER@HOST:PORT/DATABASE, or as "
    "'host=HOST dbname=DATABASE user=USER'. A password is best given in PGPASSWORD or ~/.pgpass; "
    "in a URL, its punctuation must be percent-encoded."
)
CAUSES = {
    "no password supplied": "The server wants a password, and none was given.",
    "authentication failed": "The server refused the user name or the password.",
    "role .* does not exist": "The server has no such user.",
    "database .* does not exist": "The server has no such database.",
    "pg_hba.conf|permission denied for|not permitted to log in": "The server doesn't let this user connect from here.",
    "too many|slots are reserved": "The server has no connection to spare.",
    "system is (starting|shutting|in recovery|not yet)": "The server is starting or stopping.",
    "connection refused|no such file": "No server answers at that host and port.",
    "resolve host|translate host": "The host name is not known.",
    "timeout|timed out|unreachable|no route": "The host doesn't answer.",
    "ssl|certificate": "The encrypted connection could not be set up. Check sslmode and the certificates.",
}


def connect(dsn: str) -> psycopg.Connection[Any]:
    if not _is_well_formed(dsn):
        raise BadInput(MALFORMED)
    try:
        return psycopg.connect(dsn, client_encoding="utf8", fallback_application_name="ratefiling")
    except (psycopg.Error, UnicodeError) as error:
        known = (cause for pattern, cause in CAUSES.items() if re.search(pattern, str(error), re.IGNORECASE))
        cause = next(known, "Try the same connection string with psql to see why.")
    raise Failure(f"Could not connect to PostgreSQL. {cause}")


def _is_well_formed(dsn: str) -> bool:
    try:
        parts = conninfo_to_dict(dsn)
    except (psycopg.Error, UnicodeError):
        return False
    # An @ or a / in a URL's password pushes some of it into the host or the port.
    return "@" not in str(parts.get("host", ""))[1:] and bool(re.fullmatch("[0-9, ]*", str(parts.get("port", ""))))
