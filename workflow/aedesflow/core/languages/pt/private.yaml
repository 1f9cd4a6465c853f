# The text of private/README.txt.
private:
  opening: |-
    As armadilhas ficam em residências. Os arquivos abaixo mostram onde; mantenha-os na sua equipe.
    Os caminhos partem da pasta do estudo. Um arquivo existe depois que seu alvo é executado.
  none: (Nenhum arquivo deste estudo mostra.)
  small_squares: |-
    Os quadrantes deste estudo são quadrados de menos de um hectare, nomeados por suas coordenadas. Todo
    arquivo com o nome ou o contorno de um quadrante também mostra onde ficam as armadilhas, inclusive
    deposit.zip.
  closing: |-
    Trate do mesmo modo as suas exportações, as cópias desses arquivos em outdated/ e um arquivo
    gerado por `snakemake --report`, e também o contorno de todo quadrante de menos de um hectare.
