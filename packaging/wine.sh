#!/usr/bin/env bash
# Runs Floorplanner on Python for Windows, under Wine: the self-test, the file association, and the
# tests of saving, of the solver's processes and of the command line.
#
#     bash packaging/wine.sh FOLDER [TESTS...]
#
# FOLDER holds the Python and the Wine prefix, and is used again by the next run. This needs
# micromamba, and Debian's packages wine, wine64 and binutils-mingw-w64-x86-64.
set -euo pipefail
checkout=$(realpath "$(dirname "$0")/..")
mkdir -p "${1:?Name a folder to work in}"
folder=$(realpath "$1")
shift
(($#)) || set -- tests/project_file/test_saving.py tests/cli tests/ui/window/test_killing.py

install_python() {
    [ -f "$folder/python/python.exe" ] ||
        micromamba create --quiet --yes --prefix "$folder/python" --platform win-64 \
            --override-channels --channel conda-forge python=3.11
    # pip judges markers by the system that it runs on, so what Windows alone needs is named here.
    # A newer PySide6 does not load under Wine 8.
    "${PYTHON:-python3}" -m pip install --quiet --no-compile --upgrade --only-binary=:all: \
        --platform win_amd64 --python-version 3.11 --target "$folder/python/Lib/site-packages" \
        "$checkout[test]" colorama PySide6-Essentials==6.8.3
}

prepare_wine() {
    wine winecfg -v win10 >/dev/null 2>&1
    # Wine 8 lacks the library from which pydantic and calamine take random numbers. This one
    # passes their call on to an older function that does the same.
    cd "$folder"
    printf 'LIBRARY bcryptprimitives\nEXPORTS\nProcessPrng = advapi32.SystemFunction036\n' >random.def
    x86_64-w64-mingw32-as /dev/null -o empty.o
    x86_64-w64-mingw32-ld --shared -e 0 empty.o random.def \
        -o "$WINEPREFIX/drive_c/windows/system32/bcryptprimitives.dll"
}

# Python under Wine cannot write straight to a file, so its output goes through a pipe.
on_windows() { timeout 1800 wine "$folder/python/python.exe" "$@" </dev/null 2>&1 | cat; }
floorplanner() { on_windows -P -m floorplanner_gui "$@"; }

install_python
unset PYTHONDONTWRITEBYTECODE PYTHONPATH
export WINEPREFIX=$folder/prefix WINEPATH="Z:$folder/python/Library/bin" WINEDEBUG=-all LANG=C.UTF-8
export WINEDLLOVERRIDES='winedbg.exe=d;ucrtbase=n,b' WINEQT_QPA_PLATFORM=offscreen
prepare_wine

failed=0
ending='HKCU\Software\Classes\.floorplan'
floorplanner warm-up || failed=1
floorplanner self-test || failed=1
floorplanner desktop || failed=1
wine reg add "$ending\\OpenWithList" /f | cat
floorplanner desktop --remove || failed=1
if wine reg query "$ending" /ve | grep Floorplanner; then failed=1; fi
cd "$checkout"
on_windows -m pytest -q -p no:cacheprovider "$@" || failed=1
((failed)) && echo "Failed under Wine" || echo "All passed under Wine"
exit "$failed"
