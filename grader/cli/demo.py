import click

from grader.cli.installation import installation, load_bank, with_progress
from grader.cli.serve import LOOPBACK, bind, port_option, run_site
from grader.service.database import hurried
from grader.service.demo import course


@click.command()
@port_option
def demo(port: int) -> None:
    """Try the site, with a made-up course and class.

    It prints the address, the logins and their password. Only this machine can reach it.
    """
    with bind(LOOPBACK, port) as listener, installation() as runtime:
        load_bank(runtime)
        with hurried(runtime.engine) as connection, runtime.session(bind=connection) as session:
            password = course.create_once(
                session, lambda steps: with_progress(steps, "Grading the class's past work")
            )
        first, *_, last = course.STUDENT_EMAILS
        logins = [
            f"Instructor: {course.INSTRUCTOR_EMAIL}",
            f"Students: {first} to {last}",
            f"Password: {password}",
            "Those logins are all that the demo needs.",
        ]
        run_site(runtime, listener, logins)
