"""Deadline night, over real HTTP: the Compose stack, the embedded site and a bare loop."""
