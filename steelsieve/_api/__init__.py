"""The public functions. They import their machinery when called, so that `import steelsieve` is quick."""
