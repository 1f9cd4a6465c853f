# O efeito dos tratamentos.
control:
  unused: '{count:,} {count:tratamento ficou|tratamentos ficaram} fora da estimativa: {why}. O primeiro está em {file}, linha {row}'
  unused_count: '{count:,} {count:tratamento ficou|tratamentos ficaram} fora da estimativa: {why}.'
  listed: A lista está em control/treatments.csv.
  pooled: '{file}: nenhuma coluna foi reconhecida como a ação, e todos os tratamentos contam como um só tipo. Se uma destas diz o que foi feito, informe-a em treatments.columns.action: {columns}'
  one_kind: '{file} não tem coluna de ação, e seus tratamentos contam como um só tipo.'
  unnamed: tratamento (tipo não informado)
  unknown: '{count:,} {count:tratamento|tratamentos} em “{name}” {count:ficou|ficaram} fora da estimativa: {why} ({file}, linha {row})'
  misspelt: '{told}. Se for “{nearest}”, corrija o nome'
  empty: A lista de tratamentos não tem linhas.
  no_estimate: '{action}: não é possível dizer se funcionou.'
  none_reached: Nenhum desses tratamentos alcançou uma armadilha nas semanas com vistorias.
  no_comparison: Para isso são necessárias vistorias antes e depois do tratamento, armadilhas não tratadas com captura nas mesmas semanas, e locais em que nenhuma outra ação começou junto.
  smallest: Estes dados poderiam mostrar uma queda de cerca de {fall:.0%} ou mais.
  too_few: Os dados são poucos para mostrar com segurança uma queda de qualquer tamanho.
  naive: A simples comparação entre depois e antes dá {naive:.0%}.
  naive_lower: Isso parece melhor do que é, pois uma captura alta costuma cair sozinha, e a época do ano também a altera.
  naive_higher: Isso parece pior do que é, pois a captura teria subido sem o tratamento, como ocorre no início da temporada.
  placebo: Armadilhas parecidas e não tratadas capturaram {placebo:.0%} do que o modelo esperava, e nosso valor já tem essa correção.
  rests_on: De {count:,} {count:tratamento|tratamentos}, o valor usa {first:,}, com início em armadilha não tratada pouco antes e com vistorias depois.
  treated_again: Ele inclui o efeito de tratar de novo {share:.0%} das armadilhas nessas semanas.
  in_forecasts: As previsões levam em conta esse efeito.
  not_random: Salvo em um ensaio, os locais tratados não foram sorteados, e outra característica deles pode explicar uma diferença.
  details: '{action}, por semana e por distância'
  weeks: Semanas desde o início
  distance: Distância de armadilha tratada
  treated: Armadilhas tratadas
  share: Captura, em proporção da esperada
  by_chance: Abaixo de 100% são menos mosquitos. As distâncias referem-se às três primeiras semanas. Entre tantos valores, um pode se destacar por acaso.
control_verdict:
  fewer: '{action}: a captura foi menor. Nas três primeiras semanas, foi {ratio:.0%}{interval} da esperada sem tratamento.'
  more: '{action}: a captura foi maior. Nas três primeiras semanas, foi {ratio:.0%}{interval} da esperada sem tratamento.'
  cannot_tell: '{action}: não é possível dizer se funcionou. Nas três primeiras semanas, a captura foi {ratio:.0%}{interval} da esperada sem tratamento.'
unused_treatment:
  listed_twice: a linha repete uma anterior
  before_the_data: a data é anterior à primeira vistoria
  after_the_data: a data é posterior à última semana de vistorias
  no_trap: não havia armadilha em uso no local na época
  no_coordinates: o local é um ponto, e as armadilhas não têm coordenadas
  unknown_area: não há armadilha em bairro com esse nome
  unknown_trap: nenhuma armadilha tem esse nome
