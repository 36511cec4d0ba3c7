"""A student's side of marking by hand: comments, corrections, and asking for a second look."""

from dataclasses import dataclass

from django import forms
from django.contrib import messages
from django.http import Http404, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_POST

from grader.marking.marks import Verdict
from problem_bank.kinds.choice import Choice
from quizzes.assignments.changes import Refused
from quizzes.assignments.corrections import right_options
from quizzes.attempts.models import Attempt
from quizzes.attempts.sheet import Field
from quizzes.courses.access import CourseRequest, for_members
from quizzes.scores.judging import MAX_LOOKS, ask_second_look
from quizzes.scores.models import SecondLook
from quizzes.scores.points import PartScore, score_tries

MAX_REQUEST = 1000


@dataclass(frozen=True)
class Standing:
    """What people have said about one marked part."""

    try_number: int
    part: PartScore
    looks: list[SecondLook]

    @property
    def comment(self) -> str:
        """Unless it is a reply, which is shown with its request."""
        judgement = self.part.judgement
        replies = [look.reply.comment for look in self.looks if look.reply]
        return judgement.comment if judgement and judgement.comment not in replies else ""

    @property
    def awaits_reply(self) -> bool:
        return any(look.reply_id is None for look in self.looks)

    @property
    def may_ask(self) -> bool:
        mark = self.part.mark
        return (
            mark.verdict is not Verdict.UNMARKED
            and mark.score < 1
            and not self.awaits_reply
            and len(self.looks) < MAX_LOOKS
        )


def standings(attempt: Attempt) -> dict[tuple[str, str], Standing]:
    """By part and text. Of several tries with the same text, the latest."""
    assert attempt.slot and attempt.paper
    looks = list(attempt.second_looks.select_related("reply"))
    return {
        (name, scored.submission.answer.get(name, "")): Standing(
            scored.submission.number, part, [look for look in looks if look.part == name]
        )
        for scored in score_tries(attempt, attempt.slot, attempt.paper)
        for name, part in scored.parts.items()
    }


def allowances(attempt: Attempt, field: Field) -> list[str]:
    """What earns the part besides its key."""
    lines = [
        "Everybody is given this part." if each.weights else f"Also accepted: {'; '.join(each.answer)}"
        for each in attempt.corrections
        if each.part == field.part.name
    ]
    if isinstance(question := attempt.question, Choice) and not question.multiple:
        lines += [f"Also accepted: {option.label}" for option in right_options(question)[1:]]
    return lines


class _RequestForm(forms.Form):
    number = forms.IntegerField(min_value=1, max_value=2**31 - 1, widget=forms.HiddenInput)
    part = forms.CharField(widget=forms.HiddenInput)
    text = forms.CharField(
        label="What should the marker look at?",
        max_length=MAX_REQUEST,
        widget=forms.Textarea({"rows": 5}),
        error_messages={"required": "Say why you think that the mark is wrong."},
    )


@for_members
@require_POST
def second_look(request: CourseRequest, attempt_id: int) -> HttpResponse:
    attempt = get_object_or_404(request.enrolment.attempts.select_related("paper"), pk=attempt_id)
    if attempt.paper is None:
        raise Http404
    form = _RequestForm(request.POST)
    if form.is_valid():
        asked = form.cleaned_data
        submission = attempt.submissions.filter(number=asked["number"]).first()
        try:
            if submission is None:
                raise Refused("You can ask for a second look once you can see the mark.")
            ask_second_look(submission, asked["part"], asked["text"], request.now)
        except Refused as refusal:
            form.add_error(None, str(refusal))
        else:
            messages.success(
                request, "Your request is with the markers. Their reply will appear by that part."
            )
            return redirect(attempt.paper)
    context = {"title": "Ask for a second look", "form": form, "paper": attempt.paper}
    return render(request, "desk/ask.html", context, status=422)
