"""The answers that Moodle must know for a part, found by asking the question itself to mark them."""

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from enum import StrEnum
from fractions import Fraction
from itertools import groupby, pairwise
from typing import NamedTuple

from grader.marking.feedback import UNEXPLAINED
from grader.marking.marks import Policy, Verdict
from grader.marking.parts import Entry, Part
from grader.prose import roman
from problem_bank.question import Question

_ALONE = Policy(follow_through=Fraction(0))
_NEARBY = 12
"""How far from the key a whole number is tried."""
_CLASSES_SHOWN = 6
_FAR = 1e30
_DIGITS = 6
_HALVINGS = 44
# Dyad reads these alike and Moodle does not, so both spellings are listed.
_KEYBOARD = str.maketrans("‘’ʼ“”−‐‑", "'''\"\"---")
_PHONE = str.maketrans("'", "’")


class Form(StrEnum):
    """Moodle's names for embedded answers."""

    NUMBER = "NUMERICAL"
    ONE = "MULTICHOICE"
    SEVERAL = "MULTIRESPONSE"
    WORDS = "SHORTANSWER"
    CASED_WORDS = "SHORTANSWER_C"


@dataclass(frozen=True)
class Answer:
    text: str
    """An option's label, a number, `value:tolerance`, or words in which `*` stands for anything."""
    score: Fraction
    feedback: str = ""


@dataclass(frozen=True)
class Field:
    """A part as Moodle marks it."""

    part: Part
    form: Form
    answers: tuple[Answer, ...]


def is_prose(question: Question, part: Part) -> bool:
    return question.grade(question.key(), asked=[part.name]).marks[part.name].verdict is Verdict.UNMARKED


def field_for(question: Question, part: Part) -> Field | None:
    """None for a part whose right answers cannot all be listed."""
    key, marker = question.key()[part.name], _Marker(question, part)
    notable = question.notable_answers().get(part.name, ())
    if part.entry is Entry.CHOICE:
        return Field(
            part, Form.ONE, tuple(marker.typed(option.label, option.value) for option in part.options)
        )
    if part.entry is Entry.CHOICES:
        return _ticks(marker, key)
    if part.entry is Entry.LINE and notable:
        return _words(marker, notable)
    if part.entry is not Entry.NUMBER:
        return None
    value, *others = map(part.read, (key, *notable))
    if type(value) is float:
        return _measured(marker, [value, *others])
    if type(value) is not int:
        return None
    if value > 0 and key == roman(value):
        return Field(part, Form.ONE, _classes(marker))
    nearby = sorted({*others, *range(value - _NEARBY, value + _NEARBY + 1)})
    return Field(part, Form.NUMBER, _best_first(marker.answer(str(number), number) for number in nearby))


def _best_first(answers: Iterable[Answer]) -> tuple[Answer, ...]:
    """Moodle takes the first that matches. Those that neither earn nor explain need no place."""
    telling = dict.fromkeys(answer for answer in answers if answer.score or answer.feedback)
    return tuple(sorted(telling, key=lambda answer: -answer.score))


def _measured(marker: "_Marker", values: Sequence[float]) -> Field:
    """A range for each run of numbers that are marked alike."""
    otherwise = marker.answer("", _FAR)
    points = sorted({*values, *(sum(pair) / 2 for pair in pairwise(sorted(values)))})
    marks = {point: marker.answer("", point) for point in points}
    fences, ranges = [-_FAR, *points, _FAR], []
    for mark, group in groupby(points, key=marks.__getitem__):
        if mark != otherwise:
            run = list(group)
            before, after = fences[fences.index(run[0]) - 1], fences[fences.index(run[-1]) + 1]
            ranges.append(_Range(marker.edge(run[0], before), marker.edge(run[-1], after), mark))
    ranges.sort(key=lambda each: (-each.mark.score, not each.holds(values[0])))
    # Moodle's ranges include both ends, so where two meet, the number between them may need its own answer.
    taken = [
        _Range(point, point, mark)
        for point, mark in marks.items()
        if next((each.mark for each in ranges if each.holds(point)), otherwise).score != mark.score
    ]
    listed = (replace(each.mark, text=_with_tolerance(each.low, each.high)) for each in (*taken, *ranges))
    return Field(marker.part, Form.NUMBER, (*listed, *_best_first([replace(otherwise, text="*")])))


class _Range(NamedTuple):
    low: float
    high: float
    mark: Answer

    def holds(self, value: float) -> bool:
        slack = 1e-12 * max(abs(self.low), abs(self.high))
        return self.low - slack <= value <= self.high + slack


def _with_tolerance(low: float, high: float) -> str:
    """
    >>> _with_tolerance(197.9999999999, 202.0000000001), _with_tolerance(0.5, 0.5)
    ('200:2', '0.5:0')
    """
    centre, tolerance = (low + high) / 2, (high - low) / 2
    if tolerance <= 1e-12 * abs(centre):
        return f"{centre:.13g}:0"
    places = _DIGITS - 1 - math.floor(math.log10(tolerance))
    return f"{round(centre, places) + 0.0:.15g}:{round(tolerance, places):.15g}"


def _ticks(marker: "_Marker", key: str) -> Field | None:
    """What each tick adds or takes away. Moodle needs the right ones to add up to the whole."""
    answers = tuple(
        Answer(option.label, marker.typed("", option.value).score)
        if option.value in key.split(",")
        else Answer(option.label, marker.typed("", f"{key},{option.value}").score - 1)
        for option in marker.part.options
    )
    whole = sum(answer.score for answer in answers if answer.score > 0)
    return Field(marker.part, Form.SEVERAL, answers) if whole == 1 else None


def _words(marker: "_Marker", patterns: Sequence[str]) -> Field:
    plain = {pattern: pattern.translate(_KEYBOARD) for pattern in patterns}
    spellings = dict.fromkeys(text for pair in plain.items() for text in (*pair, pair[1].translate(_PHONE)))

    def marked(change: Callable[[str], str]) -> tuple[Answer, ...]:
        return tuple(marker.typed(pattern, change(pattern.replace("\\*", "*"))) for pattern in spellings)

    answers = marked(str)
    return Field(marker.part, Form.WORDS if marked(str.swapcase) == answers else Form.CASED_WORDS, answers)


def _classes(marker: "_Marker") -> tuple[Answer, ...]:
    """A list to pick from, since a class may be written in either kind of numeral."""
    answers = [marker.answer(roman(number), number) for number in range(1, 2 * _NEARBY)]
    highest = max(
        (number for number, answer in enumerate(answers, start=1) if answer.score), default=len(answers)
    )
    return tuple(answers[: max(_CLASSES_SHOWN, highest)])


@dataclass(frozen=True)
class _Marker:
    question: Question
    part: Part

    def answer(self, text: str, value: object) -> Answer:
        mark = self.question.mark({self.part.name: value}, _ALONE)[self.part.name]
        remarks = (feedback.text for feedback in mark.feedback if feedback.remark is not UNEXPLAINED)
        return Answer(text, mark.score, " ".join(remarks))

    def typed(self, text: str, typed: str) -> Answer:
        return self.answer(text, self.part.read(typed))

    def edge(self, start: float, fence: float) -> float:
        """The furthest number from `start`, short of `fence`, that is marked as it is."""
        marked, way, room = self.answer("", start), math.copysign(1, fence - start), abs(fence - start)

        def holds(distance: float) -> bool:
            return distance < room and self.answer("", start + way * distance) == marked

        inside, outside = 0.0, (abs(start) or 1) / 256
        while holds(outside):
            inside, outside = outside, 2 * outside
        for _ in range(_HALVINGS):
            middle = (inside + outside) / 2
            inside, outside = (middle, outside) if holds(middle) else (inside, middle)
        return start + way * inside
