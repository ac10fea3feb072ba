"""A test fit of furniture. It is worked out from the built rooms, and never stored."""

from .furnishing import Furnishing, furnishing_of
from .pieces import SYMBOLS, Piece, PieceKind

__all__ = ["SYMBOLS", "Furnishing", "Piece", "PieceKind", "furnishing_of"]
