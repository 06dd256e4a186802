id: S
profiles: [non-financial, financial]
label: $s-label
clause: table 5
weight: {by-profile: {non-financial: 50, other: 40}}
questions:
  s.labour-law:
    type: choice
    effort: slow-outcome
    label: {ru: "Соблюдение трудового права", en: "Compliance with labour law"}
    help:
      ru: "Речь о законах всех стран, где работает компания, и о документах МОТ, которые ратифицировало большинство её членов. К нарушениям относятся также любая дискриминация работников, клиентов или партнёров и несоблюдение правил охраны труда."
      en: "This covers the law of every country where the company works, and the ILO instruments that most ILO members have ratified. Any discrimination against staff, customers or partners is a breach, and so is breaking safety rules."
    options:
      regular-breaches:
        label: {ru: "Нарушения повторяются", en: "Regular breaches"}
      isolated-breaches:
        label: {ru: "Нарушения единичны", en: "Isolated breaches"}
      compliant:
        label: {ru: "Нарушений нет", en: "No breaches"}
  s.invests-in-staff:
    type: yes-no
    effort: investment
    label: {ru: "Значительные вложения в развитие персонала", en: "Substantial investment in staff development"}
    help:
      ru: "Да, если на обучение и профессиональный рост работников тратятся значительные средства. Числового порога нет: решает аналитик."
      en: "Yes if the company spends substantially on training and professional growth. There is no numeric threshold: it is the analyst's judgement."
  s.extra-benefits:
    type: adjustment
    range: "0..1"
    step: 0.25
    unit: $points
    label: {ru: "Дополнительные льготы работникам", en: "Extra employee benefits"}
    help:
      ru: "Оценка повышается за социальные гарантии сверх обязательных, например расширенную медицинскую страховку."
      en: "Credit for benefits beyond those required, such as wider health insurance."
  s.safety-investment:
    type: adjustment
    range: "0..1"
    step: 0.25
    unit: $points
    label: {ru: "Вложения в охрану труда", en: "Investment in workplace safety"}
    help:
      ru: "Оценка повышается за оборудование и технологии, которые защищают жизнь и здоровье работников."
      en: "Credit for equipment and technology that protect workers' lives and health."
  s.suppliers:
    type: adjustment
    range: "0..1"
    step: 0.25
    unit: $points
    label: {ru: "Контроль условий труда у поставщиков", en: "Oversight of suppliers' labour practices"}
    help:
      ru: "Оценка повышается, если компания проверяет, нет ли у главных поставщиков грубых и повторяющихся нарушений трудовых прав и правил безопасности."
      en: "Credit if the company checks its main suppliers for serious, repeated breaches of labour and safety rules."
  s.community:
    type: adjustment
    range: "0..1"
    step: 0.25
    unit: $points
    label: {ru: "Вложения в местное сообщество", en: "Investment in the community"}
    help:
      ru: "Оценка повышается за благоустройство, строительство социальных объектов, поддержку образования и гуманитарных программ, благотворительность."
      en: "Credit for improving public spaces, building social facilities, backing education and humanitarian work, and charity."
  s.fair-pay:
    type: adjustment
    range: "0..0.5"
    step: 0.25
    unit: $points
    label: {ru: "Справедливое вознаграждение", en: "Fair pay"}
    help:
      ru: "Оценка повышается, если система поощрений справедливо делит с работниками то, что заработала компания."
      en: "Credit if incentives give staff a fair share of the company's earnings."
  s.conflicts:
    type: adjustment
    range: "-1..0"
    step: 0.25
    unit: $points
    label: {ru: "Конфликты с работниками или жителями", en: "Conflicts with staff or residents"}
    help:
      ru: "Оценка снижается за трудовые споры и конфликты с жителями территорий, где работает компания."
      en: "A deduction for disputes with the workforce or with people who live near the company's sites."
  s.precarious-work:
    type: adjustment
    range: "-1..0"
    step: 0.25
    unit: $points
    label: {ru: "Неустойчивая занятость", en: "Precarious employment"}
    help:
      ru: "Оценка снижается, если большинство работников наняты временно или лишены части социальных гарантий."
      en: "A deduction if most staff are on temporary terms or lack some social guarantees."
  s.layoffs:
    type: adjustment
    range: "-1..0"
    step: 0.25
    unit: $points
    label: {ru: "Массовые увольнения без поддержки", en: "Mass layoffs without support"}
    help:
      ru: "Оценка снижается за массовые увольнения, при которых люди не получили действенной дополнительной помощи."
      en: "A deduction for mass layoffs in which those dismissed got no effective extra help."
  s.data-leaks:
    type: adjustment
    range: "-1..0"
    step: 0.25
    unit: $points
    label: {ru: "Утечки персональных данных", en: "Leaks of personal data"}
    help:
      ru: "Оценка снижается, если были массовые утечки персональных данных."
      en: "A deduction if personal data has leaked on a large scale."
  s.public-harm:
    type: adjustment
    range: "-1..0"
    step: 0.25
    unit: $points
    label: {ru: "Вред обществу", en: "Harm to the public"}
    help:
      ru: "Оценка снижается за ущерб общественным местам, безопасности или здоровью жителей; сюда же относится недобросовестная конкуренция."
      en: "A deduction for harm to public spaces or to people's safety or health; unfair competition counts here too."
  s.safety-breaches:
    type: adjustment
    range: "-2..0"
    step: 0.25
    unit: $points
    label: {ru: "Нарушения охраны труда с тяжёлыми последствиями", en: "Safety breaches with grave consequences"}
    help:
      ru: "Оценка снижается, если из-за несоблюдения правил безопасности серьёзно пострадали работники, в том числе если травматизм выше среднего по отрасли."
      en: "A deduction if breaking safety rules has gravely harmed staff, which includes an injury rate above the industry's average."
  s.one-off-damage: $s-one-off-damage
  s.one-off-damage.date: $s-one-off-damage-date
matrix:
  rows: s.labour-law
  columns: [{s.invests-in-staff: false}, {s.invests-in-staff: true}]
  values:
    regular-breaches: [1, 1.5]
    isolated-breaches: [1.5, 2]
    compliant: [2.5, 3]
adjustments: {within: "1..5", sum-within: $component-adjustment-sum, rulings: [NKR-2]}
checks:
  - $s-one-off-damage-check
  - {when: {s.one-off-damage: "< 0"}, rulings: [NKR-8]}
  - when: {s.labour-law: compliant, s.safety-breaches: "< 0"}
    id: s.labour-law
    warn:
      ru: "Сделан вычет за нарушения охраны труда, хотя указано, что нарушений трудового права нет. Охрана труда — его часть."
      en: "There is a deduction for safety breaches, yet labour law is said to be fully observed. Safety rules are part of it."
