"""Texts as a spreadsheet: a row a text, and a column a language."""
