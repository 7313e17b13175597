"""The invariant for sequences of two to five commands, checked against a plain model of which sounds exist.

The model has a sound for each place, and for each number in the history what that write overwrote. The commands go to
one JV-1080 under its siblings' names, or to one file. At the end, every earlier state must still be within reach.
"""

import json
from pathlib import Path
from typing import NamedTuple

from hypothesis import HealthCheck, Phase, seed, settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, initialize, precondition, rule, run_state_machine_as_test

from tests.transaction.disk_invariant import put_back
from tests.transaction.rig import STOPS, Rig, Stop

SLOTS = ("user.patch.1", "user.patch.2", "user.patch.3")
PLACES = ("patch", *SLOTS)
LEVEL = 0x2E  # the patch's level in its first block, by the manual
FEWEST_COMMANDS, MOST_COMMANDS = 2, 5
names = st.sampled_from(["jv1080", "xp50", "xp60", "xp30"])
places = st.sampled_from(PLACES)
pairs = st.permutations(PLACES).map(lambda order: order[:2])
stops = st.none() | st.none() | st.builds(Stop, st.sampled_from(STOPS), st.integers(0, 9), st.just(0x12))


class Entry(NamedTuple):
    state: dict  # all the sounds, before the write
    overwrote: dict  # for each place, a whole sound or only a level
    saved: frozenset = frozenset()  # the places that the history lists for it
    is_settled: bool = False  # it had stopped, and a second run has taken its place


def _with(sound, change):
    """Return the sound after a change, which is another sound or a level."""
    if not isinstance(change, int):
        return change
    return [sound[0][:LEVEL] + bytes([change]) + sound[0][LEVEL + 1 :], *sound[1:]]


class Commands(RuleBasedStateMachine):
    checked = 0  # sequences

    @initialize(in_file=st.booleans(), sounds=st.integers(0, 99))
    def start(self, in_file, sounds):
        put_back({})
        self.rig = Rig("jv1080", sounds)
        self.in_file = in_file
        self.state = {place: self.rig.sound(place) for place in PLACES}
        self.rig.write_file("bank.syx", self.state)
        self.history = {}
        self.count = 0

    def run(self, line, stop=None):
        return self.rig.run(f"{line} --yes" + " --file bank.syx" * self.in_file, stop)

    def held(self):
        if not self.in_file:
            return {place: self.rig.sound(place) for place in PLACES}
        blocks = self.rig.read_file("bank.syx")
        return {place: blocks[5 * index : 5 * index + 5] for index, place in enumerate(PLACES)}

    def write(self, name, line, changes, stop=None):
        """Run a command that is to make these changes, and note its entry. One that is stopped may leave anything."""
        stop = None if self.in_file else stop
        before = self.state
        wanted = before | {place: _with(before[place], change) for place, change in changes.items()}
        result = self.run(line, stop)
        self.state = self.held()
        self.count += 1
        assert result.status == 0 or stop, result.err
        assert self.state == wanted or result.status != 0, f"exit 0, but it is not done: {line}"
        overwrote = {
            place: before[place][0][LEVEL] if isinstance(change, int) else before[place]
            for place, change in changes.items()
            if wanted[place] != before[place]
        }
        self.note_entry(name, Entry(before, overwrote), is_changed=self.state != before)

    def note_entry(self, name, entry, is_changed):
        listed = {each["number"]: each for each in json.loads(self.run(f"undo {name} --list --json").out)}
        saved = {number: frozenset(each["items"]) for number, each in listed.items()}
        new = sorted(listed.keys() - self.history.keys())
        asides = [number for number in new if listed[number]["command"].startswith("between two runs")]
        assert len(new) - len(asides) <= 1 and (new or not is_changed), "a change has no entry of its own"
        found = entry.state
        kept_apart = {place: found[place] for number in asides for place in saved[number]}
        for number in sorted(self.history, reverse=True):
            was_run_again = number not in listed or listed[number]["command"].startswith("the first run")
            if was_run_again and not self.history[number].is_settled:
                entry = self.take_over(number, saved.get(number, frozenset()), entry, kept_apart)
        for number in new:
            own = Entry(entry.state | kept_apart, kept_apart) if number in asides else entry
            self.history[number] = own._replace(saved=saved[number])

    def take_over(self, number, rest, entry, kept_apart):
        """A stopped write was run again, and the new entry stands for both runs but in the `rest`. Return it.

        What the first run had left half written there is no sound, and is kept only if it may have been changed.
        """
        stopped = self.history.pop(number)
        older = {place: stopped.state[place] for place in stopped.saved if place not in rest or place in kept_apart}
        if rest:
            overwrote = {place: stopped.state[place] for place in rest}
            self.history[number] = Entry(stopped.state, overwrote, rest, is_settled=True)
        return Entry(entry.state | older, entry.overwrote | older)

    @rule(name=names, place=places, level=st.integers(0, 127))
    def set(self, name, place, level):
        self.write(name, f"set {name} {place}.level {level}", {place: level})

    @rule(name=names, pair=pairs, stop=stops)
    def copy(self, name, pair, stop):
        source, target = pair
        self.write(name, f"copy {name} {source} {target} --skip-references", {target: self.state[source]}, stop)

    @rule(name=names, pair=pairs, stop=stops)
    def swap(self, name, pair, stop):
        one, other = pair
        changes = {one: self.state[other], other: self.state[one]}
        self.write(name, f"swap {name} {one} {other} --skip-references", changes, stop)

    @rule(name=names, order=st.permutations(SLOTS))
    def arrange(self, name, order):
        Path("order.txt").write_text("\n".join(order))
        changes = {slot: self.state[source] for slot, source in zip(SLOTS, order, strict=True)}
        self.write(name, f"arrange {name} user.patch.1-3 --order order.txt --skip-references", changes)

    @rule(name=names, pair=pairs, version=st.integers(0, 2), stop=stops)
    def restore(self, name, pair, version, stop):
        sounds = {place: self.rig.other_sound(place, version) for place in pair}
        self.rig.write_file("in.syx", sounds)
        self.write(name, f"restore {name} in.syx", sounds, stop)

    @rule(name=names, pair=pairs, version=st.integers(0, 2), stop=stops)
    def restore_twice(self, name, pair, version, stop):
        """As one does after a restore that has stopped."""
        self.restore(name, pair, version, stop)
        self.restore(name, pair, version, None)

    @precondition(lambda self: self.history)
    @rule(name=names, data=st.data())
    def undo_any_entry(self, name, data):
        number = data.draw(st.sampled_from(sorted(self.history)))
        words = str(number) if number < max(self.history) or data.draw(st.booleans()) else ""
        self.write(name, f"undo {name} {words}", self.history[number].overwrote)

    @precondition(lambda self: self.history)
    @rule(name=names, data=st.data())
    def undo_and_later(self, name, data):
        number = data.draw(st.sampled_from(sorted(self.history)))
        self.write(name, f"undo {name} {number} --and-later", self.changes_back_to(number))

    def changes_back_to(self, number):
        old = self.history[number].state
        later = [entry.overwrote for other, entry in self.history.items() if other >= number]
        changes = {place: old[place][0][LEVEL] for overwrote in later for place in overwrote}
        whole = {place for overwrote in later for place, change in overwrote.items() if not isinstance(change, int)}
        return changes | {place: old[place] for place in whole}

    def teardown(self):
        if getattr(self, "count", 0) < FEWEST_COMMANDS:
            return
        for number, entry in sorted(self.history.items(), reverse=True):
            result = self.run(f"undo jv1080 {number} --and-later")
            assert result.status == 0 and self.held() == entry.state, f"the sounds before {number} are lost"
        Commands.checked += 1


def check_sequences(number, count):
    """Check at least `count` sequences from this seed, and return how many. A broken one is shrunk, and raised."""
    start = Commands.checked
    for turn in range(100):
        lacking = count - (Commands.checked - start)
        if lacking <= 0:
            break
        options = settings(
            max_examples=lacking + 2,
            stateful_step_count=MOST_COMMANDS + 1,  # starting is a step too
            deadline=None,
            database=None,
            phases=[Phase.generate, Phase.shrink],
            suppress_health_check=list(HealthCheck),
        )
        run_state_machine_as_test(seed(100 * number + turn)(lambda: Commands()), settings=options)
    return Commands.checked - start
