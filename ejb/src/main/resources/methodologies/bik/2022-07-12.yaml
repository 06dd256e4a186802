id: bik
edition: "2022-07-12"
revision: 2
name:
  ru: "ESG-рейтинг компаний, городов и регионов по методологии BIK Ratings"
  en: "ESG rating of companies, cities and regions under the BIK Ratings methodology"
publisher: {ru: "ООО «БИК Рейтингс»", en: "BIK Ratings"}
source:
  ru: "Методология присвоения ESG рейтингов компаниям, городам и регионам, утверждена 12 июля 2022 года"
  en: "Methodology for assigning ESG ratings to companies, cities and regions, approved on 12 July 2022"
caveat:
  ru: "Агентство не публикует баллы за уровни факторов и правило округления поправок: в расчёте использованы наши допущения (BIK-1, BIK-11)."
  en: "The agency publishes neither the points for factor levels nor how corrections are rounded: the calculation uses our assumptions (BIK-1, BIK-11)."
unanswered: worst
unanswered-ruling: BIK-12
validity-months: 12
range: "0..100"

profiles: {include: profiles.yaml}

scale:
  - {grade: AAA.esg, label: {ru: "Наивысший уровень соблюдения принципов устойчивого развития", en: "Highest observance of sustainability principles"}, score: ">= 93"}
  - {grade: AA.esg, label: {ru: "Очень высокий уровень соблюдения принципов устойчивого развития", en: "Very high observance of sustainability principles"}, score: ">= 86"}
  - {grade: A.esg, label: {ru: "Высокий уровень соблюдения принципов устойчивого развития", en: "High observance of sustainability principles"}, score: ">= 79"}
  - {grade: BBB.esg, label: {ru: "Средний уровень соблюдения принципов устойчивого развития", en: "Average observance of sustainability principles"}, score: ">= 69"}
  - {grade: BB.esg, label: {ru: "Уровень соблюдения принципов устойчивого развития ниже среднего", en: "Below-average observance of sustainability principles"}, score: ">= 59"}
  - {grade: B.esg, label: {ru: "Низкий уровень соблюдения принципов устойчивого развития", en: "Low observance of sustainability principles"}, score: ">= 49"}
  - {grade: CCC.esg, label: {ru: "Крайне низкий уровень соблюдения принципов устойчивого развития", en: "Extremely low observance of sustainability principles"}, score: ">= 39"}
  - {grade: CC.esg, label: {ru: "Принципы устойчивого развития не соблюдаются либо приняты достаточные меры после тяжёлого события", en: "Sustainability is disregarded, or enough has been done after a grave event"}, score: any}
  - {grade: C.esg, label: {ru: "Серьёзно нарушены интересы общества", en: "Grave harm to the public interest"}}
scale-clause: "tables 1.1, 2.4"

levels:
  leading: {value: $leading-points, label: {ru: "Высококонкурентный", en: Leading}, rulings: [BIK-1]}
  strong: {value: $strong-points, label: {ru: "Сильный", en: Strong}, rulings: [BIK-1]}
  normal: {value: $normal-points, label: {ru: "Нормальный", en: Normal}, rulings: [BIK-1]}
  poor: {value: $poor-points, label: {ru: "Неудовлетворительный", en: Poor}, rulings: [BIK-1]}
  weak: {value: $weak-points, label: {ru: "Слабый", en: Weak}, rulings: [BIK-1]}

parameters: {include: parameters.yaml}

guidance: {include: guidance.yaml}

documents: {include: documents.yaml}

rulings: {include: rulings.yaml}

subject: {include: subject.yaml}

score:
  id: score
  label: {ru: "Итоговый балл", en: Score}
  clause: {by-profile: {"city, region": "table 2.3", other: "table 2.2"}}
  rulings: {by-profile: {office: [BIK-2, BIK-5], other: [BIK-2]}}
  mean:
    total: {by-profile: {office: 89, other: 100}}
    of:
      - id: E
        label: {ru: "Экология", en: Environmental}
        clause: {by-profile: {"city, region": "table 2.3", other: "table 2.2"}}
        mean:
          total: {by-profile: {industrial: 33, non-polluting: 24, office: 13, financial: 20, "city, region": 40}}
          of:
            - {include: environment/company-air.yaml}
            - {include: environment/company-water.yaml}
            - {include: environment/company-soil.yaml}
            - {include: environment/company-waste.yaml}
            - {include: environment/company-strategy.yaml}
            - {include: environment/company-plans.yaml}
            - {include: environment/company-accounting.yaml}
            - {include: environment/company-renewables.yaml}
            - {include: environment/company-investing.yaml}
            - {include: environment/territory-air.yaml}
            - {include: environment/territory-water.yaml}
            - {include: environment/territory-soil.yaml}
            - {include: environment/territory-waste.yaml}
            - {include: environment/territory-strategy.yaml}
            - {include: environment/territory-plans.yaml}
            - {include: environment/territory-spending.yaml}
            - {include: environment/territory-incentives.yaml}
            - {include: environment/territory-renewables.yaml}

      - id: S
        label: {ru: "Социальная сфера", en: Social}
        clause: {by-profile: {"city, region": "table 2.3", other: "table 2.2"}}
        mean:
          total: {by-profile: {industrial: 34, "non-polluting, office": 38, financial: 40, "city, region": 30}}
          of:
            - {include: social/company-csr.yaml}
            - {include: social/company-pay.yaml}
            - {include: social/company-welfare.yaml}
            - {include: social/company-safety.yaml}
            - {include: social/company-risks.yaml}
            - {include: social/company-marketing.yaml}
            - {include: social/company-equality.yaml}
            - {include: social/company-investing.yaml}
            - {include: social/territory-income.yaml}
            - {include: social/territory-unemployment.yaml}
            - {include: social/territory-population.yaml}
            - {include: social/territory-life.yaml}
            - {include: social/territory-internet.yaml}
            - {include: social/territory-health.yaml}
            - {include: social/territory-education.yaml}
            - {include: social/territory-degrees.yaml}
            - {include: social/territory-crime.yaml}
            - {include: social/territory-rights.yaml}

      - id: G
        label: {ru: "Управление", en: Governance}
        clause: {by-profile: {"city, region": "table 2.3", other: "table 2.2"}}
        mean:
          total: {by-profile: {industrial: 33, "non-polluting, office": 38, financial: 40, "city, region": 30}}
          of:
            - {include: governance/company-reputation.yaml}
            - {include: governance/company-strategy.yaml}
            - {include: governance/company-board.yaml}
            - {include: governance/company-risk.yaml}
            - {include: governance/company-transparency.yaml}
            - {include: governance/territory-income.yaml}
            - {include: governance/territory-investment.yaml}
            - {include: governance/territory-strategy.yaml}
            - {include: governance/territory-budget.yaml}
            - {include: governance/territory-administration.yaml}
            - {include: governance/territory-transparency.yaml}

grading:
  - {include: grading/corrections.yaml}
  - {include: grading/final-modifier.yaml}
  - {include: grading/triggers.yaml}

agency: bik
grade-rules: {include: grade-rules.yaml}
lifecycle: {include: lifecycle.yaml}
