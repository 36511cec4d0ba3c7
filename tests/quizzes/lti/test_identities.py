"""One person is one member, and a connection reaches nobody outside its course."""

import pytest
from django.test import Client
from django.urls import reverse

from quizzes.lti.models import Identity
from quizzes.models import Course, Enrolment, User
from tests import graded
from tests.course import add_member
from tests.lms import CLAIM, INSTRUCTOR, Lms

PASSWORD = "a crank and a rocker"
NUMBERED = {CLAIM + "lis": {"person_sourcedid": "S-17"}}


@pytest.fixture
def listed(course):
    """As the class list leaves a student who has not come yet."""
    user = User(username="ann", full_name="Koval, Ann")
    user.set_unusable_password()
    user.save()
    facts = {"vouched": True, "id_number": "S-17", "listed_email": "Ann@example.edu"}
    return course.enrolments.create(user=user, role="student", **facts)


@pytest.fixture
def other_course(db):
    return Course.objects.create(name="Another course")


def signed_in(client):
    return User.objects.filter(pk=client.session.get("_auth_user_id")).first()


def choose(welcome, choice):
    return welcome.client.post(welcome.request["PATH_INFO"], {"choice": choice})


def sign_in(client, user):
    user.set_password(PASSWORD)
    user.save()
    client.post(reverse("sign_in"), {"username": user.username, "password": PASSWORD})


def link(lms, client, user, *roles):
    welcome = lms.launch(client, "ann", *roles)
    sign_in(client, user)
    assert choose(welcome, "mine").status_code == 302


def test_an_unused_place_goes_to_its_number_and_address_together(lms, listed, client):
    assert lms.launch(Client(), "ben", claims=NUMBERED).status_code == 200
    lms.launch(client, "ann", claims=NUMBERED)
    assert signed_in(client) == listed.user and Enrolment.objects.count() == 1


def test_no_match_opens_an_account_that_is_in_use_or_in_another_course(lms, listed, other_course, client):
    elsewhere = other_course.enrolments.create(user=listed.user, role="student")
    assert lms.launch(client, "ann", claims=NUMBERED).status_code == 200
    elsewhere.delete()
    sign_in(Client(), listed.user)
    welcome = lms.launch(client, "ann", claims=NUMBERED)
    assert choose(welcome, "mine").status_code == 200 and signed_in(client) is None
    choose(welcome, "new")
    newcomer = signed_in(client).enrolments.get()
    assert newcomer != listed and (newcomer.id_number, newcomer.listed_email) == ("", "")


def test_a_matching_email_waits_for_the_instructor(lms, course, listed, instructor, client, client_of):
    staff, change = client_of(instructor), reverse("lti_change", args=[course.pk])
    welcome = lms.launch(client, "ann")
    assert "has been asked" in choose(welcome, "ask").text and signed_in(client) is None
    assert "confirm who they are" in staff.get(reverse("assignments", args=[course.pk])).text
    choose(lms.launch(Client(), "namesake", claims={"name": "Ann Koval"}), "ask")
    ann, namesake = Identity.objects.order_by("pk")
    assert "Tick somebody" in staff.post(change, {"confirm": ""}, follow=True).text
    assert "Two people ask" in staff.post(change, {"confirm": "", "request": ann.pk}, follow=True).text
    staff.post(change, {"decline": "", "request": namesake.pk})
    staff.post(change, {"confirm": "", "request": ann.pk})
    choose(welcome, "")
    assert signed_in(client) == listed.user and course.students.count() == 1
    staff.post(change, {"forget": ann.pk})
    assert lms.launch(Client(), "ann").status_code == 200


def test_a_password_ties_an_account_once_and_to_one_subject(lms, course, student, client):
    link(lms, client, student.user)
    later = Client()
    lms.launch(later, "ann", claims={"name": "Ann Bondar", "email": "new@example.edu"})
    assert signed_in(later) == student.user and course.students.count() == 1
    sign_in(Client(), add_member(course, "classmate").user)
    welcome = lms.launch(later, "ben", claims={"name": "Student"})
    assert choose(welcome, "mine").status_code == 200
    sign_in(later, student.user)
    assert "another user of the LMS" in choose(welcome, "mine").text


def test_a_session_left_open_under_another_name_is_not_offered(lms, student, client):
    sign_in(client, student.user)
    assert choose(lms.launch(client, "ann"), "mine").status_code == 200
    assert not Identity.objects.exists()


def test_a_launched_session_reaches_one_course_until_a_password_is_given(
    lms, course, student, other_course, client
):
    other_course.enrolments.create(user=student.user, role="student")
    link(lms, client, student.user)
    beyond = [reverse("bank", args=[other_course.pk]), *map(reverse, ["account", "join"])]
    assert [client.get(url).status_code for url in beyond] == [200] * 3
    launched = Client()
    lms.launch(launched, "ann")
    assert launched.get(reverse("bank", args=[course.pk])).status_code == 200
    assert launched.get(reverse("courses"))["Location"] == course.get_absolute_url()
    assert [launched.get(url).status_code for url in beyond] == [403] * 3
    launched.post(reverse("sign_in"), {"username": "student", "password": PASSWORD})
    assert [launched.get(url).status_code for url in beyond] == [200] * 3


def test_an_instructor_of_two_courses_needs_their_password(lms, course, instructor, other_course, client):
    link(lms, Client(), instructor.user, INSTRUCTOR)
    lms.launch(client, "ann", INSTRUCTOR)
    page = reverse("new_assignment", args=[course.pk])
    assert client.get(page).status_code == 200
    assert client.get(reverse("new_course")).status_code == 403
    other_course.enrolments.create(user=instructor.user, role="instructor")
    assert client.get(page).status_code == 403


def test_another_course_that_names_our_issuer_gets_none_of_our_people_or_keys(
    lms, course, other_course, client
):
    ours, homework = Client(), graded.homework(course)
    lms.launch(ours, "ann")
    with Lms() as imitation:
        imitation.use_key("stranger")
        imitation.get_registration().set_iss(lms.url).set_client_id("second")
        imitation.connect(other_course)
        registration = imitation.connection.registration
        registration.issuer = lms.url
        registration.save()
        assert imitation.launch(client, "ann", link=homework)["Location"] == other_course.get_absolute_url()
        form = imitation.signed(client, "ann")
    assert signed_in(client) != signed_in(ours)
    assert client.get(course.get_absolute_url()).status_code == 403
    assert client.post(lms.get_registration().get_launch_url(), form).status_code == 401
    assert not imitation.connection.columns.exists()
    assert registration.public_key != lms.connection.registration.public_key
