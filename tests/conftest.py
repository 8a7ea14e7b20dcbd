pytest_plugins = [
    "tests.support.services",
    "tests.support.site",
    "tests.support.processes",
    "tests.support.browser",
    "tests.support.mail",
]
