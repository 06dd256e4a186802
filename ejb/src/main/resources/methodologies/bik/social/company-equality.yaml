id: s.equality
profiles: [industrial, non-polluting, office, financial]
label: {ru: "Равные возможности", en: "Equal opportunities"}
clause: "tables 3.23, 3.24"
weight: {by-profile: {industrial: 5, "non-polluting, office": 6, financial: 5}}
questions:
  s.equality.women-staff-pct:
    type: number
    effort: slow-outcome
    label: {ru: "Доля женщин среди сотрудников", en: "Share of women among staff"}
    help:
      ru: "Считается по штатным сотрудникам. Баллы даются за долю от 40 до 60% включительно, а в отрасли с естественным перекосом — от 25 до 75%."
      en: "Count permanent staff. Points are earned from 40 to 60% inclusive, or from 25 to 75% in an industry that leans to one sex."
    unit: $per-cent
    range: "0..100"
    plausible: "0 or 1..100"
  s.equality.gendered-industry:
    type: yes-no
    label: {ru: "В отрасли преобладают работники одного пола", en: "The industry leans to one sex"}
    help:
      ru: "Да, если перекос объясняется отраслью: так бывает в лёгкой промышленности, металлургии, машиностроении, добыче, рознице, строительстве, общепите, медицине, ветеринарии и образовании."
      en: "Yes if the industry explains the imbalance, as in light industry, metals, engineering, mining, retail, construction, catering, health and veterinary care, and education."
    optional: true
    changeable: false
  s.equality.women-leaders-pct:
    type: number
    effort: slow-outcome
    label: {ru: "Доля женщин в руководстве", en: "Share of women among leaders"}
    help:
      ru: "Руководство — это первые лица и все, кто принимает ключевые решения о работе и развитии компании. Баллы даются за долю от 40 до 60% включительно."
      en: "Leaders are the top executives and all who take key decisions on running and developing the company. Points are earned from 40 to 60% inclusive."
    unit: $per-cent
    range: "0..100"
    plausible: "0 or 1..100"
  s.equality.policy:
    type: yes-no
    effort: decision
    label:
      ru: "Дискриминация запрещена внутренними актами"
      en: "Internal rules forbid discrimination"
    help:
      ru: "Да, если запрет дискриминации по национальности, расе, взглядам и другим признакам записан во внутренних актах и соблюдается в кадровой работе."
      en: "Yes if a ban on discrimination by nationality, race, politics or other grounds is written into internal rules and followed in staffing."
  s.equality.no-discrimination:
    type: yes-no
    label: {ru: "За два года не было дискриминации", en: "No discrimination in two years"}
    help:
      ru: "Да, если ни отзывы нынешних и бывших сотрудников, ни открытые источники не указывают на дискриминацию за последние два года."
      en: "Yes if neither present and former staff nor public sources point to discrimination in the last two years."
    changeable: false
  s.equality.disabled-staff:
    type: count
    effort: decision
    plausible: "0..200000"
    label: {ru: "Число сотрудников с инвалидностью", en: "Number of staff with disabilities"}
    help:
      ru: "Сколько в штате людей, чью повседневную жизнь ограничивают физические, психические или сенсорные нарушения."
      en: "How many people on the staff are limited in daily life by a physical, mental or sensory impairment."
    unit: $people
checklist:
  items:
    - {when: {any: [{s.equality.women-staff-pct: "40..60"}, {s.equality.gendered-industry: true, s.equality.women-staff-pct: "25..75"}]}, points: 3}
    - {when: {s.equality.women-leaders-pct: "40..60"}, points: 2}
    - {when: s.equality.policy, points: 2}
    - {when: s.equality.no-discrimination, points: 2}
    - {when: {s.equality.disabled-staff: ">= 2"}, points: 2}
  sums: $sums-of-11
  otherwise: weak
