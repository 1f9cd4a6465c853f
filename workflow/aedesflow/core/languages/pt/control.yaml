# O efeito dos tratamentos.
control:
  unused: '{count:,} {count:tratamento ficou|tratamentos ficaram} fora da estimativa: {why}. O primeiro está em {file}, linha {row}'
unused_treatment:
  listed_twice: a linha repete uma anterior
  before_the_data: a data é anterior à primeira vistoria
  after_the_data: a data é posterior à última semana de vistorias
  no_trap: não havia armadilha em uso no local na época
  no_coordinates: o local é um ponto, e as armadilhas não têm coordenadas
  unknown_area: não há armadilha em área com esse nome
  unknown_trap: nenhuma armadilha tem esse nome
