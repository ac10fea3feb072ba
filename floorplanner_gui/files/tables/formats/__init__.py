"""From the bytes of a file, or pasted text, to sheets of cells."""
