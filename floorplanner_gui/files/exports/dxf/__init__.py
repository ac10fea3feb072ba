"""All floors as one DXF drawing, each on layers of its own. docs/export.md lists the layers."""

from .drawing import write_dxf

__all__ = ["write_dxf"]
