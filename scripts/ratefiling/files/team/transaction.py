"""Replaces several of a project's files, all or none."""

import filecmp
import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from pathlib import Path

from filelock import FileLock

from ratefiling.filings.dbt_package import dbt_package
from ratefiling.filings.problems import BadInput, Failure
from ratefiling.filings.project import UNDO_FOLDER, Project, find_project

STAGING_FOLDER = Path(".seeds-staging")
LOCK = Path("target", "seeds.lock")
CLOSE_IT = "If a program such as Excel has the file open, close it. Then run the command again."


@dataclass
class FileChanges:
    """New files wait in a staging folder, beside links to the files that they will replace."""

    project: Project
    paths: list[Path] = field(default_factory=list)  # From the project's root.

    def replace(self, path: Path) -> Path:
        """Where to write the file's new content. If nothing is written there, the file is deleted."""
        staging, current = self.project.root / STAGING_FOLDER, self.project.root / path
        new, kept = staging / "new" / path, staging / ("old" if os.path.lexists(current) else "absent") / path
        if path not in self.paths:
            self.paths.append(path)
            for each in (new, kept):
                each.parent.mkdir(parents=True, exist_ok=True)
            if os.path.lexists(current):
                link_or_copy(current, kept)
            else:
                kept.touch()
        return new


@contextmanager
def changing_project() -> Iterator[FileChanges]:
    """The project around the current folder, locked. The changes take effect if the block ends without an error."""
    root = _writable_root()
    staging, undo = root / STAGING_FOLDER, root / UNDO_FOLDER
    with FileLock(root / LOCK):
        _roll_back(root)  # What a killed command left.
        try:
            yield (changes := FileChanges(Project(root)))
            if changes.paths:
                staging.rename(undo)
                for path in changes.paths:
                    if fault := _put(undo / "new" / path, root / path):
                        raise Failure(f"{fault} Nothing was changed. {CLOSE_IT}")
                undo.rename(staging)
        finally:
            _roll_back(root)


def _writable_root() -> Path:
    root = find_project().root
    is_installed = root == dbt_package() and not (root / "pyproject.toml").exists()
    if is_installed or not Path.cwd().is_relative_to(root):
        raise BadInput("There is no project of yours here. Make one with `ratefiling init DIR`, and work inside DIR.")
    return root


def _roll_back(root: Path) -> None:
    """Safe to repeat, so that it may itself be cut off."""
    staging, undo = root / STAGING_FOLDER, root / UNDO_FOLDER
    if undo.exists():
        # A file that could not be replaced can't be put back either, and needn't be.
        changed = [path for path in _files(undo / "old") if not _is_same(undo / "old" / path, root / path)]
        faults = [_put(undo / "old" / path, root / path) for path in [*changed, *_files(undo / "absent")]]
        if fault := " ".join(filter(None, faults)):
            raise Failure(f"The seeds are not all back as they were. {fault} {CLOSE_IT}")
        undo.rename(staging)
    shutil.rmtree(staging, ignore_errors=True)


def _put(source: Path, target: Path) -> str:
    """Without a source, the target is deleted. Returns what went wrong, if anything."""
    try:
        if os.path.lexists(source):
            target.parent.mkdir(parents=True, exist_ok=True)
            source.replace(target)
        else:
            target.unlink(missing_ok=True)
    except OSError as error:
        return f"{target} can't be changed: {error.strerror or error}."
    return ""


def _is_same(kept: Path, current: Path) -> bool:
    try:
        if kept.is_symlink() or current.is_symlink():
            return kept.readlink() == current.readlink()
        return kept.samefile(current) or filecmp.cmp(kept, current, shallow=False)
    except OSError:
        return False


def _files(folder: Path) -> list[Path]:
    return [path.relative_to(folder) for path in folder.rglob("*") if not path.is_dir()]


def link_or_copy(source: Path, target: Path) -> None:
    if os.name == "posix":  # Windows can't delete any hard link to a file that is open.
        with suppress(OSError, NotImplementedError):  # Not every file system has hard links.
            return os.link(source, target, follow_symlinks=False)
    shutil.copy2(source, target, follow_symlinks=False)
