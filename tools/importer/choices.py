"""What choices.yaml says.

The Czech that stays in the importer's Python is only names of paradigms and labels, where a step
of the reasoning is about that very one.
"""

from pathlib import Path

import yaml

CHOICES = yaml.load(Path(__file__).with_suffix(".yaml").read_bytes(), yaml.BaseLoader)
VERBS, NOUNS, PEOPLE, PLACES = (CHOICES[key] for key in ("verbs", "nouns", "people", "places"))
