"""The templates that a features.yaml declares.

A template names some facts, such as `role, shape`. A feature is a template with values for them,
such as `Given / title`, and has a learned weight. After × stands an amount that multiplies it.
"""

from __future__ import annotations

from typing import NamedTuple

from morphcfg.shipped import shipped_yaml


class Template(NamedTuple):
    name: str
    facts: list[str]
    amount: str


def declared(file: str, section: str) -> list[Template]:
    parts = ((name, *name.partition(" × ")) for name in shipped_yaml(file)[section])
    return [Template(name, facts.split(", "), amount) for name, facts, _, amount in parts]
