"""Changing a password, and the one-time links that set one."""
