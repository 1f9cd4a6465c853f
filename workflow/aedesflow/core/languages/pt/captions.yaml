# A caption for each figure and table. It may name {model}, and any setting that has a default,
# as in {settings[decisions][min_traps]}.
figure:
  mores2020-fig1: A rede de armadilhas. Os quadrantes sombreados, se houver, foram amostrados em ao menos
    uma semana; cada ponto é um local com armadilha vistoriada.
  mores2019-fig1: A rede de armadilhas. Os quadrantes sombreados, se houver, foram amostrados em ao menos
    uma semana; cada ponto é um local com armadilha vistoriada.
  mores2020-fig2: 'Verificações de ajuste, só com as vistorias reais. Cada ponto é uma amostra a posteriori,
    e p é a proporção acima da diagonal: perto de 0, os dados se afastam mais do modelo do que as
    réplicas dele. Células vazias dominam a verificação da dinâmica; não baseie nela nenhum veredito.'
  mores2020-fig2-as-published: As mesmas verificações como no artigo, com as vagas de armadilha não
    usadas preenchidas pelo modelo.
  mores2020-fig3: 'Infestação por semana: a proporção de quadrantes amostrados com captura (círculos),
    a proporção estimada de quadrantes infestados (ψfs), a prevista pelas taxas (ψ) e o equilíbrio das
    taxas da semana (ψeq). As linhas são médias a posteriori, e as faixas, intervalos de 95%.'
  mores2020-fig4: As chances semanais de um quadrante vazio ser colonizado e de uma infestação se extinguir,
    e a infestação de equilíbrio, ao longo do ano. As linhas são médias a posteriori, e as faixas,
    intervalos de 95%.
  mores2020-fig5: Quanto cai a infestação de equilíbrio por unidade a menos de colonização, ou a mais
    de extinção local, ao longo do ano. As linhas são médias a posteriori, e as faixas, intervalos
    de 95%.
  mores2019-fig2: As chances semanais de um quadrante vazio ser colonizado e de uma infestação se extinguir,
    e a infestação de equilíbrio, ao longo do ano. As linhas são médias a posteriori, e as faixas,
    intervalos de 95%.
  mores2019-fig3: 'Infestação por semana: a proporção de quadrantes amostrados com captura (círculos),
    a proporção estimada de quadrantes infestados (ψfs), a prevista pelas taxas (ψ) e o equilíbrio das
    taxas da semana (ψeq). As linhas são médias a posteriori, e as faixas, intervalos de 95%.'
  mores2019-fig4: Quanto cai a infestação de equilíbrio por unidade a menos de colonização, ou a mais
    de extinção local, ao longo do ano. As linhas são médias a posteriori, e as faixas, intervalos
    de 95%.
  occupancy-trace: As amostras de cada cadeia para os parâmetros do Modelo {model}, em ordem.
  occupancy-rank: A posição das amostras de cada cadeia entre todas as do Modelo {model}. Se as cadeias
    concordam, todos os histogramas são planos.
  lana2018-fig1: Os bairros, e as armadilhas das últimas quatro semanas.
  lana2018-fig2: Temperatura (A) e captura por armadilha vistoriada (B), na cidade e em seus bairros.
  lana2018-fig3: O índice semanal da cidade e o modelo de estágios de vida com K constante, sob a
    temperatura que o governa.
  lana2018-fig4: K entre os bairros. Em A, para um bairro de referência de {settings[capacity][reference][households]:,.0f}
    domicílios, comparável ao artigo; em B, para os domicílios de cada bairro, onde são conhecidos.
  lana2018-fig5: Armadilhas nos bairros com erro abaixo ou acima da média (A), e quão bem um número
    mínimo de armadilhas separa os dois grupos (B).
  lana2018-fig6: K, o índice médio e os descritores, por bairro. Em A, K é dado para {settings[capacity][reference][households]:,.0f}
    domicílios. Bairros hachurados não têm valor.
  capacity-intervals: Os bairros, com os anos em que cada um foi amostrado, ordenados pelo seu K
    dividido pelo da cidade nas mesmas semanas (A). Ao lado, o K de cada um para
    {settings[capacity][reference][households]:,.0f} domicílios, por mínimos quadrados e por uma
    binomial negativa ajustada às contagens (B), que também reflete a abundância dos seus anos. As
    linhas são intervalos de 95% que consideram a autocorrelação.
  capacity-effort: Armadilhas em função do tamanho do bairro.
  capacity-attractiveness: 'O K da cidade em função da atratividade α suposta para uma armadilha:
    reajustado, com seu intervalo de 95%, e pelo equilíbrio na temperatura média.'
  capacity-forms: O índice da cidade com uma capacidade constante ou que segue a estação ou a chuva
    (A), e essas capacidades (B). K é dado para {settings[capacity][reference][households]:,.0f} domicílios.
  capacity-seasons: O K de cada bairro dividido pelo da cidade nas mesmas semanas, em cada estação,
    para comparar bairros amostrados em anos diferentes. A figura capacity-intervals dá os seus anos.
    Bairros hachurados não têm valor.
  lana2011-fig1: O modelo de estágios de vida. A temperatura determina a oviposição e as três taxas
    de desenvolvimento; a oviposição diminui quando as larvas se aproximam da capacidade de suporte
    C.
  lana2011-fig2: As ovitrampas, divididas ao acaso em uma metade que calibra o modelo e outra que
    o valida.
  lana2011-fig3: Como os ovos modelados em cada semana são distribuídos pelas células do mapa de kernel.
    A última varredura para no total da semana.
  lana2011-fig4: Ovos por armadilha e semana em duas metades aleatórias das ovitrampas, e o modelo
    com C ajustado à metade de calibração. MSE é o erro quadrático médio.
  lana2011-fig5: A capacidade de suporte C de cada setor, com intervalos de 95%, e sua regressão sobre
    a média de ovos por armadilha. Os setores são numerados; o CSV da figura traz seus nomes.
  lana2011-fig6: (a) A média dos mapas de kernel semanais de ovos, que guia a distribuição. Ela também
    sobe onde as armadilhas (pontos) estão próximas; (b) desconta esse efeito. Células em branco estão
    longe de qualquer armadilha ou, em (a), de qualquer ovo.
  lana2011-fig7: A chuva em cada semana do monitoramento por ovitrampas.
  lana2011-fig8: Mapas de kernel dos ovos observados, ao lado dos ovos distribuídos pelo modelo, em
    semanas de inverno e de verão. Ambos contêm os ovos por armadilha vezes {settings[ovitraps][maps][premises]:,}
    imóveis.
  ovitraps-season-maps: O mapa de kernel médio de cada estação. Cada um soma 100%, e só o padrão difere.
    Ovos mal alocados (misplaced) são os que teriam de ser movidos para transformar um mapa no de
    uma semana que ele não viu.
  ovitraps-varying-capacity: 'Um C constante ao lado de um que segue a estação ou a chuva, ajustados
    a todas as ovitrampas. A legenda dá 1 − SSE/SST em blocos de semanas deixados fora do ajuste:
    maior é melhor, e abaixo de 0 é pior que a média de todas as semanas.'
  control-effects: 'A captura após cada tipo de tratamento sobre a captura esperada sem ele, com
    intervalos de 95%; 1 é nenhum efeito, e uma barra pode passar do topo. À esquerda: as três primeiras semanas, ao lado da simples razão
    entre depois e antes e dos placebos, em que armadilhas parecidas e não tratadas substituem as tratadas.
    No meio: por semana. À direita: as três primeiras semanas por distância. Os locais tratados não foram sorteados.'
  decisions-adults: A captura por armadilha vistoriada (IMFA) e a proporção de armadilhas com captura,
    na cidade. O último ano, com sua faixa de 95% e a média de quatro semanas, sobre as mesmas semanas
    dos anos anteriores. A linha pontilhada é a captura por sete dias de exposição.
  decisions-eggs: A proporção de ovitrampas com ovos (IPO) e os ovos por armadilha positiva (IDO)
    e vistoriada (IDV), na cidade. O último ano, com sua faixa de 95% e a média de quatro semanas,
    sobre as mesmas semanas dos anos anteriores. A linha pontilhada são os ovos por sete dias de exposição.
  decisions-campaign: 'O que o Modelo {model}, sozinho, indica se os quadrantes ficam vazios; não é uma
    recomendação, nem um efeito medido do controle.
    A: quadrantes-semana infestados evitados no ano seguinte ao início (nos meses-alvo, se o estudo os
    define) de uma campanha de {settings[decisions][campaign][weeks]} semanas que a cada semana elimina
    {settings[decisions][campaign][extinction]:.1%} das infestações persistentes, evita {settings[decisions][campaign][colonisation]:.1%}
    das novas, ou faz as duas coisas; os pontos marcam os picos. B: os evitados em um ano,
    por quadrante, pela mudança unitária de uma taxa durante uma semana, ao lado da sensibilidade do equilíbrio
    (linhas finas). As faixas são intervalos de 95%.'
  replication-control: 'O controle negativo. Linhas: infestação, colonização e extinção ao longo do ano,
    ajustadas ao estudo. Faixas: os mesmos ajustes em cidades simuladas que têm as armadilhas do estudo
    e sua proporção semanal de armadilhas positivas, e nas quais nenhum quadrante fica vazio. Uma faixa
    contém 95% dessas cidades. Todos os ajustes são modas a posteriori. Uma linha dentro da faixa pode
    vir apenas de abundância desigual. Uma linha fora dela não mostra, por si só, que os quadrantes ficam
    vazios.'
  decisions-network: 'O que menos armadilhas, ou vistorias quinzenais, teriam mostrado, retirando ao acaso
    parte das vistorias do último ano. A a C: o erro típico de um índice, como proporção da sua
    média. D: a parcela da captura da semana seguinte em uma lista do tamanho de um décimo da rede atual.
    As faixas contêm 90% dos sorteios.'
  decisions-traps: 'Quantas armadilhas, segundo o Modelo {model} e se os quadrantes de fato ficam vazios.
    A: as que detectam um quadrante infestado
    em uma semana com dada chance; as faixas contêm 95% dos anos e das amostras a posteriori. B a
    D: monitoramentos simulados com outras redes, e a raiz de seus erros quadráticos médios em uma
    semana. As taxas do modelo são tomadas como conhecidas, o que favorece redes pequenas em C. As
    barras contêm 95% das simulações.'
  compare-pareto-k: 'O k de Pareto de cada quadrante deixado de fora. As cruzes marcam os quadrantes cuja
    estimativa não é confiável: acima de 0,7, ou de um limite menor quando há poucas amostras.'
  compare-forecasts: 'O modelo escolhido nas semanas de teste. A: a proporção de armadilhas positivas
    na cidade, e sua previsão feita uma semana antes. B: a perda logarítmica do modelo menos a de
    cada referência, com intervalos de 95% por blocos de semanas; abaixo de zero, o modelo é melhor.'
  compare-calibration: Calibração com uma semana de antecedência, nas semanas de teste. As vistorias
    são agrupadas em décimos pela previsão; uma previsão calibrada fica na diagonal. O erro é a distância
    média até ela, e a estrela marca o modelo escolhido.
  compare-sensitivity: 'Os resultados principais com outras prioris e com quadrantes de outros tamanhos:
    médias a posteriori e intervalos de 95%. A faixa cinza é o intervalo do ajuste do próprio estudo.'
table:
  mores2020-table1: Média ± desvio padrão a posteriori de cada parâmetro e dos extremos do ciclo anual.
    As datas são o intervalo de 95% do dia de cada extremo; τ₀ é uma fração do ano.
  mores2020-published: Valores de Mores et al. (2020) ao lado dos nossos. Em “same formulas”, as médias
    publicadas passam pelo nosso código; as demais linhas vêm dos dados deste estudo.
  lana2018-table1: Os parâmetros do modelo de estágios de vida, como usados aqui e como publicados.
  lana2018-table2: Inclinações de regressões simples entre bairros, com R² entre parênteses. Como no
    artigo, *** marca p < 0,05 e ** marca p < 0,1, sem correção para o número de testes nem para a
    semelhança entre bairros vizinhos.
  capacity-published: Este estudo ao lado dos resultados de Lana et al. (2018) para Vitória. K é dado
    para {settings[capacity][reference][households]:,.0f} domicílios.
  lana2011-table1: As constantes do modelo de estágios de vida, e a capacidade de suporte ajustada
    a todas as ovitrampas.
  decisions-effort: Esforço amostral por ano epidemiológico.
  compare-loo: 'Quão bem cada modelo prevê um quadrante que não viu, do melhor ao pior: a densidade preditiva
    logarítmica esperada (elpd) ± seu erro padrão. Um k de Pareto alto torna incerta a parcela de
    um quadrante. Um modelo que também vê contagens ou outros quadrantes tem uma tarefa mais fácil.'
  compare-forecasts: Previsões com uma semana de antecedência, por vistoria reservada; menor é melhor.
    O modelo com estrela foi escolhido nas semanas de validação, antes do teste. A última coluna é
    a perda logarítmica no teste menos a da melhor referência, com um intervalo de 95% por blocos
    de semanas.
