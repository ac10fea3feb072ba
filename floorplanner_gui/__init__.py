"""Fit a room list into an office building, with each group's rooms close together.

The names in `__all__` are the whole public API; the subpackages may change with any release.
docs/command-line-and-api.md has an example.
"""

from typing import TYPE_CHECKING

__version__ = "1.0.0"

__all__ = [
    "InputError", "Project", "Report", "Solution", "__version__", "export_project", "load_project",
    "review_project", "save_project", "solve_project",
]  # fmt: skip

if TYPE_CHECKING:
    from .api import export_project, load_project, review_project, save_project, solve_project
    from .files.report import Report
    from .model import InputError, Project
    from .solve import Solution
else:
    # The editor and each solver process import this package too, and need none of the API.
    def __getattr__(name):
        if name not in __all__:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        from . import api

        return getattr(api, name)

    def __dir__():
        return __all__
