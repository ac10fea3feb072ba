"""The exports that need no painter: DXF, IFC and the room schedules."""
