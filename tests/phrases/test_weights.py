"""Probabilities over trees, and learning their weights."""

import pytest

from morphcfg.phrases.declension import Decliner
from morphcfg.phrases.features import RULE, learned_weights
from morphcfg.phrases.grammar import phrase_grammar
from morphcfg.phrases.options import PhraseRequest
from morphcfg.phrases.outcomes import Outcomes
from morphcfg.phrases.roots import PhraseParser
from morphcfg.phrases.tables.features import features_table
from morphcfg.phrases.tables.grammar import grammar_table

NAMES = ["Jana", "Petra", "Pavla", "Eva", "Martina", "Hana", "Jan", "Karel", "Josef", "Lucie"] * 2


def test_every_learned_weight_is_of_a_declared_feature():
    templates = {template.name for template in features_table().word + features_table().root}
    rules = grammar_table().rules
    for template, values in learned_weights():
        assert values in rules if template == RULE else template in templates


def test_the_shares_of_the_answers_make_one(czech):
    decliner = Decliner(PhraseParser(czech._analyzer, phrase_grammar()))
    _, answers = decliner.answers("Míša", PhraseRequest("3"))
    assert {"Míše", "Míšovi"} <= {answer.value for answer in answers}
    assert sum(answer.share for answer in answers) == pytest.approx(1)


def test_the_steps_grow_by_less_than_the_fourth_power_of_the_names(czech, monkeypatch):
    of_rule, steps = Outcomes._of_rule, []

    def count_and_call(*arguments):
        steps.append(1)
        return of_rule(*arguments)

    monkeypatch.setattr(Outcomes, "_of_rule", count_and_call)

    def steps_for(count):
        steps.clear()
        czech.inflect(", ".join(NAMES[:count]), 7)
        return len(steps)

    assert 0 < steps_for(20) < 2**4 * steps_for(10)


def test_learning_makes_the_taught_answer_win(czech):
    pytest.importorskip("numpy")
    from tools.phrases.fitting import improved_weights
    from tools.phrases.learner import Learner
    from tools.phrases.rows import Row

    row, weights = Row("person", "Míša", "3", ()), learned_weights()

    def ranked_answers(weights):
        return [answer.value for answer in Learner(czech, weights).parse(row).answers]

    second = ranked_answers(weights)[1]
    taught = [Learner(czech, weights).rivals(row._replace(answers=(second,)))] * 20
    assert ranked_answers(improved_weights(weights, weights, taught))[0] == second
