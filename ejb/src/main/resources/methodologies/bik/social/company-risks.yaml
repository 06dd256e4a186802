id: s.risks
profiles: [industrial, non-polluting, office, financial]
label: {ru: "Снижение социальных рисков", en: "Reducing social risks"}
clause: "tables 3.19, 3.20"
weight: 5
questions:
  s.risks.equality-plans:
    type: yes-no
    effort: decision
    label:
      ru: "Есть планы сокращения неравенства в коллективе"
      en: "Has plans to reduce inequality among staff"
    help:
      ru: "Да, если приняты или уже выполняются действенные планы: поднять самые низкие зарплаты, дать сотрудникам акции или участие в управлении, искоренить дискриминацию."
      en: "Yes if credible plans exist or are under way: raising the lowest wages, giving staff shares or a say in management, or ending discrimination."
  s.risks.protection-plans:
    type: yes-no
    effort: decision
    label: {ru: "Есть планы усиления социальной защиты", en: "Has plans to improve staff welfare"}
    help:
      ru: "Да, если приняты или уже выполняются действенные планы по страхованию, разовым выплатам, обучению и подобной поддержке."
      en: "Yes if credible plans for insurance, one-off payments, training or similar support exist or are under way."
  s.risks.turnover-plans:
    type: yes-no
    effort: decision
    label: {ru: "Есть планы снижения текучести кадров", en: "Has plans to reduce staff turnover"}
    help:
      ru: "Да, если действенные планы удержания сотрудников приняты или выполняются. При текучести ниже 20% баллы даются и без них."
      en: "Yes if credible plans to keep staff exist or are under way. Turnover under 20% earns the points without them."
  s.risks.turnover-pct:
    type: number
    effort: slow-outcome
    plausible: "0 or 0.5..500"
    label: {ru: "Текучесть кадров за год", en: "Yearly staff turnover"}
    help:
      ru: "Число уволившихся за год в процентах от среднесписочной численности; может быть больше 100."
      en: "Leavers in a year as a percentage of average headcount; it may exceed 100."
    unit: $per-cent
  s.risks.iso-26000:
    type: yes-no
    effort: investment
    label: {ru: "Подтверждено соответствие ISO 26000", en: "Certified to ISO 26000"}
    help:
      ru: "Да, если управление социальной ответственностью сертифицировано по ISO 26000 или равнозначному национальному стандарту."
      en: "Yes if the management of social responsibility is certified to ISO 26000 or its national equivalent."
checklist:
  items:
    - {when: s.risks.equality-plans, points: 3}
    - {when: s.risks.protection-plans, points: 2}
    - {when: {any: [s.risks.turnover-plans, {s.risks.turnover-pct: "< 20"}]}, points: 2}
    - {when: s.risks.iso-26000, points: 2}
  sums:
    - {min: 9, value: leading}
    - {min: 7, value: strong}
    - {min: 6, value: normal}
    - {min: 5, value: poor}
  otherwise: weak
