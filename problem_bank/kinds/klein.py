"""Klein's criterion: whether a plane chain is locked, constrained or unconstrained."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from random import Random
from typing import Any, ClassVar, Self

from grader.analysis.counts import Counts, count
from grader.drawing import draw
from grader.files.schema import Schema
from grader.marking.choices import choice_part
from grader.marking.counts import mark_counts
from grader.marking.feedback import Remark
from grader.marking.known_mistakes import RESTS_ON_ERROR
from grader.marking.marks import Mark, Policy, Verdict
from grader.marking.miscounts import FRAME_COUNTED
from grader.marking.parts import Option, Part
from grader.marking.reading.numbers import count_part
from grader.mechanism import FRAME, Space
from grader.prose import named
from grader.report.blocks import Block, Equation, Paragraph
from problem_bank.generators.stayed import stayed_chain
from problem_bank.kinds.chain_mobility import ChainSource
from problem_bank.question import Json, Question, Statement, StoredMechanism

FRAME_LEFT_OUT = Remark(
    "frame_left_out",
    title="The frame left out",
    text="This is the number of moving links. In Klein's criterion, l includes the frame.",
    nudge="Which links does l count?",
    topic="plane_mobility",
)
KLEIN_MISREAD = Remark(
    "klein_misread",
    title="What Klein's criterion says",
    text="Your counts give j + h/2 = {left} and 3·l/2 − 2 = {right}. A greater left side means locked, equal "
    "sides mean constrained, and a smaller left side means unconstrained.",
    nudge="Does your verdict agree with your own counts?",
    topic="plane_mobility",
)

_MEANINGS = {
    "locked": "The left side is greater, so the chain is locked: it is a structure.",
    "constrained": "The sides are equal, so the chain is constrained: one input fixes its whole motion.",
    "unconstrained": "The left side is smaller, so the chain is unconstrained: one input is not enough.",
}


class Klein(Question):
    kind: ClassVar[str] = "klein"
    source_schema: ClassVar[type[Schema]] = ChainSource

    chain: StoredMechanism

    @classmethod
    def make(cls, source: Json, seed: int) -> Self:
        random = Random(f"klein {seed}")
        mobility = random.choice((-1, 0, 1, 1, 2, 2))
        return cls(chain=stayed_chain(mobility, ChainSource.model_validate(source).higher_pair, random))

    def statement(self) -> Statement:
        text = (
            "Apply Klein's criterion to this plane chain: compare j + h/2 with 3·l/2 − 2. Its proportions are "
            "not special in any way, and no contact opens."
        )
        return Statement(text, draw(self.chain))

    def parts(self) -> tuple[Part, ...]:
        verdicts = [Option(word, word.capitalize()) for word in _MEANINGS]
        return (
            count_part("links", "Links, the frame included", symbol="l", weight=2),
            count_part("p5", "Lower pairs, as simple joints", symbol="j", weight=2),
            count_part("p4", "Higher pairs", symbol="h"),
            choice_part("verdict", "The chain is", verdicts, weight=3),
        )

    def mark(self, values: Mapping[str, Any], policy: Policy) -> Mapping[str, Mark]:
        given = {name: values[name] for name in ("p5", "p4") if name in values}
        if "links" in values:
            given["moving_links"] = values["links"] - 1
        own = replace(count(self.chain), **given)
        counted = mark_counts(self.chain, given | {"mobility": own.mobility(Space.PLANE)}, policy)
        marks = {name: counted[name] for name in ("p5", "p4") if name in values}
        if "links" in values:
            marks["links"] = self._mark_links(values["links"], counted["moving_links"])
        if verdict := values.get("verdict"):
            earned = counted["mobility"].verdict is Verdict.FOLLOW_THROUGH
            marks["verdict"] = self._mark_verdict(verdict, own if len(given) == 3 else None, earned, policy)
        return marks

    def key(self) -> Mapping[str, str]:
        counts = count(self.chain)
        links = counts.moving_links + 1
        return {"links": str(links), "p5": str(counts.p5), "p4": str(counts.p4), "verdict": _verdict(counts)}

    def solution(self) -> Sequence[Block]:
        counts, joints = count(self.chain), self.chain.joints
        links, (left, right) = counts.moving_links + 1, _sides(counts)
        lower = [joint for joint in joints if joint.type.freedoms == 1]
        higher = [joint.name for joint in joints if joint not in lower]
        multiple = [
            f"Joint {joint.name} joins {len(joint.links)} links, so it is {joint.pairs} simple joints."
            for joint in lower
            if joint.pairs > 1
        ]
        simple = named("joint", (joint.name for joint in lower if joint.pairs == 1))
        contacts = f"The higher pair is at {named('joint', higher)}" if higher else "There is no higher pair"
        return [
            Paragraph(f"With the frame, there are l = {links} links."),
            Paragraph(" ".join([*multiple, f"The other lower pairs are {simple}. So j = {counts.p5}."])),
            Paragraph(f"{contacts}, so h = {counts.p4}."),
            Equation(f"j + h/2 = {counts.p5} + {counts.p4}/2 = {left}"),
            Equation(f"3·l/2 − 2 = 3·{links}/2 − 2 = {right}"),
            Paragraph(_MEANINGS[_verdict(counts)]),
        ]

    def _mark_links(self, links: int, as_moving: Mark) -> Mark:
        if as_moving.verdict is Verdict.CORRECT:
            return as_moving
        causes = [
            cause for cause in as_moving.feedback if cause.remark.topic and cause.remark is not FRAME_COUNTED
        ]
        if links == len(self.chain.moving_links):
            causes.insert(0, FRAME_LEFT_OUT.feedback(links=[FRAME]))
        return Mark.wrong(*causes)

    def _mark_verdict(self, verdict: str, own: Counts | None, earned: bool, policy: Policy) -> Mark:
        if verdict == self.key()["verdict"]:
            return Mark.correct()
        if own is None:
            return Mark.wrong()
        if verdict != _verdict(own):
            left, right = _sides(own)
            return Mark.wrong(KLEIN_MISREAD.feedback(left=left, right=right))
        return policy.followed("counts") if earned else Mark.wrong(RESTS_ON_ERROR.feedback(basis="counts"))


def _sides(counts: Counts) -> tuple[str, str]:
    return f"{counts.p5 + counts.p4 / 2:g}", f"{3 * (counts.moving_links + 1) / 2 - 2:g}"


def _verdict(counts: Counts) -> str:
    """The right side less the left is (W − 1)/2."""
    mobility = counts.mobility(Space.PLANE)
    return "locked" if mobility < 1 else "unconstrained" if mobility > 1 else "constrained"
