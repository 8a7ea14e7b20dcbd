import pytest

from benchmarks import diagnosis, rounding
from benchmarks.marking_problems import CASES


@pytest.mark.parametrize(
    ("benchmark", "expected"),
    [(diagnosis, "omitted_load         100.0%"), (rounding, "Marked correct: 100.0% of 4")],
)
def test_the_benchmarks_of_marking_run(benchmark, expected, monkeypatch, capsys):
    monkeypatch.setattr("sys.argv", ["", "--quick", str(CASES / "truss-howe-roof.yaml")])
    assert benchmark.main() == 0
    assert expected in capsys.readouterr().out
