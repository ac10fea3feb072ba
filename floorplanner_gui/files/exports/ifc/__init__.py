"""The building as an IFC4 model. docs/export.md lists what it holds."""

from .building import write_ifc

__all__ = ["write_ifc"]
