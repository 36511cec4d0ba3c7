from datetime import timedelta
from urllib.parse import parse_qs, urlsplit
from uuid import uuid4

import jwt
import pytest
from django.test import Client
from django.urls import reverse
from django.utils import timezone

from quizzes.lti.models import Connection, Handshake
from quizzes.lti.roles import role_among
from quizzes.lti.tasks import discard_handshakes
from quizzes.models import User
from tests.assignments import HINGE, published
from tests.lms import ASSISTANT, CLAIM, INSTRUCTOR, LEARNER, MEMBERSHIP, deliver, key_pair


def assert_refused(response, words, status=401):
    assert (response.status_code, words in response.text) == (status, True), response.text
    assert "_auth_user_id" not in response.client.session


def test_a_launch_signs_in_enrols_and_opens_the_assignment(lms, course, client):
    homework = published(course, HINGE)
    for _ in range(2):
        landed = lms.launch(client, "ann", link=homework)
        assert landed["Location"] == reverse("paper", args=[course.pk, homework.pk])
    assert homework.title in client.get(landed["Location"]).text
    [ann] = course.students
    assert (ann.user.full_name, ann.listed_email) == ("Ann Koval", "ann@example.edu")
    assert not ann.user.has_usable_password()
    assert lms.calls == ["/keys"]


def test_the_role_is_that_of_the_latest_launch(lms, course, client):
    lms.launch(Client(), "pat", INSTRUCTOR)
    pages = [reverse(name, args=[course.pk]) for name in ("lti_settings", "assignments")]
    faculty = "http://purl.imsglobal.org/vocab/lis/v2/institution/person#Instructor"
    for roles, statuses in [
        (INSTRUCTOR, [200, 200]),
        (ASSISTANT, [403, 200]),
        (["Instructor"], [200, 200]),
        ([*LEARNER, faculty], [403, 403]),
        (INSTRUCTOR, [200, 200]),
    ]:
        lms.launch(client, "ann", roles)
        assert [client.get(page).status_code for page in pages] == statuses, roles
    assert_refused(lms.launch(Client(), "ann", [f"{MEMBERSHIP}#Mentor"]), "does not list you", 403)
    assert client.get(pages[1]).status_code == 403


@pytest.mark.parametrize(
    ("names", "role"),
    [
        (["/Learner#NonCreditLearner"], "student"),
        (["/Learner#Instructor"], "student"),
        (["/Instructor#Lecturer"], "instructor"),
        (["#Learner", "#Instructor", "#Unheard"], "instructor"),
        (["#Instructor", "/Instructor#Grader"], "assistant"),
        (["/Instructor#TeachingAssistantSection"], "assistant"),
        (["#Administrator", "#ContentDeveloper", "/Mentor#Tutor", "/Manager#Observer"], None),
        ([], None),
    ],
)
def test_a_sub_role_counts_as_its_principal_role(names, role):
    assert role_among([MEMBERSHIP + name for name in names]) == role


def test_a_link_made_for_another_connection_opens_and_scores_no_assignment(lms, course, client):
    homework = published(course, HINGE)
    last_years = f"http://testserver/lti/{uuid4()}/launch/?assignment={homework.pk}"
    landed = lms.launch(client, "ann", link=last_years, item=1)
    assert landed["Location"] == course.get_absolute_url()
    assert "is not available" in client.get(landed["Location"], follow=True).text
    assert not lms.connection.columns.exists()


def test_the_only_instructor_is_neither_demoted_nor_let_in_as_a_student(lms, course, client):
    lms.launch(Client(), "ann", INSTRUCTOR)
    assert_refused(lms.launch(client, "ann", LEARNER), "only one", 403)
    assert course.enrolments.get().configures


def test_a_withdrawn_student_stays_out(lms, course, client):
    lms.launch(Client(), "ann")
    course.enrolments.update(active=False)
    assert_refused(lms.launch(client, "ann"), "withdrawn", 403)


def test_a_replay_is_refused_at_each_step(lms, client):
    form = lms.signed(client, "ann")
    arrival = client.post(form["launch_url"], form)["Location"]
    assert_refused(deliver(client, form), "used already")
    assert client.get(arrival).status_code == 302
    assert client.get(arrival).status_code == 401
    other = Client()
    fresh_state = lms.signed(other, "ann")["state"]
    assert_refused(deliver(other, form | {"state": fresh_state}), "another request")


def test_only_the_browser_that_began_and_answered_a_launch_is_signed_in(lms, client):
    form = lms.signed(client, "ann")
    assert_refused(deliver(Client(), form), "another browser")
    assert_refused(client.get(reverse("lti_arrive", args=[form["state"], "0" * 48])), "used already")


def test_an_expired_launch_is_refused_but_clocks_may_differ_a_little(lms, client):
    assert_refused(lms.launch(client, "ann", lasting=-120), "has expired")
    form = lms.signed(client, "ann")
    Handshake.objects.update(expires_at=timezone.now())
    assert_refused(deliver(client, form), "has expired")
    discard_handshakes(timezone.now())
    assert not Handshake.objects.exists()
    assert lms.launch(client, "ann", lasting=-20).status_code == 302


def test_a_launch_must_be_signed_by_the_lms_and_be_whole(lms, client):
    def resigned(key, algorithm, without="", header=None, **changed):
        form = lms.signed(client, "ann")
        claims = jwt.decode(form["id_token"], options={"verify_signature": False})
        claims.pop(without, None)
        if header is None:
            header = {"kid": jwt.get_unverified_header(form["id_token"])["kid"]}
        return deliver(client, form | {"id_token": jwt.encode(claims | changed, key, algorithm, header)})

    assert_refused(resigned(key_pair("stranger")[1], "RS256"), "does not carry the LMS’s signature")
    assert_refused(resigned(None, "none"), "could not be verified")
    assert_refused(resigned("a shared secret of a proper length", "HS256"), "could not be verified")
    assert_refused(resigned(key_pair("lms")[1], "RS256", "sub"), "anonymously")
    ahead = int(timezone.now().timestamp()) + 120
    assert_refused(resigned(key_pair("lms")[1], "RS256", iat=ahead), "dated in the future")
    for kid in ({}, {"kid": "another"}):
        assert_refused(resigned(key_pair("lms")[1], "RS256", header=kid), "could not be verified")
    required = ["message_type", "version", "deployment_id", "target_link_uri", "resource_link", "roles"]
    for claim in ("exp", "iat", "nonce", *(CLAIM + name for name in required)):
        assert_refused(resigned(key_pair("lms")[1], "RS256", claim), "could not be verified")
    for token in ("", "a.b.c", "W10.W10.W10"):
        assert_refused(deliver(client, lms.signed(client, "ann") | {"id_token": token}), "could not be")
    assert resigned(key_pair("lms")[1], "RS256").status_code == 302


def test_claims_that_are_not_for_us_are_refused(lms, client):
    for claims, words in [
        ({"aud": "another"}, "another client ID"),
        ({"aud": ["dyad", "another"]}, "another client ID"),
        ({"azp": "another"}, "another client ID"),
        ({"iss": "https://other.example"}, "another issuer"),
        ({CLAIM + "deployment_id": "8"}, "deployment ID &#x27;8&#x27;"),
        ({CLAIM + "version": "1.1"}, "Incorrect version"),
        ({CLAIM + "context": None}, "named no course"),
        ({CLAIM + "roles": "Learner"}, "“roles”"),
        ({"sub": "a" * 256}, "“sub”"),
    ]:
        assert_refused(lms.launch(client, "ann", claims=claims), words)
    assert not User.objects.exists()
    assert lms.connection.registration.deployments.count() == 1
    odd = {"aud": ["dyad"], "name": "<b>Ann\0</b>", "email": None, CLAIM + "lis": {"person_sourcedid": None}}
    assert lms.launch(client, "ann", claims=odd).status_code == 302
    assert User.objects.get().full_name == "<b>Ann </b>"


def test_the_lms_may_change_its_key(lms, client):
    lms.launch(Client(), "ann")
    lms.use_key("stranger")
    Connection.objects.update(lms_keys_fetched_at=timezone.now() - timedelta(minutes=1))
    assert lms.launch(client, "ann").status_code == 302


def test_an_lms_course_lets_nobody_in_until_an_instructor_ties_it(lms, course, instructor, client, client_of):
    other = {CLAIM + "context": {"id": "c2", "title": "Pottery"}}
    assert_refused(lms.launch(client, "ann", claims=other), "not tied", 403)
    assert_refused(lms.launch(client, "pat", INSTRUCTOR, claims=other), "Tie it in Dyad", 403)
    assert course.enrolments.count() == 1
    pottery, change = lms.connection.lms_courses.get(title="Pottery"), reverse("lti_change", args=[course.pk])
    client_of(instructor).post(change, {"tie": pottery.pk})
    assert lms.launch(Client(), "ann", claims=other).status_code == 302
    client_of(instructor).post(change, {"untie": pottery.pk})
    assert_refused(lms.launch(client, "ann", claims=other), "not tied", 403)


@pytest.mark.parametrize("method", ["get", "post"])
def test_in_a_frame_the_login_only_offers_a_window(method, lms, client):
    url = urlsplit(lms.login_url("ann"))
    offer = getattr(client, method)(url.path, parse_qs(url.query), headers={"Sec-Fetch-Dest": "iframe"})
    assert "X-Frame-Options" not in offer and not offer.cookies and not Handshake.objects.exists()
    assert "default-src 'none'" in offer["Content-Security-Policy"]
    landed = deliver(client, lms.authenticate(client.get(offer.context["again"])["Location"]))
    page = client.get(landed["Location"], follow=True)
    assert page["X-Frame-Options"] == "DENY" and "frame-ancestors 'none'" in page["Content-Security-Policy"]
