"""The addresses that the pages call."""

from dataclasses import asdict
from io import BytesIO
from typing import Any

from flask import Flask, Response, abort, jsonify, render_template, request, send_file
from werkzeug.exceptions import HTTPException

from ratefiling.filings.problems import BadInput, Failure, Problem
from ratefiling.text.words import titled
from ratefiling.what_ifs.paths import BadSetting
from ratefiling.workbench.actions import act
from ratefiling.workbench.choosing import keep_dropped, offered
from ratefiling.workbench.desk import Desk
from ratefiling.workbench.downloads import FILES, download
from ratefiling.workbench.explaining import explain
from ratefiling.workbench.screens import SCREENS, draw_screen, draw_standing, screens_of, set_up_templates

MOST_BYTES = 200 * 2**20


def make_app(desk: Desk, key: str) -> Flask:
    app = Flask(__package__ or __name__)
    app.config["MAX_CONTENT_LENGTH"] = MOST_BYTES
    set_up_templates(app)

    @app.get("/")
    def page() -> str:
        with desk.lock:
            if not desk.opened or "choose" in request.args:
                return render_template("choose.html", key=key, filings=offered())
            bench = desk.bench
            return render_template(
                "bench.html", key=key, bench=bench, screens=SCREENS, shown=screens_of(bench), files=FILES
            )

    @app.get("/screen")
    def screen() -> Response:
        with desk.lock:
            return jsonify(draw_standing(desk.bench) | {"main": draw_screen(desk.bench, request.args)})

    @app.post("/act")
    def do() -> Response:
        asked: dict[str, Any] = request.get_json()
        with desk.lock:
            # Another tab may have opened another filing.
            if asked["action"] != "open" and asked["filing"] != desk.bench.saved.names[0]:
                raise BadInput("Another filing has been opened in this workbench. Reload the page.")
            notice = act(desk, asked["action"], asked.get("arguments", {}))
            return jsonify(draw_standing(desk.bench) | {"notice": notice})

    @app.post("/explain")
    def explanation() -> Response:
        with desk.lock:
            return jsonify(asdict(explain(desk.bench, request.get_json())))

    @app.post("/drop")
    def drop() -> Response:
        with desk.lock, desk.working("Reading the workbook"):
            files = {each.filename or "": each.read() for each in request.files.getlist("file")}
            desk.open([str(keep_dropped(files))])
        return jsonify({})

    @app.get("/download/<name>")
    def file(name: str) -> Response:
        if name not in FILES:
            abort(404)
        with desk.lock, desk.working("Computing and writing the exhibits") as on_node:
            desk.bench.saved.refuse_if_records_changed()
            called, contents = download(desk.bench.now.scenario, name, on_node)
        return send_file(BytesIO(contents), as_attachment=True, download_name=called)

    @app.get("/progress")
    def progress() -> Response:
        return jsonify(desk.progress)

    @app.errorhandler(Exception)
    def refusal(error: Exception) -> tuple[Response, int]:
        if isinstance(error, BadInput):
            return jsonify(problems=list(dict.fromkeys(map(_in_words, error.problems)))), 422
        if isinstance(error, HTTPException):
            return jsonify(problems=[error.description]), error.code or 500
        if isinstance(error, BadSetting | Failure | OSError):
            return jsonify(problems=[str(error)]), 422 if isinstance(error, BadSetting) else 500
        app.logger.error("A request failed.", exc_info=error)
        return jsonify(problems=["ratefiling failed in a way that it didn't foresee. Its terminal says more."]), 500

    return app


def _in_words(problem: Problem) -> str:
    """Without the place in a file, which a change doesn't have."""
    place = ", ".join(filter(None, [titled(problem.table), problem.row_key, problem.column]))
    return " ".join(filter(None, [place and f"{place}:", problem.cause, problem.remedy]))
