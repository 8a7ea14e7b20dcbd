"""Registering platforms, and connecting to them."""

import secrets
from dataclasses import asdict
from datetime import timedelta

from sqlalchemy import select, update
from sqlalchemy.orm import Session

from grader.service import clock
from grader.service.accounts.operations import hash_token
from grader.service.errors import Refused
from grader.service.lms.lti.keys import signing_key
from grader.service.lms.lti.protocol.connection import Connection, TokenCache
from grader.service.lms.lti.protocol.platform import Registration
from grader.service.lms.lti.protocol.registration import ToolUrls, register
from grader.service.lms.lti.protocol.transport import PlatformError
from grader.service.lms.models import Platform, RegistrationLink

_LINK_LIFETIME = timedelta(days=7)  # it is often sent on to the LMS's own administrator
_TOKENS = TokenCache()


def all_platforms(session: Session) -> list[Platform]:
    return list(session.scalars(select(Platform).order_by(Platform.name, Platform.id)))


def platform_addresses(session: Session) -> list[str]:
    return sorted({each for some in session.scalars(select(Platform.addresses)) for each in some})


def connection_to(session: Session, platform: Platform) -> Connection:
    return Connection(platform.registration, signing_key(session), _TOKENS)


def save_platform(
    session: Session, name: str, registration: Registration, platform: Platform | None = None
) -> Platform:
    twin = session.scalar(
        select(Platform).filter_by(issuer=registration.issuer, client_id=registration.client_id)
    )
    if twin and twin is not platform:
        raise Refused(f"That issuer and client id are registered already, as {twin.name}.")
    platform = platform or Platform()
    platform.name = name
    for field, value in asdict(registration).items():
        setattr(platform, field, list(value) if isinstance(value, tuple) else value)
    if platform.unknown_deployment in platform.deployments:
        platform.unknown_deployment = None
    platform.paused_until = None  # the change may be the repair that scores are waiting for
    session.add(platform)
    session.flush()
    return platform


def accept_deployment(platform: Platform, deployment: str) -> None:
    if deployment != platform.unknown_deployment:
        raise Refused("That deployment is no longer waiting. Reload the page.")
    platform.deployments = [*platform.deployments, deployment]
    platform.unknown_deployment = None


def create_registration_link(session: Session, name: str, address: str) -> str:
    """The link's secret, of which only a hash is stored."""
    token = secrets.token_urlsafe()
    expires_at = clock.now() + _LINK_LIFETIME
    session.add(
        RegistrationLink(
            token_hash=hash_token(token), name=name, address=address, expires_at=expires_at
        )
    )
    return token


def find_registration_link(session: Session, token: str) -> RegistrationLink | None:
    return session.scalar(select(RegistrationLink).filter_by(token_hash=hash_token(token)))


def register_by_link(
    session: Session, link: RegistrationLink, configuration_url: str, token: str, tool: ToolUrls
) -> Platform:
    """Commits, so that no lock is held while the platform answers. A failure keeps the link."""
    expires_at, now = link.expires_at, clock.now()
    is_usable = (RegistrationLink.id == link.id) & (RegistrationLink.expires_at > now)
    spend = update(RegistrationLink).where(is_usable).values(expires_at=now)
    if not session.connection().execute(spend).rowcount:
        raise Refused("This registration link has been used or has expired. Make a new one.")
    session.commit()
    try:
        registration = register(link.address, configuration_url, token, tool)
    except PlatformError as error:
        session.execute(
            update(RegistrationLink).filter_by(id=link.id).values(expires_at=expires_at)
        )
        session.commit()
        raise Refused(str(error)) from error
    return save_platform(session, link.name, registration)
