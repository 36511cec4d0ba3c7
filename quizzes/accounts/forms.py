from typing import Any

from django import forms
from django.contrib.auth.forms import AuthenticationForm
from django.contrib.auth.password_validation import validate_password

from quizzes.accounts.models import User

USERNAME_TAKEN = (
    "That username is taken. If it is yours, sign in, or ask your instructor for a password link. "
    "If not, choose another."
)


def password_field(
    label: str,
    autocomplete: str = "new-password",
    help_text: str = "At least 8 characters.",
    required: bool = True,
) -> forms.CharField:
    widget = forms.PasswordInput({"autocomplete": autocomplete})
    return forms.CharField(label=label, strip=False, required=required, help_text=help_text, widget=widget)


class SignInForm(AuthenticationForm):
    error_messages = AuthenticationForm.error_messages | {
        "invalid_login": "That username and password do not match. Check both and try again."
    }

    def clean_username(self) -> str:
        """Failures are counted by username, so every spelling of one must count as the same."""
        return User.normalize_username(self.cleaned_data["username"])


class AccountForm(forms.ModelForm):  # type: ignore[type-arg]
    password = password_field("Password")

    class Meta:
        model = User
        fields = ["full_name", "username", "email"]
        help_texts = {"username": "You will sign in with this.", "email": "Optional."}
        error_messages = {"username": {"unique": USERNAME_TAKEN}}
        widgets = {
            "full_name": forms.TextInput({"autocomplete": "name"}),
            "username": forms.TextInput({"autocomplete": "username", "autocapitalize": "none"}),
        }

    def clean_username(self) -> str:
        return User.normalize_username(self.cleaned_data["username"])

    def clean_password(self) -> str:
        password: str = self.cleaned_data["password"]
        validate_password(password, User(username=self.cleaned_data.get("username", "")))
        return password

    def save(self, *args: Any, **kwargs: Any) -> User:
        self.instance.set_password(self.cleaned_data["password"])
        user: User = super().save(*args, **kwargs)
        return user
