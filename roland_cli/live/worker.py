"""The worker's thread: what it does first, and how it goes on when the instrument stops answering."""

import contextlib
import dataclasses
import enum
import threading
import time
from collections import deque
from collections.abc import Callable, Hashable, Iterator, Sequence
from typing import TYPE_CHECKING

from roland_cli.errors import ASK_THE_DOCTOR, InstrumentError, NoAnswerError, RolandError
from roland_cli.live.edit_state import EditState, UndoStep
from roland_cli.live.feed import Feed
from roland_cli.live.incoming import IncomingMidi
from roland_cli.live.synchronizer import Synchronizer
from roland_cli.lookup.sounds import Sound
from roland_cli.memory.image import Image, extract
from roland_cli.operations.steps.sound_loader import SoundLoader
from roland_cli.registry.names.fields import View
from roland_cli.registry.phrases import Phrase
from roland_cli.registry.tree import Item
from roland_cli.session import Session
from roland_cli.transaction.interactive import InteractiveTransaction, interactive_batch
from roland_cli.transaction.transaction import OnFailure

if TYPE_CHECKING:
    from roland_cli.midi.thru.thru import Thru
    from roland_cli.midi.thru.thru_port import ThruPort

REST = 0.3  # seconds without a change, after which values are read back
HEARTBEAT = 2.0  # seconds between two looks at an instrument that is left alone
RETRY = 0.5  # seconds between two tries to reach one that is gone
_POLL = 0.005


class Contact(enum.Enum):
    """How far the instrument has caught up with the screen."""

    VERIFIED = enum.auto()  # all that is shown has been read from the instrument or file
    SENDING = enum.auto()
    LOADING = enum.auto()
    LOST = enum.auto()


Job = Callable[[], object]
Opener = Callable[[InteractiveTransaction], EditState]


@dataclasses.dataclass
class _Load:
    synchronizer: Synchronizer
    sound: Sound
    during: Hashable

    def __call__(self) -> None:
        self.synchronizer.load(self.sound, self.during)


class LiveWorker:
    """The thread that owns the port while someone plays.

    Its methods return at once. `on_change` is called, from its thread, whenever there is something new to show.
    """

    state: EditState
    synchronizer: Synchronizer

    def __init__(self, session: Session, command: str, opener: Opener, thru_port: "ThruPort | None" = None) -> None:
        """What comes on `thru_port` is passed to the instrument, for as long as the worker runs."""
        self.session = session
        self._command = command
        self._opener = opener

        self.on_open: Job | None = None  # runs on the worker's thread, once the first sound has been read
        self.on_change: Callable[[], object] | None = None
        self.notes: deque[str] = deque()
        self.question = ""  # it waits for `answer`
        self.about_question = ""  # what to add to it
        self.puts_back = False  # whether the end returns to what was there before the worker started
        self.is_open = False
        self.is_lost = False
        self.changed: list[Item] = []  # at the end, the items that differ from what they were
        self._outer = session.reporter
        self._incoming = IncomingMidi(self._note, self._confirm)
        self._incoming.recording = session.reporter.recording
        self.thru: Thru | None = None
        if thru_port:
            from roland_cli.midi.thru import thru

            self.thru = thru.Thru(thru_port, session.device, self._incoming)
            self.thru.on_news = self.wake
        self._feeds: list[Feed] = []
        self.listener: LiveWorker | None = None  # the one on which this one's file is heard
        self._jobs: deque[Job] = deque()
        self._phrase: deque[Phrase | None] = deque(maxlen=1)
        self._background: dict[Hashable, Iterator[object]] = {}  # jobs done bit by bit, when there is nothing else
        self._wake = threading.Event()
        self._opened = threading.Event()
        self._answered = threading.Event()
        self._is_agreed = False
        self._is_closing = False
        self._is_busy = False  # from when the thread takes on work until nothing of it is left to send or read back
        self._repeated: list[Phrase | None] = []  # the phrase that starts again when it ends, if any
        self._error: BaseException | None = None
        self._looked_at = time.monotonic()
        self._thread = threading.Thread(target=self._run, name="live worker", daemon=True)

    # For the screen's thread

    def start(self, *, shows_traffic: bool = False) -> None:
        """Start the thread. From now on, the session reports to the worker."""
        if shows_traffic:
            self._incoming.shown_by = self._outer
        self.session.reporter = self._incoming
        self._thread.start()

    def wait_until_open(self) -> None:
        """Wait until the first sound has been read, and raise the error if that failed."""
        while not self._opened.wait(0.1):  # in steps, or Ctrl-C would go unheard on Windows
            pass
        if self._error:
            self.close()

    def close(self) -> None:
        """Verify the last changes, and end the transaction."""
        self.on_change = None
        self._is_closing = True
        self.answer(yes=False)
        self._wake.set()
        while self._thread.is_alive():
            self._thread.join(0.1)
        self.session.reporter = self._outer
        error = self._error
        self._error = None
        if error:
            raise error

    def check_all_took(self) -> None:
        """Raise an error that names the values which the instrument would not take, if there are any."""
        if self.state.refused:
            raise RolandError(f"These did not take: {', '.join(sorted(self.state.refused))}.")

    @property
    def contact(self) -> Contact:
        """Work that waits is looked at before `_is_busy`, so that none is missed while the thread takes it on."""
        if self.is_lost:
            return Contact.LOST
        if any(isinstance(job, _Load) for job in list(self._jobs)) or self.synchronizer.is_arriving:
            return Contact.LOADING
        has_changes = any(feed.is_waiting for feed in self._feeds) or self.state.has_unsent
        is_busy = has_changes or self._jobs or not self.synchronizer.is_settled or self._is_busy
        return Contact.SENDING if is_busy else Contact.VERIFIED

    @property
    def has_jobs(self) -> bool:
        return bool(self._jobs)

    def add_feed(self, feed: Feed) -> None:
        """Take changes from a feed from now on."""
        self._feeds.append(feed)
        self._wake.set()

    def wake(self) -> None:
        """Have the thread look for work now, and the listener's too."""
        self._wake.set()
        if self.listener:
            self.listener.wake()

    def change(self, values: Sequence[tuple[View, bytes]], during: Hashable = None) -> None:
        """Set values, and wake the thread to send them."""
        self.state.change(values, during)
        self.wake()

    def take_back(self, only_during: Hashable = None) -> UndoStep | None:
        """Undo the last step, wake the thread to send that, and return the step."""
        taken = self.state.take_back(self.synchronizer.chosen_by, only_during)
        if taken and taken.is_load:
            self.synchronizer.sound = None
        self.wake()
        return taken

    def redo(self) -> UndoStep | None:
        """Bring back the step that was undone last, wake the thread to send that, and return the step."""
        redone = self.state.redo(self.synchronizer.chosen_by)
        self.wake()
        return redone

    def replace(self, title: str, image: Image, during: Hashable = None) -> bool:
        """Set many values as one step, and wake the thread to send them. Returns whether that changes anything."""
        has_changed = self.state.replace(title, image, during)
        self.wake()
        return has_changed

    def compare(self) -> None:
        """Switch between the edit and the sound as it was opened."""
        self.state.compare()
        self.wake()

    def play(self, phrase: Phrase | None = None, repeat: bool = False) -> None:
        """Queue a phrase, to be played once the changes before it have been sent.

        Without a phrase, one that suits the sound.
        """
        self._phrase.append(phrase)
        self._repeated = [phrase] if repeat else []
        self._wake.set()

    def stop_playing(self) -> None:
        """Stop the phrase, and its repeats."""
        self._repeated = []
        self.do(self.synchronizer.player.stop)

    def load(self, sound: Sound, during: Hashable = None) -> None:
        """Queue the loading of a sound."""
        self.do(_Load(self.synchronizer, sound, during))

    def do(self, job: Job) -> None:
        """Run a job on the worker's thread, after all that was asked for before it."""
        self._jobs.append(job)
        self._wake.set()

    def run_in_background(self, key: Hashable, steps: Iterator[object]) -> None:
        """Advance a job while there is nothing else to do. It replaces the one that has the same key."""
        self._background[key] = steps
        self._wake.set()

    def run_once(self, key: Hashable, job: Job) -> None:
        """Run a job when there is nothing else to do, unless one with this key is waiting already."""
        if key not in self._background:
            self.run_in_background(key, (job() for _ in range(1)))

    def answer(self, yes: bool) -> None:
        """Answer the question that the thread is waiting on."""
        self._is_agreed = yes
        self.question = ""
        self._answered.set()

    # On the worker's own thread

    def _changed(self) -> None:
        if on_change := self.on_change:
            on_change()

    def _note(self, text: str) -> None:
        """Before the screen is up, and after it is gone, notes go to the terminal."""
        if self.on_change:
            self.notes.append(text)
            self._changed()
        else:
            self._outer.note(text)

    def _confirm(self, question: str) -> None:
        self.synchronizer.player.stop()
        self._answered.clear()
        self._is_agreed = False
        self.question = f"{question} {self.about_question}".strip()
        self._changed()
        while not self._is_closing and not self._answered.wait(0.1):
            pass
        if not self._is_agreed:
            raise RolandError("Nothing was stored.")

    def _share_port(self) -> None:
        if self.thru:
            self.thru.attach(self.session.instrument.link)

    def _open(self, writing: InteractiveTransaction) -> None:
        self._share_port()
        self.state = self._opener(writing)
        loader = SoundLoader(self.session, writing)
        self.synchronizer = Synchronizer(self.session, writing, self._incoming, self.state, loader)
        if self.thru:
            self.synchronizer.passed = self.thru.passed
            self.synchronizer.keep([self.state.item])
        if self.on_open:
            self.on_open()
        self.is_open = True
        self._opened.set()

    def _end_notes(self) -> None:
        if self.thru:
            self.thru.stop()
        if self.is_open:
            with contextlib.suppress(RolandError):
                self.synchronizer.player.stop()

    def _run(self) -> None:
        try:
            with interactive_batch(self.session, self._command, OnFailure.KEEP_PROGRESS) as writing:
                try:
                    self._open(writing)
                    while not self._is_closing:
                        self._guarded(self._resume if self.is_lost else self._step)
                finally:
                    self._end_notes()
                self._finish(writing)
            self.changed = writing.snapshot.entry.changed_items if writing.snapshot.entry else []
        except BaseException as error:
            self._error = error
            self._changed()
        finally:
            self._opened.set()

    @property
    def has_failed(self) -> bool:
        return self._error is not None

    def _finish(self, writing: InteractiveTransaction) -> None:
        if self.is_lost:
            self._guarded(self._resume)
        was_asked_more = not self.puts_back and any(job != self.synchronizer.player.stop for job in self._jobs)
        while self._jobs and not self.is_lost:
            if self.puts_back and all(isinstance(job, _Load) for job in self._jobs):
                break
            self.synchronizer.send()
            self._guarded(self._do_job)
        if self.is_lost:
            if writing.snapshot.entry or self.state.has_unsent or was_asked_more:
                raise NoAnswerError(f"The {self.session.device.name} does not answer. {ASK_THE_DOCTOR}")
        elif self.puts_back:
            writing.put_back()
        else:
            self.state.stop_comparing()
            self._empty_feeds()
            self.synchronizer.settle()
            writing.wait_for_loads()

    def _empty_feeds(self) -> None:
        if self.thru:
            self.synchronizer.listen()  # a program change may have passed at the last moment
        for feed in self._feeds:
            while feed.is_waiting:
                feed.advance()

    def _guarded(self, step: Job) -> None:
        was = self.contact
        try:
            step()
        except RolandError as error:
            self._recover(error)
        was_busy = self._is_busy
        self._is_busy = self.state.has_unsent or not self.synchronizer.is_settled
        if self.contact != was or self._is_busy != was_busy:
            self._changed()

    def _recover(self, error: RolandError) -> None:
        """An instrument that is gone keeps its changes waiting. Any other failure is told, and they are marked."""
        if self.is_lost:
            return
        try:
            if isinstance(error, NoAnswerError):
                raise error
            if isinstance(error, InstrumentError) and self.session.is_instrument:
                self.session.read([self.session.device.sure_block])
            self.synchronizer.give_up_sending()
            self._note(str(error))
        except InstrumentError:
            self.is_lost = True
        except RolandError:
            self.state.take_unsent()
            self._note(str(error))

    def _reconnect(self) -> None:
        """A port that was unplugged is a new one when it is back. One that someone plays through stays open."""
        if not self.session.options.sim and not (self.thru and self.thru.is_carrying_notes):
            with contextlib.suppress(RolandError):
                self.session.close()
        self._share_port()
        self.session.read([self.session.device.sure_block])
        if self.thru:
            self.thru.end_notes(after_a_break=True)

    def _resume(self) -> None:
        if not self._is_closing:
            self._wake.wait(RETRY)
            self._wake.clear()
        self._phrase.clear()
        self.synchronizer.resume(self._reconnect)
        self.is_lost = False

    def _do_job(self) -> None:
        """Of sounds that wait to be loaded one after another, only the last is worth it."""
        while len(self._jobs) > 1 and isinstance(self._jobs[0], _Load) and isinstance(self._jobs[1], _Load):
            self._jobs.popleft()
        self._is_busy = True
        try:
            self._jobs[0]()
        except RolandError:
            self._phrase.clear()
            raise
        finally:
            self._jobs.popleft()

    @property
    def _is_phrase_due(self) -> bool:
        """A phrase waits for all that was asked for before it, and for the values of a new effect."""
        return bool(self._phrase) and not self._jobs and not self.synchronizer.awaits_effect_values

    def _play_if_asked(self) -> None:
        self._looked_at = time.monotonic()
        if self._is_phrase_due:
            self.synchronizer.play(self._phrase.pop())

    def _step(self) -> None:
        """Do one thing, the most urgent first, or else wait for something to do."""
        self._wake.clear()
        if self.thru and self.thru.error:
            raise self.thru.error
        self._take_feeds()
        now = time.monotonic()
        is_user_resting = now - self.state.changed_at >= REST
        if self.session.is_instrument:
            self.synchronizer.player.send_due()
        if self._serve_user(is_user_resting=is_user_resting) or self._follow_unit(now, is_user_resting=is_user_resting):
            self._changed()
        else:
            self._use_idle_time(now, is_user_resting=is_user_resting)

    def _take_feeds(self) -> None:
        """A program change that came first is followed first, or the sound that it loads would wipe the change."""
        feed = next((feed for feed in self._feeds if feed.is_waiting), None)
        is_cable_busy = self.state.has_unsent and self.session.is_instrument
        if not feed or is_cable_busy or self._jobs or self.synchronizer.is_arriving:
            return
        self._is_busy = True
        if self.session.is_instrument:
            self.synchronizer.listen()
        before = self.state.image
        feed.advance()
        self._wake.set()
        if self.state.image is not before and not self.session.is_instrument:  # otherwise sending it tells the screen
            self._changed()

    def _serve_user(self, *, is_user_resting: bool) -> bool:
        """Send changes, do a job or play a phrase. Return whether there was any to do.

        Changes that came meanwhile go out together, so the wire keeps up. A file is written whole each time, so that
        waits until the user rests.
        """
        if self.state.has_unsent and (self.session.is_instrument or is_user_resting or self._jobs):
            self._is_busy = True
            self.synchronizer.send()
        elif self._jobs:
            self._do_job()
        elif not self._is_phrase_due:
            return False
        self._play_if_asked()
        return True

    def _follow_unit(self, now: float, *, is_user_resting: bool) -> bool:
        """Take in what the unit has sent, or verify what it was sent. Return whether there was either to do."""
        synchronizer = self.synchronizer
        if self.session.is_instrument and synchronizer.listen():
            return True
        is_check_due = not synchronizer.is_settled and (is_user_resting or synchronizer.is_arriving)
        if not (is_check_due and synchronizer.has_time_to_check()):
            return False
        synchronizer.check_some()
        self._looked_at = now
        return True

    def _use_idle_time(self, now: float, *, is_user_resting: bool) -> None:
        """Advance the background job, repeat the phrase, or look for changes on the unit. Otherwise wait."""
        synchronizer = self.synchronizer
        is_playing = synchronizer.player.is_playing or bool(self._phrase)
        is_wire_free = synchronizer.is_settled and not is_playing and not self._is_played_through(now)
        if self._background and is_wire_free:
            self._advance_background()
        elif self._repeated and not is_playing and (synchronizer.is_settled or not is_user_resting):
            self._phrase.extend(self._repeated)
        elif self.session.is_instrument and is_wire_free and now - self._looked_at > HEARTBEAT:
            self._looked_at = now
            if synchronizer.look_around():
                self._changed()
        else:
            self._wait_for_work()

    def _advance_background(self) -> None:
        """The newest job goes first. It is out of the list meanwhile, so one that replaces it stays."""
        key, steps = self._background.popitem()
        if next(steps, self) is not self:
            self._background.setdefault(key, steps)
        self._changed()

    def _is_played_through(self, now: float) -> bool:
        return self.thru is not None and now - self.thru.played_at < REST

    def _wait_for_work(self) -> None:
        must_poll = self.session.is_instrument and not self.thru  # whose thread wakes us
        longest = _POLL if must_poll else REST / 3
        self._wake.wait(min(longest, self.synchronizer.player.seconds_to_next))

    @property
    def is_edited(self) -> bool:
        return self.state.edit != extract(self.state.opened, [self.state.item])
