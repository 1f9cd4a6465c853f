# What `run` and `init` print, and the comments of the study file that `init` writes.
terminal:
  planning: Verificando o que falta gerar
  done: "Concluído: {steps:,} {steps:etapa|etapas} (100%) em {time}."
  up_to_date: "Nada a fazer: os resultados estão em dia."
  interrupted: Interrompido. Repita o mesmo comando para continuar de onde parou.
  headline: "AVISO: {text} Isso pode alterar os números principais."
  warning: "AVISO: {text}"
  more_warnings: "No fim do registro há mais {count:,} {count:aviso|avisos}, em inglês."
  notes: "No fim do registro há {count:,} {count:nota|notas}, em inglês, sobre o que foi suposto ou ficou de fora."
  results: "Os resultados estão em {folder}"
  simulated_results: "Os resultados, de dados simulados, estão em {folder}"
  bulletin: "Boletim da semana: {path}"
  field_sheet: "Planilha de campo (uso interno): {path}"
  report: "Relatório completo: {path}"
  replication: "Afirmações dos artigos: {path}"
  deposit: "Dados e código para um artigo: {path}"
  quality: "Qualidade dos dados: {path}"
  cities: "A comparação das cidades está em {folder}"
  error: "ERRO: {text}"
  more_errors: "Além destes, o registro tem mais {count:,} {count:erro|erros}."
  step_failed: "A etapa “{step}” falhou: {cause}"
  no_message: foi interrompida, ou faltou memória ou tempo. Se faltar memória, tente --cores 1.
  stopped: A execução foi interrompida antes de terminar.
  unknown_target: "Não existe o alvo “{asked}”."
  nearest_target: "Você quis dizer {target}?"
  targets: "Os alvos são {targets}. Veja {run} --help"
  study_as_target: "O arquivo do estudo vem depois de --configfile, como em: {run} bulletin --configfile {asked}"
  unknown_path: "Nenhuma etapa produz {asked}. Confira o caminho em docs/outputs.md, e indique o arquivo do estudo com --configfile. Esta execução tem: {studies}."
  log: "Registro completo: {log}"
stage:
  downloads: Baixando os dados
  simulated: Simulando uma cidade
  intake: Lendo as exportações
  occupancy: Ajustando os modelos de ocupação
  capacity: Estimando a capacidade de suporte
  catch: Testando a previsão de capturas
  compare: Comparando os modelos
  control: Medindo o efeito do controle
  decisions: Calculando índices e prioridades
  replication: Conferindo as afirmações dos artigos
  figures: Desenhando as figuras
  tables: Montando as tabelas
  bulletin: Escrevendo o boletim
  report: Escrevendo o relatório
  other: Preparando os resultados
target_words:
  bulletin: boletim, planilha
  intake: qualidade
  decisions: decisões, armadilhas
  catch: captura, previsão
  control: controle, tratamentos
  all: tudo
  report: relatório, depósito
help:
  commands: |-
    O aedesflow transforma os dados das armadilhas de Aedes aegypti de um município em um boletim
    semanal e um relatório.

    Para começar, crie o arquivo do estudo a partir das suas exportações:
      {init} dados/ --study minha-cidade
    Depois, a cada semana:
      {run} bulletin --configfile minha-cidade.yaml

    Para saber mais:
      {init} --help
      {run} --help
      aedesflow --version
  run: |-
    uso: {run} [ALVO ...] [--configfile ESTUDO.yaml] [OPÇÃO ...]

    Gera o que falta ou está desatualizado em results/<estudo>/. Sem arquivo de estudo, usa uma
    cidade simulada. Para criar o arquivo do estudo: {init} --help

    Alvos, que vêm antes de --configfile:
      bulletin      o boletim da semana e a planilha de campo
      intake        as vistorias e uma página sobre a qualidade dos dados
      report        o relatório completo, e deposit.zip para um artigo
      decisions     índices, prioridades, campanhas e número de armadilhas
      catch         um teste da previsão de capturas em semanas passadas
      control       o efeito das ações de controle
      occupancy     os modelos de ocupação de Mores
      capacity      os modelos de capacidade de suporte de Lana
      replication   quais afirmações dos artigos se confirmam
      all           todos os anteriores (o padrão)
      compare, sbc, cities, notebooks   veja docs/outputs.md

    Opções:
      --configfile ARQUIVO   o arquivo do estudo
      --config CHAVE=VALOR   substitui uma das suas chaves
      --cores N              quantos núcleos usar (padrão: todos)
      --dry-run, -n          lista as etapas, sem executá-las
      --profile slurm        executa as etapas em um cluster Slurm
      --full-log             mostra o registro do Snakemake no lugar da barra de progresso

    As demais opções vão para o Snakemake. Para listá-las: {run} --full-log --help
  init: Examina as exportações das armadilhas e cria o arquivo do estudo.
  files: um arquivo, pasta ou padrão
  study: "o nome do estudo (padrão: tirado do primeiro FILE)"
  output: "onde gravar (padrão: STUDY.yaml)"
  language: "do arquivo do estudo, das páginas de resultados e do terminal (padrão: o do sistema)"
init:
  looking: Examinando as colunas
  reading: Lendo as vistorias
  found: "{inspections:,} vistorias, com contagem de {kind}, nas semanas de {first:when} a {last:when}. {rows}"
  note: "NOTA: {text}"
  next: "{file} foi criado. Próximo passo: {run} bulletin --configfile {quoted}"
  edit: "{obstacle} {file} foi criado: edite-o antes de executar."
study_file:
  to_do: "A FAZER: {obstacle}"
  study: "os resultados vão para results/{name}/"
  language: "idioma das páginas e do terminal: {languages}"
  title: Minha Cidade
  title_is: o título das páginas
  files: Arquivos, pastas ou padrões, a partir da pasta de trabalho. Se houver sobreposição, vale o último.
  columns: O nome de cada coluna na exportação. Os nomes usuais são reconhecidos sem uma linha aqui.
  name: NOME
  column_date: a data; ou year e week, para ano e semana
  column_count: os mosquitos ou ovos encontrados
  column_trap: "opcional: o código da armadilha"
  column_latitude: opcional, com longitude
  column_longitude: opcional, com latitude
  column_area: "opcional: o bairro"
  column_status: "opcional: se a vistoria foi feita"
  kind: adults (adultos) ou eggs (ovos)
  holds: "o que há nas exportações, entre coordinates, site, area e trap"
  date_order: dia antes do mês; ou month-first
  weeks: se as semanas numeradas vão de segunda a domingo
  exposure_days: se as armadilhas ficam expostas por um tempo fixo, como uma noite
  crs: só para coordenadas que não estão em graus
  repeated_rows: se uma captura pode ocupar várias linhas
  first_date: a primeira data a usar; há também last_date
  sites: "Como agrupar as armadilhas. Uma das opções: {choices}."
  weather: Com a temperatura diária ou horária, estima-se a capacidade de suporte; ovos pedem também a chuva.
  rain: ou [temperature, rain], com chuva
