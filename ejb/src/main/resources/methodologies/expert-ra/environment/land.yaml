id: e.land
label: {ru: "Воздействие на земли", en: "Impact on land"}
clause: §1.4
profiles: [non-financial]
weight: 4
questions:
  e.land.impact:
    type: choice
    changeable: false
    label: {ru: "Степень воздействия на земли", en: "Degree of impact on land"}
    help:
      ru: "Оцените вред используемым землям. У добывающей компании учтите резервы на рекультивацию и её прошлый опыт."
      en: "Judge the harm to the land in use. For a miner, take account of its reserves for restoration and its record of it."
    options:
      substantial:
        label: {ru: "Существенное", en: "Substantial"}
        help: {ru: "Вести этот бизнес без серьёзного вреда землям нельзя.", en: "The business cannot run without serious harm to land."}
      minimal:
        label: {ru: "Минимальное", en: "Minimal"}
        help: {ru: "Земля используется, но почти не страдает.", en: "Land is used but hardly suffers."}
      none:
        label: {ru: "Отсутствует", en: "None"}
        help: {ru: "Земля не нужна для работы или не страдает вовсе.", en: "The business needs no land, or does it no harm."}
  e.land.conservation:
    type: adjustment
    range: "0..1"
    label: {ru: "Земли отведены под охрану природы", en: "Land set aside for conservation"}
    help: {ru: "Часть земель компании служит природоохранным целям.", en: "Some of the company's land serves to protect nature."}
  e.land.greening:
    type: adjustment
    range: "0..0.5"
    label: {ru: "Озеленение земель", en: "Planting on company land"}
    help:
      ru: "Компания сажает много деревьев и кустарников — больше, чем вырубает."
      en: "The company plants many trees and shrubs, more than it fells."
  e.land.best-technology:
    type: adjustment
    range: "0..0.5"
    label: {ru: "Передовые технологии защиты земель", en: "Advanced technology for land"}
    help: {ru: "Новые решения на деле уменьшают вред используемым землям.", en: "New methods do reduce the harm to the land in use."}
  e.land.biodiversity-harm:
    type: adjustment
    range: "-1..0"
    label: {ru: "Вред биоразнообразию", en: "Harm to biodiversity"}
    help:
      ru: "Животный и растительный мир вокруг участков компании серьёзно страдает."
      en: "Plants and wildlife around the company's sites suffer seriously."
  e.land.neighbour-harm:
    type: adjustment
    range: "-1..0"
    label: {ru: "Вред соседним участкам", en: "Harm to neighbouring land"}
    help:
      ru: "Серьёзно страдают чужие земли, например от пожаров и вредителей с заброшенных полей компании."
      en: "Others' land suffers seriously, for instance from fires and pests that spread from the company's idle fields."
choice: {of: e.land.impact, values: {substantial: -1, minimal: 0, none: 1}}
adjustments: $factor-range
