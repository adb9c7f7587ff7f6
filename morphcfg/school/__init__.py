"""Words as a school grammar has them: headwords, compound tenses, models, styles and tables.

The Czech is in paradigms/school/.
"""

from typing import Any

from morphcfg.shipped import shipped_table


def stated(name: str) -> Any:
    """A file of paradigms/school/."""
    return shipped_table(f"paradigms/school/{name}.yaml")
