"""The course, the glossary, and what to do next. The lessons themselves are in examples/curso/."""

MESSAGES = {
    # Asking for a definition, written as in answers.py
    "asks": "ayuda, y? que/q es/son/era/significa/significan, que/q quiere decir, en que consiste, "
    "como funciona, para que sirve, define/definicion/explica/explicame, no se que/q es/son/significa, "
    "no entiendo, no entiendo que es/son/significa, y eso de",
    "before_a_term": "el/la/los/las/un/una/unos/unas/lo/eso/esto/de/del/sobre/con",
    "after_a_term": "exactamente/aqui/que/es",
    # A lesson
    "title": "Lección {number} de {count}: {title}",
    "resumed": "Sigues donde lo dejaste.",
    "prompt": "[Intro] sigue · atrás · ya lo sé · fin > ",
    "say_go_on": "sigue",
    "say_go_back": "atrás",
    "say_knows_it": "ya lo sé",
    "say_end": "fin",
    "between_screens": "Pulsa Intro para seguir. Con «ya lo sé» pasas al ejercicio final, y con «fin» lo dejas para "
    "luego. También puedes preguntar: ¿qué es un término?",
    "someone_answers": "Alguien responde {answer}",
    "right_answer": "Una respuesta correcta: {answer}",
    "exercise": "Ejercicio {number} de {count}",
    "final": "Ejercicio final: resuélvelo sin errores ni pistas y superas la lección",
    "not_this_time": "Así no cuenta. Te pongo otro.",
    "back_to_it": "Entonces vamos a verla con calma.",
    "passed": "Lección {number} superada.",
    "not_passed": "La lección {number} aún no está superada. Para repetirla: aprender({number}).",
    "left": "Lección sin terminar. Con aprender. sigues desde aquí.",
    "more_practice": "Más ejercicios como estos: practica({topic}).",
    "enter_for_next": "Pulsa Intro para la lección {number}: {title}.",
    "finished": "Has terminado el curso. progreso. te dice qué repasar.",
    "exercises": "Ejercicios",
    "answers": "Soluciones",
    "booklet": "Un curso de unificación",
    # The list
    "index_help": "aprender. sigue con la {number}; aprender(3). abre la 3.",
    "no_lesson": "no hay ninguna lección «{name}»; aprender(indice). da la lista",
    # Definitions
    "taught_in": "Se aprende en la lección {number}, {title}: aprender({number}).",
    "explained_in": "Lo explica la lección {number}, {title}: aprender({number}).",
    "no_term": "no hay ninguna orden ni definición para «{name}»; ayuda(glosario). da la lista",
    "glossary": "Pregunta por cualquiera de estas palabras, como en ayuda(umg).",
    # A teacher's file
    "loaded": "Desde ahora, aprender. usa las lecciones de {name}.",
    "no_lessons": "no hay ninguna lección; cada una empieza con una línea «# Título»",
    "no_final": "la lección {number} no tiene ninguna línea «final:»",
    "too_long": "el curso pasa de {most} caracteres",
    "bad_line": "no se entiende la línea {line}",
    "in_line": "línea {line}: {problem}",
    "only_answers": "una lección solo puede llevar problemas y operaciones",
    "no_mistake": "esa respuesta no es un error que aur reconozca",
    # What to do next
    "next_lesson": "Ahora toca la lección {number}, {title}.",
    "next_lesson_on": "Ahora toca la lección {number}, {title}, que explica tu primer punto débil.",
    "next_weak_spot": "Ahora toca un ejercicio para tu primer punto débil.",
    "next_review": "Ahora toca repasar un tema que no ves desde hace {days} días: {topic}.",
    "next_practice": "Ahora toca seguir practicando, en el nivel {level}.",
    "with_enter": "Pulsa Intro, o escribe {statement}",
    "by_typing": "Escribe {statement}",
    "lessons_passed": "Lecciones superadas: {passed} de {count}.",
    "legend": "+ superada   - empezada",
    "typed": "aur> ",
}
