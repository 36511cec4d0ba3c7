from django.urls import path

from quizzes.insight import records, views

urlpatterns = [
    path("insight/", views.insight, name="insight"),
    path("insight/examples/<int:submission_id>/<slug:code>/", views.lecture_example, name="lecture_example"),
    path("assignments/<int:assignment_id>/insight/", views.assignment_insight, name="assignment_insight"),
    path("gradebook/students/<int:enrolment_id>/", records.student, name="student"),
    path("marks/", records.my_marks, name="my_marks"),
]
