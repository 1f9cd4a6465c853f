# El efecto de los tratamientos.
control:
  unused: '{count:,} {count:tratamiento no entra|tratamientos no entran} en la estimación: {why}. El primero está en {file}, fila {row}'
  unused_count: '{count:,} {count:tratamiento no entra|tratamientos no entran} en la estimación: {why}.'
  listed: La lista está en control/treatments.csv.
  pooled: '{file}: ninguna columna se reconoció como la acción, así que todos sus tratamientos cuentan como un solo tipo. Si una de estas dice qué se hizo, indíquela en treatments.columns.action: {columns}'
  one_kind: '{file} no tiene columna de acción, así que sus tratamientos cuentan como un solo tipo.'
  unnamed: tratamiento (tipo no indicado)
  unknown: '{count:,} {count:tratamiento|tratamientos} en “{name}” {count:no entra|no entran} en la estimación: {why} ({file}, fila {row})'
  misspelt: '{told}. Si es “{nearest}”, corrija el nombre'
  empty: La lista de tratamientos no tiene filas.
  no_estimate: '{action}: no se puede saber si funcionó.'
  none_reached: Ninguno de estos tratamientos alcanzó una trampa en las semanas con inspecciones.
  no_comparison: Se necesitan inspecciones antes y después de un tratamiento, trampas sin tratar con capturas en las mismas semanas y lugares donde no haya comenzado otra acción a la vez.
  smallest: Estos datos podrían mostrar una reducción de alrededor del {fall:.0%} o más.
  too_few: Los datos son tan pocos que podrían no mostrar una reducción, por grande que fuera.
  naive: La comparación simple entre después y antes da un {naive:.0%}.
  naive_lower: Parece mejor de lo que es, porque una captura alta suele bajar sola y la temporada también influye.
  naive_higher: Parece peor de lo que es, porque la captura habría subido sin tratamiento, como ocurre con la temporada.
  placebo: Trampas parecidas sin tratar capturaron el {placebo:.0%} de lo que esperaba el modelo, y nuestra cifra ya incluye esa corrección.
  rests_on: De {count:,} {count:tratamiento|tratamientos}, la estimación usa {first:,}, con inicio en una trampa no tratada poco antes y con inspecciones posteriores.
  treated_again: Incluye el efecto de volver a tratar el {share:.0%} de las trampas en esas semanas.
  in_forecasts: Los pronósticos toman en cuenta este efecto.
  not_random: Salvo que haya sido un ensayo, los lugares tratados no se eligieron al azar, así que una diferencia puede deberse a otra característica de ellos.
  details: '{action}, por semana y por distancia'
  weeks: Semanas desde el inicio
  distance: Distancia a una trampa tratada
  treated: Trampas tratadas
  share: Captura, como porcentaje de la esperada
  by_chance: Menos del 100% significa menos mosquitos. Las distancias corresponden a las tres primeras semanas. Entre tantas cifras, alguna puede destacarse por azar.
control_verdict:
  fewer: '{action}: la captura fue menor. En las tres primeras semanas fue el {ratio:.0%}{interval} de la esperada sin tratamiento.'
  more: '{action}: la captura fue mayor. En las tres primeras semanas fue el {ratio:.0%}{interval} de la esperada sin tratamiento.'
  cannot_tell: '{action}: no se puede saber si funcionó. En las tres primeras semanas, la captura fue el {ratio:.0%}{interval} de la esperada sin tratamiento.'
unused_treatment:
  listed_twice: la fila repite una anterior
  before_the_data: la fecha es anterior a la primera inspección
  after_the_data: la fecha es posterior a la última semana de inspecciones
  no_trap: en ese momento no había allí ninguna trampa en uso
  no_coordinates: el lugar es un punto, y las trampas no tienen coordenadas
  unknown_area: no hay trampas en un barrio con ese nombre
  unknown_trap: ninguna trampa tiene ese nombre
