"""One module for each language or family. Each sets LANGUAGES."""

import importlib
import pkgutil

from conformance.language import Language


def known_languages() -> dict[str, Language]:
    names = (module.name for module in pkgutil.iter_modules(__path__))
    modules = (importlib.import_module(f"{__name__}.{name}") for name in names)
    return {language.name: language for module in modules for language in module.LANGUAGES}
