"""Measures `ropelight grammar import` on the grammars of tm-grammars. docs/import.md gives the method."""
