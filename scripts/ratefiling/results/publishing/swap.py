"""Replaces one set of files in a folder with another, all at one instant.

The folder itself stays, since it may be a mount point, someone's current folder or full of their own files.

1. The new files are written to new/ in a hidden folder, the old ones are hard-linked into old/, and the symbolic link
   `current` points at old/.
2. Every old or new path becomes a symbolic link through `current`. Readers still get the old set: the paths that only
   the new set has lead nowhere.
3. `current` is pointed at new/. That one rename is the switch.
4. Each link is replaced by the file that it leads to, or removed, which leaves ordinary files again.

Step 4 also undoes step 2, so it is all the recovery that a failure or a kill needs.

Where the file system has no links, the old files are all moved out before any new one is moved in. The set may then be
seen incomplete, but never mixed.
"""

import errno
import os
import shutil
from collections.abc import Iterable, Sequence
from contextlib import suppress
from pathlib import Path

STATE = ".ratefiling"
OLD, NEW, CURRENT, SPARE = "old", "new", "current", "spare"
LEAVING, ARRIVING = "leaving", "arriving"  # Without links. Renaming new/ to arriving/ is then the switch.


def files_in(folder: Path) -> list[str]:
    return sorted(path.relative_to(folder).as_posix() for path in folder.rglob("*") if not path.is_dir())


def swap(out: Path, old: Sequence[str]) -> None:
    """Puts the files of new/ in place of the old ones. The caller holds the lock, and always calls settle()."""
    state = out / STATE
    new = files_in(state / NEW)
    _sync_folders(state / NEW, new)
    if _link_old_files(out, old):
        names = sorted({*old, *new})
        for name in names:
            (out / name).parent.mkdir(parents=True, exist_ok=True)
            _put_symlink(state, out / name, _way_to(name))
        _sync_folders(out, names)
        _put_symlink(state, state / CURRENT, Path(NEW))
    else:
        for name in old:
            _move(out / name, state / LEAVING / name)
        _sync_folders(out, old)
        (state / NEW).rename(state / ARRIVING)
    _sync_folders(state, [CURRENT])


def settle(out: Path) -> None:
    """Finishes a swap that has passed the switch, undoes one that hasn't, and clears the hidden folder."""
    state = out / STATE
    names = sorted({name for part in (OLD, NEW, LEAVING, ARRIVING) for name in files_in(state / part)})
    (state / SPARE).unlink(missing_ok=True)
    if (state / CURRENT).is_symlink():
        for name in names:
            _replace_symlink(out, name)
    else:
        source = state / (ARRIVING if (state / ARRIVING).exists() else LEAVING)
        for name in files_in(source):
            if not os.path.lexists(out / name):
                _move(source / name, out / name)
    for folder in sorted(_folders(names) - {Path()}, reverse=True):
        with suppress(OSError):  # Only an empty one goes.
            (out / folder).rmdir()
    _sync_folders(out, names)
    (state / CURRENT).unlink(missing_ok=True)
    for part in (OLD, NEW, LEAVING, ARRIVING):  # While arriving/ is there, what is left of leaving/ can't come back.
        with suppress(FileNotFoundError):
            shutil.rmtree(state / part)


def _link_old_files(out: Path, old: Sequence[str]) -> bool:
    """Step 1. False if the file system can't do it."""
    # Windows can't rename over a link to a folder, nor delete any hard link to a file that is open.
    if os.name != "posix":
        return False
    state = out / STATE
    try:
        (state / OLD).mkdir()
        (state / SPARE).hardlink_to(state / NEW / files_in(state / NEW)[0])  # Step 4 needs them even in a first run.
        (state / SPARE).unlink()
        for name in old:
            (state / OLD / name).parent.mkdir(parents=True, exist_ok=True)
            (state / OLD / name).hardlink_to(out / name)
        (state / CURRENT).symlink_to(OLD)
    except OSError as error:
        if error.errno in (errno.ENOSPC, errno.EDQUOT):
            raise
        return False
    _sync_folders(state, [f"{OLD}/{name}" for name in ("", *old)])
    return True


def _way_to(name: str) -> Path:
    """Relative, so that a folder may be moved or copied even after a kill."""
    return Path(*[".."] * name.count("/"), STATE, CURRENT, name)


def _put_symlink(state: Path, path: Path, target: Path) -> None:
    (state / SPARE).symlink_to(target)
    (state / SPARE).replace(path)


def _replace_symlink(out: Path, name: str) -> None:
    state, path = out / STATE, out / name
    if not path.is_symlink() or path.readlink() != _way_to(name):
        return
    if (state / CURRENT / name).exists():
        # Not a move, which a reader halfway along the link would notice.
        (state / SPARE).hardlink_to(state / CURRENT / name)
        (state / SPARE).replace(path)
    else:
        path.unlink()


def _move(source: Path, target: Path) -> None:
    target.parent.mkdir(parents=True, exist_ok=True)
    source.rename(target)


def _folders(names: Iterable[str]) -> set[Path]:
    return {folder for name in names for folder in Path(name).parents}


def _sync_folders(root: Path, names: Iterable[str]) -> None:
    """Keeps the steps in order through a power cut. Not every system can sync a folder."""
    for folder in _folders(names):
        with suppress(OSError):
            descriptor = os.open(root / folder, os.O_RDONLY)
            try:
                os.fsync(descriptor)
            finally:
                os.close(descriptor)
