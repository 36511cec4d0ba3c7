"""A job's row names its handler by module, so it must follow a handler that moves."""

from functools import partial

from django.apps.registry import Apps
from django.db import migrations
from django.db.backends.base.schema import BaseDatabaseSchemaEditor

_MOVED = {
    "quizzes.accounts.tasks.mail_forgotten": "quizzes.passwords.tasks.mail_forgotten",
    "quizzes.accounts.tasks.mail_links": "quizzes.passwords.tasks.mail_links",
    "quizzes.assignments.exporting.write_moodle_file": "quizzes.assigning.exporting.write_moodle_file",
    "quizzes.assignments.publishing.make_papers": "quizzes.papers.publishing.make_papers",
}


def _rename(names: dict[str, str], apps: Apps, editor: BaseDatabaseSchemaEditor) -> None:
    jobs = apps.get_model("quizzes", "Job").objects.using(editor.connection.alias)
    for old, new in names.items():
        jobs.filter(handler=old).update(handler=new)


class Migration(migrations.Migration):
    dependencies = [("quizzes", "0001_initial")]

    operations = [
        migrations.RunPython(
            partial(_rename, _MOVED), partial(_rename, {new: old for old, new in _MOVED.items()})
        )
    ]
