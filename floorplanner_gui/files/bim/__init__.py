"""Reads a building from an IFC model. docs/models.md describes what is taken, and how.

IfcOpenShell runs in a process of its own (`process`), where `extraction` flattens the model to its
`Contents`. Everything after that needs only Shapely, and starts in `building`.
"""

MODEL_ENDINGS = (".ifc", ".ifczip", ".zip", ".ifcxml", ".rvt", ".pln")
"""The last three are taken so that the user is told how to make a model that can be read."""
