"""What the Spanish tagger, lemmatizer and lexicon learn from. The word lists and frames are model-written."""

import random

from metamorpho_tm.languages.es.rules import MORPHOLOGY, SYNTAX
from metamorpho_tm.languages.romance.forms import Forms
from recipes import Recipe
from romance_text import Manual, genders, harmonised
from treebank import Sentence

_NOUNS = genders(
    """acceso ajuste ancho anexo archivo argumento asistente atributo aviso bloque borde botón cable cálculo campo
    carácter cartucho clic cliente código color comando comentario componente conector contenido contrato control
    controlador correo cuadro cursor dato diagrama diálogo dibujo directorio disco diseño dispositivo documento editor
    eje elemento encabezado enlace equipo error escáner espacio esquema estilo fichero filtro fondo formato formulario
    gráfico grupo icono idioma índice informe intervalo interruptor límite mapa marcador marco margen mensaje menú
    método modo módulo monitor motor navegador nivel nombre número objeto ordenador panel papel paquete parámetro
    párrafo patrón pedido perfil pie píxel plazo precio problema programa proveedor puerto puntero punto ratón registro
    relleno resultado sensor separador servidor símbolo sistema software tamaño teclado tema texto tipo título tornillo
    usuario valor vínculo volumen""",
    """acción actualización advertencia alineación altura aplicación área ayuda bandeja barra base batería biblioteca
    bomba búsqueda cadena caja cámara capa carga carpeta casilla categoría celda clase clave columna condición conexión
    configuración consulta contraseña copia cuadrícula cuenta descarga diapositiva dirección entrada entrega escala
    etiqueta expresión factura fecha ficha fila flecha forma fórmula foto fuente función garantía herramienta hoja
    imagen impresora instrucción interfaz letra licencia línea lista llave luz macro máquina marca matriz memoria
    muestra nota opción página palabra pantalla parte pestaña pieza plantilla posición presentación propiedad prueba
    puerta red regla ruta salida sangría sección selección señal serie sintaxis solicitud subcarpeta tabla tapa tarea
    tarjeta tecla unidad válvula variable ventana versión vista""",
)
_ADJECTIVES = """activo actual adicional anterior automático avanzado compatible completo correcto defectuoso derecho
dinámico disponible duro electrónico emergente existente externo flotante horizontal inalámbrico inferior izquierdo
lento libre listo lleno local necesario nuevo numérico obligatorio oculto opcional predeterminado principal rápido rojo
siguiente superior temporal último vacío válido vertical virtual visible""".split()
_VERBS = """abrir aceptar activar actualizar agregar agrupar ajustar alinear añadir aplicar apagar apretar arrastrar
asignar aumentar bloquear borrar buscar calcular cambiar cancelar cargar cerrar colocar combinar comprobar conectar
configurar confirmar consultar contener convertir copiar cortar crear dañar definir dejar desactivar descargar
desconectar deshacer desplazar determinar devolver dibujar dividir editar ejecutar elegir eliminar encender enviar
escribir especificar establecer examinar exportar extraer filtrar firmar generar girar guardar importar imprimir
incluir indicar iniciar insertar instalar introducir leer limpiar mantener marcar modificar mostrar mover obtener
ocultar ordenar pegar permitir personalizar poner presionar proteger pulsar quitar reducir reemplazar reiniciar repetir
restablecer retirar revisar seguir seleccionar situar soltar sustituir usar utilizar ver verificar""".split()
_SE, _NO, _CLICK = (
    "se/él/PRON/Person=3|PronType=Prs",
    "no//ADV/Polarity=Neg",
    "/hacer/VERB/do clic//NOUN/Gender=Masc|Number=Sing",
)
_FRAMES = f"""DO OBJECT .
DO OBJECT IN OBJECT .
DO OBJECT para//ADP TO OBJECT .
DO OBJECT y//CCONJ DO OBJECT .
DO BARE IN OBJECT .
{_NO} DO OBJECT .
para//ADP TO OBJECT , DO LABEL .
IN OBJECT LABEL , DO OBJECT .
{_CLICK} en//ADP OBJECT LABEL .
DO OBJECT y//CCONJ {_CLICK} en//ADP LABEL .
/elegir/VERB/do LABEL ▸ LABEL - LABEL .
si//SCONJ SUBJECT /estar/AUX/agr SO , DO OBJECT .
DOES OBJECT IN OBJECT .
DOES OBJECT de//ADP NAME .
DOES BARE .
SUBJECT DOES OBJECT .
SUBJECT de//ADP OBJECT {_NO} /ser/AUX/agr SO .
SUBJECT LABEL {_SE} DOES .
SUBJECT {_SE} WILL IN OBJECT .
SUBJECT {_NO} /estar/AUX/agr DONE .
{_SE} DOES OBJECT LABEL .
/poder/AUX/agr TO OBJECT IN NAME .
TO BARE
TO OBJECT
BARE
BARE NAME""".splitlines()

MANUAL = Manual(
    Forms(MORPHOLOGY),
    SYNTAX,
    _NOUNS,
    _ADJECTIVES,
    _VERBS,
    determiners="el el el el el un un este su".split(),
    prepositions="a con de de desde en en para por sin sobre".split(),
    command="Mood=Imp|Number=Sing|Person=3|VerbForm=Fin",
    frames=_FRAMES,
    participles_are_adjectives=True,
)


def _prepare(sentences: list[Sentence]) -> list[Sentence]:
    """The made sentences here teach the lemmatizer too."""
    return [[harmonised(word, MANUAL.forms) for word in each] for each in sentences] + MANUAL.made(
        900, random.Random(0)
    )


RECIPE = Recipe(
    ("ancora-fromdev-train", "gsd-fromdev-train", "pud-train"),
    epochs=13,
    augment=MANUAL.augment,
    prepare=_prepare,
    listed=lambda _unimorph: MANUAL.words(),
)
