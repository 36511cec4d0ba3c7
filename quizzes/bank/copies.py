"""Which problems are copies of one another. It goes by what they hold, so a copy made through a file is found too."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import product

from grader.mechanism import Mechanism, read_mechanism
from quizzes.bank.models import Problem, ProblemVersion

_read = lru_cache(maxsize=1024)(read_mechanism)


def copies_among(some: Sequence[Problem], others: Sequence[Problem]) -> Iterator[tuple[Problem, Problem]]:
    """The pairs, one from each list, that were alike in any of their versions. The bank itself has no copies."""
    pairs = [pair for pair in product(some, others) if pair[0].course_id or pair[1].course_id]
    versions = defaultdict(list)
    for version in ProblemVersion.objects.filter(problem__in={each.pk for pair in pairs for each in pair}):
        versions[version.problem_id].append(version)
    for one, other in pairs:
        if any(_alike(*both) for both in product(versions[one.pk], versions[other.pk])):
            yield one, other


def _alike(one: ProblemVersion, other: ProblemVersion) -> bool:
    if one.kind == other.kind == "mechanism":
        return _redrawn(_read(one.source["mechanism"]), _read(other.source["mechanism"]))
    return (one.kind, one.source) == (other.kind, other.source)


def _redrawn(one: Mechanism, other: Mechanism) -> bool:
    """The editor may change a copy before it is first saved. Joints alone would take any two four-bars for one."""
    if len(one.joints) != len(other.joints) or _connections(one) != _connections(other):
        return False
    in_place = sum(joint.at == other.joint(joint.name).at for joint in one.joints)
    return one.title == other.title or 2 * in_place > len(one.joints)


def _connections(mechanism: Mechanism) -> set[object]:
    return {(joint.name, joint.type, frozenset(joint.links)) for joint in mechanism.joints}
