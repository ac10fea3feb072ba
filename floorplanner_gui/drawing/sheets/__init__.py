"""The drawing set on paper, for PDF and Print: summary, a sheet for each floor, room schedule."""
