"""Fetches every language's real code, and prints the files of each as JSON."""

import json

from conformance.command import run_and_exit
from conformance.languages import known_languages


def main() -> int:
    print(json.dumps({name: [str(file) for project in language.projects for file in project.files()]
                      for name, language in known_languages().items()}))
    return 0


if __name__ == "__main__":
    run_and_exit("corpus", main)
