# The traps to check: each problem's name, and its evidence.
trap_problem:
  quiet_group: Roteiro inteiro sem captura
  zeros: Sem captura
  repeats: Contagem repetida
  missed: Pouco vistoriada
  moved: Mudou de lugar
  outside: Fora do seu bairro
evidence:
  zeros: "Nenhuma captura em {inspections:,} vistorias seguidas; antes, eram {usual:n} por vistoria. Pelo seu histórico e pelas vizinhas, isso acontece menos de 1 vez em {odds:,} com uma armadilha que funciona."
  never_caught: "Nenhuma captura nas suas {inspections:,} vistorias neste local. Pelas vizinhas, isso acontece menos de 1 vez em {odds:,} com uma armadilha que funciona."
  repeats: "A contagem foi {count:,} em {inspections:,} vistorias seguidas. Por acaso, isso acontece menos de 1 vez em {odds:,}."
  missed: "Vistoriada em {visits} das últimas {weeks} semanas de trabalho de campo, contra {usual} de uma armadilha típica."
  gone: "Sem vistoria desde a semana de {last:date}. Se foi retirada de propósito, não há nada a fazer."
  moved: "Sua posição fica a cerca de {metres:,} m da anterior. Se ela não mudou de lugar, corrija as coordenadas."
  outside: "A exportação a coloca em {area}, mas sua posição fica cerca de {metres:,} m fora desse bairro."
  in_no_area: "Sua posição não fica em nenhum bairro, e por isso ela não entra no índice de nenhum. O mais próximo é {area}, a até cerca de {metres:,} m."
  stray: "A exportação a coloca em {area}, mas sua posição fica a cerca de {metres:,} m da armadilha mais próxima desse bairro."
  quiet_inspector: "Um mesmo agente não encontrou nada em {inspections:,} vistorias de {traps:,} armadilhas, entre elas esta. Por acaso, isso acontece menos de 1 vez em {odds:,}. Veja private/quiet_groups.csv."
  quiet_route: "Um mesmo roteiro não capturou nada em {inspections:,} vistorias de {traps:,} armadilhas, entre elas esta. Por acaso, isso acontece menos de 1 vez em {odds:,}. Veja private/quiet_groups.csv."
# The report's part on single traps.
network:
  check_lead: Os casos mais graves vêm primeiro. Cada um é motivo para verificar a armadilha, e não prova de defeito.
  none_to_check: Nenhuma armadilha chama a atenção.
  shortened: "{title}: só as {listed} piores de {total:,} armadilhas estão listadas."
  blind: Uma armadilha com defeito só aparece se deveria ter capturado. Poucas são encontradas fora da temporada, ou entre as que raramente capturam.
  trap: Armadilha
  more: "Mais {count:,}"
  since: "desde {since:date}"
  remove_lead: "Se for preciso retirar armadilhas, a lista abaixo indica as {count:,} cuja falta menos mudaria os índices dos bairros. Ela poupa as que mais capturam."
  remove: As armadilhas que poderiam sair
  none_to_remove: "Não é possível indicar armadilhas que poderiam sair. Isso exige mais capturas, ou um bairro com mais de {fewest} armadilhas."
  loss: Mudança no índice de um bairro
  loss_note: A mudança é a típica de uma semana de muita captura, em captura por armadilha, se saírem essa armadilha e todas as de cima.
  won: Em um teste com as semanas deste estudo, esse modo de escolher foi melhor que o acaso.
  lost: Em um teste com as semanas deste estudo, esse modo de escolher não foi melhor que o acaso. Não confie na ordem da lista.
  untested: Há poucas semanas ou capturas para testar esta lista. Ainda não confie nela.
  tested: "Sem as {traps:,} armadilhas que teriam sido indicadas em {since:date}, a mudança típica no índice semanal de um bairro teria sido de {named:n} desde então. Sem o mesmo número de armadilhas sorteadas, teria sido de {random:n}."
  list: "A lista semanal teria reunido {named:.1%} da captura da semana seguinte, contra {random:.1%}."
  add: Onde novas armadilhas informariam mais, inclusive em bairros sem nenhuma
  place: Local
  traps_now: Armadilhas no bairro hoje
  gain: Redução da incerteza dos bairros
  add_note: "Cada local é um ponto de uma grade, em decisions/new_traps.csv e em new_traps.geojson, para o QGIS. Escolha um imóvel a até cerca de {metres:,} m, e pule o ponto se ninguém mora ali. A ordem vem do modelo, e não pode ser testada antes de haver armadilhas no local."
  thinner: Duas formas de reduzir as vistorias à metade
  design: Rede
  present: Como está
  half: Metade das armadilhas
  half_as_often: Todas, com metade da frequência
  visits: Vistorias por semana
  area_error: Erro de um bairro em uma semana
  area_month_error: Erro de um bairro em quatro semanas
  list_share: Captura na lista semanal
  thinner_note: Com as vistorias do último ano, retirando parte delas ao acaso. O erro é o típico, como proporção do índice médio. Uma armadilha exposta por mais tempo pode capturar mais, o que este teste não mostra.
