"""A platform whose LTI is the work of others: lti1p3platform, with storage and routes added."""

from cryptography.hazmat.primitives import serialization
from flask import Flask, request
from lti1p3platform.ltiplatform import LTI1P3PlatformConfAbstract
from lti1p3platform.membership import Context
from lti1p3platform.message_launch import LTIAdvantageMessageLaunchAbstract
from lti1p3platform.oidc_login import OIDCLoginAbstract
from lti1p3platform.registration import Registration as TheirRegistration
from lti1p3platform.request import Request
from lti1p3platform.response import generate_next_link
from lti1p3platform.score import UpdateScoreStatus
from lti1p3platform.service_connector import (
    AssignmentsGradesService,
    NamesRoleProvisioningService,
)

from grader.service.lms.lti.protocol.platform import Registration
from tests.service.lms.lti.platforms.fake import MEMBERSHIP, rsa_key


class Configuration(LTI1P3PlatformConfAbstract):
    def init_platform_config(self, registration):
        self._registration = registration

    def get_registration_by_params(self):
        return self._registration


class Given(Request):
    def build_metadata(self, fields):
        return fields


class Login(OIDCLoginAbstract):
    def set_lti_message_hint(self):
        self._lti_message_hint = "message"

    def get_redirect(self, url):
        return url


class Message(LTIAdvantageMessageLaunchAbstract):
    def render_launch_form(self, launch_data):
        return launch_data


class Grades(AssignmentsGradesService):
    find_lineitems = find_lineitem = get_results = None
    create_lineitem = update_lineitem = delete_lineitem = None

    def update_score(self, line_item_id, score):
        self.platform_config.scores.append(score)
        return UpdateScoreStatus.SUCCESS


class Roster(NamesRoleProvisioningService):
    def get_context_by_id(self):
        return Context(id="their-course", label="ME 211", title="Statics")

    def get_member_data_page(self, page=1, limit=None):
        members = self.platform_config.members
        return {"content": members[page - 1 : page], "has_next": page < len(members)}


class IndependentPlatform:
    def __init__(self):
        self.app = Flask("independent")
        self.app.get("/keys", endpoint="keys")(lambda: self.configuration.get_jwks())
        self.app.post("/token")(lambda: self.configuration.get_access_token(request.form))
        self.app.post("/columns/1/scores")(self._take_score)
        self.app.get("/members")(self._list_members)

    def configure(self, url, tool_url, tool_keys):
        key, pem = rsa_key("platform"), serialization.Encoding.PEM
        private = key.private_bytes(
            pem, serialization.PrivateFormat.PKCS8, serialization.NoEncryption()
        )
        public = key.public_key().public_bytes(pem, serialization.PublicFormat.SubjectPublicKeyInfo)
        theirs = (
            TheirRegistration()
            .set_iss(url)
            .set_client_id("their-client")
            .set_deployment_id("their-deployment")
            .set_oidc_login_url(f"{tool_url}/lti/login")
            .set_launch_url(f"{tool_url}/lti/launch")
            .set_deeplink_launch_url(f"{tool_url}/lti/launch")
            .set_platform_private_key(private.decode())
            .set_platform_public_key(public.decode())
            .set_tool_key_set(tool_keys)
        )
        self.url = url
        self.configuration = Configuration(registration=theirs)
        self.scores = self.configuration.scores = []
        self.members = self.configuration.members = []
        self.registration = Registration(
            issuer=url,
            client_id="their-client",
            deployments=("their-deployment",),
            authorization_url=f"{url}/authorize",
            token_url=f"{url}/token",
            key_set_url=f"{url}/keys",
            addresses=(url,),
        )

    def login_url(self, subject):
        login = Login(None, self.configuration)
        login.set_lti_message_hint()
        return login.initiate_login(subject)

    def answer_login(self, query, subject, role, name, custom=None, choosing=False):
        message = Message(Given({"get_data": query}), self.configuration)
        message.set_user_data(subject, [f"{MEMBERSHIP}#{role}"], full_name=name)
        message.set_launch_context_claim("their-course", context_title="Statics")
        message.set_custom_parameters_claim(custom or {})
        message.set_nrps(f"{self.url}/members?limit=1")
        if choosing:
            message.set_dl(f"{self.url}/links", extra_data={"kept": "as is"})
        else:
            message.set_resource_link_claim("their-link")
            message.set_ags(f"{self.url}/columns", f"{self.url}/columns/1")
        return message.lti_launch()

    def _request(self):
        return Given(
            {
                "method": request.method,
                "headers": request.headers,
                "get_data": {name: int(value) for name, value in request.args.items()},
                "json": request.get_json(silent=True),
            }
        )

    def _take_score(self):
        service = Grades(self._request(), self.configuration, f"{self.url}/columns")
        answer = service.handle_resp(service.handle_update_score, line_item_id="1")
        return answer.message, answer.code

    def _list_members(self):
        service = Roster(self._request(), self.configuration, f"{self.url}/members")
        answer = service.handle_resp(service.handle_get_members)
        following = answer.result.pop("next", None)
        headers = {"Link": generate_next_link(following)} if following else {}
        return answer.result, answer.code, headers
