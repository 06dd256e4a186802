id: e.soil
profiles: [city, region]
label: {ru: "Воздействие на почву и природу", en: "Impact on soil and nature"}
clause: "tables 4.4, 4.5"
weight: 4
questions:
  e.soil.forest-pct:
    type: number
    effort: slow-outcome
    label: {ru: "Доля лесов в площади", en: "Forest share of the area"}
    help:
      ru: "Для города считайте леса и парки, для региона — леса и кустарники вне хозяйственного оборота."
      en: "For a city count woods and parks; for a region, forest and scrub that are not in economic use."
    unit: $per-cent
    range: "0..100"
    plausible: "0..100"
    borrowable: true
  e.soil.protected-pct:
    type: number
    effort: decision
    label: {ru: "Доля особо охраняемых природных территорий", en: "Protected share of the area"}
    help:
      ru: "Земли и воды, которые власти ради их природной, научной или иной ценности полностью или частично изъяли из хозяйственного использования и взяли под особую охрану, в процентах от площади."
      en: "Land and water that the authorities have wholly or partly taken out of economic use and put under special protection for their natural, scientific or other worth, as a percentage of the area."
    unit: $per-cent
    range: "0..100"
    plausible: "0..100"
    borrowable: true
  e.soil.water-pct:
    type: number
    label: {ru: "Доля водоёмов в площади", en: "Water share of the area"}
    help:
      ru: "Реки, озёра, пруды и другие водные объекты в процентах от площади города."
      en: "Rivers, lakes, ponds and other water bodies as a percentage of the area of the city."
    unit: $per-cent
    range: "0..100"
    plausible: "0..100"
    profiles: [city]
    changeable: false
    borrowable: true
  e.soil.farmland-pct:
    type: number
    effort: slow-outcome
    label: {ru: "Доля сельскохозяйственных земель", en: "Farmland share of the area"}
    help:
      ru: "Сельскохозяйственные угодья в процентах от площади региона."
      en: "Agricultural land as a percentage of the area of the region."
    unit: $per-cent
    range: "0..100"
    plausible: "0..100"
    profiles: [region]
    borrowable: true
  e.soil.no-polluters:
    type: yes-no
    effort: slow-outcome
    label:
      ru: "Нет предприятий, серьёзно вредящих почве"
      en: "No enterprises seriously harm the soil"
    help:
      ru: "Да, если ни одно предприятие на территории не наносит серьёзного ущерба почве и природным ресурсам."
      en: "Yes if no enterprise in the territory does serious damage to the soil and natural resources."
    borrowable: true
  e.soil.forest-growing:
    type: yes-no
    effort: slow-outcome
    label: {ru: "Площадь лесов растёт", en: "The forest area is growing"}
    help:
      ru: "Да, если площадь лесов (в городе — вместе с парками, в регионе — с кустарниками) росла каждый год на протяжении трёх последних календарных лет."
      en: "Yes if the area of forest (with parks in a city, with scrub in a region) grew every year over the last three calendar years."
    borrowable: true
checklist:
  items:
    - {when: {e.soil.forest-pct: {by-profile: {city: "> 20", region: "> 30"}}}, points: 3}
    - {when: {e.soil.protected-pct: {by-profile: {city: "> 1", region: "> 5"}}}, points: 2}
    - {when: {e.soil.water-pct: "> 5"}, points: 2, profiles: [city]}
    - {when: {e.soil.farmland-pct: "<= 40"}, points: 2, profiles: [region]}
    - {when: e.soil.no-polluters, points: 2}
    - {when: e.soil.forest-growing, points: 2}
  sums: $sums-of-11
  otherwise: weak
