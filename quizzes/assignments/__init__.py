"""Homework and exams: what is set, for when, and what a student may see of it."""
