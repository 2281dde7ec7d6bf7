"""What each command does, with an example, and the help of the command line."""

MESSAGES = {
    "group_textbook": "El libro",
    "group_tutor": "Practicar",
    "group_views": "Ver mejor",
    "group_operations": "Operaciones",
    "group_settings": "Ajustes",
    "group_session": "Sesión",
    "more": "ayuda(componer). explica una orden, y ayuda(ordenes). las lista todas.",
    "for_example": "Por ejemplo:",
    "exercises": "Da la lista de los ejemplos y ejercicios de los cinco textos, o de uno.",
    "exercises_example": "ejercicios.",
    "example": "Resuelve un ejemplo de los textos.",
    "example_example": "ejemplo(1.4).",
    "exercise": "Resuelve un ejercicio de los textos: todos sus apartados, o solo uno.",
    "exercise_example": "ejercicio(1.6, 3).",
    "practice": "Tú das cada paso y aur te corrige. Sin argumento elige un ejercicio según tus errores; también "
    "admite un nivel, un tema o un ejercicio: practica(reglas, medio)., practica(1.6, 3). Dentro valen pista., "
    "solucion., saltar. y fin.",
    "practice_example": "practica(p(f(X), a) = p(Z, X)).",
    "hint": "Durante una práctica, da una pista; hay tres, cada una más concreta.",
    "hint_example": "pista.",
    "solution": "Durante una práctica, muestra el resto de la solución.",
    "solution_example": "solucion.",
    "check": "Corrige tu respuesta a un problema (una sustitución, o no si crees que no unifican) o a una operación, "
    "como en comprobar(componer(S1, S2), S).",
    "check_example": "comprobar(p(f(X), a) = p(Z, X), {{Z/f(a), X/a}}).",
    "review": "Revisa un ejercicio que has hecho en papel: después escribes o pegas tus líneas, y aur señala la "
    "primera "
    "que está mal. Vale cualquier ejercicio: revisar(1.6, 3)., revisar(componer(S1, S2)).",
    "review_example": "revisar(p(X, f(Y)) = p(a, f(X))).",
    "submit": "Escribe tus respuestas a la última hoja cargada en un fichero para tu profesor. Te las pide una a una, "
    "y parte de las que ya has dado con comprobar, revisar o practica.",
    "submit_example": "entregar('tu_nombre.txt').",
    "generate": "Inventa hasta 500 ejercicios de un tema, y de nivel facil, medio o dificil. Los temas "
    "contradicciones y programas son más variados que refutaciones y consultas.",
    "generate_example": "generar(5, medio, pares).",
    "progress": "Muestra qué dominas y tus puntos débiles, y te dice qué hacer ahora.",
    "progress_example": "progreso.",
    "mode": "Elige qué pregunta la práctica: guiado, cada paso; breve, solo las decisiones; examen, solo el resultado.",
    "mode_example": "modo(breve).",
    "fill": "El ejercicio inverso: rellena los huecos (_) para que la sustitución sea un unificador de máxima "
    "generalidad.",
    "fill_example": "rellenar(p(_, f(Y)) = p(a, _), {{X/a, Y/b}}).",
    "steps": "Activa o quita la pausa tras cada paso. Con reglas y multiecuaciones te deja elegir el paso.",
    "steps_example": "pasos.",
    "tree": "Dibuja los términos como árboles y marca la discordancia. Sin argumento, activa o quita los árboles en "
    "cada iteración.",
    "tree_example": "arbol(p(f(X), a) = p(Z, X)).",
    "compare": "Resuelve un problema con todos los algoritmos y compara los resultados.",
    "compare_example": "comparar(p(X, Y) = p(Y, X)).",
    "choose": "Resuelve un problema con tus elecciones, una por paso: el número de la ecuación, una variable de la "
    "multiecuación o la variable que se liga. Con _ elige aur.",
    "choose_example": "elegir(X = f(Y), Y = a, reglas, [2]).",
    "multiequation": "Reúne las ecuaciones de un sistema en multiecuaciones.",
    "multiequation_example": "multiecuacion(X = Y, f(a) = X, Y = f(Z)).",
    "composition": "Elige cómo se escribe «σ y después θ»: σθ (izquierda) o θ°σ (derecha).",
    "composition_example": "composicion(derecha).",
    "cost": "Mide cómo crecen los términos de Robinson y el sistema de Martelli y Montanari en el peor caso.",
    "cost_example": "coste(10).",
    "apply": "Aplica una sustitución a un término, un literal o una cláusula.",
    "apply_example": "aplicar({{X/f(Y), Y/a}}, p(X, Y)).",
    "compose": "Compone dos o más sustituciones: actúa primero la primera.",
    "compose_example": "componer({{X/f(T), Y/Z}}, {{X/a, T/b, Z/Y}}).",
    "more_general": "Dice si la primera sustitución es más general que la segunda, y con qué se pasa de una a otra.",
    "more_general_example": "mas_general({{X/f(Y)}}, {{X/f(a), Y/a}}).",
    "disagreement": "Da el par de discordancia de dos términos, o el conjunto de discordancia de varios entre llaves.",
    "disagreement_example": "discordancia(p(a, f(b)), p(a, f(X))).",
    "occurs": "Hace el occur check: dice si una variable aparece en un término.",
    "occurs_example": "aparece(X, p(a, f(b, X))).",
    "common_part": "Da la parte común y la frontera de varios términos.",
    "common_part_example": "parte_comun({{f(X, g(a)), f(b, g(Y))}}).",
    "multiterm": "Funde varios términos en un multitérmino, o dice dónde son inconsistentes.",
    "multiterm_example": "multitermino({{f(X, g(a)), f(b, Y)}}).",
    "resolvent": "Da todos los resolventes binarios de dos cláusulas. «O» es ∨ o ; y «no» es ¬ o ~.",
    "resolvent_example": "resolvente(p(X) ; q(X), ~p(a) ; r(Y)).",
    "group_logic": "Lógica",
    "instance": "Empareja: dice si el segundo término es una instancia del primero, sustituyendo solo en el primero.",
    "instance_example": "instancia(p(X, f(Y)), p(a, f(X))).",
    "factors": "Da todos los factores binarios de una cláusula.",
    "factors_example": "factores(p(X) ; p(f(Y)) ; ~q(X)).",
    "refute": "Busca una refutación por resolución de unas cláusulas o fórmulas; si son satisfacibles, da un modelo. "
    "«O» es ∨ o ; y «no» es ¬ o ~.",
    "refute_example": "refutar(~hombre(X) ; mortal(X), hombre(socrates), ~mortal(socrates)).",
    "program": "Carga un programa de Prolog: programa('familia.pl'). O escribe programa. y después sus cláusulas, "
    "hasta fin. o la primera consulta; en un fichero o en una línea, hasta fin_programa.",
    "program_example": "programa. par(0). par(s(s(X))) :- par(X). fin_programa.",
    "remove_clause": "Quita del programa la cláusula con ese número. El fichero, si lo hay, no cambia.",
    "remove_clause_example": "programa. p(a). p(b). fin_programa. borrar_clausula(1). listado.",
    "listing": "Muestra el programa, o un predicado suyo o de la biblioteca. listado(biblioteca). los nombra todos.",
    "listing_example": "listado(append).",
    "solve": "Dibuja el árbol SLD de un objetivo y da sus respuestas. Con un programa cargado vale ?- Objetivo.",
    "solve_example": "programa. p(a). p(b). fin_programa. resolver(p(X)).",
    "pruning": "Muestra qué ramas y qué respuestas quita un corte. Si hay varios: poda(Objetivo, N), con el número de "
    "su cláusula.",
    "pruning_example": "programa. p(a) :- !. p(b). fin_programa. poda(p(X)).",
    "open": "Muestra paso a paso la unificación que hay en una línea de la última refutación, o en un nodo del último "
    "árbol. En una llamada a la biblioteca muestra su árbol, y abrir(3, 1). abre el nodo 1 de ese árbol.",
    "open_example": "refutar(p(X), ~p(f(a))). abrir(3).",
    "algorithm": "Elige el algoritmo. Con auto: robinson para un par, conjuntos para un conjunto, reglas para "
    "un sistema.",
    "algorithm_example": "algoritmo(reglas).",
    "variables": "Elige qué nombres son variables: con prolog, los de inicial mayúscula; con logica, de la u a la z "
    "(x, y1, z') y las letras griegas. También puedes nombrarlas: variables(x, y, T).",
    "variables_example": "variables(logica).",
    "notation": "Elige cómo se leen y se escriben las sustituciones.",
    "notation_example": "notacion('t/X').",
    "symbols": "Escribe σ₁ y E₀ en lugar de Sigma1 y E0.",
    "symbols_example": "simbolos(si).",
    "detail": "Muestra los pasos, o solo la respuesta. Con todo, también cómo se componen las ligaduras de Robinson.",
    "detail_example": "detalle(no).",
    "language": "Elige el idioma.",
    "language_example": "idioma(en).",
    "limit": "Fija cuántos pasos puede tener una traza; limite(auto). vuelve a lo normal, 200 como mucho.",
    "limit_example": "limite(1000).",
    "seed": "Hace que los problemas inventados se repitan.",
    "seed_example": "semilla(7).",
    "settings": "Muestra los ajustes. Con guardar, aur empezará así cada vez que lo abras; con restablecer, vuelve a "
    "los de siempre.",
    "settings_example": "ajustes.",
    "help": "Dice qué teclear para cada cosa, explica una orden o define una palabra: ayuda(umg). Con "
    "ordenes o con glosario, da la lista.",
    "help_example": "ayuda(componer).",
    "aur": "Muestra la cabecera del programa.",
    "aur_example": "aur.",
    "load": "Ejecuta un fichero. Los ajustes que haga terminan con él.",
    "load_example": "cargar('hoja.aur').",
    "export": "Guarda lo resuelto hasta ahora como .tex, .md, .html, .txt o .json; exportar('curso.html', curso). "
    "guarda todas las lecciones. No reemplaza un fichero sin permiso.",
    "export_example": "exportar('hoja.tex').",
    "end": "Sale del programa. Dentro de un fichero o de una práctica, termina solo eso.",
    "end_example": "fin.",
    "command_line": """\
aur: el algoritmo de unificación de Robinson, y otros, paso a paso.

Uso:
  aur                       abre el tutor; con una tubería, ejecuta lo que lee
  aur FICHERO...            ejecuta ficheros (- es la entrada estándar)
  aur -e "p(X) = p(a)."     ejecuta un enunciado; se puede repetir

Opciones (el primer valor es el normal):
  --algorithm, --algoritmo  auto, robinson, conjuntos, reglas, multiecuaciones,
                            contadores, multiterminos, prolog
  --variables               prolog, logica, o sus nombres: x,y,T
  --notation, --notacion    X/t, t/X, X=t, X->t, (t,X)
  --symbols, --simbolos     escribe σ₁ y E₀ en lugar de Sigma1 y E0
  --lang, --idioma          es, en
  --quiet, --breve, -q      da la respuesta sin los pasos
  --trees, --arboles        dibuja los términos en cada iteración
  --limit, --limite N       cuántos pasos puede tener una traza
  --format, --formato       texto, json, markdown, latex, html
  --output, --salida F      escribe las respuestas en ese fichero, en UTF-8
  --safe, --seguro          los enunciados no leen ni escriben ficheros
  --worksheet, --hoja       primero los problemas y después las soluciones
  --part, --parte           solo una parte: preguntas, soluciones, resultados
  --versions, --versiones   escribe N exámenes en la carpeta de --salida
  --mark, --corregir R      corrige un fichero, una carpeta, un zip, un CSV o un
                            .xlsx; las notas pueden salir con --formato csv, y
                            con -q salen sin el informe de cada estudiante
  --amend, --enmiendas F    aplica las celdas que has cambiado en esas notas
  --gradebook, --actas F    rellena la hoja de calificaciones de Moodle, y la
                            escribe en --salida
  --feedback, --comentarios una carpeta donde escribir un informe por estudiante
                            o, si acaba en .zip, el zip para subirlos a Moodle
  --web                     abre el tutor en el navegador
  --site, --sitio CARPETA   lo escribe como un sitio web, con las hojas dadas
  --scorm ZIP               lo empaqueta con una hoja, como tarea para Moodle,
                            con calificación máxima 100: no reescala la nota
  --pyodide CARPETA         usa esa copia de Pyodide en vez de descargarlo
  --mode, --modo            qué pregunta la práctica: guiado, breve, examen
  --seed, --semilla N       hace que los problemas inventados se repitan
  --help, --ayuda, -h       esta ayuda
  --version                 la versión

Sale con 0 si lo entendió todo («no unifican» es una respuesta), con 1 si no
pudo leer un enunciado o un fichero, y con 2 si una opción está mal.
""",
    "skip": "Durante una práctica, da por respondida la pregunta y sigue.",
    "skip_example": "saltar.",
    "prenex": "Pasa una fórmula a forma prenexa, paso a paso. Los signos ∀ ∃ ¬ ∧ ∨ → ↔ se pueden teclear forall "
    "exists ~ & | -> <->.",
    "prenex_example": "prenexa((∀X p(X)) → ∃X q(X)).",
    "skolem": "Pasa una fórmula a forma de Skolem, paso a paso. Los signos ∀ ∃ ¬ ∧ ∨ → ↔ se pueden teclear forall "
    "exists ~ & | -> <->.",
    "skolem_example": "skolem(∀X (persona(X) → ∃Y madre(Y, X))).",
    "clauses": "Pasa unas fórmulas a cláusulas, paso a paso. Los signos ∀ ∃ ¬ ∧ ∨ → ↔ se pueden teclear forall "
    "exists ~ & | -> <->.",
    "clauses_example": "clausulas(∀X (p(X) → ∃Y (q(X, Y) ∧ r(Y)))).",
    "prove": "Demuestra por resolución que la conclusión se sigue de las premisas, o da un contramodelo. La "
    "conclusión va detrás de ⊨ o |=. Los signos ∀ ∃ ¬ ∧ ∨ → ↔ se pueden teclear forall exists ~ & | -> <->.",
    "prove_example": "demostrar(∀X (hombre(X) → mortal(X)), hombre(socrates) ⊨ mortal(socrates)).",
    "variables_of": "Dice cuáles son las variables, las constantes y los funtores de un término.",
    "variables_of_example": "variables_de(p(X, f(a, Y))).",
    "learn": "Un curso corto, desde cero: sigue con tu próxima lección. aprender(indice). da la lista, aprender(3). "
    "abre una, y aprender(3, examen). va directo a su ejercicio final.",
    "learn_example": "aprender(indice).",
    # The overview: what a student wants to do, and what to type for it
    "to_learn": "Aprender desde cero",
    "type_to_learn": "aprender.   aprender(indice).",
    "to_define": "Entender una palabra",
    "type_to_define": "¿qué es un umg?   ayuda(glosario).",
    "to_pair": "Ver cómo se unifica",
    "type_to_pair": "p(f(X), a) = p(Z, X).",
    "to_several": "  un conjunto, un sistema",
    "type_to_several": "{{p(X), p(a), p(Y)}}.   f(X) = Y, X = a.",
    "to_operate": "Aplicar o componer",
    "type_to_operate": "ayuda(aplicar).   ayuda(componer).",
    "to_practise": "Practicar",
    "type_to_practise": "practica.   ayuda(practica).",
    "to_check": "Corregir lo que he hecho",
    "type_to_check": "revisar(p(X) = p(a)).   ayuda(comprobar).",
    "to_textbook": "Hacer los del libro",
    "type_to_textbook": "ejercicios.   practica(1.6).",
    "to_clauses": "Pasar a cláusulas",
    "type_to_clauses": "clausulas(forall X exists Y r(X, Y)).",
    "to_prove": "Demostrar por resolución",
    "type_to_prove": "demostrar(p -> q, p |= q).   ayuda(refutar).",
    "to_prolog": "Ver un árbol SLD",
    "type_to_prolog": "ayuda(programa).",
    "to_progress": "Saber qué hacer ahora",
    "type_to_progress": "progreso.",
    "to_adapt": "Usar mi notación",
    "type_to_adapt": "variables(logica).   ayuda(notacion).",
    "to_keep": "Guardar lo resuelto",
    "type_to_keep": "exportar('apuntes.html').",
    "one_command": "Qué hace una orden, con un ejemplo: ayuda(componer).",
    "topics": "Temas: {topics}.",
}
