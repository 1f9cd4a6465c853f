# Quando agir, se os quadrantes ficam vazios, e como erra um ajuste ruim.
timing:
  high_season: no período de maior infestação
  months: "em {months}"
  whole_year: no ano todo
  window: "Para ter menos mosquitos {aim}, inicie uma campanha de {weeks} {weeks:semana|semanas} entre {good_from:day} e {good_to:day}."
  implied: Os modelos que contam concordam nisso, mas não se trata de um efeito medido do controle.
  unsettled: "Estes dados não definem quando iniciar uma campanha de {weeks} {weeks:semana|semanas}."
  no_window: "Para ter menos mosquitos {aim}, não é possível indicar datas."
  season: "Em {years:.1f} anos de capturas, o período de maior infestação costuma começar por volta de {begins:day}, ter o pico por volta de {peaks:day} e terminar por volta de {ends:day}."
  one_season: "Nas capturas até agora, o período de maior infestação começou por volta de {begins:day}, teve o pico por volta de {peaks:day} e terminou por volta de {ends:day}; com menos de dois anos de dados, o próximo pode ser diferente."
  no_season: As capturas não mostram um período de maior infestação inteiro.
  model: "Modelo {model}"
  on_grid: "Modelo {model}, em quadrados de {grid_metres:,.0f} m"
  life_stage: modelo de ciclo de vida
  favours: "Pelo {name}, o melhor início é {starts}."
  start_for: "por volta de {best_start:day} para ter menos mosquitos {aim}"
  not_counted: "Modelos em que não se pode confiar: {lines}."
  lines: O que diz cada linha de evidência
  rule: Só se recomendam datas quando dois modelos diferentes contam e todos os que contam concordam. A data de uma linha que não conta não é uma recomendação.
  evidence: Evidência
  counts: Conta.
  best_for: "Melhor início para ter menos mosquitos {aim}"
  veto: Conta só como veto.
  uncounted: "Não conta: {why}."
  unchecked: "{why}; seu ajuste não foi verificado"
  table: "Abaixo de cada melhor início estão os inícios que dão 90% ou mais do seu benefício. A campanha é uma suposição: durante {weeks} {weeks:semana|semanas}, a cada semana ela elimina {extinction:.0%} das infestações e previne {colonisation:.0%} das novas. No modelo de ciclo de vida, que segue a temperatura, essas são proporções dos adultos e dos ovos postos."
unsettled:
  too few models: Há menos de dois modelos em que se possa confiar para isso.
  models disagree: Os modelos em que se pode confiar favorecem datas diferentes.
  sizes disagree: A melhor data muda quando as armadilhas são agrupadas em quadrantes de outro tamanho.
  thin data: Isso exige um ano inteiro de monitoramento, com capturas suficientes.
  no season: Indique os meses que importam em decisions.campaign.target_months.
uncounted:
  thin data: poucos dados
  not converged: falta de convergência
  poor fit: ajuste ruim às capturas
  turnover unshown: falta de prova de que os quadrantes ficam vazios
  no season: falta de um período de maior infestação como alvo
  any start: nenhum início claramente melhor
emptiness:
  title: Os quadrantes chegam a ficar vazios?
  supported: As capturas mostram que os quadrantes ficam vazios e voltam a ser infestados.
  cannot tell: Estes dados não permitem dizer se os quadrantes chegam a ficar vazios.
  why_supported: Os modelos de ocupação dependem disso. O teste foi feito contra cidades simuladas em que todo quadrante sempre tem mosquitos, e as sequências reais de semanas sem captura se distinguem das delas.
  why_cannot tell: Os modelos de ocupação supõem que sim. Mas uma cidade em que todo quadrante sempre tem mosquitos, às vezes poucos demais para serem capturados, poderia dar os mesmos resultados. Por isso nenhuma data é recomendada com base nesses modelos, e suas chances de infestação e números de armadilhas só valem se a suposição for verdadeira.
  listed: "As evidências estão em replication/turnover.csv."
  traps_supported: Estes números dependem de os quadrantes ficarem vazios, o que as capturas sustentam.
  traps_cannot tell: Estes números só valem se os quadrantes de fato ficam vazios, e estes dados não permitem dizer se ficam.
misfit:
  excess: "As capturas reais se afastam do modelo {excess:.1%} mais do que as simuladas com ele."
  too_low: "Seu erro mais claro é uma proporção baixa demais de {what}: {model:.1%}, contra {real:.1%} na realidade."
  too_high: "Seu erro mais claro é uma proporção alta demais de {what}: {model:.1%}, contra {real:.1%} na realidade."
  no_catch: quadrantes-semana sem captura
  several_catches: quadrantes-semana com captura em duas ou mais armadilhas
  quiet_weeks: armadilhas positivas no quarto das semanas com menos capturas
  busy_weeks: armadilhas positivas no quarto das semanas com mais capturas
  quiet_sites: armadilhas positivas no quarto dos quadrantes com menos capturas
  busy_sites: armadilhas positivas no quarto dos quadrantes com mais capturas
