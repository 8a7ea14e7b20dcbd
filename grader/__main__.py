"""Lets `python -m grader` stand for `grader`."""

from grader.cli import main

main(prog_name="grader")
