# Lo que muestran `run` e `init`, y los comentarios del archivo del estudio que escribe `init`.
terminal:
  planning: Revisando qué falta generar
  done: "Listo: {steps:,} {steps:paso|pasos} (100%) en {time}."
  up_to_date: "No hay nada que hacer: los resultados están al día."
  interrupted: Interrumpido. Repita el mismo comando para continuar desde aquí.
  headline: "ADVERTENCIA: {text} Esto puede cambiar las cifras principales."
  warning: "ADVERTENCIA: {text}"
  more_warnings: "Al final del registro hay {count:,} {count:advertencia|advertencias} más, en inglés."
  notes: "Al final del registro hay {count:,} {count:nota|notas}, en inglés, sobre lo que se supuso o se excluyó."
  results: "Los resultados están en {folder}"
  simulated_results: "Los resultados, de datos simulados, están en {folder}"
  bulletin: "Boletín de la semana: {path}"
  field_sheet: "Hoja de campo (uso interno): {path}"
  report: "Informe completo: {path}"
  replication: "Afirmaciones de los artículos: {path}"
  deposit: "Datos y código para un artículo: {path}"
  quality: "Calidad de los datos: {path}"
  cities: "La comparación de las ciudades está en {folder}"
  error: "ERROR: {text}"
  more_errors: "El registro tiene {count:,} {count:error|errores} más."
  step_failed: "Falló el paso “{step}”: {cause}"
  no_message: se detuvo, o se quedó sin memoria o sin tiempo. Si falta memoria, pruebe con --cores 1.
  stopped: La ejecución se detuvo antes de terminar.
  unknown_target: "No existe el objetivo “{asked}”."
  nearest_target: "¿Quiso decir {target}?"
  targets: "Los objetivos son {targets}. Vea {run} --help"
  study_as_target: "El archivo del estudio va después de --configfile, como en: {run} bulletin --configfile {asked}"
  unknown_path: "Ningún paso produce {asked}. Revise la ruta en docs/outputs.md e indique el archivo del estudio con --configfile. Esta ejecución tiene: {studies}."
  log: "Registro completo: {log}"
stage:
  downloads: Descargando los datos
  simulated: Simulando una ciudad
  intake: Leyendo las exportaciones
  occupancy: Ajustando los modelos de ocupación
  capacity: Estimando la capacidad de carga
  catch: Probando el pronóstico de capturas
  compare: Comparando los modelos
  control: Midiendo el efecto del control
  decisions: Calculando índices y prioridades
  replication: Verificando las afirmaciones de los artículos
  figures: Dibujando las figuras
  tables: Preparando las tablas
  bulletin: Escribiendo el boletín
  report: Escribiendo el informe
  other: Preparando los resultados
target_words:
  bulletin: boletín, hoja
  intake: calidad
  decisions: decisiones, trampas
  catch: captura, pronóstico
  control: tratamientos
  all: todo
  report: informe, reporte, depósito
help:
  commands: |-
    aedesflow convierte los datos de las trampas de Aedes aegypti de una ciudad en un boletín
    semanal y un informe.

    Para empezar, cree el archivo del estudio a partir de sus exportaciones:
      {init} datos/ --study mi-ciudad
    Luego, cada semana:
      {run} bulletin --configfile mi-ciudad.yaml

    Más información:
      {init} --help
      {run} --help
      aedesflow --version
  run: |-
    uso: {run} [OBJETIVO ...] [--configfile ESTUDIO.yaml] [OPCIÓN ...]

    Genera lo que falta o está desactualizado en results/<estudio>/. Sin archivo del estudio, usa
    una ciudad simulada. Para crear ese archivo: {init} --help

    Objetivos, que van antes de --configfile:
      bulletin      el boletín de la semana y la hoja de campo
      intake        las inspecciones y una página sobre la calidad de los datos
      report        el informe completo, y deposit.zip para un artículo
      decisions     índices, prioridades, campañas y número de trampas
      catch         una prueba del pronóstico de capturas en semanas pasadas
      control       el efecto de los tratamientos
      occupancy     los modelos de ocupación de Mores
      capacity      los modelos de capacidad de carga de Lana
      replication   qué afirmaciones de los artículos se confirman
      all           todo lo anterior (predeterminado)
      compare, sbc, cities, notebooks   vea docs/outputs.md

    Opciones:
      --configfile ARCHIVO   el archivo del estudio
      --config CLAVE=VALOR   reemplaza una de sus claves
      --cores N              cuántos núcleos usar (predeterminado: todos)
      --dry-run, -n          lista los pasos sin ejecutarlos
      --profile slurm        ejecuta los pasos en un clúster Slurm
      --full-log             muestra el registro de Snakemake en lugar de la barra de progreso

    Las demás opciones pasan a Snakemake. Para verlas: {run} --full-log --help
  init: Examina las exportaciones de las trampas y crea el archivo del estudio.
  files: un archivo, una carpeta o un patrón
  study: "el nombre del estudio (predeterminado: según el primer FILE)"
  output: "dónde guardarlo (predeterminado: STUDY.yaml)"
  language: "del archivo del estudio, las páginas de resultados y la terminal (predeterminado: el del sistema)"
init:
  looking: Examinando las columnas
  reading: Leyendo las inspecciones
  found: "{inspections:,} inspecciones, con conteo de {kind}, en las semanas entre {first:when} y {last:when}. {rows}"
  note: "NOTA: {text}"
  next: "Se creó {file}. Siguiente paso: {run} bulletin --configfile {quoted}"
  edit: "{obstacle} Se creó {file}: edítelo antes de ejecutarlo."
study_file:
  to_do: "PENDIENTE: {obstacle}"
  study: "los resultados se guardan en results/{name}/"
  language: "idioma de las páginas y la terminal: {languages}"
  title: Mi Ciudad
  title_is: el título de las páginas
  files: Archivos, carpetas o patrones, desde la carpeta de trabajo. Si se superponen, vale el último.
  columns: El nombre de cada columna en la exportación. Los nombres habituales se reconocen sin indicarlos.
  name: NOMBRE
  column_date: la fecha; o year y week, para año y semana
  column_count: los mosquitos o huevos encontrados
  column_trap: "opcional: el código de la trampa"
  column_latitude: opcional, con longitude
  column_longitude: opcional, con latitude
  column_area: "opcional: el barrio"
  column_status: "opcional: si se realizó la visita"
  kind: adults (adultos) o eggs (huevos)
  holds: "lo que traen las exportaciones, entre coordinates, site, area y trap"
  date_order: el día antes del mes; o month-first
  weeks: si las semanas numeradas van de lunes a domingo
  exposure_days: si las trampas se exponen un tiempo fijo, como una noche
  crs: solo para coordenadas que no están en grados
  repeated_rows: si una captura puede ocupar varias filas
  first_date: la primera fecha que se usa; también existe last_date
  sites: "Cómo agrupar las trampas. Una de estas opciones: {choices}."
  weather: Con la temperatura diaria u horaria se estima la capacidad de carga; para huevos, también hace falta la lluvia.
  rain: o [temperature, rain], con lluvia
