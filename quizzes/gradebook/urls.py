from django.urls import path

from quizzes.gradebook import exporting, practice_views, views

urlpatterns = [
    path("gradebook/", views.gradebook, name="gradebook"),
    path("gradebook/export/", exporting.export, name="gradebook_export"),
    path("gradebook/export/<slug:form>/", exporting.download, name="gradebook_file"),
    path("scores/", practice_views.scores, name="scores"),
    path("scores/<slug:shelf>/", practice_views.scores, name="shelf_scores"),
    path("submissions/<int:submission_id>/", practice_views.submission, name="submission"),
    path(
        "submissions/<int:submission_id>/motion/", practice_views.submission_motion, name="submission_motion"
    ),
]
