# three towns
Creator "a test [1]"
graph
[
  directed 0
  node [ id 10 label "Z&uuml;rich" graphics [ x 1.5 label "no" ] ]
  node [ label "A &amp; B" id 11 type 1 ]
  node [ id 12 label "c" bipartite 0 ]
  node [ id 13 label "alone" ]
  edge [ source 10 target 11 weight 2.5 kind "by
    rail" ]
  edge [ weight 1 source 11 target 12 kind "road" ]
]
