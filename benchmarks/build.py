"""A full `dbt build` against that of a project with one trivial model."""

import shutil
import tempfile
from functools import partial
from pathlib import Path

from benchmarks.measure import DBT, ROOT, in_turns, measure, report


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        full, trivial = Path(name, "full"), Path(name, "trivial")
        for part in ("analyses", "macros", "models", "seeds", "tests/dbt"):
            shutil.copytree(ROOT / part, full / part)
        shutil.copy(ROOT / "dbt_project.yml", full)
        (trivial / "models").mkdir(parents=True)
        (trivial / "models" / "one.sql").write_text("select 1 as one")
        (trivial / "dbt_project.yml").write_text(
            "{name: trivial, profile: ratefiling, flags: {send_anonymous_usage_stats: false}}"
        )
        shutil.copy(ROOT / "profiles.yml", full)
        (trivial / "profiles.yml").write_text(
            "ratefiling: {target: local, outputs: {local: {type: duckdb, path: trivial.duckdb}}}"
        )

        for title, flags in (("parsing the project anew", ["--no-partial-parse"]), ("with dbt's saved parse", [])):
            baseline, build = in_turns(*(partial(measure, [*DBT, "build", *flags], each) for each in (trivial, full)))
            print(f"dbt build, {title}: {build}; one trivial model: {baseline}")
            report("time ratio", build.seconds / baseline.seconds, at_most=5)
            report("megabytes", build.megabytes, at_most=1000)


if __name__ == "__main__":
    main()
