"""One module for each language or family. Each sets LANGUAGES."""
