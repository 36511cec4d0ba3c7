from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_POST

from quizzes.course_settings.operations import save_settings, set_joining
from quizzes.courses.access import CourseRequest, for_instructors
from quizzes.courses.forms import CourseForm
from quizzes.courses.models import Course


@for_instructors
def course_settings(request: CourseRequest) -> HttpResponse:
    form = CourseForm(request.POST or None, instance=Course.objects.get(pk=request.course.pk))
    if not form.is_valid():
        return render(request, "course_settings/settings.html", {"form": form})
    save_settings(form.instance, request.now, request.enrolment.user)
    messages.success(request, "Saved.")
    return redirect("course_settings", request.course.pk)


@for_instructors
@require_POST
def joining(request: CourseRequest) -> HttpResponse:
    change = request.POST.get("change")
    if change in ("open", "close", "renew"):
        set_joining(request.course, is_open=change != "close", renew=change == "renew")
    return redirect("course_settings", request.course.pk)
