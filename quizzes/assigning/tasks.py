from quizzes.assigning.exporting import write_moodle_file

__all__ = ["write_moodle_file"]
