from django.urls import path

from quizzes.authoring import copying, uploading, views, writing

urlpatterns = [
    path("own-problems/", views.own_problems, name="own_problems"),
    path("own-problems/copy/", copying.copy, name="copy_problem"),
    path("own-problems/import/", uploading.import_questions, name="import_questions"),
    path("own-problems/new/<slug:kind>/", writing.new_question, name="new_question"),
    path("own-problems/<slug:slug>/edit/", writing.edit_question, name="edit_question"),
    path("own-problems/<slug:slug>/change/", views.change_problem, name="change_problem"),
]
