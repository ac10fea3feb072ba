"""Rooms in one row along an edge, each as deep as the edge."""
