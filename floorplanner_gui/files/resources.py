"""Where the examples and icons are: in a checkout, an installed wheel or a frozen build."""

import os
from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent.parent


def resource(*parts: str) -> Path:
    """A wheel and a frozen build hold `resources/` inside the package, a checkout beside it."""
    inside = _PACKAGE / "resources"
    return (inside if inside.is_dir() else _PACKAGE.parent / "resources").joinpath(*parts)


def examples() -> dict[str, Path]:
    """The example projects by name, in alphabetical order."""
    paths = sorted(resource("examples").glob("*.json"), key=lambda path: path.stem.casefold())
    return {path.stem: path for path in paths}


def example_named(name: Path | str) -> str | None:
    """The example that stands in for a missing file, in any letter case. A real file wins."""
    if os.path.isfile(name):
        return None
    return next((known for known in examples() if known.casefold() == str(name).casefold()), None)


def project_path(name: Path | str) -> Path:
    """The file of that name, or else the example."""
    example = example_named(name)
    return examples()[example] if example else Path(name)
