# El texto de private/README.txt.
private:
  opening: |-
    Las trampas están en viviendas. Los archivos siguientes muestran dónde, así que no los comparta
    fuera de su equipo. Las rutas parten de la carpeta del estudio. Cada archivo aparece después de
    ejecutar su objetivo.
  none: (Ningún archivo de este estudio lo muestra.)
  small_squares: |-
    Los sectores de este estudio son cuadrados de menos de una hectárea, y sus coordenadas les dan
    nombre. Por eso, todo archivo con el nombre o el contorno de un sector también muestra dónde están
    las trampas, incluido deposit.zip.
  closing: |-
    Tenga el mismo cuidado con sus propias exportaciones, con las copias de estos archivos en
    outdated/ y con el paquete que genera `snakemake --report`. También con el contorno de cualquier
    sector de menos de una hectárea.
