"""Sheets, papers, keys and marks."""

MESSAGES = {
    # Sheets
    "directive": "no se entiende la línea «%! {word}»; las que hay son titulo, pregunta, texto, parcial, tarea, "
    "ejemplo y ejercicio",
    "directive_at_end": "después de esta línea %! falta su enunciado",
    "points": "los puntos se escriben así: %! pregunta 2 puntos",
    "no_question": "{name} no plantea una pregunta, así que no puede ir en un examen",
    "bad_sheet": "la hoja tiene errores, así que no se ha escrito nada",
    "no_questions": "no hay ninguna pregunta; indica una hoja, o la carpeta que escribió --versiones",
    "which_sheet": "falta la hoja: aur hoja.aur --corregir respuestas.csv",
    "only_marks": "csv, --comentarios, --enmiendas y --actas solo valen con --corregir",
    "only_scorm": "--scorm no va con --corregir, --parte, --salida, --sitio ni --web",
    "scorm_sheet": "--scorm lleva una sola hoja: aur --scorm tarea.zip hoja.aur",
    "versions_folder": "--versiones necesita una carpeta: --salida CARPETA",
    "has_versions": "{name} ya tiene versiones, que quizá estén repartidas; elige otra carpeta o bórralas",
    "wrote_versions": "{count} {count:versión/versiones} en {name}",
    "loaded": "practica({number}). empieza por la primera sin resolver.",
    "progress": "Van {done} de {total}…",
    # Papers and keys
    "file_questions": "examen",
    "file_key": "soluciones",
    "versioned": "{title} (versión {number})",
    "file_results": "resultados",
    "result": "Resultado:",
    "header_with_name": "{title}. Nombre: ____________________",
    "no_passes": "quien responda «no» a todo aprueba, con {score} de {out_of}; cambia alguna pregunta o, si salen de "
    "generar, la semilla",
    "not_typeset": "en el texto de la hoja hay LaTeX que sale tal cual: {commands}",
    "key_of": "Soluciones: {title}",
    "name": "Nombre y apellidos: __________________________________________________",
    "total": "{count} {count:pregunta/preguntas}; {points} en total.",
    "worth": "{points} {points:punto/puntos}",
    "shape": "Las sustituciones se escriben {binding}.",
    "question": "Pregunta {number} ({points})",
    "answer": "Respuesta: ",
    "any_right": "Vale cualquier respuesta equivalente; por ejemplo, otro unificador de máxima generalidad.",
    # Reading answers
    "is_report": "es un informe de aur, así que no se corrige",
    "no_students": "no se ha encontrado ninguna respuesta que corregir",
    "too_large": "el fichero pasa de {size} kB y no se ha leído",
    "is_pdf": "es un PDF, que aur no lee",
    "not_text": "no es un fichero de texto, y aur no lo lee",
    "damaged": "el fichero está dañado, o no es lo que dice su nombre",
    "encrypted": "tiene contraseña; descomprímelo y da la carpeta",
    "other_compression": "usa una compresión que aur no lee; descomprímelo y da la carpeta",
    "other_archive": "aur solo abre ficheros .zip; descomprímelo y da la carpeta",
    "other_workbook": "aur no lee este tipo de libro; guárdalo como .xlsx sin contraseña, o como CSV",
    "too_many_files": "tiene más de {count} ficheros y no se ha leído",
    "unpacks_too_much": "descomprimido pasa de {size} MB y no se ha leído",
    "too_large_a_table": "la tabla es demasiado grande: se leen hasta {rows} filas y {columns} columnas",
    "no_numbers": "no hay respuestas numeradas, como 1. {{X/a}}",
    "no_header": "no es una tabla de Moodle, Google, Microsoft ni Canvas, ni tiene una cabecera con una columna para "
    "el nombre y otra para cada una de las {count} preguntas (P1, P2…)",
    "bad_row": "unas comillas mal cerradas impiden leer desde aquí hasta la línea {last}",
    "too_many_cells": "la fila tiene más celdas que la cabecera; una respuesta con comas va entre comillas",
    "no_version": "no dice qué versión es",
    "unknown_version": "la versión «{name}» no está entre las que se corrigen; ¿has dado la carpeta de las versiones?",
    "repeated_student": "aparece también en {place}, que es la entrega que cuenta; si son dos personas, cambia uno de "
    "los nombres",
    "repeated_name_inside": "aparece también en {place}, que es la entrega que cuenta; si son dos personas, cambia la "
    "línea «%! estudiante» de uno de los ficheros",
    "other_name_inside": "su fichero lleva dentro el nombre de «{name}»",
    "other_sheet": "el fichero responde a otra hoja, «{title}»",
    "other_questions_handed_in": "el fichero responde a otras preguntas, como «{statement}»; si la hoja ha cambiado, "
    "corrige con la que se publicó y con las mismas opciones",
    "cannot_mark": "no se puede corregir la pregunta {number}: {problem}",
    "other_statement": "en su fichero era otra, «{statement}»",
    "not_asked": "no estaba en la hoja que respondió",
    "other_settings": "la respondió con «{theirs}» y se corrige con «{marked}», que da otro problema; si el suyo es "
    "el bueno, ponlo al principio de la hoja, o da la misma opción que al publicarla",
    "no_longer_asked": "respondió a una pregunta {number} que la hoja ya no tiene",
    "other_attempt": "este intento no cuenta, sino el último que envió: {place}",
    "borrowed_identity": "tiene el mismo correo o ID que {student}, en {place}; arréglalo en el fichero de las "
    "respuestas",
    "amended_in_vain": "has enmendado un intento que no cuenta",
    "nothing_handed_in": "no hay ninguna entrega suya, así que no tiene nota",
    "not_sent": "se ha corregido, pero su estado es «{status}»",
    "also_wrote": "escribió además esto, que no se ha corregido: «{text}»",
    "also_handed_in": "entregó además este fichero, que no se ha corregido: {problem}",
    "maybe_elsewhere": "la respuesta {number} falta o está mal en lo que se ha leído, y puede estar en el resto de su "
    "entrega",
    "as_drawn": "las respuestas son de versiones sin igualar, como las que escribía antes aur, y con esas se han "
    "corregido",
    "repeated_number": "la pregunta {number} está respondida más de una vez",
    "no_such_question": "el examen no tiene pregunta {number}",
    "missing": "la pregunta {number} está en blanco",
    "several_missing": "las preguntas {number} están en blanco",
    "drawn_again": "las preguntas de generar se han sorteado otra vez, y solo son las del examen si la semilla y los "
    "enunciados de la hoja no han cambiado; con --versiones no dependen de eso",
    "all_alike": "la hoja no tiene ningún generar, así que todas las versiones son iguales",
    "one_sheet": "para corregir, da una sola hoja o la carpeta de las versiones",
    "say_version": "Si entregas un fichero, numera las respuestas y escribe «Versión: {number}».",
    "unread": "no se puede leer la respuesta {number}: {problem}",
    # Tables of answers
    "layout_moodle_responses": "respuestas de un cuestionario de Moodle",
    "layout_moodle_worksheet": "hoja de calificaciones de Moodle",
    "layout_microsoft_forms": "respuestas de Microsoft Forms",
    "layout_google_forms": "respuestas de Google Forms",
    "layout_canvas": "análisis de estudiantes de Canvas",
    "layout_canvas_new_quizzes": "análisis de estudiantes de Canvas (New Quizzes)",
    "layout_table_of_marks": "tabla de notas de aur",
    "layout_own_table": "tabla propia",
    "read_as": "{layout}, con {count} {count:fila/filas}. Columnas:",
    "read_as_moodle": "entregas de una tarea de Moodle, de {count} {count:estudiante/estudiantes}",
    "use_name": "nombre",
    "use_email": "correo",
    "use_id": "ID",
    "use_participant": "participante",
    "use_version": "versión",
    "use_text": "todas las respuestas, numeradas",
    "use_answer": "pregunta {number}",
    "no_column": "ninguna, así que queda en blanco para todos",
    "damaged_in_quiz": "Moodle puede haber estropeado la respuesta {number}: al exportar un cuestionario corta desde "
    "cada «<» y cambia emoticonos y cursivas; léela en el intento, dentro de Moodle. El zip de una tarea no tiene ese "
    "problema",
    "damaged_in_worksheet": "Moodle puede haber estropeado la respuesta {number}: su hoja de calificaciones junta las "
    "líneas; corrige el zip de «Descargar todas las entregas»",
    "no_numbers_in_quiz": "no hay respuestas numeradas: Moodle quita los números de una lista automática al exportar "
    "un cuestionario; léelas en el intento, dentro de Moodle. El zip de una tarea los conserva",
    "no_numbers_in_worksheet": "no hay respuestas numeradas: la hoja de calificaciones de Moodle quita los números de "
    "una lista automática, y no trae los ficheros; corrige el zip de «Descargar todas las entregas»",
    "unread_from_moodle": "no se puede leer la respuesta {number}: {problem} (mírala en Moodle, cuyas tablas cambian "
    "las negritas, los «<» y los saltos de línea)",
    "unnumbered": "la respuesta {number} podría ser correcta: junto a ella hay líneas sin un número de pregunta que "
    "aur reconozca",
    "unnumbered_in_moodle": "la respuesta {number} podría ser correcta: hay líneas sin número de pregunta, y las "
    "tablas de Moodle quitan los de una lista automática; mírala en Moodle, o corrige el zip de la tarea",
    "only_files": "su entrega no tiene texto en línea, y la hoja de calificaciones no trae los ficheros; corrige el "
    "zip de «Descargar todas las entregas»",
    "struck_out": "(en esta tabla, lo que un estudiante tachó se lee como si no lo hubiera tachado)",
    "has_drafts": "con los borradores sin enviar, que solo se distinguen con --actas",
    "marks_as_answers": "así se corrigen de nuevo sus respuestas; para aplicar los puntos que has cambiado, da la "
    "tabla con --enmiendas",
    "no_answers": "la tabla no tiene ninguna respuesta",
    "only_points": "la tabla tiene números y no respuestas; ¿son las notas?",
    "no_answers_in_moodle_grades": "es un informe de un cuestionario de Moodle, pero sin las respuestas; descarga el "
    "de Resultados > Respuestas, con la casilla «respuesta» marcada",
    "no_answers_in_moodle_worksheet": "es la hoja de calificaciones de Moodle, y no tiene respuestas; da con "
    "--corregir el zip de las entregas, y esta hoja con --actas",
    "no_student_column": "ninguna columna dice quién responde; hace falta el nombre, el correo o un ID",
    "column_count": "no se sabe qué columna responde a qué pregunta: la hoja tiene {count}, y hay {found} "
    "{found:columna/columnas} de respuestas ({columns}); titúlalas P1, P2…",
    "in_row": "fila {line}: {problem}",
    # Marks
    "marks_of": "Notas: {title}",
    "q": "P{n}",
    "column_student": "Estudiante",
    "column_version": "Versión",
    "column_score": "Nota",
    "column_out_of": "Sobre",
    "column_unread": "Por revisar",
    "column_answer": "Respuesta {n}",
    "column_own": "Según aur (no cambiar)",
    "column_email": "Correo",
    "column_id": "ID",
    "at_least": "al menos {score}",
    "does_not_count": "{what} (no cuenta)",
    "hardest": "Las preguntas, de menos a más acertadas",
    "by_question": "Pregunta",
    "by_right": "Bien",
    "by_wrong": "Mal",
    "by_missing": "En blanco",
    "by_unread": "Por revisar",
    "commonest": "Los errores más comunes",
    "by_mistake": "Error",
    "by_times": "Veces",
    "to_review": "Para revisar a mano",
    "score": "Nota: {score} de {out_of}",
    "score_so_far": "Nota: al menos {score} de {out_of}",
    "not_the_last": "Este intento no es el que cuenta.",
    "equal_answers": "Pregunta {number}, {count} {count:estudiante/estudiantes}: ",
    "missed_by_all": "nadie acierta la pregunta {number}; comprueba que sus respuestas son a esa pregunta de la hoja",
    "to_settle_in": "{name} tiene {count} ? por decidir: pon sus puntos y corrige otra vez con --enmiendas {name}",
    "not_a_table": "{name} es un informe de texto; la tabla de notas se saca con --formato csv, a un fichero .csv",
    "how_to_settle": "Para decidir un ?, saca la tabla con --formato csv --salida notas.csv, cámbialo por sus puntos y "
    "corrige otra vez con --enmiendas notas.csv. De las respuestas iguales, basta con cambiar una.",
    "pending": "La nota aún puede subir: {count:falta/faltan} {count} {count:respuesta/respuestas} por revisar a mano.",
    "got": "Pregunta {number}: {got} de {points}",
    "by_hand": "Pendiente de revisar a mano.",
    "blank": "En blanco",
    "unsure_number": "no está claro dónde empieza o acaba la respuesta {number}: su número puede ser el de un paso",
    "wrong_line": "la respuesta {number} es correcta, pero su línea {line} está mal",
    "partial": "Nota parcial: si el resultado está mal, la mitad de los puntos se reparte entre los pasos. Bien: "
    "{right} de {steps}.",
    # Amendments
    "amendments": "Lo que has enmendado",
    "copied": "{change} (como otra respuesta igual)",
    "teachers_points": "Estos puntos los ha puesto tu docente.",
    "teachers_total": "La nota la ha puesto tu docente, y no es la suma de las preguntas.",
    "not_marks": "no es una tabla de notas de aur; se saca con --corregir … --formato csv",
    "other_questions": "la tabla tiene {found} {found:pregunta/preguntas} y la hoja {count}, así que es de otro examen",
    "other_points": "la tabla es sobre {out_of}, y la hoja ya no; sácala otra vez y repite tus cambios",
    "points_have_changed": "la tabla es sobre {out_of}, y la hoja ya no; tus enmiendas valen los puntos que escribiste",
    "no_own_column": "sin la columna «Según aur», toda celda que no coincida con la corrección de ahora se toma por "
    "tuya",
    "bad_points": "fila {line}, columna {column}: pone «{value}», y debe ser ? o un número de 0 a {most}",
    "not_the_sum": "{student} se queda con tu nota, {score}, aunque sus puntos suman {sum}; borra esa celda si "
    "quieres la suma",
    "no_such_student": "{student} no está entre lo que se corrige, así que su fila no se ha aplicado",
    "answer_has_changed": "la respuesta {number} de {student} ya no es la de la tabla, así que tu enmienda no se ha "
    "aplicado",
    "answers_have_changed": "las respuestas de {student} ya no son las de la tabla, así que tu nota no se ha aplicado",
    "has_amendments": "{name} tiene cambios tuyos, que se perderían; dalo con --enmiendas y elige otra --salida",
    # Moodle's grading worksheet
    "not_a_worksheet": "no es la hoja de calificaciones de una tarea de Moodle, en español o en inglés: le faltan las "
    "columnas Identificador, Calificación o Última modificación (calificación)",
    "no_maximum": "no hay una calificación máxima; la tarea tiene que calificarse con puntos, y no con una escala",
    "not_in_worksheet": "{student} no está en la hoja de calificaciones, así que su nota no se ha pasado; si tiene "
    "correo o ID, se busca por ellos y no por el nombre",
    "other_name": "el número de {student} es el de «{name}» en la hoja de calificaciones, así que su nota no se ha "
    "pasado",
    "several_rows": "en la hoja de calificaciones hay más de un {student}, así que su nota no se ha pasado",
    "several_papers": "hay entregas distintas que pueden ser de {student}, así que se queda sin nota",
    "left_pending": "{student} se queda sin nota hasta que decidas sus ? con --enmiendas",
    "grade_locked": "Moodle no deja cambiar la nota de {student}",
    "grade_replaced": "{student} tenía un {old}, y pasa a {new}",
    "filled": "se han puesto {filled} de {count} {count:nota/notas}; la hoja para subir solo lleva esas filas",
    "left_unsent": "{student} no llegó a enviar su entrega («{status}»), así que su nota no se ha pasado; si quieres "
    "que cuente, ponla en Moodle",
    "comment_is_plain": "la fila de {student} cambia y tiene un comentario tuyo; se conserva su texto, pero Moodle le "
    "ha quitado los enlaces, el formato y algún salto de línea, y al subirla quedará así",
    "up_to_date": "Moodle ya tiene la nota y el comentario de {count} {count:estudiante/estudiantes}",
    "second_upload": "Moodle ya tiene notas de estas filas: al subir la hoja, marca la casilla que permite actualizar "
    "registros «modificados más recientemente en Moodle», o puede que no cambie nada",
    "maybe_second_upload": "si has subido o puesto notas desde que descargaste esta hoja, descárgala otra vez: con "
    "esta, Moodle no las cambiará",
    "changed_in_moodle": "{student} se queda con el {old} que le pusiste en Moodle, y no con el {new} de aur; para "
    "reemplazarlo, borra esa nota allí y descarga otra vez la hoja",
    "nothing_to_upload": "no cambia ninguna fila, así que no hay nada que subir",
    "other_assignment": "ninguna entrega tiene su fila; ¿son de la misma tarea el zip y la hoja de calificaciones?",
    "scaled": "las notas, que son sobre {out_of}, se han pasado a sobre {most}",
    "no_comments": "no hay columna de comentarios; para tenerla, activa en la tarea los comentarios de "
    "retroalimentación",
    "file_feedback": "correccion",
    "wrote_feedback_zip": "Escrito {name}, con {count} {count:informe/informes}. En Moodle, súbelo como zip de "
    "archivos de retroalimentación.",
    "feedback_pending": "el informe de {student} no va en el zip hasta que decidas sus ? con --enmiendas",
    "feedback_for_nobody": "el informe de {student} no va en el zip, porque no se sabe su número de participante en "
    "Moodle; sale del zip de las entregas, o de la hoja de --actas",
    "no_feedback_to_zip": "no hay ningún informe que Moodle pueda recibir, así que no se ha escrito {name}; con una "
    "carpeta en su lugar se escriben todos",
    "comment_start": "Corregido con aur.",
    "comment_end": "Fin de la corrección de aur.",
    # Homework
    "homework_loaded": "Es una tarea: entregar('tu_nombre.txt'). te pide las respuestas y las escribe en ese fichero.",
    "is_homework": "esa hoja es una tarea, y la página no la resuelve ni la corrige",
    "no_sheet": "no hay ninguna hoja que entregar; ábrela antes con cargar('hoja.aur')",
    "no_own_answers": "no has respondido ninguna pregunta de la hoja, así que no se ha escrito nada",
    "how_to_answer": "Escribe cada respuesta, con sus pasos si quieres, y acaba con una línea vacía. Si no escribes "
    "nada, se queda como está. Con fin se escribe ya el fichero.",
    "your_answer": "Tu respuesta:",
    "about_the_cover": "no cambies estas líneas: dicen a qué respondes",
    "version_line": "Versión: {number}",
    "question_line": "Pregunta {number}.",
    "handed_in": "Escrito {name}, con tus respuestas a {answered} de {count} {count:pregunta/preguntas}.",
    "not_legible": "Hay respuestas que aur no entiende o están a medias, y conviene repasarlas: {numbers}.",
}
