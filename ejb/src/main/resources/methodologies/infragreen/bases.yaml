"2023":
  - id: "1"
    group: 1
    type: 3
    label: {ru: "Индекс «Вектор устойчивого развития»", en: "Sustainable Development Vector index"}
    publisher: {ru: "РСПП", en: "RSPP"}
  - id: "2"
    group: 1
    type: 2
    label: {ru: "ESG Corporate Ranking", en: "ESG Corporate Ranking"}
    publisher: {ru: "RAEX Europe", en: "RAEX Europe"}
  - id: "3"
    group: 1
    type: 1
    label: {ru: "ESG-рэнкинг промышленных компаний", en: "ESG ranking of industrial companies"}
    publisher: {ru: "НРА", en: "NRA"}
  - id: "4"
    group: 1
    type: 1
    label:
      ru: "ESG-рэнкинги потребительских и сервисных компаний"
      en: "ESG rankings of consumer and service companies"
    publisher: {ru: "НРА", en: "NRA"}
  - id: "5"
    group: 1
    type: 3
    label: {ru: "«Лучшие работодатели России»", en: "Russia's Best Employers"}
    publisher: {ru: "Forbes и KPMG", en: "Forbes and KPMG"}
  - id: "6"
    group: 1
    type: 2
    label: {ru: "Рэнкинг зелёных брендов", en: "Ranking of green brands"}
    publisher: {ru: "Лига зелёных брендов", en: "the League of Green Brands"}
  - id: "7"
    group: 1
    type: 3
    label: {ru: "ESG-индекс российского бизнеса", en: "ESG index of Russian business"}
    publisher: {ru: "НКР и РБК", en: "NKR and RBC"}
  - id: "8"
    group: 1
    type: 1
    label: {ru: "ЭКГ-рейтинг", en: "EKG rating of responsible business"}
    publisher:
      ru: "Финансовый университет и Институт демографической политики"
      en: "the Financial University and the Institute of Demographic Policy"
  - id: "9"
    group: 2
    type: 4
    label: {ru: "Рейтинг социальной эффективности", en: "Social efficiency rating"}
    publisher: {ru: "AK&M", en: "AK&M"}
  - id: "10"
    group: 2
    type: 1
    label: {ru: "«Полярный индекс»: компании", en: "Polar Index: companies"}
    publisher: {ru: "центр «ПОРА» и МГУ", en: "the PORA centre and Moscow State University"}
  - id: "11"
    group: 3
    type: 5
    label: {ru: "Национальный индекс корпоративного управления", en: "National corporate governance index"}
    publisher: {ru: "TopCompetence", en: "TopCompetence"}
  - id: "12"
    group: 3
    type: 3
    label: {ru: "Рейтинг устойчивого корпоративного управления", en: "Sustainable corporate governance rating"}
    publisher:
      ru: "РРС, «Да-Стратегия» и Университет Перуджи"
      en: "the Russian Regional Network on Integrated Reporting, Da-Strategy and the University of Perugia"
  - id: "13"
    group: 4
    type: 3
    label: {ru: "«Лидеры корпоративной благотворительности»", en: "Leaders of Corporate Charity"}
    publisher: {ru: "«Форум Доноров», «Коммерсантъ» и Б1", en: "the Donors Forum, Kommersant and B1"}
  - id: "14"
    group: 4
    type: 3
    label: {ru: "Индекс «Ответственность и открытость»", en: "Responsibility and Openness index"}
    publisher: {ru: "РСПП", en: "RSPP"}
  - id: "15"
    group: 4
    type: 1
    label: {ru: "Рейтинг отчётности об устойчивом развитии", en: "Sustainability reporting rating"}
    publisher: {ru: "AK&M", en: "AK&M"}
  - id: "16"
    group: 4
    type: 2
    label: {ru: "Антикоррупционный рейтинг", en: "Anti-corruption rating"}
    publisher: {ru: "РСПП", en: "RSPP"}
  - id: "17"
    group: 4
    type: 1
    label: {ru: "Рэнкинг ESG-прозрачности", en: "ESG transparency ranking"}
    publisher: {ru: "«Эксперт РА»", en: "Expert RA"}
  - id: "18"
    group: 4
    type: 4
    label: {ru: "Рейтинг углеродного следа", en: "Carbon footprint rating"}
    publisher: {ru: "AK&M", en: "AK&M"}
  - id: "19"
    group: 4
    type: 4
    label: {ru: "Рейтинг ответственности перед обществом", en: "Responsibility to society rating"}
    publisher: {ru: "AK&M", en: "AK&M"}
  - id: "20"
    group: 4
    type: 5
    label: {ru: "Всероссийский рейтинг по охране труда", en: "National occupational safety rating"}
    publisher: {ru: "Минтруд России", en: "the Ministry of Labour"}
  - id: "21"
    group: 4
    type: 4
    label: {ru: "Рейтинг корпоративных благотворительных фондов", en: "Rating of corporate charitable foundations"}
    publisher: {ru: "AK&M", en: "AK&M"}
  - id: "22"
    group: 4
    type: 3
    label: {ru: "Рэнкинг «Наш вклад»", en: "Our Contribution ranking"}
    publisher: {ru: "АНО «Национальные приоритеты»", en: "National Priorities"}
  - id: "23"
    group: 4
    type: 2
    label: {ru: "Климатический рэнкинг", en: "Climate ranking"}
    publisher: {ru: "Лига зелёных брендов", en: "the League of Green Brands"}
