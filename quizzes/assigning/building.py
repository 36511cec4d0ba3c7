"""Changing a draft's slots. Each operation raises `Refused`, and then changes nothing."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from fractions import Fraction

from django.db import transaction

from problem_bank import blueprints
from problem_bank.blueprints import MAX_SLOTS, BlueprintError, check_blueprint
from problem_bank.problem import Problem as Entry
from quizzes.assignments.changes import Refused, lock
from quizzes.assignments.dealing import entries, stock
from quizzes.assignments.editing import blueprint_of, blueprint_slot, slot_fields
from quizzes.assignments.models import Assignment, Slot


def add_slots(assignment: Assignment, new: Sequence[blueprints.Slot]) -> None:
    with _slots_of(assignment, checked=True) as slots:
        slots += [Slot(assignment=assignment, **slot_fields(slot)) for slot in new]


def change_slot(assignment: Assignment, slot_id: int, changed: blueprints.Slot) -> None:
    with _slots_of(assignment, checked=True) as slots:
        slots[_index(slots, slot_id)] = Slot(pk=slot_id, assignment=assignment, **slot_fields(changed))


def duplicate_slot(assignment: Assignment, slot_id: int) -> None:
    with _slots_of(assignment, checked=True) as slots:
        index = _index(slots, slot_id)
        slots.insert(index + 1, Slot(assignment=assignment, **slot_fields(blueprint_slot(slots[index]))))


def move_slot(assignment: Assignment, slot_id: int, by: int) -> None:
    with _slots_of(assignment) as slots:
        index = _index(slots, slot_id)
        slots.insert(max(0, index + by), slots.pop(index))


def remove_slot(assignment: Assignment, slot_id: int) -> None:
    """Removing it twice is removing it once."""
    with _slots_of(assignment) as slots:
        slots[:] = [slot for slot in slots if slot.pk != slot_id]


def set_points(assignment: Assignment, points: Mapping[int, Fraction]) -> None:
    """By the slot's id."""
    with _slots_of(assignment) as slots:
        for slot in slots:
            slot.points = points.get(slot.pk, slot.points)


@contextmanager
def _slots_of(assignment: Assignment, *, checked: bool = False) -> Iterator[list[Slot]]:
    """A list to change, which is then stored. If `checked`, the change may not make the draft undealable."""
    with transaction.atomic():
        lock(assignment)
        if not assignment.is_draft:
            raise Refused("Its questions are fixed, since it has been published.")
        problems = entries(stock(assignment.course)) if checked else []
        was_sound = checked and _fault(assignment, problems) is None
        slots = list(assignment.slots.all())
        yield slots
        _store(assignment, slots)
        if was_sound and (fault := _fault(assignment, problems)):
            raise Refused(str(fault))


def _store(assignment: Assignment, slots: Sequence[Slot]) -> None:
    if len(slots) > MAX_SLOTS:
        raise Refused(f"An assignment has at most {MAX_SLOTS} questions.")
    assignment.slots.exclude(pk__in=[slot.pk for slot in slots if slot.pk]).delete()
    for position, slot in enumerate(slots, start=1):
        slot.position = position
        slot.save()


def _fault(assignment: Assignment, problems: Sequence[Entry]) -> BlueprintError | None:
    try:
        check_blueprint(blueprint_of(assignment), problems)
    except BlueprintError as error:
        return error
    return None


def _index(slots: Sequence[Slot], slot_id: int) -> int:
    if slot_id not in (ids := [slot.pk for slot in slots]):
        raise Refused("That question has been removed, perhaps in another tab.")
    return ids.index(slot_id)
