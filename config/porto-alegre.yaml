# Porto Alegre, 2020 to 2023: the trap network of Mores 2020 in later years.
study: porto-alegre
report: {title: Porto Alegre}
traps:
  files:
    - url: https://raw.githubusercontent.com/vinigm/mestrado-aedes-v2/b6114dd2c046a0753ab61de9244b659f05fbb2ef/dados_marilia/saida_2020.csv
      sha256: b05127e58be264a347d51ae10615367508934e87d4925f06c0e755a69a764d9c
      credit: &traps Porto Alegre's MI-Aedes programme, copied in vinigm/mestrado-aedes-v2
    - url: https://raw.githubusercontent.com/vinigm/mestrado-aedes-v2/b6114dd2c046a0753ab61de9244b659f05fbb2ef/dados_marilia/saida_2021.csv
      sha256: bbe3c6b748105ed2bde2285594e3aced398542b43c8c2f6b0d81dde1563d348e
      credit: *traps
    - url: https://raw.githubusercontent.com/vinigm/mestrado-aedes-v2/b6114dd2c046a0753ab61de9244b659f05fbb2ef/dados_marilia/saida_2022.csv
      sha256: dd7ffccd96c533d4c988e4712223ae4962026f3d11a6b47189dcd7a077d559ea
      credit: *traps
    - url: https://raw.githubusercontent.com/vinigm/mestrado-aedes-v2/b6114dd2c046a0753ab61de9244b659f05fbb2ef/dados_marilia/saida_2023.csv
      sha256: 32b71e216d8be4559de8ef94b4ec3bf3cfcbfce411363fe5885d83b3c264bc70
      credit: *traps
  kind: adults
  holds: [coordinates, area]
  # Uninspected traps are coded 0. The city's own totals fall from 302 traps to none in these weeks.
  not_inspected: [2022-W28..2022-W34]
sites: {grid_metres: 540}
areas:
  polygons:
    url: https://raw.githubusercontent.com/vdresch/mapa_violencia_porto_alegre/c230944ec6d51c6dbd71f890e977ae4e465eb5d6/mapa_violencia/resources/shapesbairros2016/poa.geojson
    sha256: e3214723292f0d2e5a71d2760d0a536c72a5c05410acb17b5b7d806645e60a09
    credit: The city of Porto Alegre, copied in vdresch/mapa_violencia_porto_alegre
  id: NOM_BAIRRO
occupancy:
  checks: {same_city: true} # as Mores 2020, in later years
weather:
  files:
    - url: https://raw.githubusercontent.com/BR-SP-IA-DEMOS/Dados_energia_POA/dc87622190086b72420904f274f63a2e52d3226a/INMET_S_RS_A801_PORTO%20ALEGRE_01-01-2019_A_31-12-2019.CSV
      sha256: 67e4b71c665af29fccff3c92a9ab4085046de383b09bb5d6541b9a4a86254564
      credit: &weather INMET, station A801, copied in BR-SP-IA-DEMOS/Dados_energia_POA
      licence: MIT, as stated by the copy
    - url: https://raw.githubusercontent.com/BR-SP-IA-DEMOS/Dados_energia_POA/dc87622190086b72420904f274f63a2e52d3226a/INMET_S_RS_A801_PORTO%20ALEGRE_01-01-2020_A_31-12-2020.CSV
      sha256: bc222c3788d8d35986213fa1e79b00e8c887d2b565fe749a597f0ae33c304d07
      credit: *weather
      licence: MIT, as stated by the copy
    - url: https://raw.githubusercontent.com/BR-SP-IA-DEMOS/Dados_energia_POA/dc87622190086b72420904f274f63a2e52d3226a/INMET_S_RS_A801_PORTO%20ALEGRE_01-01-2021_A_31-12-2021.CSV
      sha256: 7cf025b2ded7e2c63f6692bc77f455df09df5c08139850e4c930f0139edefb01
      credit: *weather
      licence: MIT, as stated by the copy
    - url: https://raw.githubusercontent.com/BR-SP-IA-DEMOS/Dados_energia_POA/dc87622190086b72420904f274f63a2e52d3226a/INMET_S_RS_A801_PORTO_ALEGRE_JARDIM_BOTANICO_01-01-2022_A_31-12-2022.CSV
      sha256: c048db096cf13aa0a613e5bc404812c722d5627a396ea6f5c57d3369a4fd78eb
      credit: *weather
      licence: MIT, as stated by the copy
    - url: https://raw.githubusercontent.com/BR-SP-IA-DEMOS/Dados_energia_POA/dc87622190086b72420904f274f63a2e52d3226a/INMET_S_RS_A801_PORTO_ALEGRE_JARDIM_BOTANICO_01-01-2023_A_31-12-2023.CSV
      sha256: ddc8ed9d94b80d6f1de6e5ce69dce82deaddfa34cbb3d40fd2bc35893b2d77f4
      credit: *weather
      licence: MIT, as stated by the copy
capacity:
  descriptors:
    file:
      url: https://raw.githubusercontent.com/raphaelsousapereira/bairros-porto-alegre-em-dados/c36897ad5789c2247c039e08db756edf0044adb8/dados/resumo-bairros.csv
      expect: {rows: 94, sums: {populacao_censo_2022: 1332845}}
      credit: The 2022 census through ObservaPOA, copied in raphaelsousapereira/bairros-porto-alegre-em-dados
    columns: {area: bairro, households: dppo_2022, population: populacao_censo_2022}
    use: [pracas_registros, ruas_interior, pop_0a14_2022, pop_60mais_2022]
    labels:
      pracas_registros: Public squares on record
      ruas_interior: Streets inside the area
      pop_0a14_2022: Inhabitants aged 0 to 14
      pop_60mais_2022: Inhabitants aged 60 or more
