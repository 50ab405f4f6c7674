"""Imports kernel modules with a switch at each constant, comparison and cap."""

import ast
import builtins
import importlib
import sys
from collections import Counter
from importlib.machinery import PathFinder, SourceFileLoader
from pathlib import Path
from typing import NamedTuple

from tools.mutation import switches

_ORDERED = (ast.Lt, ast.LtE, ast.Gt, ast.GtE)


class Mutant(NamedTuple):
    name: str  # stays the same when lines move
    line: int
    number: int
    setting: float
    turn: int  # mutants of one place are never on together


class _Rewriter(ast.NodeTransformer):
    def __init__(self, module, mutants):
        self.label, self.module = module.__name__.removeprefix("steelsieve.kernels."), module
        self.mutants, self.function, self.repeats = mutants, None, Counter()

    def add(self, node, change, *, turn=0, sign=1):
        name = f"{self.label} {self.function}: {ast.unparse(node)[:100]} -> {change}"
        self.repeats[name] += 1
        name += f" #{self.repeats[name]}" if self.repeats[name] > 1 else ""
        number = len(self.mutants)
        share = 0.07 + 0.02 * (number % 4)  # unequal, so that two mutants seldom cancel
        self.mutants.append(Mutant(name, node.lineno, number, sign * share, turn))
        return ast.Constant(number)

    def value(self, node):
        """What a literal or a module's name stands for."""
        if isinstance(node, ast.Constant):
            return node.value
        if isinstance(node, ast.Name) and isinstance(node.ctx, ast.Load):
            return getattr(self.module, node.id, None)
        if isinstance(node, ast.Attribute) and type(self.value(node.value)) is type(ast):
            return getattr(self.value(node.value), node.attr, None)
        return None

    def is_figure(self, node):
        """Zero, tolerances and π are not the standards' figures."""
        value = self.value(node)
        return type(value) is float and 1e-5 < abs(value) < 1e15 and not ast.unparse(node).startswith("math.")

    def visit_FunctionDef(self, node):
        outer, self.function = self.function, node.name
        node.body = [self.visit(each) for each in node.body]
        self.function = outer
        return node

    def visit_Compare(self, node):
        if not self.function or not isinstance(node.ops[0], _ORDERED):
            return node
        sides = [node.left, *node.comparators]
        if not any(map(self.is_figure, sides)):
            mutant = self.add(node, "False")
            self.add(node, "True", turn=1)
            return _switch("forced", mutant, self.generic_visit(node))
        for index, side in enumerate(sides):
            if self.is_figure(side):
                lower = self.add(node, f"{ast.unparse(side)} lowered", sign=-1)
                sides[index] = _scaled(
                    _scaled(side, lower), self.add(node, f"{ast.unparse(side)} raised", turn=1)
                )
        sides = [side if hasattr(side, "switched") else self.visit(side) for side in sides]
        return ast.Compare(sides[0], node.ops, sides[1:])

    def visit_Call(self, node):
        sign = {"min": 1, "max": -1}.get(getattr(node.func, "id", ""))
        plain = not node.keywords and not any(isinstance(each, ast.Starred) for each in node.args)
        if not (self.function and sign and len(node.args) > 1 and plain):
            return self.generic_visit(node)
        mutants = [
            self.add(node, f"without {ast.unparse(each)[:50]}", turn=turn % 2)
            for turn, each in enumerate(node.args)
        ]
        node.args = [
            _switch("dropped", mutant, self.visit(each), ast.Constant(sign))
            for mutant, each in zip(mutants, node.args, strict=True)
        ]
        return node

    def visit_leaf(self, node):
        if self.function and self.is_figure(node) and self.value(node) != 1.0:
            return _scaled(node, self.add(node, "raised"))
        return self.generic_visit(node)

    visit_Constant = visit_Name = visit_Attribute = visit_leaf


def _switch(name, *arguments):
    switch = ast.Attribute(ast.Name("mutation_switches", ast.Load()), name, ast.Load())
    return ast.Call(switch, list(arguments), [])


def _scaled(node, mutant):
    product = ast.BinOp(node, ast.Mult(), _switch("scale", mutant))
    product.switched = True
    return product


def _forget_the_product():
    for name in [each for each in sys.modules if each.partition(".")[0] == "steelsieve"]:
        del sys.modules[name]


def plant(paths):
    """List the mutants of the modules at `paths`, and have later imports of them carry the switches."""
    mutants, trees = [], {}
    for path in (file for each in paths for file in sorted(each.rglob("*.py")) or [each]):
        module = importlib.import_module(".".join(path.with_suffix("").parts).removesuffix(".__init__"))
        tree = _Rewriter(module, mutants).visit(ast.parse(Path(module.__file__).read_text()))
        trees[module.__name__] = ast.fix_missing_locations(tree)
    _forget_the_product()

    class Loader(SourceFileLoader):
        def get_code(self, name):
            return compile(trees[name], self.path, "exec")

    class Finder(PathFinder):
        @classmethod
        def find_spec(cls, name, path=None, target=None):
            if name not in trees:
                return None
            spec = super().find_spec(name, path, target)
            spec.loader = Loader(name, spec.origin)
            return spec

    builtins.mutation_switches = switches
    sys.meta_path.insert(0, Finder)
    jit = importlib.import_module("steelsieve.kernels.jit")
    read = jit._read  # what names a kernel's cache folder
    jit._read = lambda name: (ast.dump(trees[name]), read(name)[1]) if name in trees else read(name)
    return mutants
