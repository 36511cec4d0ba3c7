from django.urls import path

from quizzes.course_settings import views

urlpatterns = [
    path("settings/", views.course_settings, name="course_settings"),
    path("settings/joining/", views.joining, name="joining"),
]
