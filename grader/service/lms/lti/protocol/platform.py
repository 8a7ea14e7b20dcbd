"""What we know of one registered platform."""

from dataclasses import dataclass

from grader.service.lms.lti.protocol.addresses import origin_of


@dataclass(frozen=True)
class Registration:
    issuer: str
    client_id: str
    deployments: tuple[str, ...]
    authorization_url: str
    token_url: str
    key_set_url: str
    # Where people open the LMS. Hosted products serve courses there, and tokens elsewhere.
    addresses: tuple[str, ...]
    # Brightspace wants a token request addressed to something other than its token URL.
    token_audience: str = ""

    @property
    def origins(self) -> frozenset[str]:
        """Every origin to which we may send a request or a browser."""
        urls = (self.authorization_url, self.token_url, self.key_set_url, *self.addresses)
        return frozenset(map(origin_of, urls))
