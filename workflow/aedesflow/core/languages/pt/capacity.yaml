capacity:
  city_capacity: "A capacidade de suporte K da cidade é {value:n}{interval} por {homes:,.0f} domicílios."
  city_ovitraps: "Pelas ovitrampas, a capacidade de suporte C é {value:n}{interval}."
  no_interval: Os dados são escassos demais para lhe dar um intervalo.
  highest: "A maior está em {place}."
  highest_trapped: "Entre os bairros com {least} ou mais armadilhas, a maior está em {place}."
  place: "{area} ({value:n})"
  place_relative: "{area}, com {K_relative:n} vezes a da cidade nas mesmas semanas de {years}"
  adds_little: "K acrescenta pouco à captura média por armadilha: em {areas} bairros, a correlação entre os dois é r = {r:.2f}."
  differs: "Em {areas} bairros, a correlação entre K e a captura média por armadilha é r = {r:.2f}."
  poor: O modelo acompanha mal as capturas semanais; use este valor apenas para comparar bairros.
  about_capacity: "A capacidade de suporte K mede quantos mosquitos os criadouros de um bairro conseguem sustentar, descontada a temperatura. É dada por {homes:,.0f} domicílios. Alguns anos têm mais mosquitos do que outros; por isso os bairros são ordenados pelo seu K dividido pelo da cidade nas mesmas semanas."
  about_ovitraps: A capacidade de suporte C é a medida equivalente obtida das ovitrampas. Use-a para comparar bairros.
  relative: K relativo ao da cidade
  years: Anos
  explained: Variação semanal explicada
