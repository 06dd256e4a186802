id: nkr
edition: "2020-12-31"
revision: 2
new-questions: {2: [e.one-off-damage, e.one-off-damage.date, g.disclosure.ifrs, s.one-off-damage, s.one-off-damage.date]}
name: {ru: "ESG-оценка по методологии НКР", en: "ESG assessment under the NKR methodology"}
publisher: {ru: "ООО «Национальные Кредитные Рейтинги» (НКР)", en: "National Credit Ratings (NKR)"}
source:
  ru: "Методология ESG-рейтингов НКР для компаний, регионов и муниципалитетов (ratings.ru). В нашей копии нет даты, поэтому редакция названа по последней дате, упомянутой в тексте."
  en: "NKR's ESG rating methodology for companies, regions and municipalities (ratings.ru). Our copy bears no date, so the edition is named after the latest date that the text cites."
caveat:
  ru: "Часть параметров этого расчёта — наши допущения, а не данные НКР. В нашей копии методологии утрачены названия уровней (NKR-1), пределы суммы корректировок (NKR-2) и заголовки таблицы весов субфакторов управления (NKR-3), а вес экологической компоненты задан только для двух категорий объектов (NKR-4). Размер вычета за разовый ущерб тоже задан не для всех случаев (NKR-8). Оценка самого агентства может отличаться."
  en: "Some parameters of this calculation are assumed by us, not published by NKR. Our copy of the methodology has lost the grade names (NKR-1), the limits on sums of adjustments (NKR-2) and the headings of the table of governance weights (NKR-3), and it fixes the environmental weight for only two facility categories (NKR-4). Nor does it size every deduction for one-off damage (NKR-8). The agency's own result may differ."
unanswered: refused
unanswered-ruling: NKR-5
validity-months: 12
range: "1..5"

profiles: {include: profiles.yaml}

scale:
  - {grade: ESG-I, score: ">= 4.5", label: {ru: "Высший уровень соответствия стандартам ESG", en: "Highest conformity with ESG standards"}}
  - {grade: ESG-II, score: "> 3.5", label: {ru: "Высокий уровень соответствия стандартам ESG", en: "High conformity with ESG standards"}}
  - {grade: ESG-III, score: "> 2.5", label: {ru: "Средний уровень соответствия стандартам ESG", en: "Moderate conformity with ESG standards"}}
  - {grade: ESG-IV, score: "> 1.5", label: {ru: "Низкий уровень соответствия стандартам ESG", en: "Low conformity with ESG standards"}}
  - {grade: ESG-V, score: any, label: {ru: "Низший уровень соответствия стандартам ESG", en: "Lowest conformity with ESG standards"}}
scale-clause: table 2
scale-rulings: [NKR-1]

parameters: {include: parameters.yaml}

guidance: {include: guidance.yaml}

documents: {include: documents.yaml}

rulings: {include: rulings.yaml}

subject: {include: subject.yaml}

score:
  id: score
  label: {ru: "Взвешенная сумма компонент", en: "Weighted sum of the components"}
  clause: table 1
  mean:
    total: 100
    of:
      - {include: environment/non-financial.yaml}
      - {include: environment/financial.yaml}
      - {include: environment/government.yaml}
      - {include: social/companies.yaml}
      - {include: social/government.yaml}
      - {include: governance/government.yaml}

      - id: G
        profiles: [non-financial, financial]
        label: $g-label
        clause: table 6
        weight: {by-profile: {non-financial: 20, other: 40}}
        questions:
          g.irremovable-harm:
            type: yes-no
            optional: true
            changeable: false
            label: {ru: "Вред природе неустраним даже в долгосрочной перспективе", en: "Environmental harm cannot be removed even in the long term"}
            help:
              ru: "Да, если с учётом независимой экологической экспертизы ясно, что избавиться от вредного воздействия не удастся, как бывает на наиболее вредных производствах. Тогда оценка управления не выше 4."
              en: "Yes if, in the light of independent environmental review, the harm cannot be ended, as with the dirtiest industries. Governance then scores at most 4."
        rulings: [NKR-3]
        caps:
          - {when: g.irremovable-harm, cap: 4}
        mean:
          total: 100
          of:
            - {include: governance/risk.yaml}
            - {include: governance/reputation.yaml}
            - {include: governance/disclosure.yaml}
            - {include: governance/strategy.yaml}

grading:
  - {include: grading/peer.yaml}

agency: nkr
grade-rules: {include: grade-rules.yaml}
lifecycle: {include: lifecycle.yaml}
