"""Compares the colours of `highlight --theme` with those of vscode-textmate, on real code.

docs/colours.md gives the method and the figures.
"""
