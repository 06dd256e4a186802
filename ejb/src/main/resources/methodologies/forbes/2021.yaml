id: forbes
edition: "2021"
revision: 2
name:
  ru: "Рэнкинг работодателей по методологии Forbes и KPMG"
  en: "Ranking of employers under the Forbes and KPMG methodology"
publisher: {ru: "Forbes и KPMG", en: "Forbes and KPMG"}
source:
  ru: "Методология ESG-рейтинга лучших работодателей России, Forbes и KPMG. В тексте нет даты; редакция названа по последнему упомянутому в нём году."
  en: "The methodology of the ESG ranking of Russia's best employers, by Forbes and KPMG. The text bears no date, so the edition is named after the latest year that it cites."
caveat:
  ru: "Балл зависит от остальных участников, поэтому результаты разных составов несопоставимы."
  en: "A score depends on the other participants, so results from different cohorts cannot be compared."

profiles: {include: profiles.yaml}

scale:
  - {grade: platinum, score: ">= 80", label: {ru: "Платина", en: "Platinum"}}
  - {grade: gold, score: ">= 60", label: {ru: "Золото", en: "Gold"}}
  - {grade: silver, score: ">= 40", label: {ru: "Серебро", en: "Silver"}}
  - {grade: bronze, score: ">= 20", label: {ru: "Бронза", en: "Bronze"}}
  # The last grade has no rank, and the jury moves nobody into it or out of it.
  - {grade: unlisted, score: any, label: {ru: "Вне списка", en: "Not listed"}}
scale-clause: {ru: "разд. «Экспертная оценка»", en: "section on expert review"}

z-score: {centre: 50, step: 25, least: 0, most: 100}

parameters: {include: parameters.yaml}

guidance: {include: guidance.yaml}

documents: {include: documents.yaml}

rulings: {include: rulings.yaml}

subject: {include: subject.yaml}

# The parts of a mean weigh the same unless they give a weight.
score:
  id: score
  label: {ru: "Итоговый балл", en: "Score"}
  clause: {ru: "разд. о группах метрик и их весах", en: "section on the groups of metrics and their weights"}
  mean:
    - id: S
      label: {ru: "Работники и общество", en: "Staff and society"}
      weight: 40
      clause: {ru: "разд. «Сотрудники и общество»", en: "section on staff and society"}
      mean:
        - {include: social/salary.yaml}
        - {include: social/training.yaml}
        - {include: social/benefits.yaml}
        - {include: social/turnover.yaml}
        - {include: social/injuries.yaml}
        - {include: social/jobs.yaml}
        - {include: social/charity.yaml}
        - {include: social/policies.yaml}
    - id: E
      label: {ru: "Окружающая среда", en: "Environment"}
      weight: 40
      clause: {ru: "разд. «Экология»", en: "section on the environment"}
      mean:
        - {include: environment/impact.yaml}
        - {include: environment/resources.yaml}
        - {include: environment/spending.yaml}
        - {include: environment/policy.yaml}
        - {include: environment/climate.yaml}
    - id: G
      label: {ru: "Управление", en: "Governance"}
      weight: 20
      clause: {ru: "разд. «Корпоративное управление»", en: "section on governance"}
      mean:
        - {include: governance/legal.yaml}
        - {include: governance/board.yaml}
        - {include: governance/gender.yaml}
        - {include: governance/compliance.yaml}
        - {include: governance/controls.yaml}
        - {include: governance/transparency.yaml}
