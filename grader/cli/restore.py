from pathlib import Path

import click

from grader.cli.installation import installation, load_bank
from grader.service import backups


@click.command()
@click.argument("file", type=click.Path(exists=True, dir_okay=False, path_type=Path))
@click.option("--replace", is_flag=True, help="Erase what this installation holds now.")
def restore(file: Path, replace: bool) -> None:
    """Load a backup, into SQLite or PostgreSQL.

    It may come from either, and from this version or an earlier one.
    """
    with installation() as runtime:
        rows = backups.restore(runtime.engine, file, replace)
        load_bank(runtime)
    click.echo(f"Restored {rows:,} rows from {file}.")
