"""lti1p3platform as an LMS on loopback. It signs the launches, checks our tokens and takes the scores."""

import json
import ssl
import threading
from datetime import datetime
from functools import cache
from html import escape
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qsl, urlsplit

from django.test import Client
from django.urls import reverse
from jwcrypto.jwk import JWK
from lti1p3platform.ltiplatform import LTI1P3PlatformConfAbstract
from lti1p3platform.message_launch import LTIAdvantageMessageLaunchAbstract
from lti1p3platform.oidc_login import OIDCLoginAbstract
from lti1p3platform.registration import Registration
from lti1p3platform.request import Request
from lti1p3platform.score import UpdateScoreStatus
from lti1p3platform.service_connector import AssignmentsGradesService

from quizzes.lti.connecting import connect, register

CLAIM = "https://purl.imsglobal.org/spec/lti/claim/"
MEMBERSHIP = "http://purl.imsglobal.org/vocab/lis/v2/membership"
LEARNER, INSTRUCTOR = [f"{MEMBERSHIP}#Learner"], [f"{MEMBERSHIP}#Instructor"]
ASSISTANT = [*INSTRUCTOR, f"{MEMBERSHIP}/Instructor#TeachingAssistant"]


@cache
def key_pair(name):
    key = JWK.generate(kty="RSA", size=2048)
    return key.export_to_pem().decode(), key.get_op_key("sign")


class _Registration(Registration):
    def get_kid(self):
        """From the public key. Reading a private one for every launch would take most of the tests' time."""
        return self.get_jwks()[0]["kid"]


class _Request(Request):
    def build_metadata(self, request):
        return request


class _Login(OIDCLoginAbstract):
    def set_lti_message_hint(self, hint):
        self._lti_message_hint = hint

    def get_redirect(self, url):
        return url


class _Launch(LTIAdvantageMessageLaunchAbstract):
    def render_launch_form(self, launch_data):
        return launch_data


class _Grades(AssignmentsGradesService):
    def update_score(self, line_item_id, score):
        """Like Moodle, it refuses a timestamp that is not later by whole seconds."""
        lms = self.platform_config
        earlier = [
            old for item, old in lms.scores if (item, old["userId"]) == (line_item_id, score["userId"])
        ]
        if earlier and _seconds(earlier[-1]) >= _seconds(score):
            return UpdateScoreStatus.OLD_TIMESTAMP
        lms.scores.append((line_item_id, score))
        return UpdateScoreStatus.SUCCESS

    def find_lineitems(self, tag):
        items = self.platform_config.line_items
        return {"content": [item for item in items if item["tag"] == tag], "has_next": False}

    find_lineitem = create_lineitem = update_lineitem = delete_lineitem = get_results = None


def _seconds(score):
    return int(datetime.fromisoformat(score["timestamp"]).timestamp())


class _Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        body = self.rfile.read(int(self.headers.get("Content-Length", 0))).decode()
        status, content = self.server.lms.answer(self.command, self.path, self.headers, body)
        self.send_response(status)
        self.send_header("Content-Type", "text/html" if isinstance(content, str) else "application/json")
        self.end_headers()
        if content is not None:
            self.wfile.write((content if isinstance(content, str) else json.dumps(content)).encode())

    do_POST = do_GET

    def log_message(self, *_):
        pass


class Lms(LTI1P3PlatformConfAbstract):
    def init_platform_config(self, certificate=None):
        self._server = ThreadingHTTPServer(("127.0.0.1", 0), _Handler)
        self._server.lms, self.url = self, f"http://127.0.0.1:{self._server.server_port}"
        if certificate:
            tls = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
            tls.load_cert_chain(certificate)
            self._server.socket = tls.wrap_socket(self._server.socket, server_side=True)
            self.url = self.url.replace("http:", "https:")
        self._registration = _Registration().set_iss(self.url).set_client_id("dyad").set_deployment_id("7")
        self.use_key("lms")
        self.scores, self.line_items, self.picked, self.calls, self._visits = [], [], [], [], []
        self.token_requests = []
        self.score_faults = []
        """Statuses with which to answer the next scores. A negative one is given after taking the score."""

    def get_registration_by_params(self):
        return self._registration

    def __enter__(self):
        threading.Thread(target=self._server.serve_forever, args=[0.01], daemon=True).start()
        return self

    def __exit__(self, *_):
        self._server.shutdown()
        self._server.server_close()

    def use_key(self, name):
        public, private = key_pair(name)
        self._registration.set_platform_public_key(public).set_platform_private_key(private)

    @property
    def values(self):
        paths = {"issuer": "", "auth_url": "/auth", "token_url": "/token", "keyset_url": "/keys"}
        return {name: self.url + path for name, path in paths.items()} | {
            "client_id": self._registration.get_client_id()
        }

    def add_tool(self, login, launch, pick):
        self._registration.set_oidc_login_url(login).set_launch_url(launch).set_deeplink_launch_url(pick)
        return self._registration

    def connect(self, course):
        """Registered on both sides, with its course "c1" tied, for Django's test client."""
        self.connection = connection = connect(course)
        register(connection, self.values, ["7"])
        connection.lms_courses.create(deployment_id="7", context_id="c1", title="Mechanisms 101", tied=True)
        login, launch, keys = (
            "http://testserver" + reverse(name, args=[connection.uuid])
            for name in ("lti_login", "lti_launch", "lti_keys")
        )
        self.add_tool(login, launch, f"{launch}?pick=1").set_tool_key_set(Client().get(keys).json())
        return self

    def login_url(self, subject, roles=LEARNER, *, link=None, item=None, pick=False, lasting=300, claims=()):
        """Where the LMS sends somebody who follows a link. `link` is an assignment, or a picked item's URL."""
        target = self._registration.get_deeplink_launch_url() if pick else self._registration.get_launch_url()
        if link:
            target, item = (
                (link, item) if isinstance(link, str) else (f"{target}?assignment={link.pk}", item or 1)
            )
        self._visits.append((subject, roles, target, item, pick, lasting, dict(claims)))
        login = _Login(None, self).set_launch_url(target)
        login.set_lti_message_hint(str(len(self._visits) - 1))
        return login.initiate_login(subject)

    def authenticate(self, url):
        """The signed form that answers Dyad's authentication request."""
        asked = dict(parse_qsl(urlsplit(url).query))
        subject, roles, target, item, pick, lasting, claims = self._visits[int(asked["lti_message_hint"])]
        fixed = [asked[name] for name in ("scope", "response_type", "response_mode", "prompt", "login_hint")]
        assert fixed == ["openid", "id_token", "form_post", "none", subject]
        assert asked["redirect_uri"] == self._registration.get_launch_url()
        launch = _Launch(_Request({"get_data": asked}), self)
        launch.set_launch_url(target).set_id_token_expiration(lasting)
        launch.set_user_data(subject, roles, f"{subject.title()} Koval", f"{subject}@example.edu")
        launch.set_launch_context_claim("c1", context_title="Mechanisms 101")
        launch.set_ags(f"{self.url}/items", item and f"{self.url}/items/{item}?type_id=3")
        if pick:
            launch.set_dl(f"{self.url}/picked", extra_data="opaque")
        else:
            launch.set_resource_link_claim(f"link-{item}")
        launch.set_extra_claims(claims)
        return launch.lti_launch()

    def signed(self, client, *who, **how):
        """Begin a launch in a window, and stop with the LMS's answer in hand."""
        begun = client.get(self.login_url(*who, **how), headers={"Sec-Fetch-Dest": "document"})
        return self.authenticate(begun["Location"])

    def launch(self, client, *who, **how):
        return deliver(client, self.signed(client, *who, **how))

    def take_picked(self, form):
        self.picked += self.validate_deeplinking_resp(form)
        if item := self.picked[-1].get("lineItem"):
            self.line_items.append(item | {"id": f"{self.url}/items/{len(self.line_items) + 1}?type_id=3"})

    def answer(self, method, url, headers, body):
        path, query = urlsplit(url).path, dict(parse_qsl(urlsplit(url).query))
        self.calls.append(path)
        if path == "/keys":
            return 200, self.get_jwks()
        if path == "/token":
            asked = dict(parse_qsl(body))
            self.token_requests.append(self.tool_validate_and_decode(asked["client_assertion"]))
            return 200, self.get_access_token(asked)
        if path == "/course":
            return (
                200,
                f'<iframe title="Tool" src="{escape(query["frame"])}" width="100%" height="600"></iframe>',
            )
        if path == "/auth":
            return 200, _self_sending(self.authenticate(url))
        if path == "/picked":
            self.take_picked(dict(parse_qsl(body)))
            return 200, "<p>Link added</p>"
        if path.startswith("/items"):
            request = {
                "method": method,
                "headers": headers,
                "get_data": query,
                "json": body and json.loads(body),
            }
            return self._grade(path, _Grades(_Request(request), self, f"{self.url}/items"))
        return 404, "Not found"

    def _grade(self, path, grades):
        if path == "/items":
            return 200, grades.handle_get_lineitems().result["content"]
        _, _, item, ending = path.split("/")
        assert (ending, grades.request.get_data) == ("scores", {"type_id": "3"})
        assert grades.request.headers["Content-Type"] == "application/vnd.ims.lis.v1.score+json"
        fault = self.score_faults.pop(0) if self.score_faults else 0
        taken = fault <= 0 and grades.handle_resp(grades.handle_update_score, line_item_id=item)
        return (abs(fault), "<h1>Out of order</h1>") if fault else (taken.code, None)

    def given(self, subject):
        return [score.get("scoreGiven") for _, score in self.scores if score["userId"] == subject]


def deliver(client, form):
    """Post the LMS's answer, and go as far as the page that says where the person lands."""
    response = client.post(form["launch_url"], form)
    return client.get(response["Location"]) if response.status_code == 302 else response


def _self_sending(form):
    fields = "".join(
        f'<input type="hidden" name="{name}" value="{form[name]}">' for name in ("state", "id_token")
    )
    script = "<script>document.forms[0].submit()</script>"
    return f'<form method="post" action="{form["launch_url"]}">{fields}</form>{script}'
