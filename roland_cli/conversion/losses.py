"""What a conversion could not keep, and how that is told."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from roland_cli.errors import join_truncated, plural

_MOST_SOUNDS = 3  # that a summary names for one loss
_MOST_SUBJECTS = 12


class Loss(NamedTuple):
    """One thing that is not as it was. A summary gathers those of one topic, and lists their subjects."""

    text: str
    topic: str = ""
    subject: str = ""


Losses = dict[Loss, set[int]]  # each with the tones that it concerns; none for the whole sound


def add_loss(losses: Losses, loss: Loss, tone: int | None = None) -> None:
    """Note a loss, of one tone or of the whole sound."""
    tones = losses.setdefault(loss, set())
    if tone:
        tones.add(tone)


def sentences(losses: Losses, word_for_tone: str) -> list[str]:
    """Return each loss of a sound once, with the tones that it concerns."""
    told = []
    for loss, tones in losses.items():
        word = word_for_tone.capitalize() + ("s" if len(tones) > 1 else "")
        told.append(f"{word} {', '.join(map(str, sorted(tones)))}: {loss.text}" if tones else loss.text)
    return told


def summary(sounds: Sequence[tuple[str, Losses]]) -> Iterator[str]:
    """Yield a line for each topic among the losses of some named sounds, the commonest first."""
    names: dict[str, dict[int, str]] = {}
    subjects: dict[str, dict[str, None]] = {}
    for index, (name, losses) in enumerate(sounds):
        for loss in losses:
            topic = loss.topic or loss.text
            names.setdefault(topic, {})[index] = name
            if loss.subject:
                subjects.setdefault(topic, {})[loss.subject] = None
    for topic, concerned in sorted(names.items(), key=lambda pair: -len(pair[1])):
        which = f" ({', '.join(concerned.values())})" if len(concerned) <= _MOST_SOUNDS else ""
        listed = f" {join_truncated(subjects[topic], _MOST_SUBJECTS)}." if topic in subjects else ""
        yield f"{plural(len(concerned), 'sound')}{which}: {topic}{listed}"
