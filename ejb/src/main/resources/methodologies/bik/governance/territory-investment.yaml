id: g.investment
profiles: [city, region]
label: {ru: "Инвестиционная привлекательность", en: "Appeal to investors"}
clause: "tables 4.26, 4.27"
weight: 5
questions:
  g.investment.investment-growing:
    type: yes-no
    effort: slow-outcome
    label: {ru: "Инвестиции растут", en: "Investment is growing"}
    help:
      ru: "Да, если общий объём инвестиций в территорию устойчиво рос на протяжении трёх последних календарных лет."
      en: "Yes if total investment in the territory has grown steadily over the last three calendar years."
    borrowable: true
  g.investment.businesses-growing:
    type: yes-no
    effort: slow-outcome
    label: {ru: "Число предприятий растёт", en: "The number of businesses is growing"}
    help:
      ru: "Да, если число зарегистрированных предприятий и предпринимателей устойчиво росло на протяжении трёх последних календарных лет."
      en: "Yes if the number of registered businesses has grown steadily over the last three calendar years."
    borrowable: true
  g.investment.product-growing:
    type: yes-no
    effort: slow-outcome
    label: {ru: "Валовой продукт растёт", en: "Gross product is growing"}
    help:
      ru: "Да, если валовой продукт города или региона устойчиво рос на протяжении трёх последних календарных лет."
      en: "Yes if the gross product of the city or region has grown steadily over the last three calendar years."
    borrowable: true
  g.investment.investor-protection:
    type: yes-no
    effort: slow-outcome
    label: {ru: "Права инвесторов хорошо защищены", en: "Investors are well protected"}
    help:
      ru: "Да, если, по суждению аналитика, защита прав инвесторов на территории находится на высоком уровне."
      en: "Yes if the analyst judges that the rights of investors are strongly protected in the territory."
    borrowable: true
  g.investment.special-zones:
    type: yes-no
    effort: slow-outcome
    label: {ru: "Особые экономические зоны развиваются", en: "Special economic zones are growing"}
    help:
      ru: "Да, если есть зоны с льготами для бизнеса и число их резидентов устойчиво росло на протяжении трёх последних календарных лет."
      en: "Yes if there are zones with benefits for business and the number of their residents has grown steadily over the last three calendar years."
    borrowable: true
checklist:
  items:
    - {when: g.investment.investment-growing, points: 3}
    - {when: g.investment.businesses-growing, points: 2}
    - {when: g.investment.product-growing, points: 2}
    - {when: g.investment.investor-protection, points: 2}
    - {when: g.investment.special-zones, points: 2}
  sums: $sums-of-11
  otherwise: weak
