# La capacidad de carga en el informe.
capacity:
  city_capacity: "La capacidad de carga K de la ciudad es de {value:n}{interval} por cada {homes:,.0f} viviendas."
  city_ovitraps: "Según las ovitrampas, la capacidad de carga C es de {value:n}{interval}."
  no_interval: Los datos no alcanzan para darle un intervalo.
  highest: "Es más alta en {place}."
  highest_trapped: "Entre los barrios con {least} o más trampas, es más alta en {place}."
  place: "{area} ({value:n})"
  place_relative: "{area}, con {K_relative:n} veces la de la ciudad en las mismas semanas de {years}"
  adds_little: "K aporta poco más que la captura promedio por trampa: en {areas} barrios, su correlación es r = {r:.2f}."
  differs: "En {areas} barrios, la correlación entre K y la captura promedio por trampa es r = {r:.2f}."
  poor: El modelo sigue mal las capturas semanales, así que use este valor solo para comparar barrios.
  about_capacity: "La capacidad de carga K mide cuántos mosquitos pueden sostener los criaderos de un barrio, descontado el efecto de la temperatura. Se expresa por cada {homes:,.0f} viviendas. Como hay años con más mosquitos que otros, los barrios se ordenan por su K respecto de la de la ciudad en las mismas semanas."
  about_ovitraps: La capacidad de carga C es la medida equivalente con ovitrampas. Úsela para comparar barrios.
  relative: K respecto de la ciudad
  years: Años
  explained: Variación semanal explicada
