from types import SimpleNamespace

from grader.service import pacing


def test_background_work_rests_more_as_students_submit_more(site, homework, clock, monkeypatch):
    made, rests, now = homework(), [], [0.0]
    timer = SimpleNamespace(monotonic=lambda: now[0], sleep=rests.append)
    monkeypatch.setattr(pacing, "time", timer)
    monkeypatch.setattr(pacing, "_RUSH", 2)

    def work_for_a_tenth_of_a_second():
        pace = pacing.Pace(site.session)
        now[0] += 0.1
        pace.rest()

    for _ in range(2):
        work_for_a_tenth_of_a_second()
        site.submit(made.work, site.wrong(made.work))
    work_for_a_tenth_of_a_second()
    clock.advance(seconds=6)
    work_for_a_tenth_of_a_second()
    assert [round(each, 2) for each in rests] == [0, 0.95, 1.9, 0]


def test_one_thread_at_a_time_does_each_kind_of_work():
    turn = pacing.taking_a_turn
    with turn("a") as first, turn("a") as second, turn("b") as other:
        assert (first, second, other) == (True, False, True)
    with turn("a") as later:
        assert later
