graph [
  directed 0
  node [
    id 0
    label "Apis"
    name "Apis"
    type 0
    bipartite 0
  ]
  node [
    id 1
    label "Bombus"
    name "Bombus"
    type 0
    bipartite 0
  ]
  node [
    id 2
    label "Osmia"
    name "Osmia"
    type 0
    bipartite 0
  ]
  node [
    id 3
    label "Xylocopa"
    name "Xylocopa"
    type 0
    bipartite 0
  ]
  node [
    id 4
    label "rose"
    name "rose"
    type 1
    bipartite 1
  ]
  node [
    id 5
    label "sage"
    name "sage"
    type 1
    bipartite 1
  ]
  node [
    id 6
    label "thyme"
    name "thyme"
    type 1
    bipartite 1
  ]
  node [
    id 7
    label "clover"
    name "clover"
    type 1
    bipartite 1
  ]
  edge [
    source 0
    target 4
    weight 2
  ]
  edge [
    source 0
    target 6
    weight 1
  ]
  edge [
    source 1
    target 5
    weight 3
  ]
  edge [
    source 1
    target 6
    weight 1
  ]
  edge [
    source 2
    target 4
    weight 1
  ]
  edge [
    source 2
    target 7
    weight 4
  ]
]
