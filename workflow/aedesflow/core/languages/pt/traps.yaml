# The traps to check: each problem's name, and its evidence.
trap_problem:
  quiet_group: Roteiro inteiro sem captura
  zeros: Sem captura
  repeats: Contagem repetida
  missed: Pouco vistoriada
  moved: Mudou de lugar
  outside: Fora da sua área
evidence:
  zeros: "Nenhuma captura em {inspections:,} vistorias seguidas; antes, eram {usual:n} por vistoria. Pelo seu histórico e pelas vizinhas, isso acontece menos de 1 vez em {odds:,} com uma armadilha que funciona."
  never_caught: "Nenhuma captura nas suas {inspections:,} vistorias neste local. Pelas vizinhas, isso acontece menos de 1 vez em {odds:,} com uma armadilha que funciona."
  repeats: "A contagem foi {count:,} em {inspections:,} vistorias seguidas. Por acaso, isso acontece menos de 1 vez em {odds:,}."
  missed: "Vistoriada em {visits} das últimas {weeks} semanas de trabalho de campo, contra {usual} de uma armadilha típica."
  gone: "Sem vistoria desde a semana de {last:date}. Se foi retirada de propósito, não há nada a fazer."
  moved: "Sua posição fica a cerca de {metres:,} m da anterior. Se ela não mudou de lugar, corrija as coordenadas."
  outside: "A exportação a coloca em {area}, mas sua posição fica cerca de {metres:,} m fora dessa área."
  in_no_area: "Sua posição não fica em nenhuma área, e por isso ela não entra no índice de nenhuma. A mais próxima é {area}, a até cerca de {metres:,} m."
  stray: "A exportação a coloca em {area}, mas sua posição fica a cerca de {metres:,} m da armadilha mais próxima dessa área."
  quiet_inspector: "Um mesmo agente não encontrou nada em {inspections:,} vistorias de {traps:,} armadilhas, entre elas esta. Por acaso, isso acontece menos de 1 vez em {odds:,}. Veja private/quiet_groups.csv."
  quiet_route: "Um mesmo roteiro não capturou nada em {inspections:,} vistorias de {traps:,} armadilhas, entre elas esta. Por acaso, isso acontece menos de 1 vez em {odds:,}. Veja private/quiet_groups.csv."
