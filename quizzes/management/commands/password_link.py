from typing import Any

from django.conf import settings
from django.core.management.base import BaseCommand, CommandError, CommandParser
from django.utils import timezone

from quizzes.accounts.models import User
from quizzes.management.site import maintenance
from quizzes.passwords.links import HANDED_OUT_FOR, issue_links

_USUAL_SITE = "http://127.0.0.1:8000"


class Command(BaseCommand):
    help = "Print a one-time link that sets the password of any account."
    requires_system_checks = []

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("username", metavar="USERNAME")

    def handle(self, *args: Any, username: str, **options: Any) -> None:
        with maintenance():
            user = User.objects.filter(username=User.normalize_username(username)).first()
            if user is None:
                raise CommandError(f"No account has the username “{username}”. Look it up under People.")
            [link] = issue_links([user], None, settings.SITE_URL or _USUAL_SITE, timezone.now())
        self.stdout.write(link.url)
        self.stderr.write(
            f"It is for {user}, and works once within {HANDED_OUT_FOR.days} days.", style_func=str
        )
        if not settings.SITE_URL:
            self.stderr.write(
                f"If the site is not at {_USUAL_SITE}, change that part, or set DYAD_URL.", style_func=str
            )
