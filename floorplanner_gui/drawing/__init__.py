"""Paints floors with QPainter, for the canvas and for PDF, SVG and PNG alike."""
