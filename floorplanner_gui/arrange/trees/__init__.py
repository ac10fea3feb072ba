"""Rooms of any depth and shape, as trees of straight cuts.

Each connected piece of free floor has a tree. A node has a box, which its children share out along
one axis, like the rooms of a row. A leaf is its box intersected with the piece, so shafts and
stepped facades need no special case, and no sliver arises. A room owns one leaf or several.
"""
