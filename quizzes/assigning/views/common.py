from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import render

from quizzes.assignments.changes import Refused
from quizzes.assignments.models import Assignment
from quizzes.courses.access import CourseRequest


def page(request: CourseRequest, assignment: Assignment, template: str, **context: Any) -> HttpResponse:
    return render(request, f"assignments/{template}.html", {"assignment": assignment, **context})


@contextmanager
def telling_refusals(request: CourseRequest) -> Iterator[None]:
    try:
        yield
    except Refused as refusal:
        messages.error(request, str(refusal))
