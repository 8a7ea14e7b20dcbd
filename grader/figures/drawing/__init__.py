"""Laying a scene out on a canvas."""
