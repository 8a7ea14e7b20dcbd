import time


def wait_until(condition, seconds=60, describe=lambda: ""):
    """The condition's first true value. The limit is generous, since the machine may be busy."""
    deadline = time.monotonic() + seconds
    while not (value := condition()):
        assert time.monotonic() < deadline, f"Still waiting after {seconds} s. {describe()}"
        time.sleep(0.03)
    return value
