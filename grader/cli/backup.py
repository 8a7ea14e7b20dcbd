from pathlib import Path

import click

from grader.cli.installation import Failure, installation
from grader.service import clock
from grader.service.backups import back_up

_FILE = click.Path(dir_okay=False, path_type=Path)


@click.command()
@click.argument("file", required=False, type=_FILE)
@click.option("-o", "--output", type=_FILE, help="Another way to name FILE.")
def backup(file: Path | None, output: Path | None) -> None:
    """Save the whole database to one file, while the site runs.

    FILE must not exist yet. The default is grader-DATE-TIME.backup, in this folder.
    """
    path = file or output or Path(f"grader-{clock.now():%Y%m%d-%H%M%S}.backup")
    if path.exists():
        raise Failure(f"{path} exists already. Choose another name, so that nothing is lost.")
    with installation(upgrading=False) as runtime:
        try:
            rows = back_up(runtime.engine, path)
        except OSError as error:
            raise Failure(f"{path} cannot be written: {error.strerror}.") from error
    click.echo(f"Saved {rows:,} rows to {path}. It holds grades and keys: keep it private.")
    if runtime.settings.encryption_key:
        click.echo("It lacks GRADER_ENCRYPTION_KEY, which two-step login needs: keep that too.")
