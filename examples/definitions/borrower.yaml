# yaml-language-server: $schema=definition.schema.json
# An invented bank's scorecard for its borrowers: 12 questions, of which 8 give the score.
id: borrower
edition: "2026"
name: {ru: "ESG-оценка заёмщика", en: "Borrower ESG assessment"}
publisher: {ru: "АО «Вымышленный банк»", en: "Invented Bank"}
source: {ru: "Положение об ESG-оценке заёмщиков (вымышленное)", en: "Rules for assessing borrowers (invented)"}
unanswered: worst
validity-months: 12
range: "0..100"

profiles:
  company:
    label: {ru: "Компания", en: Company}
    help: {ru: "Любой корпоративный заёмщик.", en: "Any corporate borrower."}
    entities: [company]

scale:
  - {grade: A, label: {ru: "Низкий ESG-риск", en: "Low ESG risk"}, score: ">= 80"}
  - {grade: B, label: {ru: "Умеренный ESG-риск", en: "Moderate ESG risk"}, score: ">= 60"}
  - {grade: C, label: {ru: "Повышенный ESG-риск", en: "Raised ESG risk"}, score: ">= 40"}
  - {grade: D, label: {ru: "Высокий ESG-риск", en: "High ESG risk"}, score: any}
  - {grade: X, label: {ru: "Неустранённое негативное событие", en: "Unremedied incident"}}
scale-clause: section 5

parameters:
  part-points: 50

score:
  id: score
  label: {ru: "Итоговый балл", en: Score}
  clause: section 1
  mean:
    of:
      - id: E
        label: {ru: "Экология", en: Environmental}
        clause: section 2
        mean:
          total: 40
          of:
            - id: e.permits
              label: {ru: "Разрешения", en: Permits}
              clause: §2.1
              weight: 15
              questions:
                e.permits:
                  type: choice
                  label: {ru: "Природоохранные разрешения", en: "Environmental permits"}
                  help: {ru: "На дату оценки.", en: "On the day of the assessment."}
                  options:
                    all: {label: {ru: "Есть все нужные", en: "All that are needed"}}
                    renewing: {label: {ru: "Часть переоформляется", en: "Some are being renewed"}}
                    lacking: {label: {ru: "Часть отсутствует", en: "Some are lacking"}}
              choice: {of: e.permits, values: {all: 100, renewing: $part-points, lacking: 0}}
            - id: e.waste
              label: {ru: "Отходы", en: Waste}
              clause: §2.2
              weight: 15
              questions:
                e.recycled-pct:
                  type: number
                  label: {ru: "Доля переработанных отходов", en: "Share of waste recycled"}
                  help: {ru: "По массе, за прошлый год.", en: "By mass, last year."}
                  unit: {ru: "%", en: "%"}
                  range: "0..100"
              line: {of: e.recycled-pct, from: 0, to: 50, gives: "0..100"}
            - id: e.emissions
              label: {ru: "Выбросы", en: Emissions}
              clause: §2.3
              weight: 10
              questions:
                e.counts-emissions:
                  type: yes-no
                  label: {ru: "Ведётся учёт парниковых газов", en: "Greenhouse gases are counted"}
                  help: {ru: "Да, если есть расчёт за прошлый год.", en: "Yes if there is a figure for last year."}
              choice: {of: e.counts-emissions, values: {yes: 100, no: 0}}
      - id: S
        label: {ru: "Работники", en: Social}
        clause: section 3
        mean:
          total: 30
          of:
            - id: s.safety
              label: {ru: "Охрана труда", en: Safety}
              clause: §3.1
              weight: 20
              questions:
                s.injuries:
                  type: number
                  label: {ru: "Несчастные случаи на 1000 работников", en: "Injuries per 1,000 staff"}
                  help: {ru: "С потерей трудоспособности, за прошлый год.", en: "Those that cost working time, last year."}
                  plausible: "0..200"
              bands:
                list:
                  - {when: {s.injuries: "<= 1"}, value: 100}
                  - {when: {s.injuries: "<= 3"}, value: $part-points}
                otherwise: 0
            - id: s.pay
              label: {ru: "Оплата труда", en: Pay}
              clause: §3.2
              weight: 10
              questions:
                s.pays-on-time:
                  type: yes-no
                  label: {ru: "Зарплата выплачивается в срок", en: "Wages are paid on time"}
                  help: {ru: "Да, если за 12 месяцев не было задержек.", en: "Yes if none were late in 12 months."}
              choice: {of: s.pays-on-time, values: {yes: 100, no: 0}}
      - id: G
        label: {ru: "Управление", en: Governance}
        clause: section 4
        weight: 30
        questions:
          g.audited:
            type: yes-no
            label: {ru: "Отчётность проверена аудитором", en: "The accounts are audited"}
            help: {ru: "Последняя годовая отчётность.", en: "The latest annual accounts."}
          g.owners-known:
            type: yes-no
            label: {ru: "Конечные владельцы раскрыты", en: "The ultimate owners are disclosed"}
            help: {ru: "Все, у кого больше 25%.", en: "All who hold over 25%."}
          g.anti-corruption:
            type: yes-no
            label: {ru: "Действует антикоррупционная политика", en: "An anti-corruption policy is in force"}
            help: {ru: "Утверждена и доведена до работников.", en: "It is approved, and staff know of it."}
        checklist:
          items:
            - {when: g.audited, points: 1}
            - {when: g.owners-known, points: 1}
            - {when: g.anti-corruption, points: 1}
          sums:
            - {min: 3, value: 100}
            - {min: 2, value: $part-points}
          otherwise: 0

grading:
  - id: judgement
    label: {ru: "Мнение аналитика", en: "The analyst's judgement"}
    clause: §5.1
    questions:
      shift:
        type: count
        label: {ru: "Сдвиг уровня", en: "Shift of the grade"}
        help: {ru: "На ступень вверх (1) или вниз (−1).", en: "One grade up (1) or down (−1)."}
        range: "-1..1"
        optional: true
        default: 0
        reason: true
  - id: fines
    label: {ru: "Штрафы", en: Fines}
    clause: §5.2
    questions:
      unpaid-fines:
        type: yes-no
        label: {ru: "Есть просроченные штрафы", en: "Fines are overdue"}
        help: {ru: "Пока они не уплачены, уровень не выше C.", en: "Until they are paid, the grade is at most C."}
        optional: true
  - id: incidents
    label: {ru: "Негативные события", en: Incidents}
    clause: §5.3
    questions:
      trigger:
        type: choice
        label: {ru: "Негативное событие", en: Incident}
        help: {ru: "Даёт уровень X независимо от балла.", en: "It gives X, whatever the score."}
        optional: true
        default: none
        reason: true
        options:
          none: {label: {ru: "Не было", en: None}}
          pollution: {label: {ru: "Крупное загрязнение", en: "Major pollution"}}
          fatality: {label: {ru: "Гибель работника", en: "A death at work"}}
      trigger.remedied:
        type: yes-no
        label: {ru: "Последствия устранены", en: "It has been remedied"}
        help: {ru: "Тогда уровень снова определяется по баллу.", en: "The score then gives the grade again."}
        optional: true
        ignored-when: {trigger: none}

grade-rules:
  - group: judgement
    move: {by: [shift]}
  - group: fines
    caps:
      - {when: unpaid-fines, grade: C}
  - group: incidents
    incident: {gives: X}

lifecycle:
  suspension: true
  review-months: 36
  watch-grade: X

cases:
  - name: A borrower that is halfway on waste and safety gets B
    profile: company
    answers: {e.permits: all, e.recycled-pct: 25, e.counts-emissions: no, s.injuries: 2, s.pays-on-time: yes,
              g.audited: yes, g.owners-known: yes, g.anti-corruption: yes}
    # 15 + 7.5 + 0 + 10 + 10 + 30
    expect: {score: 72.5, grade: B, components: {E: 56.25, S: 66.666667, G: 100}}
  - name: Overdue fines hold a perfect borrower to C
    profile: company
    answers: {e.permits: all, e.recycled-pct: 50, e.counts-emissions: yes, s.injuries: 1, s.pays-on-time: yes,
              g.audited: yes, g.owners-known: yes, g.anti-corruption: yes, unpaid-fines: yes}
    expect: {score: 100, base-grade: A, grade: C}
  - name: An incident gives X
    profile: company
    answers: {e.permits: all, trigger: pollution}
    expect: {score: 15, grade: X}
  - name: A share over 100% is refused
    profile: company
    answers: {e.recycled-pct: 120}
    expect: {refused: [e.recycled-pct]}
