"""Where the examples and icons are: in a checkout, an installed wheel or a frozen build."""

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
