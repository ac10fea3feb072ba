"""The dialogs that preview a room list or a plan before it is taken in."""
