"""Replaces files so that nobody reads a filing that is half saved."""

import os
import shutil
from collections.abc import Mapping
from pathlib import Path
from uuid import uuid4

STAGED = ".ratefiling-save"
# No table has this name, so every command refuses the folder while it is there.
UNFINISHED = "unfinished save, which ratefiling serve will finish.csv"


def write_whole(path: Path, contents: bytes) -> None:
    path = path.resolve()  # A link stays a link.
    staged = path.with_name(f".ratefiling-{uuid4().hex[:8]}")
    try:
        with staged.open("xb") as file:
            file.write(contents)
            file.flush()
            os.fsync(file.fileno())
        if path.exists():
            shutil.copymode(path, staged)
        staged.replace(path)
    finally:
        staged.unlink(missing_ok=True)


def swap_files(folder: Path, files: Mapping[str, bytes]) -> None:
    """A failure puts the old files back. After a kill, finish_swap moves the rest of the new ones in."""
    earlier = {name: (folder / name).read_bytes() if (folder / name).exists() else None for name in files}
    shutil.rmtree(folder / STAGED, ignore_errors=True)
    (folder / STAGED).mkdir()
    try:
        for name, contents in files.items():
            write_whole(folder / STAGED / name, contents)
            if earlier[name] is not None:
                shutil.copymode(folder / name, folder / STAGED / name)
        write_whole(folder / UNFINISHED, b"")
        finish_swap(folder)
    except OSError:
        for name, old in earlier.items() if (folder / UNFINISHED).exists() else []:
            if not (folder / STAGED / name).exists():
                (folder / name).replace(folder / STAGED / name)
                if old is not None:
                    write_whole(folder / name, old)
        (folder / UNFINISHED).unlink(missing_ok=True)
        shutil.rmtree(folder / STAGED, ignore_errors=True)
        raise


def finish_swap(folder: Path) -> None:
    if (folder / UNFINISHED).is_file():
        for file in sorted((folder / STAGED).iterdir()):
            file.replace(folder / file.name)
        (folder / UNFINISHED).unlink()
        shutil.rmtree(folder / STAGED, ignore_errors=True)
