"""The rows of Neovim and Emacs in timings.py."""

from terminal import Emacs, Neovim
from timings import C, Subject


def neovim(version):
    return lambda workspace, plugin: Neovim(workspace, version, None if plugin else "")


def emacs(more=""):
    return lambda workspace, plugin: Emacs(workspace, (Emacs.documented_setup() if plugin else "") + more)


SUBJECTS = [
    Subject("Neovim 0.10", neovim("oldest")),
    Subject("Neovim 0.12", neovim("newest")),
    Subject("Emacs 30", emacs()),
    # With no major mode to pay for, as for a project's own language, plain opening is at its cheapest.
    Subject("Emacs 30 in `fundamental-mode`", emacs("(setq auto-mode-alist nil)"), (C,)),
]
