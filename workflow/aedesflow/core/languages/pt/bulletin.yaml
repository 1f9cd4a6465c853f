# O boletim da semana e a planilha de campo.
bulletin:
  kicker: Boletim entomológico semanal
  week: "Semana epidemiológica (SE) {week}/{year}"
  months: janeiro, fevereiro, março, abril, maio, junho, julho, agosto, setembro, outubro, novembro, dezembro
  in_one_month: "{first} a {last} de {month} de {year}"
  in_two_months: "{first} de {first_month} a {last} de {month} de {year}"
  more: "mais\_{count:,}"
  under_way: "A SE\_{week} ainda está em andamento, com {inspections:,} {inspections:vistoria|vistorias} até agora."
  was_forecast: "A previsão feita antes para ela era de {value:n} por armadilha (entre {low:n} e {high:n})."
  provisional: "Semana ainda em andamento: dados parciais, sujeitos a revisão."
  warned: "{count} {count:aviso|avisos} sobre os dados {count:pode|podem} alterar estes números."
  warnings: Avisos sobre os dados
  more_warnings: "A página de qualidade dos dados traz mais {count}."
  unread_issue: "Não foi possível ler {file}, e este boletim não é comparado com aquela edição"
  year: A curva do ano
  year_unit: "{caught} por armadilha, por semana"
  year_described: "Gráfico de doze meses. {now} {usual}."
  observed: Observado
  earlier: Faixa dos anos anteriores
  forecast: Previsão, com sua faixa
  cases: Casos de dengue, por semana
  cases_said: "{total:,} {total:caso|casos} de {first:date} a {last:date}."
  no_cases: O arquivo de casos não traz nenhuma destas semanas.
  incomplete: Dados parciais
  estimate: Estimativa do InfoDengue
  season: A temporada até aqui
  season_unit: "{caught} por armadilha, do início de {month} até esta semana"
  season_unknown: Ainda não há uma temporada anterior para comparar.
  critical_weeks: "{critical} {critical:semana crítica|semanas críticas}"
  high_season: "O período de maior infestação costuma ir de {begins:day} a {ends:day}, com pico por volta de {peaks:day}."
  one_high_season: "Nas capturas até agora, o período de maior infestação foi de {begins:day} a {ends:day}, com pico por volta de {peaks:day}. O próximo pode ser diferente."
  where: Onde estão os mosquitos
  map_unit: "{caught} por armadilha nas últimas quatro semanas"
  map_described: Mapa dos bairros. Seus números estão nas tabelas.
  trap_map_described: Mapa das armadilhas da planilha de campo.
  listed_trap: Armadilha da planilha de campo
  few_traps: Poucas armadilhas
  no_traps: Sem resultado
  under: "menos de {high:n}"
  between: "{low:n} a {high:n}"
  over: "mais de {low:n}"
  first_areas: "Onde se espera mais na SE\_{week}, em {caught} por armadilha"
  first_traps: "As armadilhas em que se espera mais na SE\_{week}, em {caught} por armadilha"
  all_areas: Todos os bairros
  highest_areas: "Os {shown} maiores índices entre {total:,} bairros"
  areas_unit: "{caught} por armadilha. O índice desta SE é a captura dividida pelas armadilhas vistoriadas. O asterisco marca menos de {least} armadilhas nas quatro semanas, pouco para representar um bairro."
  area: Bairro
  trap: Armadilha
  sums: "Captura/\u200barmad."
  this_week: Nesta SE
  four_weeks: "Últimas 4\_SE"
  last_catch: Última captura
  expected: Previsto
  changes: Desde o último boletim
  checked: A previsão acertou?
  visits: Vistorias
  health: Armadilhas a verificar
  control: Efeito das ações de controle
  how: Como ler este boletim
  how_adults: "O índice de infestação (IMFA) é o total de {caught} dividido pelas armadilhas vistoriadas. É satisfatório abaixo de {first:n}, moderado até {second:n}, de alerta até {third:n} e crítico acima disso."
  how_males: Os dados não informam o sexo; se houver machos, também são contados.
  how_eggs: O índice de densidade vetorial (IDV) é o total de ovos dividido pelas ovitrampas vistoriadas, e o índice de positividade (IPO) é a proporção de ovitrampas com ovos.
  how_earlier: "Os anos anteriores são até cinco, na mesma semana e nas duas vizinhas."
  how_forecast: "A faixa da previsão busca conter o resultado nove vezes em dez, e pode errar mais que isso. A previsão é de mosquitos, não de casos de dengue."
  other_kind: "As outras armadilhas registraram {value:n} {caught} por armadilha na SE\_{week}/{year}, em {inspections:,} {inspections:vistoria|vistorias}."
counted:
  adults: mosquitos
  females: fêmeas do mosquito
  eggs: ovos
answer:
  summary: A semana em resumo
  how_much: Como está a infestação na cidade?
  satisfactory: Infestação baixa
  moderate: Infestação moderada
  alert: Infestação em alerta
  critical: Infestação crítica
  with_eggs: "{share:.0%} das armadilhas com ovos"
  per_trap: "{value:n} {caught} por armadilha: {count:,} em {inspections:,} {inspections:armadilha vistoriada|armadilhas vistoriadas}."
  before: "Na SE\_{week}, foi {value:n}."
  is_usual: É incomum para esta época do ano?
  above: "Sim, acima {years:do ano anterior|dos anos anteriores}"
  below: "Sim, abaixo {years:do ano anterior|dos anos anteriores}"
  usual: "Não, está como {years:no ano anterior|nos anos anteriores}"
  unknown: Ainda não é possível dizer
  earlier: "Nesta época, {years} {years:ano anterior teve|anos anteriores tiveram} de {low:n} a {high:n} por armadilha."
  no_earlier: Não há resultados desta época em anos anteriores.
  heading: Qual é a tendência?
  going_up: Tendência de alta
  going_down: Tendência de queda
  going_level: Sem tendência clara
  going_unknown: Ainda não é possível dizer
  next_week: "A previsão para a SE\_{week} é de {value:n} por armadilha (entre {low:n} e {high:n})."
  later: "Para a SE\_{week}, cerca de {value:n} ({low:n} a {high:n})."
  unseen: O monitoramento ainda não passou por esta época do ano.
  missed_above: "Cautela: as últimas {weeks} semanas ficaram acima do previsto."
  missed_below: "Cautela: as últimas {weeks} semanas ficaram abaixo do previsto."
  crews: Para onde mandar as equipes?
  to_traps: "Para {traps:,} {traps:armadilha|armadilhas} da planilha de campo"
  sheet: "A planilha de campo lista {traps:,} {traps:armadilha|armadilhas} com previsão de captura alta."
  most_expected: É no entorno delas que se esperam mais mosquitos.
  nowhere: Nenhum local se destaca
  alike: A previsão é parecida em toda a cidade.
  nothing_caught: Não houve captura nas últimas quatro semanas.
news:
  first_issue: Este é o primeiro boletim do arquivo.
  index: "O boletim da SE\_{week} trouxe {was:n} por armadilha; agora o índice é {now:n}."
  same_class: "A classificação se mantém: {now}."
  new_class: "A classificação passou de {was} para {now}."
  now_critical: "Entraram no nível crítico, na média de quatro semanas: {names}."
  no_longer_critical: "Saíram do nível crítico: {names}."
  new_for_crews: "Novos entre os prioritários: {names}."
  revised: "A SE\_{week}/{year} foi revisada de {was} para {now}."
  sums: "{value:n} ({count:,} em {inspections:,} {inspections:armadilha|armadilhas})"
  no_sums: nenhum resultado
  more_revised: "Mais {count:,} {count:semana foi revisada|semanas foram revisadas}."
  not_revised: Nenhuma semana anterior foi revisada.
  no_forecast: Nenhum boletim anterior trouxe previsão para esta semana.
  forecast: "O boletim da SE\_{issue} previa {value:n} por armadilha (entre {low:n} e {high:n})."
  found_within: "O observado foi {value:n}, dentro da faixa."
  found_above: "O observado foi {value:n}, acima da faixa."
  found_below: "O observado foi {value:n}, abaixo da faixa."
  record: "Das últimas {tried} previsões, {within} {within:ficou|ficaram} dentro da faixa."
  crews: "Os bairros então apontados como prioritários tiveram {listed:n} por armadilha, e o restante da cidade, {elsewhere:n}."
  made: "{made:,} {made:armadilha foi vistoriada|armadilhas foram vistoriadas} nesta semana."
  moved: "Delas, {moved:,} {moved:parece ter sido remanejada|parecem ter sido remanejadas} para um local próximo."
  missed: "{missed:,} {missed:armadilha ficou|armadilhas ficaram} sem resultado, por pendência ou retirada."
  none_missed: Todas as vistorias previstas têm resultado.
  missed_in: "Onde faltam mais: {names}."
  recent_visits: "Armadilhas vistoriadas em cada uma das últimas {weeks} semanas: {counts}"
  recent_weeks: "{weeks} {weeks:semana|semanas}"
  healthy: Nenhuma armadilha mostra sinal de problema.
  health_unknown: Sem o código ou as coordenadas das armadilhas, não é possível verificá-las.
  health_total: "A planilha de campo lista {count:,} {count:armadilha|armadilhas} a verificar, com o motivo de cada uma."
  health_all: "{title} ({total:,}): {names}."
  health_worst: "{title} ({total:,}; listadas as {listed} piores): {names}."
  more_actions: "control/effects.csv traz mais {count}."
sheet:
  name: Planilha de campo
  private: As armadilhas ficam em residências. Uso restrito à equipe.
  about: "Com as capturas até a SE\_{week}/{year}. A previsão é para a SE\_{ahead}."
  rank: Prioridade
  latitude: Latitude
  longitude: Longitude
  reason: Motivo
  week: "SE\_{week}"
  visited: Data da visita
  agent: Agente
  found: Criadouros encontrados
  done: Ação realizada
  high_catch: Previsão de captura alta
  no_area: Sem bairro
  empty: Nenhuma armadilha se destaca nesta semana.
  page: "Página {page} de {pages}"
