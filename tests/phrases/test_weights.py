"""Probabilities over trees, and learning their weights."""

import pytest

from morphcfg.phrases.declension import Decliner
from morphcfg.phrases.features import RULE, learned_weights, table
from morphcfg.phrases.grammar import phrase_grammar
from morphcfg.phrases.options import PhraseRequest
from morphcfg.phrases.outcomes import Outcomes
from morphcfg.phrases.roots import PhraseParser

NAMES = ["Jana", "Petra", "Pavla", "Eva", "Martina", "Hana", "Jan", "Karel", "Josef", "Lucie"] * 2


def test_every_learned_weight_is_of_a_declared_feature():
    templates, rules = (
        table("features")["word"] | table("features")["root"],
        table("grammar")["rules"],
    )
    for template, values in learned_weights():
        assert values in rules if template == RULE else template in templates


def test_the_shares_of_the_answers_make_one(czech):
    decliner = Decliner(PhraseParser(czech._analyzer, phrase_grammar()))
    _, answers = decliner.answers("Míša", PhraseRequest("3"))
    assert {"Míše", "Míšovi"} <= {answer.value for answer in answers}
    assert sum(answer.share for answer in answers) == pytest.approx(1)


def test_the_steps_grow_by_less_than_the_fourth_power_of_the_names(czech, monkeypatch):
    of_rule, steps = Outcomes._of_rule, []
    monkeypatch.setattr(Outcomes, "_of_rule", lambda *own: steps.append(1) or of_rule(*own))

    def steps_for(count):
        steps.clear()
        czech.inflect(", ".join(NAMES[:count]), 7)
        return len(steps)

    assert 0 < steps_for(20) < 2**4 * steps_for(10)


def test_learning_makes_the_taught_answer_win(czech):
    pytest.importorskip("numpy")
    from tools.phrases.fitting import stepped
    from tools.phrases.learner import Learner
    from tools.phrases.rows import Row

    row, weights = Row("person", "Míša", "3", ()), learned_weights()
    second = Learner(czech, weights).answers(row)[1][1].value
    taught = [Learner(czech, weights).rivals(row._replace(answers=(second,)))] * 20
    assert Learner(czech, stepped(weights, weights, taught)).answers(row)[1][0].value == second
