# Brazilian Portuguese. It has the keys and {fields} of en/report.yaml.
locale: pt-BR
separators: ".,"
and: e
date: "{day} {month} {year}"
day: "{day} {month}"
months: [jan, fev, mar, abr, mai, jun, jul, ago, set, out, nov, dez]
page:
  kicker: relatório de monitoramento por armadilhas
  no_real_city: Não descrevem uma cidade real.
  up_to: "Capturas até a semana epidemiológica (SE) {week}/{year}, que começa em {week_start:date}."
  contents: Sumário
  now: Nesta semana
  planning: Planejamento da temporada
  evidence: As evidências
  beside: Páginas junto a este arquivo
  bulletin: Boletim da semana
  replication: O que se confirma dos artigos (em inglês)
  nothing: Este estudo não indica dados de armadilhas; ainda não há o que relatar.
  brackets: As faixas entre parênteses são intervalos de 95%, omitidos quando estreitos demais para exibir ou quando os dados são poucos. Já as previsões da cidade têm faixas de 90%, para o que as armadilhas vão capturar. Um quadrante é uma pequena parte da cidade com suas armadilhas; “bairro” vale para qualquer divisão que o estudo use.
  why: Veja por quê.
  swipe: Role para o lado para ver mais
  few_traps: poucas armadilhas
  thin: "Bairros com menos de {least} armadilhas vêm por último: tão poucas representam só os imóveis em que estão."
  data_warnings: "Os dados de armadilhas desta seção têm {count} {count:aviso|avisos}."
  headline_warnings: "{count} {count:aviso|avisos} sobre os dados {count:pode|podem} mudar estes números:"
  all_warnings: Veja todos.
  rows: "Linhas exibidas: {shown:,} de {total:,}. A lista completa está em {file}."
question:
  adults: Como está a infestação nesta semana?
  eggs: O que mostram as ovitrampas?
  where: Onde se esperam mais mosquitos?
  when: Quando agir?
  traps: Temos armadilhas suficientes?
  capacity: Que bairros sustentam mais mosquitos?
  control: Os tratamentos funcionaram?
  trust: Até onde se pode confiar?
  trap-health: Quais armadilhas precisam ser verificadas?
  network: Quais armadilhas poderiam sair, e onde faltam outras?
  research: Para pesquisadores
finding:
  imfa: "O IMFA da cidade é {value:n}{interval} {caught} por armadilha vistoriada, com classificação “{level}”, e {other:.0%} das armadilhas capturaram mosquitos."
  positivity: "Na última semana, {value:.0%}{interval} das armadilhas capturaram mosquitos."
  idv: "Na SE {week}/{year} houve {value:n}{interval} ovos por ovitrampa (IDV), e {other:.0%} delas tinham ovos."
  per_trap_week: "Considerando os dias de exposição, a captura por armadilha-semana é {value:n}{interval}."
  provisional: "Dados parciais, sujeitos a revisão: pode haver vistorias desta semana ainda não registradas."
  barely_begun: "A SE {week} tem só {inspections:,} {inspections:vistoria|vistorias} até agora, pouco para representar a cidade."
  year_before: "{name} na mesma semana do ano anterior: {value}."
  areas: "Nas últimas quatro semanas, de {total} bairros com {least} ou mais armadilhas, {critical} {critical:ficou|ficaram} em nível crítico e {alert} em alerta."
  forecast: "Na cidade toda, esperam-se {expected_catch:n} {unit} para a semana de {week_start:date} (faixa de 90%: {predicted_lower:n} a {predicted_upper:n})."
  place: "{name} ({expected_catch:n}; {traps:,.0f} {traps:armadilha|armadilhas})"
  later: "Para a semana de {week_start:date}, esperam-se {expected_catch:n} ({predicted_lower:n} a {predicted_upper:n})."
  top_areas: "A maior captura esperada, entre os bairros com {least} ou mais armadilhas: {names}."
  top_sites: "A maior captura esperada, entre os quadrantes com {least} ou mais armadilhas: {names}."
  no_when: Estes dados não permitem dizer quando uma campanha renderia mais.
  no_traps: Estes dados não permitem dizer de quantas armadilhas um quadrante precisa.
  traps_even: "Armadilhas necessárias em um quadrante para ter {chance:.0%} de chance de detectar sua infestação em uma semana típica: {traps:,.0f}{interval}."
  traps_vary: "Para ter {chance:.0%} de chance de detectar sua infestação em uma semana, um quadrante precisa de cerca de {high[traps]:,.0f}{high[interval]} {high[traps]:armadilha|armadilhas} quando é mais fácil capturar ({high[first]:day} a {high[last]:day}) e de {low[traps]:,.0f}{low[interval]} quando é mais difícil ({low[first]:day} a {low[last]:day})."
  traps_today: "Hoje há {traps:.1f} armadilhas por quadrante em uso."
  detected: "Essa rede tem captura em {present} dos quadrantes-semana infestados; com o dobro de armadilhas seriam {double}, e com a metade, {half}."
  model_good: "O Modelo {model}, base das probabilidades e números de armadilhas, convergiu e passou nas verificações."
  model_caution: "Tome as probabilidades e números de armadilhas como aproximados: o Modelo {model} convergiu, mas tem ressalvas."
  model_bad: "Não confie nas probabilidades nem nos números de armadilhas: o Modelo {model} não convergiu."
  warnings: "Avisos sobre os dados: {count}."
caught: {adults: adultos, females: fêmeas, eggs: ovos}
unit:
  adults: adultos por armadilha-semana
  females: fêmeas por armadilha-semana
  eggs: ovos por armadilha-semana
  positive traps: resultados positivos por armadilha-semana
class: {satisfactory: satisfatório, moderate: moderado, alert: alerta, critical: crítico}
index: {imfa: IMFA, positivity: Positividade, ipo: IPO, ido: IDO, idv: IDV}
column:
  area: Bairro
  site: Quadrante
  trap: Armadilha
  traps: Armadilhas
  week: Semana
  expected: Captura esperada
  likely: Resultado provável (90%)
  chance_positive: Chance de captura
  chance_critical: Chance de IMFA crítico
  last_catch: Na última vistoria
  index_now: "{name} na SE {week}"
  probability: Chance de infestação
  infested: Quadrantes infestados
now:
  city: Toda a cidade
  this_week: Esta semana
  four_weeks: média de 4 semanas
  inspected: "Armadilhas vistoriadas: {inspections:,.0f}."
  imfa: "O IMFA é o número de {caught} dividido pelo de armadilhas vistoriadas: satisfatório abaixo de {cuts[0]:g}, moderado até {cuts[1]:g}, alerta até {cuts[2]:g} e crítico acima disso."
  positivity: Os dados não têm contagens, e por isso não há IMFA.
  idv: O IPO é a proporção de ovitrampas com ovos; o IDO, os ovos por armadilha positiva; o IDV, os ovos por armadilha vistoriada.
  earlier: Os anos anteriores mostram a mesma semana.
  sex_unknown: O IMFA oficial conta só fêmeas, e estes dados não dizem se há machos na contagem.
  rate: Por armadilha-semana
  rate_is: A captura por armadilha-semana é ajustada a sete dias de exposição, e não sobe porque uma armadilha ficou mais tempo em campo.
  chart_imfa: O IMFA da cidade em cada semana do ano, sobre as cores das classes. O ponto é esta semana.
  chart_positivity: A proporção de armadilhas com captura em cada semana do ano. O ponto é esta semana.
  chart_idv: Os ovos por ovitrampa em cada semana do ano. O ponto é esta semana.
  week_axis: Semana epidemiológica
  by_area: Por bairro
  sorted: "Em ordem da média de 4 semanas do {name}. As armadilhas são as vistoriadas nessas quatro semanas."
map:
  title: O mapa, semana a semana
  pick: Escolha…
  keys: Mapa. As setas do teclado passam de um quadrante a outro.
  hint: Escolha um bairro ou um quadrante, nos menus ou no mapa. Deslize até o fim para ver a previsão.
  names: Mostrar os nomes dos bairros
  history: "{name} a cada semana: o bairro em azul, e a cidade em cinza."
  week: "SE {week}/{year}, a partir de {week_start:date}"
  forecast: previsão
  provisional: dados parciais
  earlier: Semana anterior
  later: Semana seguinte
  zoom_in: Aproximar
  zoom_out: Afastar
  catch: "Captura esperada na semana, em {unit}"
  probability: Chance de o quadrante estar infestado
  marks: Marcar evidência fraca
  low_effort: "Nenhuma captura, mas isso diz pouco: as armadilhas tinham menos de {chance:.0%} de chance de detectar uma infestação."
  not_inspected: Sem vistoria na semana.
  unused: fora de uso
  traps: Armadilha em uso.
  shortened: "Para manter o arquivo pequeno, o controle deslizante tem as últimas {weeks} semanas. Todas estão em decisions/outlook.csv."
  hidden: "Quadrantes fora do mapa, por serem tão pequenos que indicariam uma residência: {count:,}."
  none: Não há mapa. Ele exige quadrantes com contorno, de um hectare ou mais, a menos que report.trap_locations esteja ativado.
  no_script: O mapa precisa de JavaScript. Salve este arquivo e abra-o em um navegador.
site:
  trap: Armadilha
  no_traps: Nenhuma armadilha foi vistoriada aqui.
  expected: Captura esperada
  probability: Chance de infestação
  observed: Captura por armadilha
  traps: armadilhas
  low_effort: Com tão poucas armadilhas, este zero diz pouco.
  not_inspected: Sem vistoria nesta semana.
  unused: "Fora de uso: sem vistoria em quatro semanas, e por isso sem estimativa."
where:
  click: Escolha uma linha para vê-la no mapa.
  directions: O arquivo traz o centro aproximado de cada quadrante ou bairro, com um link para o mapa de ruas.
  last_catch: “Na última vistoria” é a captura por armadilha, ajustada a sete dias.
  area_last_catch: "Nele, last_catch não é o índice da semana: usa a última vistoria de cada armadilha, mesmo de uma semana anterior, ajustada a sete dias."
  forecast: A cidade nas próximas quatro semanas
  unit: "As capturas estão em {unit}: o que uma armadilha captura em sete dias. Os locais são ordenados pela captura esperada, pois no verão a maioria dos quadrantes está certamente infestada."
  areas: "Bairros, por prioridade para a semana de {week_start:date}"
  sites: "Quadrantes, por prioridade para a semana de {week_start:date}"
  traps: "Armadilhas, por prioridade para a semana de {week_start:date}"
  low_effort: poucas armadilhas
  save: "Salvar em CSV ({rows:,} {rows:linha|linhas})."
  geojson: Um arquivo GeoJSON na mesma pasta traz os locais com contorno conhecido.
  private: As coordenadas das armadilhas, se a exportação as traz, estão em decisions/private/.
  unchecked: Há poucas semanas, locais ou capturas para verificar se a lista de prioridades funciona.
  in_use: Quadrantes sem vistoria nas últimas quatro semanas ficam fora da lista.
  lists: Locais em ordem de captura esperada
  catch_basis: "A captura esperada é uma média, dada por um modelo das contagens de cada armadilha que dispensa o modelo de ocupação. O que as armadilhas de fato capturam varia ao acaso: em nove de cada dez semanas, deve ficar dentro do resultado provável."
  infested_basis: "“Quadrantes infestados” é a proporção dos quadrantes em uso que o Modelo {model} considera infestados, projetada pelas suas taxas. Nenhuma armadilha a observa, e seu intervalo supõe que o modelo está certo."
  published: "Leia “Quadrantes infestados” como o usual para a época, e não como uma previsão testada. O Modelo {model} foi feito para descrever as estações: em semanas de Porto Alegre deixadas fora do ajuste, não previu as capturas melhor do que a época do ano sozinha. A página docs/validation/scores.md indica modelos que se saíram melhor."
ahead:
  under: "menos de {chance:.0%}"
  over: "mais de {chance:.0%}"
  between: "{predicted_lower:n} a {predicted_upper:n}"
  by_class: A chance de cada classe do IMFA da cidade
  if_inspected: Essas chances valem se todas as armadilhas em uso forem vistoriadas, após o número habitual de dias.
record:
  won: "Testada em {weeks:,.0f} semanas passadas, a lista de {places} foi melhor que a regra habitual: os 10% do topo tiveram {share:.1%} da captura da semana seguinte; {rivals}."
  tied: "Testada em {weeks:,.0f} semanas passadas, a lista de {places} não se distinguiu da regra habitual: os 10% do topo tiveram {share:.1%} da captura da semana seguinte; {rivals}."
  behind: "Testada em {weeks:,.0f} semanas passadas, a lista de {places} foi pior que a regra habitual, embora a diferença possa ser acaso: os 10% do topo tiveram {share:.1%} da captura da semana seguinte; {rivals}."
  lost: "Testada em {weeks:,.0f} semanas passadas, a lista de {places} foi pior que um método mais simples: os 10% do topo tiveram {share:.1%} da captura da semana seguinte; {rivals}."
  unknown: "Há poucas semanas, locais ou capturas para dizer se esta lista é melhor que a regra das quatro semanas."
  limits: "Em {weeks:,.0f} semanas passadas, a captura da cidade ficou nessa faixa em {shares} das previsões feitas {horizons} semanas antes (catch/scores.csv)."
  city: "Em {weeks:,.0f} semanas passadas, as previsões da cidade para {horizons} semanas à frente erraram em média por {model}. Dizer “igual à última semana” errou por {rival}."
  city_won: "A previsão foi melhor com {horizons} {last:semana|semanas} de antecedência."
  city_tied: "Com {horizons} {last:semana|semanas} de antecedência, a diferença pode ser acaso."
  city_lost: "A previsão foi pior com {horizons} {last:semana|semanas} de antecedência."
  latest: "As armadilhas da cidade capturaram ao todo {observed}, e as previsões de uma semana antes dão {expected_catch}."
  too_sure: "Essas chances indicam certeza demais: com {horizon} {horizon:semana|semanas} de antecedência, as faixas de {aim:.0%} em que se baseiam contiveram só {coverage:.0%} dos resultados passados."
  imfap: "pela regra das quatro semanas, {share:.1%}"
  last_catch: "pela última captura, {share:.1%}"
  regression: "por uma regressão nas capturas passadas, {share:.1%}"
ranking:
  subject: A lista de prioridades
  areas: "bairros"
  sites: quadrantes
  traps: armadilhas
  site_chance: Ultimamente a lista de prioridades apontou quadrantes pouco ou nada melhor que o acaso; não envie equipes só com base nela.
  trap_chance: Ultimamente a lista de prioridades apontou armadilhas pouco ou nada melhor que o acaso; não envie equipes só com base nela.
  site_last_catch: Ultimamente a última captura apontou quadrantes melhor do que a lista de prioridades.
  trap_last_catch: Ultimamente a última captura apontou armadilhas melhor do que a lista de prioridades.
  check: "Em {weeks:,.0f} {weeks:semana recente|semanas recentes}, os 10% de {places} no topo da lista tiveram {expected_catch:.1%} da captura da semana seguinte, contra {last_catch:.1%} ao ordenar pela última captura, e {chance:.1%} ao acaso."
action:
  extinction: Eliminar infestações
  colonisation: Prevenir novas
  both: Ambos
when:
  year: no ano seguinte
  months: "em {months} do ano seguinte"
  assumed: "A força da campanha é uma suposição: durante {weeks} {weeks:semana|semanas}, em todos os quadrantes, a cada semana ela elimina {extinction:.0%} das infestações que persistiriam, previne {colonisation:.0%} das novas, ou faz ambos."
  action: Campanha
  best: Início que mais evita
  good: Quase tão bom
  between: "{good_from:day} a {good_to:day}"
  unknown: indeterminado
  any: qualquer data
  one_model: "O que o Modelo {model}, sozinho, indica para cada tipo de campanha"
  implied: Isto é o que um só modelo indica, se os quadrantes ficam vazios. Não é uma recomendação, nem um efeito medido do controle.
  averted: Quadrantes-semana evitados
  cost: Custo
  cost_each: Custo por quadrante-semana evitado
  site_week: "Um quadrante-semana infestado é um quadrante infestado por uma semana; contam os que ocorreriam {period}. Quase tão bom significa 90% ou mais do melhor."
  axis: Quadrantes-semana infestados evitados
  start: Início da campanha
  chart: O que a mesma campanha evita, conforme a data de início. As faixas são intervalos de 95%.
traps:
  network: Rede
  detected: Infestações detectadas
  index_error: Erro da positividade
  inspections: Vistorias por semana
  today: "Hoje: {traps:.1f}"
  simulated: De monitoramentos dos quadrantes em uso, simulados com o modelo ajustado. Detectadas é a proporção de quadrantes-semana infestados com captura; o erro é o erro típico da positividade semanal, em pontos percentuais.
  axis: Armadilhas necessárias por quadrante
  chance: "{chance:.0%} de chance"
  chart: As armadilhas que detectam um quadrante infestado em uma semana, ao longo do ano, em escala logarítmica. Semanas isoladas oscilam muito; guie-se pela época.
  next: "Onde mais {count:,} {count:armadilha|armadilhas} {count:informaria|informariam} mais"
  next_note: Estas reforçam quadrantes que já têm armadilhas. A próxima seção considera também os locais sem nenhuma.
  add: Instalar
  now: Armadilhas hoje
  gain: Redução da incerteza na cidade
design:
  quarter: Um quarto das armadilhas
  half: Metade das armadilhas
  present: Como está
  half again: 50% a mais
  double: O dobro
  fortnightly: Vistorias quinzenais
  double, fortnightly: O dobro, quinzenais
folder:
  intake: armadilhas do estudo
  intake/occupancy: armadilhas da ocupação
  intake/capacity: armadilhas da capacidade de suporte
  intake/ovitraps: ovitrampas
trust:
  quality_page: Abra a página de qualidade dos dados.
  data: Qualidade dos dados
  problem: Problema
  action: O que foi feito
  rows: Linhas
  left out: excluídas
  repaired: corrigidas
  kept: mantidas
  listed: "Cada linha está listada em {file}."
  unplaced: "Armadilhas com vistorias fora de qualquer quadrante, que o mapa e os modelos de ocupação não usam: {count:,}. Veja occupancy/problems.csv."
  models: Modelos e lista de prioridades
  used: As probabilidades e os números de armadilhas desta página se baseiam nele.
  left_out: O que este estudo deixa de fora, e por quê
verdict:
  good: confiável
  caution: use com cautela
  bad: não confiável
  mixed: "só algumas listas superam a regra habitual"
  tied: "sem prova de que supere a regra habitual"
  model: "Modelo de ocupação {model}"
  capacity: Capacidade de suporte K
  ovitraps: Capacidade de suporte C
  converged: "Suas cadeias concordam (R-hat de no máximo {r_hat:.3f}; pelo menos {ess:,.0f} amostras efetivas)."
  not_converged: Aumente occupancy.draws, ou occupancy.target_accept se houver divergências, e execute de novo.
  fits: "Monitoramentos simulados com ele se parecem com o real ({p})."
  misfits: "Ele é reprovado em ao menos uma das duas verificações de ajuste ({p}; abaixo de 0,05 reprova), e seus intervalos podem ser estreitos demais."
  explains: "O modelo explica {share:.0%} da variação semanal da captura na cidade."
  explains_nothing: O modelo não acompanha a captura semanal melhor do que a média dela.
  no_estimate: Os dados não permitem uma estimativa para a cidade.
gallery:
  decisions: Figuras dos índices, da campanha e das armadilhas
  control: O efeito dos tratamentos
  occupancy: "Ocupação: figuras e tabelas segundo Mores 2020"
  capacity: "Capacidade de suporte: figuras e tabelas segundo Lana 2018"
  ovitraps: "Ovitrampas: figuras e tabelas segundo Lana 2011"
effort:
  title: Esforço amostral
  year: Ano
  all: Total
  weeks: Semanas
  sites: Quadrantes
  traps_per_week: Armadilhas por semana
  traps_per_site: Armadilhas por quadrante
  coverage: Quadrantes-semana vistoriados
  inspections: Vistorias
  positivity: Positivas
research:
  english: Estas figuras e tabelas são feitas para periódicos, e seus rótulos ficam em inglês.
  withheld: "Ficam fora desta página, pois mostram onde estão as armadilhas: {names}. Estão em figures/, e report.trap_locations as traz para cá."
  methods: Parágrafo de métodos
  deposit: O arquivo deposit.zip, ao lado desta página, contém os dados, o código e a configuração que refazem os ajustes.
  provenance: Origem dos dados e como citar
  cite: O que citar
  inputs: Arquivos de entrada e seus SHA-256
  seeds: Sementes
  versions: Versões
  config: Configuração, com os valores padrão
methods:
  simulated: Todos os dados são simulados.
  design: "Analisamos {inspections:,} vistorias de armadilhas, {positive:,} delas positivas, em {sites:,} {sites:quadrante|quadrantes} ao longo de {weeks:,} {weeks:semana epidemiológica|semanas epidemiológicas}."
  caught: "As contagens foram de {caught} de {species}."
  grid_metres: "Os quadrantes foram quadrados de {grid_metres:,g} m de lado."
  polygons: Os quadrantes foram dados como polígonos.
  target_hectares: "Os quadrantes foram polígonos adjacentes, unidos até cerca de {target_hectares:g} ha."
  column: "Os quadrantes foram os indicados na coluna {column} da exportação."
  catch: Modelamos a contagem semanal de cada armadilha como binomial negativa, com os dias de exposição como offset, e com o logaritmo da média igual ao nível da cidade mais um efeito duradouro e um passageiro da armadilha.
  catch_of_sites: Modelamos a contagem semanal de cada quadrante como binomial negativa, com o número de armadilhas como offset, e com o logaritmo da média igual ao nível da cidade mais um efeito duradouro e um passageiro do quadrante.
  catch_neighbours: As capturas das armadilhas próximas também informaram a média de cada uma.
  catch_level: O nível da cidade foi previsto pelo seu próprio passado e, até onde a série permitiu, pela época do ano.
  catch_weather: O nível da cidade foi previsto pelo seu próprio passado e, até onde a série permitiu, pela época do ano e pelos dados meteorológicos conhecidos até então.
  catch_forecast: "As constantes do modelo foram estimadas com os dados do próprio estudo, e as previsões para 1 a {weeks} semanas foram somadas entre locais a partir de amostras preditivas conjuntas."
  catch_backtest: Um teste retrospectivo com origem móvel, sem nada posterior a cada origem, comparou-o com a última captura, uma média ponderada de quatro semanas (IMFAP) e uma regressão nas capturas passadas.
  occupancy: Ajustamos modelos dinâmicos de ocupação segundo Mores et al. (2020), em que um quadrante vazio é colonizado, e uma infestação se extingue, com probabilidades semanais. As armadilhas de um quadrante em uma semana foram as réplicas, e quadrantes-semana sem vistoria foram tratados como dados ausentes.
  model: "O Modelo {name} teve, na escala logit, ocupação inicial ~ {initial}, colonização ~ {colonisation}, extinção ~ {extinction} e detecção ~ {detection}."
  counts: Ele modelou as contagens, e não apenas a positividade das armadilhas.
  own_priors: "Ele teve estas prioris: {priors}."
  terms: Aqui 1 é uma constante e season é um cosseno anual.
  effects: Um termo como (1|week) é um efeito aleatório normal.
  priors: As prioris não citadas foram as padrão do aedesflow, que nos Modelos I e II são as do artigo.
  nuts: "Com os estados latentes marginalizados, o método de Monte Carlo hamiltoniano gerou {chains} {chains:cadeia|cadeias} de {draws:,} amostras após {warmup:,} de aquecimento, com a semente {seed}. As trajetórias tiveram comprimento fixo quando a posteriori era quase normal; caso contrário, vieram do amostrador No-U-Turn (nutpie)."
  jags: "O JAGS gerou {chains} {chains:cadeia|cadeias}, cada uma com {draws:,} amostras, retendo uma iteração a cada {thin}, após {warmup:,} de aquecimento, com a semente {seed}."
  checks: "A convergência foi avaliada pelo R-hat normalizado por postos e pelo tamanho efetivo da amostra, e o ajuste por verificações preditivas a posteriori (χ² e Freeman–Tukey) nas vistorias reais, em {draws:,} amostras. Os intervalos são centrais, de 95%."
  campaign: "Com o Modelo {model}, calculamos os quadrantes-semana infestados evitados {period} por uma campanha de {weeks} {weeks:semana|semanas} que, a cada semana, elimina {extinction:.0%} das infestações persistentes e previne {colonisation:.0%} das novas; trata-se de uma implicação do modelo, e não de um efeito medido."
  turnover: Se os quadrantes chegam a ficar vazios foi avaliado contra cidades simuladas em que nenhum fica.
  timing: Obtivemos de cada modelo o melhor início, para o período de maior infestação e para o ano todo, e só recomendamos um período quando ao menos dois convergiram e se ajustaram, todos esses concordaram, e os de ocupação entre eles se apoiavam em colonização e extinção sustentadas pelos dados.
  capacity: "A capacidade de suporte K do modelo de estágios de vida dependente da temperatura de Lana et al. (2018) foi ajustada por mínimos quadrados a {weeks:,.0f} semanas de captura por armadilha, para a cidade e {areas} {areas:bairro|bairros}, com atratividade das armadilhas de {attractiveness:g}, e é dada para {households:,.0f} domicílios."
  ovitraps: "A capacidade de suporte C do modelo de Lana et al. (2011) foi ajustada por mínimos quadrados a {weeks:,.0f} semanas de ovos por ovitrampa, para todas as armadilhas e {areas} {areas:setor|setores}."
  software: "As análises usaram o aedesflow {version}."
