"""Drawings, pictures and PDF pages under the canvas, for tracing."""
