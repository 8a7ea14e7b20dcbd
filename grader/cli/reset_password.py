"""`grader reset-password`."""

import click

from grader.cli.installation import Failure, installation
from grader.service.accounts import recovery, second_step
from grader.service.accounts.operations import find_user


@click.command()
@click.argument("login")
def reset_password(login: str) -> None:
    """Print a one-time link that sets an account's password.

    LOGIN is its email or username. This is the way back in for an administrator, so it
    also turns off two-step login.
    """
    with installation() as runtime, runtime.session() as session:
        user = find_user(session, login)
        if user is None:
            raise Failure(f"No account has the email or username {login}.")
        second_step.turn_off(user)
        path = recovery.reset_link(session, user)
        session.commit()
        if not runtime.settings.public_url:
            click.echo("Open this, after the site's address:", err=True)
        click.echo(f"{runtime.settings.public_url or ''}{path}")
