"""The claims and scopes that the LTI specifications name."""

_SPEC = "https://purl.imsglobal.org/spec"

LTI_VERSION = "1.3.0"

MESSAGE_TYPE = f"{_SPEC}/lti/claim/message_type"
VERSION = f"{_SPEC}/lti/claim/version"
DEPLOYMENT = f"{_SPEC}/lti/claim/deployment_id"
ROLES = f"{_SPEC}/lti/claim/roles"
CONTEXT = f"{_SPEC}/lti/claim/context"
RESOURCE_LINK = f"{_SPEC}/lti/claim/resource_link"
CUSTOM = f"{_SPEC}/lti/claim/custom"
STUDENT_RECORD = f"{_SPEC}/lti/claim/lis"
PRODUCT = f"{_SPEC}/lti/claim/tool_platform"
GRADE_SERVICE = f"{_SPEC}/lti-ags/claim/endpoint"
ROSTER_SERVICE = f"{_SPEC}/lti-nrps/claim/namesroleservice"
DEEP_LINKING_SETTINGS = f"{_SPEC}/lti-dl/claim/deep_linking_settings"
CONTENT_ITEMS = f"{_SPEC}/lti-dl/claim/content_items"
DEEP_LINKING_DATA = f"{_SPEC}/lti-dl/claim/data"
TOOL_CONFIGURATION = f"{_SPEC}/lti-tool-configuration"
PLATFORM_CONFIGURATION = f"{_SPEC}/lti-platform-configuration"

MOODLE_EXTENSION = f"{_SPEC}/lti/claim/ext"
BRIGHTSPACE_EXTENSION = "http://www.brightspace.com"
CANVAS_SUBMISSION = "https://canvas.instructure.com/lti/submission"
CANVAS_PRIVACY = "https://canvas.instructure.com/lti/privacy_level"

SEND_SCORES = f"{_SPEC}/lti-ags/scope/score"
READ_RESULTS = f"{_SPEC}/lti-ags/scope/result.readonly"
READ_LINE_ITEMS = f"{_SPEC}/lti-ags/scope/lineitem.readonly"
READ_ROSTER = f"{_SPEC}/lti-nrps/scope/contextmembership.readonly"
SCOPES = (SEND_SCORES, READ_RESULTS, READ_LINE_ITEMS, READ_ROSTER)

# Our own custom parameters.
ASSIGNMENT_PARAMETER = "grader_assignment"
LOGIN_PARAMETER = "grader_login"
