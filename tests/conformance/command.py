"""How the checks on real code end: 0 if they pass, 1 if they fail, and 2 if they could not run."""

import subprocess
import sys
from collections.abc import Callable
from typing import NoReturn


def run_and_exit(name: str, main: Callable[[], int]) -> NoReturn:
    try:
        sys.exit(main())
    except subprocess.CalledProcessError as error:
        said = (error.stderr or error.stdout or b"")[-2000:].decode(errors="replace")
        print(f"{name}: {error.cmd[0]} ended with status {error.returncode}\n{said}", file=sys.stderr)
    except OSError as error:
        print(f"{name}: {error}", file=sys.stderr)
    sys.exit(2)
