id: g.board
label: {ru: "Независимость совета директоров", en: "Independence of the board"}
questions:
  g.board.size:
    type: count
    range: "> 0"
    plausible: "1..60"
    label: {ru: "Членов совета директоров", en: "Directors on the board"}
    help: {ru: "Все члены совета, включая независимых.", en: "All directors, the independent ones included."}
    unit: $people
  g.board.independent:
    type: count
    plausible: "0..60"
    label: {ru: "Независимых директоров", en: "Independent directors"}
    help: {ru: "Не больше, чем членов совета.", en: "No more than there are directors."}
    unit: $people
figures:
  g.board.independent-pct:
    label: {ru: "Доля независимых директоров, %", en: "Independent directors, %"}
    divide: g.board.independent
    by: g.board.size
    times: 100
checks:
  - when: {g.board.independent-pct: "> 100"}
    id: g.board.independent
    refuse:
      ru: "Независимых директоров (g.board.independent) больше, чем членов совета; допускается не больше, чем g.board.size."
      en: "There are more independent directors (g.board.independent) than directors; at most g.board.size are allowed."
bands:
  list:
    - {when: {g.board.independent-pct: "> 50"}, value: 100}
    - {when: {g.board.independent-pct: ">= 30"}, value: 50, rulings: [FOR-16]}
    - {when: {g.board.independent: ">= 1"}, value: 25}
  otherwise: 0
