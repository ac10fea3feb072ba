"""The `.floorplan` association in the user's part of the Windows registry.

The key of the ending is shared: Windows and other programs keep their own subkeys and values in it.
So only its default value is ever touched, and is put back as it was found.
"""

from contextlib import suppress
from typing import Any

KIND = "Floorplanner.Project"
_ENDING_KEY, _KIND_KEY = r"Software\Classes\.floorplan", rf"Software\Classes\{KIND}"
_FORMER_KIND_KEY = rf"{_KIND_KEY}\FormerKind"


class Association:
    def __init__(self, winreg: Any) -> None:
        """`winreg` is the module of that name, which exists only on Windows."""
        self._winreg, self._user = winreg, winreg.HKEY_CURRENT_USER

    def add(self, command: str, icon: str) -> None:
        if (former := self._read(_ENDING_KEY)) not in ("", KIND):
            self._write(_FORMER_KIND_KEY, former)
        self._write(_KIND_KEY, "Floorplanner project")
        self._write(rf"{_KIND_KEY}\DefaultIcon", icon)
        self._write(rf"{_KIND_KEY}\shell", "open")
        self._write(rf"{_KIND_KEY}\shell\open\command", command)
        self._write(_ENDING_KEY, KIND)

    def remove(self) -> None:
        """An ending that another program has taken over since stays that program's."""
        if self._read(_ENDING_KEY) == KIND:
            if former := self._read(_FORMER_KIND_KEY):
                self._write(_ENDING_KEY, former)
            else:
                self._clear_the_ending()
        with suppress(FileNotFoundError):
            self._delete_tree(_KIND_KEY)

    def _clear_the_ending(self) -> None:
        with self._winreg.OpenKey(self._user, _ENDING_KEY, 0, self._winreg.KEY_ALL_ACCESS) as key:
            self._winreg.DeleteValue(key, "")
            subkeys, values, _ = self._winreg.QueryInfoKey(key)
        if not (subkeys or values):
            self._winreg.DeleteKey(self._user, _ENDING_KEY)

    def _delete_tree(self, path: str) -> None:
        """Windows deletes only a key that has no subkeys."""
        with self._winreg.OpenKey(self._user, path) as key:
            count = self._winreg.QueryInfoKey(key)[0]
            names = [self._winreg.EnumKey(key, index) for index in range(count)]
        for name in names:
            self._delete_tree(rf"{path}\{name}")
        self._winreg.DeleteKey(self._user, path)

    def _read(self, path: str) -> str:
        try:
            return str(self._winreg.QueryValue(self._user, path))
        except FileNotFoundError:
            return ""

    def _write(self, path: str, value: str) -> None:
        self._winreg.SetValue(self._user, path, self._winreg.REG_SZ, value)
