from steelsieve.cli import program

raise SystemExit(program())
