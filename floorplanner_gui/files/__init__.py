"""The project file, room tables, DXF and IFC."""
