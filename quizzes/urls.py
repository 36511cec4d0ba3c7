"""Each subject has its own URLs: `urlpatterns` inside a course, and `site_urlpatterns` outside any."""

from importlib import import_module

from django.urls import include, path

from quizzes import views

_NAMES = (
    "accounts", "passwords", "courses", "course_settings", "people", "roster", "bank", "practice", "authoring",
    "editor", "assigning", "sitting", "printing", "desk", "gradebook", "insight", "jobs", "lti", "demo",
)  # fmt: skip
_SUBJECTS = [import_module(f"quizzes.{name}.urls") for name in _NAMES]
_IN_A_COURSE = [pattern for subject in _SUBJECTS for pattern in getattr(subject, "urlpatterns", ())]

handler500 = "quizzes.guards.refusals.server_error"
urlpatterns = [
    path("healthz", views.health, name="health"),
    path("courses/<int:course_id>/", include(_IN_A_COURSE)),
    *(pattern for subject in _SUBJECTS for pattern in getattr(subject, "site_urlpatterns", ())),
]
