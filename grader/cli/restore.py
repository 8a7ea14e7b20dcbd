from pathlib import Path

import click

from grader.cli.installation import installation, load_bank
from grader.service import backups
from grader.service.accounts import sealing


@click.command()
@click.argument("file", type=click.Path(exists=True, dir_okay=False, path_type=Path))
@click.option(
    "--replace", is_flag=True, help="Erase what the site holds now. Needed if it has accounts."
)
def restore(file: Path, replace: bool) -> None:
    """Load a file that `grader backup` saved.

    It may come from SQLite or PostgreSQL and go into either, and may be from an earlier version.
    """
    with installation() as runtime:
        rows = backups.restore(runtime.engine, file, replace)
        load_bank(runtime)
        with runtime.session() as session:
            if trouble := sealing.trouble(session):
                click.echo(trouble, err=True)
    click.echo(f"Restored {rows:,} rows from {file}.")
