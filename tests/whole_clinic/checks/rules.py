"""How a check says that the clinic broke a rule."""


class Broken(AssertionError):
    def __init__(self, rule, *details):
        super().__init__(" | ".join(map(str, (rule, *details))))
        self.rule = rule


def require(holds, rule, *details):
    """Raises `Broken` unless it holds. The rule names the fault while its steps are cut down."""
    if not holds:
        raise Broken(rule, *details)
