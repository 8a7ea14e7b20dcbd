import click

from grader.cli.installation import installation, load_bank, setup_lines


@click.command()
@click.option(
    "--setup-link",
    "with_link",
    is_flag=True,
    help="Also print the one-time link that creates the first administrator.",
)
def migrate(with_link: bool) -> None:
    """Bring the database and the built-in bank up to date.

    `grader serve` does this by itself. It is for a site that another web server runs.
    """
    with installation() as runtime:
        load_bank(runtime)
        click.echo("The database and the problem bank are up to date.")
        for line in setup_lines(runtime, "") if with_link else ():
            click.echo(line)
