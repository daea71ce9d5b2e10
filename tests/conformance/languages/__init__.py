"""One module for each language or family. Each sets LANGUAGES."""

import importlib
import pkgutil

from conformance.language import Language


def known_languages() -> dict[str, Language]:
    modules = (importlib.import_module(f"{__name__}.{module.name}") for module in pkgutil.iter_modules(__path__))
    return {language.name: language for module in modules for language in module.LANGUAGES}
