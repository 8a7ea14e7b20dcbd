import click

from grader.cli.installation import installation, load_bank


@click.command()
def migrate() -> None:
    """Bring the database and the built-in bank up to date.

    `grader serve` does this by itself. It is for a site that another web server runs.
    """
    with installation() as runtime:
        load_bank(runtime)
    click.echo("The database and the problem bank are up to date.")
