"""A lesson for each kind of exercise. It takes its steps from the algorithm's generator, and asks for each."""
