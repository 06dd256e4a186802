- id: territory
  profiles: [city, region]
  label: {ru: "Территория", en: "The territory"}
  clause: "tables 4.1, 4.9"
  questions:
    population:
      type: number
      plausible: {by-profile: {city: "5000..50000000", region: "10000..9000000000"}}
      label: {ru: "Численность населения", en: Population}
      help:
        ru: "Число жителей самой территории. Методология применима к городу, где их больше 5000, и к региону, где их больше 10 000."
        en: "The number of people who live in the territory itself. The methodology covers a city of over 5,000 and a region of over 10,000."
      unit: $people
      required: true
    area-km2:
      type: number
      label: {ru: "Площадь", en: Area}
      help:
        ru: "Общая площадь территории. По ней считаются плотность населения и выбросы на км²."
        en: "The whole area of the territory. It gives the population density and the emissions per km²."
      unit: {ru: "км²", en: "km²"}
      range: "> 0"
      plausible: {by-profile: {city: "0.5..500000", region: "1..150000000"}}
  checks:
    - profiles: [city]
      when: {population: "<= 5000"}
      id: population
      code: not-rated
      refuse:
        ru: "Указано не больше 5000 жителей, а методология применима только к городам, где их больше 5000."
        en: "The population given is 5,000 or less, but the methodology covers only cities of more than 5,000 people."
    - profiles: [region]
      when: {population: "<= 10000"}
      id: population
      code: not-rated
      refuse:
        ru: "Указано не больше 10 000 жителей, а методология применима только к регионам, где их больше 10 000."
        en: "The population given is 10,000 or less, but the methodology covers only regions of more than 10,000 people."
