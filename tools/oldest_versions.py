"""Print the oldest version of each library that pyproject.toml allows, as constraints for pip.

Usage: python -m tools.oldest_versions EXTRA...
"""

import sys
import tomllib
from pathlib import Path


def main() -> None:
    """Print a line such as click==8.2 for the required libraries and for those of the extras."""
    project = tomllib.loads(Path("pyproject.toml").read_text("utf-8"))["project"]
    extras = [line for name in sys.argv[1:] for line in project["optional-dependencies"][name]]
    for requirement in project["dependencies"] + extras:
        if not requirement.startswith(project["name"]):
            name, oldest = requirement.split(">=")  # it fails if no minimum is declared
            print(f"{name}=={oldest}")


if __name__ == "__main__":
    main()
