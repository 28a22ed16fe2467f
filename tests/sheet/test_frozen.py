from dataclasses import FrozenInstanceError, replace

import pytest

from calcdoc.quantities.units import Amount
from calcdoc.sheet.records import Step, Working, new_step, new_working


def test_a_record_cannot_be_changed():
    step = new_step("V1.L", "L", new_working(Amount.of(6.0)))
    assert type(step) is Step
    with pytest.raises(FrozenInstanceError):
        step.name = "L_b"
    with pytest.raises(FrozenInstanceError):
        del step.working.amount


def test_a_record_keeps_its_defaults_and_is_copied_with_changes():
    working = new_working(amount=Amount.of(6.0))
    doubled = replace(working, amount=Amount.of(12.0))
    assert (working.value, doubled.value, doubled.operands, doubled.where) == (6, 12, {}, None)
    assert type(doubled) is Working
    assert replace(working) != working
