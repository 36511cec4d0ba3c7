"""An instructor's page for a course's name, time zone and join code."""
