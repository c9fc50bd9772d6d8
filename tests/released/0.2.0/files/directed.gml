graph [
  directed 1
  node [
    id 0
    label "Ada"
    name "Ada"
  ]
  node [
    id 1
    label "Bo"
    name "Bo"
  ]
  node [
    id 2
    label "Cy, Jr"
    name "Cy, Jr"
  ]
  node [
    id 3
    label "Di"
    name "Di"
  ]
  node [
    id 4
    label "&#200;ve"
    name "&#200;ve"
  ]
  node [
    id 5
    label "007"
    name "007"
  ]
  edge [
    source 0
    target 1
    weight 1.5
  ]
  edge [
    source 1
    target 2
    weight 2
  ]
  edge [
    source 2
    target 3
    weight -3
  ]
  edge [
    source 3
    target 4
    weight 4
  ]
  edge [
    source 4
    target 0
    weight -5
  ]
  edge [
    source 0
    target 3
    weight 6
  ]
  edge [
    source 5
    target 1
    weight 7
  ]
]
