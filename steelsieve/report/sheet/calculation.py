"""Writes down steps, and remembers each symbol's value for the formulas that follow."""

from steelsieve.checks.names import Named
from steelsieve.report.sheet.figures import NONE, Unit
from steelsieve.report.sheet.formula import evaluate, parse, symbols
from steelsieve.report.sheet.model import Block, Check, Heading, Paragraph, Step, Values

Given = tuple[str, str, float, Unit]  # name, symbol, value, unit


class Calculation:
    """Values are passed in N and mm. They come from the kernels: a formula only shows how."""

    def __init__(self, limit: float) -> None:
        self.limit = limit
        self.blocks: list[Block] = []
        self._known: dict[str, tuple[float, Unit]] = {}

    def continued(self) -> "Calculation":
        """A new part that can use every symbol of this one."""
        following = Calculation(self.limit)
        following._known = dict(self._known)
        return following

    def __contains__(self, symbol: str) -> bool:
        return symbol in self._known

    def __getitem__(self, symbol: str) -> float:
        return self._known[symbol][0]

    def add(self, block: Block) -> None:
        self.blocks.append(block)

    def heading(self, text: str, clause: str = "") -> None:
        self.add(Heading(text, clause))

    def say(self, text: str) -> None:
        self.add(Paragraph(text))

    def let(self, symbol: str, value: float, unit: Unit = NONE) -> None:
        """Give a symbol a value without printing it."""
        self._known[symbol] = (float(value), unit)

    def given(self, *values: Given) -> None:
        for _, symbol, value, unit in values:
            self.let(symbol, value, unit)
        self.add(Values([Step(name, "", symbol, unit.of(x), unit.name) for name, symbol, x, unit in values]))

    def step(self, name: str, clause: str, equation: str, value: float, unit: Unit = NONE) -> None:
        """`equation` is `symbol = formula`, or a bare symbol for a value that is looked up."""
        symbol, _, formula = equation.partition(" = ")
        self.add(self._step(Named(name, clause), symbol, formula, value, unit))
        self.let(symbol, value, unit)

    def aside(self, name: str, clause: str, equation: str, unit: Unit = NONE) -> None:
        """A step that the kernels have no value for, as it only shortens the next formula."""
        self.step(name, clause, equation, self._evaluate(equation.partition(" = ")[2]), unit)

    def ratio(self, check: Named, demand: str, capacity: str, utilisation: float) -> None:
        """A check of a demand, which may be a product, against one symbol."""
        available, unit = self._known[capacity]
        step = self._step(check, "", f"{demand} / {capacity}", utilisation, NONE)
        passes = utilisation <= self.limit
        self.add(Check(step, passes, unit.of(self._evaluate(demand)), unit.of(available), unit.name))

    def interaction(self, check: Named, formula: str, utilisation: float) -> None:
        self.add(Check(self._step(check, "", formula, utilisation, NONE), utilisation <= self.limit))

    def _evaluate(self, formula: str) -> float:
        return evaluate(parse(formula), {symbol: self[symbol] for symbol in symbols(parse(formula))})

    def _step(self, named: Named, symbol: str, formula: str, value: float, unit: Unit) -> Step:
        used = {each: self._known[each] for each in symbols(parse(formula))} if formula else {}
        inputs = {each: its_unit.of(its_value) for each, (its_value, its_unit) in used.items()}
        # Forces from stresses and dimensions come out in N and mm.
        shift = 0 if any(its_unit.power for _, its_unit in used.values()) else -unit.power
        return Step(named.name, named.clause or "", symbol, unit.of(value), unit.name, formula, inputs, shift)
