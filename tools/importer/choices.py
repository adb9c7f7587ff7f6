"""What choices.yaml says.

The Czech that stays in the importer's Python is only names of paradigms and labels, where a step
of the reasoning is about that very one.
"""

from pathlib import Path

from morphcfg.tags.meanings import read_table

CHOICES = read_table(Path(__file__).with_suffix(".yaml"))
VERBS, NOUNS, PEOPLE, PLACES = (CHOICES[key] for key in ("verbs", "nouns", "people", "places"))
