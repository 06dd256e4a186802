id: expert-ra
edition: "2019-12-24"
revision: 2
new-questions: {2: [g.transparency.misstatement]}
name: {ru: "ESG-оценка по методологии «Эксперт РА»", en: "ESG assessment under the Expert RA methodology"}
publisher: {ru: "АО «Эксперт РА»", en: "Expert RA"}
source:
  ru: "Методология ESG-рейтингов агентства «Эксперт РА» в редакции от 24 декабря 2019 года."
  en: "Expert RA's ESG rating methodology, as approved on 24 December 2019."
unanswered: refused
validity-months: 12
range: "-1..1"

profiles: {include: profiles.yaml}

scale:
  - {grade: ESG-I, score: ">= 0.75", label: {ru: "Наивысший уровень учёта интересов стейкхолдеров в области устойчивого развития", en: "Highest regard for stakeholders' interests in sustainable development"}}
  - {grade: ESG-II, score: ">= 0.5", label: {ru: "Очень высокий уровень учёта интересов стейкхолдеров в области устойчивого развития", en: "Very high regard for stakeholders' interests in sustainable development"}}
  - {grade: ESG-III, score: ">= 0.25", label: {ru: "Высокий уровень учёта интересов стейкхолдеров в области устойчивого развития", en: "High regard for stakeholders' interests in sustainable development"}}
  - {grade: ESG-IV, score: ">= 0", label: {ru: "Приемлемый уровень учёта интересов стейкхолдеров в области устойчивого развития", en: "Acceptable regard for stakeholders' interests in sustainable development"}}
  - {grade: ESG-V, score: any, label: {ru: "Ключевые решения принимаются без учёта интересов стейкхолдеров в области устойчивого развития", en: "Key decisions disregard stakeholders' interests in sustainable development"}}
  - {grade: ESG-W, ordered: false, label: {ru: "Под наблюдением: ответственность за происшествие выясняется", en: "On watch: responsibility for an incident is being established"}}
scale-clause: §III.9

parameters: {include: parameters.yaml}

guidance: {include: guidance.yaml}

documents: {include: documents.yaml}

rulings: {include: rulings.yaml}

subject: {include: subject.yaml}

score:
  id: score
  label: {ru: "Рейтинговое число", en: "Score"}
  clause: section IV
  mean:
    total: 100
    of:
    - id: E
      label: {ru: "Окружающая среда", en: "Environment"}
      clause: section 1
      weight: {by-profile: {non-financial: 30, other: 15}}
      mean:
        total: {by-profile: {non-financial: 33, bank: 4, other-financial: 2}}
        of:
          - {include: environment/policy.yaml}
          - {include: environment/air.yaml}
          - {include: environment/water.yaml}
          - {include: environment/land.yaml}
          - {include: environment/waste.yaml}
          - {include: environment/accounting.yaml}
          - {include: environment/plan.yaml}
          - {include: environment/green.yaml}

    - id: S
      label: {ru: "Общество", en: "Society"}
      clause: section 2
      weight: {by-profile: {non-financial: 35, other: 40}}
      rulings: $shared-weights-rulings
      mean:
        total: 22
        of:
          - {include: social/csr.yaml}
          - {include: social/pay.yaml}
          - {include: social/welfare.yaml}
          - {include: social/turnover.yaml}
          - {include: social/safety.yaml}
          - {include: social/clients.yaml}
          - {include: social/plan.yaml}

    - id: G
      label: {ru: "Качество управления", en: "Governance"}
      clause: section 3, §3.8
      weight: {by-profile: {non-financial: 35, other: 45}}
      rulings: $shared-weights-rulings
      questions:
        g.section.owner-pressure:
          type: adjustment
          range: "-0.5..0"
          label: {ru: "Угроза управлению со стороны собственников", en: "Owners' troubles threaten governance"}
          help:
            ru: "Вычет из всего раздела: крайне вероятно, что отдельные собственники, например из-за проблем других своих активов, навредят управлению компанией."
            en: "Lowers the whole section: some owners are extremely likely to damage governance, for instance through trouble at their other businesses."
        g.section.owner-conflict:
          type: adjustment
          range: "-0.5..0"
          label: {ru: "Конфликт собственников", en: "Conflict among owners"}
          help:
            ru: "Вычет из всего раздела: крайне вероятно, что споры собственников между собой или с менеджментом помешают принимать решения."
            en: "Lowers the whole section: disputes among owners, or with management, are extremely likely to disrupt decisions."
        g.section.regulatory-risk:
          type: adjustment
          range: "-1..0"
          label: {ru: "Повышенный регуляторный риск", en: "Heightened regulatory risk"}
          help:
            ru: "Вычет из всего раздела: компании грозят меры регулятора, включая запрет основной деятельности."
            en: "Lowers the whole section: the company risks action by its regulator, up to a ban on its main business."
        g.section.other:
          type: adjustment
          range: "-2..0"
          label: {ru: "Иные угрозы качеству управления", en: "Other threats to governance"}
          help:
            ru: "Вычет из всего раздела за другое событие, которое сильно вредит управлению."
            en: "Lowers the whole section for any other event that badly harms governance."
        g.section.reputation:
          type: adjustment
          range: "-0.5..0"
          label:
            ru: "Крайне негативная деловая репутация"
            en: "Gravely damaged reputation"
          former-labels: ["Крайне плохая деловая репутация"]
          help:
            ru: "Вычет из всего раздела. Допускается, только если вычеты за деловую репутацию в сумме достигли 3."
            en: "Lowers the whole section. Allowed only if the deductions for business reputation add up to 3 or more."
      adjustments: $factor-range
      checks:
        - {when: {g.section.other: "< -1"}, rulings: [ERA-2]}
      mean:
        total: 25
        of:
          - {include: governance/reputation.yaml}
          - {include: governance/strategy.yaml}
          - {include: governance/board.yaml}
          - {include: governance/executive.yaml}
          - {include: governance/risk.yaml}
          - {include: governance/transparency.yaml}
          - {include: governance/owners.yaml}

grading:
  - {include: grading/support-and-stress.yaml}
  - {include: grading/triggers.yaml}

agency: expert-ra
grade-rules: {include: grade-rules.yaml}
lifecycle: {include: lifecycle.yaml}
