"""A working as it is being written: its exercise, its steps, and which of them is the slip."""


class Unsuitable(Exception):
    """The problem that was drawn does not lend itself to this working. Another is drawn."""


def require(condition):
    if not condition:
        raise Unsuitable


class Working:
    def __init__(self, hand, slip):
        self.hand, self.rng = hand, hand.rng
        self.slip = slip
        """The name of the slip to make, or None."""
        self.slip_step = None
        self.steps = []
        self.exercise = ""
        self.algorithm = "auto"
        self.program = ""
        self.numbered = False
        """Whether the steps carry numbers that mean something, so that the page must add none."""
        self.result = None
        """The bare result, as `comprobar` takes it."""
        self.result_is_right = True

    def write(self, text):
        self.steps.append(text)

    def slips(self, name, chance=0.6):
        """Whether the next step is to be the slip of that name. True once at most."""
        if name != self.slip or self.slip_step is not None or self.rng.random() > chance:
            return False
        self.slip_step = len(self.steps)
        return True

    def conclude(self, text, result, right):
        self.write(text)
        self.result, self.result_is_right = result, right
