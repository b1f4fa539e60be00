"""Keeps the names of earlier releases working. Only `bot/__init__.py` imports it.

`renames` has the tables, `import_hook` applies them, and `forwards` has the functions whose work
is now done another way.
"""
