"""Where the dbt project lies: inside an installed wheel, or around the source in a clone."""

from pathlib import Path


def dbt_package() -> Path:
    here = Path(__file__).resolve().parents[1]
    return here / "dbt_project" if (here / "dbt_project").is_dir() else here.parents[1]
