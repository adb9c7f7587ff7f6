"""Words as a school grammar has them: headwords, compound tenses, models, styles and tables.

The facts about Czech are in paradigms/school/. The modules here only apply them.
"""

from typing import Any

from morphcfg.shipped import shipped_yaml


def read_school_file(name: str) -> Any:
    """Return the content of paradigms/school/NAME.yaml, in which every value is a string.

    The file is parsed once and all callers share the result, so do not change it.
    """
    return shipped_yaml(f"paradigms/school/{name}.yaml")
