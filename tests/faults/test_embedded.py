"""`grader serve` alone on SQLite, killed outright while students submit."""

import sys

from tests.support.processes import environment_for
from tests.support.services import free_port
from tests.support.traffic import Traffic


def test_kill_9_loses_nothing_and_a_poisoned_problem_leaves_the_site_up(
    site, processes, faults, poisoned
):
    port = free_port()
    traffic = Traffic(site, f"http://127.0.0.1:{port}")
    dies = poisoned(site, traffic, "Dies")

    def serve():
        command = [sys.executable, "-m", "grader", "serve", "--port", str(port)]
        return processes.run(command, environment_for(site.settings) | faults.environment)

    def restarted(server):
        assert server.popen.wait(180) == -9
        return serve()

    server = serve()
    with traffic.flowing():
        faults.strike("stall")
        server.kill()
        server = restarted(server)
        faults.strike("die-before-publishing")
        server = restarted(server)
        dies.submit()
        traffic.let_through(4)
    traffic.assert_graded_as_in_a_calm_run()
    traffic.assert_twenty_race_for_one_last_attempt()
    dies.assert_parked_for_the_instructor("ended with status -9")
    assert server.stop() == 0
