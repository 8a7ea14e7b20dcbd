"""What the fake Canvas and the fake Moodle share: the platform's side of LTI 1.3, strictly.

The names of claims and media types are spelled out here, not imported, so that a slip in the
product's own cannot pass unnoticed.
"""

import secrets
import time
from dataclasses import dataclass
from functools import cache
from urllib.parse import urlencode

import jwt
from cryptography.hazmat.primitives.asymmetric import rsa
from flask import Flask, abort, make_response, render_template_string, request
from jwt.algorithms import RSAAlgorithm

from grader.service.lms.lti.protocol.platform import Registration

SPEC = "https://purl.imsglobal.org/spec/"
LTI = SPEC + "lti/claim/"
MEMBERSHIP = "http://purl.imsglobal.org/vocab/lis/v2/membership"
TOOL_CONFIGURATION = SPEC + "lti-tool-configuration"

POSTING_PAGE = """<form method="post" action="{{ url }}">
{% for name, value in fields.items() %}<input type="hidden" name="{{ name }}" value="{{ value }}">
{% endfor %}</form><script>document.forms[0].submit()</script>"""
COURSE_PAGE = """<!doctype html><title>LMS</title><body style="margin:0">
<iframe name="tool" src="{{ url }}" style="width:100vw;height:99vh;border:0"></iframe>"""


@cache
def rsa_key(name):
    return rsa.generate_private_key(public_exponent=65537, key_size=2048)


@dataclass
class Member:
    subject: str
    name: str = ""
    email: str = ""
    username: str = ""
    student_id: str = ""
    role: str = "Learner"


@dataclass
class Column:
    key: str
    maximum: float


def fail(status, body=""):
    abort(make_response(body, status))


def present(fields):
    return {name: value for name, value in fields.items() if value}


class FakePlatform:
    product = ""
    client_id = "client-1"
    deployment = "deployment-1"
    service_query = ""
    token_life = 3600
    clock_leeway = 0

    def __init__(self):
        self.url = ""
        self.key_name = "platform"
        self.context = {"id": "context-1", "title": "Statics", "label": "ME 211"}
        self.members = {}
        self.columns = {}
        self.scores = {}
        self.requests = []
        self.tokens = {}
        self.registration_token = "registration-token"
        self.registered = None
        self.linked = []
        # Set by a test: how to get the tool's key set, and what to do before each request.
        self.tool_keys = None
        self.interfere = None
        self._messages = {}
        self._assertions = set()
        self.app = Flask(type(self).__name__)
        self.app.before_request(self._before_request)
        for method, path, view in [
            ("GET", "/course", lambda: render_template_string(COURSE_PAGE, **request.args)),
            ("GET", "/keys", self._key_set),
            ("GET", "/authorize", self._authorize),
            ("GET", "/configuration", self._configuration),
            ("POST", "/register", self._register),
            ("POST", "/token", self._token),
            ("POST", "/links", self._take_links),
            ("GET", "/members", self._list_members),
            ("GET", "/columns", self._list_columns),
            ("POST", "/columns/<column>/scores", self._take_score),
            ("GET", "/columns/<column>/results", self._list_results),
        ]:
            self.app.add_url_rule(path, path, view, methods=[method])

    @property
    def issuer(self):
        return self.url

    @property
    def registration(self):
        return Registration(
            issuer=self.issuer,
            client_id=self.client_id,
            deployments=(self.deployment,),
            authorization_url=f"{self.url}/authorize",
            token_url=f"{self.url}/token",
            key_set_url=f"{self.url}/keys",
            addresses=(self.url,),
        )

    def service_url(self, path):
        return f"{self.url}{path}{self.service_query}"

    def add(self, subject, **details):
        self.members[subject] = Member(subject, **details)
        return self.members[subject]

    def add_column(self, key, maximum=10):
        column = str(len(self.columns) + 1)
        self.columns[column] = Column(key, maximum)
        return column

    def count(self, ending):
        return sum(path.endswith(ending) for path in self.requests)

    def claims(self, member, column=None, choosing=False):
        now = int(time.time())
        grades = {"lineitems": self.service_url("/columns")}
        claims = {
            "iss": self.issuer,
            "aud": self.client_id,
            "iat": now,
            "exp": now + self.token_life,
            "sub": member.subject,
            **present({"name": member.name, "email": member.email}),
            LTI + "version": "1.3.0",
            LTI + "deployment_id": self.deployment,
            LTI + "roles": self.roles(member),
            LTI + "context": self.context,
            LTI + "tool_platform": {"product_family_code": self.product},
            LTI + "custom": {},
            SPEC + "lti-ags/claim/endpoint": grades,
            SPEC + "lti-nrps/claim/namesroleservice": {
                "context_memberships_url": self.service_url("/members")
            },
        }
        if choosing:
            claims[LTI + "message_type"] = "LtiDeepLinkingRequest"
            claims[SPEC + "lti-dl/claim/deep_linking_settings"] = {
                "deep_link_return_url": f"{self.url}/links",
                "accept_types": ["ltiResourceLink"],
                "accept_multiple": True,
                "data": "opaque",
            }
        else:
            claims[LTI + "message_type"] = "LtiResourceLinkRequest"
            claims[LTI + "resource_link"] = {"id": f"link-{column}"}
        if column:
            claims[LTI + "custom"]["grader_assignment"] = self.columns[column].key
            grades["lineitem"] = self.service_url(f"/columns/{column}")
        self.identify(member, claims)
        return claims

    def sign(self, claims):
        return jwt.encode(claims, rsa_key(self.key_name), "RS256", headers={"kid": self.key_name})

    def login_query(self, claims):
        """What the platform sends to the tool's login address, to begin a launch."""
        hint = secrets.token_hex(8)
        self._messages[hint] = claims
        return urlencode(
            {
                "iss": self.issuer,
                "client_id": self.client_id,
                "login_hint": "hint",
                "lti_message_hint": hint,
                "target_link_uri": "https://elsewhere.example/",
            }
        )

    def answer_login(self, query):
        """The fields that the platform posts to the tool. A message can be had only once."""
        fixed = {"scope": "openid", "response_type": "id_token", "response_mode": "form_post"}
        fixed |= {"prompt": "none", "client_id": self.client_id, "login_hint": "hint"}
        assert {name: query.get(name) for name in fixed} == fixed
        claims = self._messages.pop(query["lti_message_hint"])
        return {"id_token": self.sign({"nonce": query["nonce"], **claims}), "state": query["state"]}

    def read_tool_message(self, token, audience):
        key = jwt.PyJWKSet.from_dict(self.tool_keys())[jwt.get_unverified_header(token)["kid"]]
        return jwt.decode(
            token,
            key,
            ["RS256"],
            audience=audience,
            issuer=self.client_id,
            leeway=self.clock_leeway,
            options={"require": ["exp", "iat"]},
        )

    def _before_request(self):
        self.requests.append(request.path)
        return self.interfere() if self.interfere else None

    def _key_set(self):
        jwk = RSAAlgorithm.to_jwk(rsa_key(self.key_name).public_key(), as_dict=True)
        return {"keys": [{"kty": "EC", "kid": "other"}, {**jwk, "kid": self.key_name}]}

    def _authorize(self):
        fields = self.answer_login(request.args)
        return render_template_string(POSTING_PAGE, url=request.args["redirect_uri"], fields=fields)

    def _require_registration_token(self):
        if request.headers.get("Authorization") != f"Bearer {self.registration_token}":
            fail(401, {"errors": [{"message": "Invalid registration token"}]})

    def _configuration(self):
        self._require_registration_token()
        registration = self.registration
        return {
            "issuer": self.issuer,
            "authorization_endpoint": registration.authorization_url,
            "token_endpoint": registration.token_url,
            "jwks_uri": registration.key_set_url,
            "registration_endpoint": f"{self.url}/register",
            SPEC + "lti-platform-configuration": {"product_family_code": self.product},
        }

    def _register(self):
        self._require_registration_token()
        tool = request.get_json()
        assert tool["application_type"] == "web"
        assert tool["token_endpoint_auth_method"] == "private_key_jwt"
        assert sorted(tool["grant_types"]) == ["client_credentials", "implicit"]
        assert tool["response_types"] == ["id_token"]
        configuration = tool[TOOL_CONFIGURATION]
        assert configuration["target_link_uri"] in tool["redirect_uris"]
        assert f"//{configuration['domain']}/" in configuration["target_link_uri"]
        self.registered = tool
        return {**tool, "client_id": self.client_id, **self.registration_extras()}

    def _token(self):
        form = request.form
        assert form["grant_type"] == "client_credentials"
        assert form["client_assertion_type"].endswith(":client-assertion-type:jwt-bearer")
        try:
            claims = self.read_tool_message(form["client_assertion"], f"{self.url}/token")
        except (jwt.PyJWTError, KeyError):
            fail(400, {"error": "invalid_client"})
        assert claims["sub"] == self.client_id
        assert claims["jti"] not in self._assertions
        self._assertions.add(claims["jti"])
        token = secrets.token_hex(8)
        self.tokens[token] = form["scope"].split()
        return {"access_token": token, "token_type": "Bearer", "expires_in": 3600}

    def _require(self, scope, header, media_type):
        token = request.headers.get("Authorization", "").removeprefix("Bearer ")
        if SPEC + scope not in self.tokens.get(token, []):
            fail(401)
        if request.headers.get(header) != f"application/vnd.ims.{media_type}+json":
            fail(400, "Unsupported media type")
        if self.service_query.lstrip("?") not in request.query_string.decode():
            fail(401)

    def _take_links(self):
        claims = self.read_tool_message(request.form["JWT"], self.issuer)
        assert claims[LTI + "message_type"] == "LtiDeepLinkingResponse"
        assert claims[LTI + "deployment_id"] == self.deployment
        assert claims[SPEC + "lti-dl/claim/data"] == "opaque"
        for item in claims[SPEC + "lti-dl/claim/content_items"]:
            self.linked.append(item)
            self.add_column(item["lineItem"]["resourceId"], item["lineItem"]["scoreMaximum"])
        return f"<h1>Added {len(self.linked)}</h1>"

    def _list_members(self):
        self._require(
            "lti-nrps/scope/contextmembership.readonly", "Accept", "lti-nrps.v2.membershipcontainer"
        )
        return self.roster_page()

    def _list_columns(self):
        self._require("lti-ags/scope/lineitem.readonly", "Accept", "lis.v2.lineitemcontainer")
        return [
            {"id": self.service_url(f"/columns/{name}"), "resourceId": column.key}
            for name, column in self.columns.items()
        ]

    def _take_score(self, column):
        self._require("lti-ags/scope/score", "Content-Type", "lis.v1.score")
        if column not in self.columns:
            fail(404)
        score = request.get_json()
        assert (score["activityProgress"], score["gradingProgress"]) == ("Completed", "FullyGraded")
        assert score["scoreGiven"] >= 0 < score["scoreMaximum"]
        self.check_score(score, self.members.get(score["userId"]), self.held(column, score))
        self.scores[column, score["userId"]] = score
        return {}

    def held(self, column, score):
        return self.scores.get((column, score["userId"]))

    def shown(self, column, subject):
        """The grade in the platform's own gradebook, out of its column's maximum."""
        score = self.scores.get((column, subject))
        return score and score["scoreGiven"] / score["scoreMaximum"] * self.columns[column].maximum

    def _list_results(self, column):
        self._require("lti-ags/scope/result.readonly", "Accept", "lis.v2.resultcontainer")
        subject, maximum = request.args["user_id"], self.columns[column].maximum
        shown = self.shown(column, subject)
        return [{"userId": subject, "resultScore": shown, "resultMaximum": maximum}]
