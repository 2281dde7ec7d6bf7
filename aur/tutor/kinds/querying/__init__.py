"""A goal put to a program: its SLD tree, node by node, or just its answers."""
