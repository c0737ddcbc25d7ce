"""The clauses that reasons are made of. Each lights what it names, and a meeting has one wording for both snakes."""

from collections.abc import Sequence

from solver import Account, Meeting, Step
from solver.analysis import Exact, lowered_in, race_of
from visualizer.core.contract import Light, Trace
from visualizer.story.words import Words, snake, snake_in

Lines = list[str]


class ReasonBuilder:
    """Makes the clauses of one reason, about the snake `subject` in one step, and collects what they light up."""

    def __init__(self, words: Words, step: Step, subject: str):
        self.words = words
        self.step = step
        self.race = race_of(step)
        self._subject = subject
        self._source = words.network.source
        self._target = words.network.target
        self._lit: dict[int, str] = {}  # by arc, the list of the Light that it goes in
        self._vertices: dict[int, None] = {}
        self._traces: list[Trace] = []
        self._told: set[int] = set()  # the vertices whose route has been spelled out

    def light(self) -> Light:
        race = self.race
        number = self.words.number
        ends = {v for arc in self._lit for v in (self._source[arc], self._target[arc])}
        light = Light(
            arcs=[arc for arc, kind in self._lit.items() if kind == "arcs"],
            vertices=list(self._vertices),
            stops=[arc for arc, kind in self._lit.items() if kind == "stops"],
            rivals=[arc for arc, kind in self._lit.items() if kind == "rivals"],
            before={arc: number(race.before(arc)) for arc in self._lit if race.before(arc) != race.after(arc)},
            falls={v: number(race.fall(v)) for v in sorted(ends) if race.fall(v)},
        )
        if would := [arc for arc, kind in self._lit.items() if kind == "would"]:
            light["would"] = would
        if self._traces:
            light["traces"] = list(self._traces)
        return light

    def would(self, arcs: Sequence[int]) -> None:
        """Light arcs that the subject did not take. Any other role for an arc comes first."""
        for arc in arcs:
            self._lit.setdefault(arc, "would")

    def trace(self, arc: int, name: str, text: str, *, hides_ghost: bool = False) -> None:
        if all(one["arc"] != arc for one in self._traces):
            self._traces.append(Trace(arc=arc, snake=name, text=text))
            if hides_ghost:
                self._traces[-1]["hidesGhost"] = True

    def show(self, arcs: Sequence[int], whose: str | None) -> None:
        """Light arcs as the subject's or as a rival's. The subject's own role for an arc comes first."""
        for arc in arcs:
            if whose == self._subject:
                self._lit[arc] = "stops" if self._lit.get(arc) == "stops" else "arcs"
            elif self._lit.get(arc, "would") == "would":
                self._lit[arc] = "rivals"

    def show_way_to(self, arc: int) -> None:
        """Light an arc as the subject's, with the route by which the subject comes to it."""
        self.show([*self.race.route_to(self._source[arc]), arc], self._subject)

    def old_head(self, meeting: Meeting) -> str:
        """The name of an arc that a snake has left, which gets a mark that says so."""
        self.trace(meeting.arc, meeting.snake, f"{meeting.snake} was here")
        return self.words.arc(meeting.arc)

    def mark_arrival(self, v: int) -> None:
        """Mark the arc by which another snake came to `v`. Where that snake ends is no part of this reason."""
        owner = self.race.owner(v) or ""
        self.trace(lowered_in(self.step)[v], owner, f"{owner} came this way", hides_ghost=True)

    def weighed(self, arc: int) -> str:
        """An arc with the weight that the snakes find on it in this step."""
        return self.words.weighed(arc, self.race.before(arc))

    def stop(self, arc: int) -> str:
        """The name of an arc at which a debt ends."""
        self._lit[arc] = "stops"
        return self.words.arc(arc)

    def at(self, v: int) -> str:
        """The name of a vertex at which something happens."""
        self._vertices[v] = None
        return self.words.place(v)

    def fall(self, v: int) -> str:
        return self.words.number(self.race.fall(v))

    def route(self, v: int) -> Lines:
        """How `v` came to fall, from the last vertex whose fall has been told. Nothing if that is `v` itself."""
        words = self.words
        race = self.race
        whole = race.route_to(v)
        arcs = [arc for arc in whole if self._target[arc] not in self._told]
        if not arcs:
            return []
        owner = race.owner(v) or ""
        self._told.update(self._target[arc] for arc in arcs)
        self.show(whole, owner)
        lowers = f"lowers {words.place(v)} by {self.fall(v)}"
        if len(whole) == 1:
            return [f"{snake(owner)}'s head {self.weighed(arcs[0])} {lowers}."]
        way = f"{words.path(arcs)}, which {words.weighs(arcs, [race.before(arc) for arc in arcs])}"
        if len(arcs) == len(whole):
            return [f"{snake(owner)} runs over {way}, and so {lowers}."]
        debt = self.fall(self._source[arcs[0]])
        return [f"{snake(owner)} carries the debt of {debt} on over {way}, and so {lowers}."]

    def new_weight(self, arc: int) -> str:
        """The sum for an arc's new reduced weight: less its source's fall, plus its target's."""
        race = self.race
        falls = [fall for fall in (-race.fall(self._source[arc]), race.fall(self._target[arc])) if fall]
        return self.words.sum([race.before(arc), *falls])

    def becomes(self, arc: int) -> str:
        return f"{self.weighed(arc)} becomes {self.new_weight(arc)}"

    def helped(self, arc: int) -> str:
        """What explains the last term of that sum, if it has one."""
        v = self._target[arc]
        return f" ({self.words.place(v)} falls too, by {self.fall(v)})" if self.race.fall(v) else ""

    def debt_over(self, arc: int) -> Exact:
        """What an arc would pass on to its target."""
        return self.race.fall(self._source[arc]) - self.race.before(arc)

    def overtaking(self, loser: str, arc: int) -> str:
        """Why `loser` gets nowhere over `arc`."""
        race = self.race
        v = self._target[arc]
        winner = race.owner(v) or ""
        name = self.at(v)
        if loser == self._subject:
            self.show(race.route_to(self._source[arc]), loser)
        self.show(race.route_to(v), winner)
        self.stop(arc)
        debt = self.words.number(self.debt_over(arc))
        further = f"by {self.fall(v)}"
        if not race.after(arc) and race.may_cross(arc):
            further = f"just as far. That is a tie, and {snake(winner)} wins it, as its arc is relaxed first"
        elif not race.after(arc):
            further = f"just as far. That tie leaves {self.words.arc(arc)} at 0, and a head must be negative"
        return f"{snake(loser)} would pass a debt of {debt} on to {name}, but {snake(winner)} lowers {name} {further}"

    def catching(self, caught: Account) -> Lines:
        """How the snake from behind takes over the head of `caught`."""
        race = self.race
        words = self.words
        arc = caught.head
        u = self._source[arc]
        v = self._target[arc]
        catcher = snake(caught.by[0])
        lines = self.route(u)
        self.show([arc], self._subject)
        debts = (
            f"{catcher} brings a debt of {self.fall(u)} to {self.at(u)}, and {snake(caught.snake)}'s head "
            f"{self.weighed(arc)} adds its own: {words.sum([race.fall(u), -race.before(arc)])}."
        )
        if lowered_in(self.step).get(v) == arc:
            self._told.add(v)
            result = f"{catcher} carries both on, and lowers {words.place(v)} by {self.fall(v)}."
        elif race.after(arc) < 0:
            result = f"The head is {catcher}'s now."
        else:
            self.stop(arc)
            who = "another of its routes" if race.owner(v) == caught.by[0] else snake(race.owner(v) or "")
            result = f"The two debts get no further, as {who} lowers {words.place(v)} by {self.fall(v)}."
        return [*lines, f"{debts} {result}"]

    def following(self, follower: str, meeting: Meeting) -> str:
        """How `follower` comes to the arc that another snake has left."""
        words = self.words
        u = self._source[meeting.arc]
        other = snake(meeting.snake)
        self.show([*(self.race.route_to(u) if follower == self._subject else ()), meeting.arc], follower)
        arc = self.old_head(meeting)
        weighs = words.weighs([meeting.arc], [self.race.before(meeting.arc)])
        return (
            f"{snake(follower)} brings a debt of {self.fall(u)} to {self.at(u)}, and {arc} {weighs}. "
            f"That arc was {other}'s head when this iteration began"
        )

    def whereabouts(self, name: str) -> str:
        """What has become of a snake whose old head is met; nothing if it is still there in this step."""
        gone = self.race.departure(name)
        return f" {snake_in(name, gone[1])} itself {gone[0]} in step {gone[1]}." if gone else ""
