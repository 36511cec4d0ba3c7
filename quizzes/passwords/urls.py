from django.urls import path

from quizzes.passwords import views

site_urlpatterns = [
    path("account/", views.account, name="account"),
    path("forgotten-password/", views.forgotten_password, name="forgotten_password"),
    path("p/<str:code>/", views.set_password, name="set_password"),
]
