"""Tells the rows that sum up rooms from the rooms themselves."""
