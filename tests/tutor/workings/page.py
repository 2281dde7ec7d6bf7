"""Lays a working's steps out as lines, and several workings as a file of answers."""

MARKERS = ["", "", "", "{n}. ", "{n}) ", "({n}) ", "{step} {n}: ", "{step} {n}. ", "- ", "• ", "* "]
OPENINGS = (
    "Hola, profesora:|Buenas tardes.|Lo hago paso a paso.|Mi solución es la siguiente:|Sigo el método visto en clase.",
    "Hello,|Good afternoon.|I will go step by step.|Here is my working:|I follow the method from the lectures.",
)
ASIDES = (
    "Seguimos.|Ahora el siguiente paso:|Continúo con lo que queda.|Esto es lo que obtengo:",
    "Moving on.|Now the next step:|I carry on with what is left.|This is what I get:",
)
CLOSINGS = (
    "Un saludo|Gracias.|Espero que esté bien.|Saludos, Ana",
    "Best regards|Thanks.|I hope that is right.|Cheers, Ann",
)


def lay_out(working):
    """The lines, and the number of the one that has the slip."""
    hand, rng = working.hand, working.rng
    marker = "" if working.numbered else rng.choice(MARKERS)
    step_word = hand.say("Paso", "Step")
    crowded, chatty = rng.random() < 0.25, rng.random() < 0.35
    lines, slip_line, count = [], None, 0
    if chatty:
        lines.append(hand.say(*OPENINGS))
    for index, step in enumerate(working.steps):
        if crowded and 0 < index < len(working.steps) - 1 and rng.random() < 0.5:
            lines[-1] = lines[-1].rstrip(" ;") + "; " + step
        else:
            if chatty and index and rng.random() < 0.15:
                lines.append(hand.say(*ASIDES))
            count += 1
            lines.append(marker.format(n=count, step=step_word) + step)
        if index == working.slip_step:
            slip_line = len(lines)
    if chatty and rng.random() < 0.6:
        lines.append(hand.say(*CLOSINGS))
    return lines, slip_line


def answer_file(rng, answers):
    """A file with each answer's lines under its question's number. Under a bare number they are indented."""
    heading = rng.choice(["Pregunta {}", "Question {}:", "Ejercicio {}.", "{}.", "{})"])
    indent = "    " if heading.startswith("{") else ""
    gap = rng.choice(["\n", "\n\n"])
    blocks = [
        "\n".join([heading.format(number), *(indent + line for line in lines)])
        for number, lines in enumerate(answers, 1)
    ]
    return gap.join(blocks) + "\n"
