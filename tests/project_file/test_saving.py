import errno
import os
import subprocess
import sys
import tempfile
import threading
from contextlib import contextmanager
from pathlib import Path
from unittest import mock

import pytest

from floorplanner_gui.files import atomic
from floorplanner_gui.files.atomic import backup_of, replacing
from floorplanner_gui.files.project_file import load_project, save_project
from floorplanner_gui.model import InputError
from tests.project_file.saver import NEW, OLD


@pytest.fixture
def path():
    """Not under tmp_path, which only its owner can enter."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "project.floorplan")
        save_project(OLD, path)
        yield path
        path.parent.chmod(0o700)


def trial(name, path):
    command = [sys.executable, "-m", "tests.project_file.saver", name, path]
    return subprocess.check_output(command, cwd=Path(__file__).parents[2], text=True, timeout=250)


def assert_untouched(path):
    assert load_project(path) == OLD
    assert list(path.parent.iterdir()) == [path]


def test_the_previous_version_is_kept(path):
    save_project(NEW, path)
    assert (load_project(path), load_project(backup_of(path))) == (NEW, OLD)
    assert set(path.parent.iterdir()) == {path, backup_of(path)}


def test_a_drive_without_hard_links_keeps_the_previous_version_too(path):
    with mock.patch("os.link", side_effect=OSError(errno.EPERM, "")):
        save_project(NEW, path)
    assert (load_project(path), load_project(backup_of(path))) == (NEW, OLD)


def test_the_content_is_on_the_disk_before_it_replaces_the_old(path):
    seen = []
    with mock.patch("os.fsync", side_effect=lambda _: seen.append(load_project(path))):
        save_project(NEW, path)
    assert seen[0] == OLD


def test_a_kill_at_100_random_moments_leaves_the_old_or_the_new_project(path):
    outcomes = trial("killed", path).split()
    assert len(outcomes) == 100
    assert set(outcomes) == {"old", "new"}


def test_a_write_that_fails_half_way_leaves_the_old_project(path):
    assert "Cannot write" in trial("full", path)
    assert_untouched(path)


def test_a_full_disk_is_named(path):
    full = mock.patch("os.fsync", side_effect=OSError(errno.ENOSPC, ""))
    with full, pytest.raises(InputError, match=r"project\.floorplan.*the disk is full"):
        save_project(NEW, path)
    assert_untouched(path)


@pytest.mark.parametrize(("file_mode", "folder_mode"), [(0o444, 0o777), (0o666, 0o555)])
def test_a_read_only_file_or_folder_is_named(path, file_mode, folder_mode):
    # Windows ignores a folder's read-only mark.
    path.chmod(0o444 if os.name == "nt" else file_mode)
    path.parent.chmod(folder_mode)
    assert "read-only" in trial("read-only", path)
    assert_untouched(path)


def test_a_missing_folder_and_a_folder_as_target_are_named(path):
    with pytest.raises(InputError, match="its folder does not exist"):
        save_project(NEW, path.parent / "missing" / "a.json")
    with pytest.raises(InputError, match="it is a folder"):
        save_project(NEW, path.parent)


def test_an_error_while_writing_leaves_no_half_file(path):
    with pytest.raises(ZeroDivisionError), replacing(path) as temporary:
        temporary.write_text("half")
        raise ZeroDivisionError
    assert_untouched(path)


def test_permissions_are_kept(path):
    path.chmod(0o640)
    before = path.stat().st_mode
    save_project(NEW, path)
    assert path.stat().st_mode == before


@contextmanager
def held_open(path, seconds):
    """Another program reads the file for so long. Elsewhere, Windows' refusals are imitated."""
    file = path.open("rb")
    closing = threading.Timer(seconds, file.close)
    closing.start()

    def refusing(operation):
        def attempt(*paths):
            existing = (other for other in paths if os.path.exists(other))
            if not file.closed and any(os.path.samefile(other, path) for other in existing):
                raise PermissionError(errno.EACCES, "")
            operation(*paths)

        return attempt if os.name != "nt" else operation

    with (
        mock.patch.multiple(os, replace=refusing(os.replace), unlink=refusing(os.unlink)),
        mock.patch.object(atomic, "_LINKS_SHARE_LOCKS", True),
    ):
        try:
            yield
        finally:
            closing.cancel()
            file.close()


@pytest.mark.parametrize("held", [lambda path: path, backup_of], ids=["file", "backup"])
def test_a_save_waits_for_a_program_that_has_the_file_open_for_a_moment(path, held):
    save_project(OLD, path)
    with held_open(held(path), 0.5):
        save_project(NEW, path)
    assert (load_project(path), load_project(backup_of(path))) == (NEW, OLD)
    assert set(path.parent.iterdir()) == {path, backup_of(path)}


def test_a_file_that_stays_open_is_named_and_a_backup_that_does_is_passed_over(path, monkeypatch):
    monkeypatch.setattr(atomic, "_PATIENCE_SECONDS", 0.1)
    with held_open(path, 60), pytest.raises(InputError, match="in use by another program"):
        save_project(NEW, path)
    assert load_project(path) == OLD
    with held_open(backup_of(path), 60):
        save_project(NEW, path)
    assert load_project(path) == NEW
    assert set(path.parent.iterdir()) == {path, backup_of(path)}
