"""The server's memory of a launch: its single-use state and nonce, and then its ticket."""

import secrets
from collections.abc import Mapping
from dataclasses import asdict, dataclass
from datetime import timedelta

from pydantic import TypeAdapter
from sqlalchemy import delete, select
from sqlalchemy.orm import Session

from grader.service import clock
from grader.service.accounts.operations import hash_token
from grader.service.lms.lti.protocol.key_sets import KeySets
from grader.service.lms.lti.protocol.launch import (
    Launch,
    LaunchRefused,
    UnknownDeployment,
    authorization_url,
    read_launch,
)
from grader.service.lms.models import PendingLogin, Platform, Ticket

LOGIN_LIFETIME = timedelta(minutes=10)
_TICKET_LIFETIME = timedelta(minutes=30)
_KEY_SETS = KeySets()
_STORED_LAUNCH = TypeAdapter(Launch)


@dataclass(frozen=True)
class Arrival:
    """Someone whom a platform has vouched for."""

    platform: Platform
    launch: Launch


def begin_login(session: Session, login: Mapping[str, str], launch_url: str) -> tuple[str, str]:
    """The state that the browser must come back with, and where to send it."""
    platform = _platform_of(session, login)
    state, nonce = secrets.token_urlsafe(24), secrets.token_urlsafe(24)
    url = authorization_url(platform.registration, login, launch_url, state, nonce)
    session.add(
        PendingLogin(
            state_hash=hash_token(state),
            nonce=nonce,
            platform_id=platform.id,
            expires_at=clock.now() + LOGIN_LIFETIME,
        )
    )
    return state, url


def finish_login(session: Session, answer: Mapping[str, str]) -> Arrival:
    """Commits: the state is spent whether or not the launch proves good."""
    pending = session.execute(
        delete(PendingLogin)
        .where(PendingLogin.state_hash == hash_token(answer.get("state", "")))
        .where(PendingLogin.expires_at > clock.now())
        .returning(PendingLogin.platform_id, PendingLogin.nonce)
    ).first()
    platform = session.get(Platform, pending.platform_id) if pending else None
    session.commit()
    if pending is None or platform is None:
        raise LaunchRefused("This launch has expired, was used before, or did not start here.")
    if error := answer.get("error"):
        raise LaunchRefused(
            f"The LMS declined to log you in: {(answer.get('error_description') or error)[:200]}"
        )
    try:
        token = answer.get("id_token", "")
        launch = read_launch(token, platform.registration, pending.nonce, _KEY_SETS)
    except UnknownDeployment as refusal:
        platform.unknown_deployment = refusal.deployment or None
        session.commit()
        raise
    return Arrival(platform, launch)


def issue_ticket(session: Session, arrival: Arrival) -> str:
    token = secrets.token_urlsafe()
    session.add(
        Ticket(
            token_hash=hash_token(token),
            platform=arrival.platform,
            launch=asdict(arrival.launch),
            expires_at=clock.now() + _TICKET_LIFETIME,
        )
    )
    return token


def redeem_ticket(session: Session, token: str) -> Arrival:
    """Each ticket serves one step; a further step gets a new one."""
    ticket = session.execute(
        delete(Ticket)
        .where(Ticket.token_hash == hash_token(token), Ticket.expires_at > clock.now())
        .returning(Ticket.platform_id, Ticket.launch)
    ).first()
    session.commit()
    if ticket is None:
        raise LaunchRefused("This page has expired or was used before.")
    platform = session.get_one(Platform, ticket.platform_id)
    return Arrival(platform, _STORED_LAUNCH.validate_python(ticket.launch))


def _platform_of(session: Session, login: Mapping[str, str]) -> Platform:
    issuer, client_id = login.get("iss", ""), login.get("client_id")
    if not issuer:
        raise LaunchRefused("This address works only when an LMS opens it.")
    found = session.scalars(select(Platform).filter_by(issuer=issuer)).all()
    if client_id:
        found = [platform for platform in found if platform.client_id == client_id]
    elif len(found) > 1:
        found = [each for each in found if login.get("lti_deployment_id") in each.deployments]
    if len(found) != 1:
        raise LaunchRefused(
            f"No LMS is registered here with the issuer “{issuer[:200]}” and the client id "
            f"“{(client_id or '')[:200]}”. An administrator of this site can register it."
        )
    return found[0]
