- ru: "Если источники противоречат друг другу и объект не объяснил расхождение, берите наименее благоприятный для него."
  en: "If sources conflict and the subject has not explained why, use the one that is least favourable to it."
- ru: "Если сведений недостаточно или они существенно недостоверны, рейтинг не присваивается, а действующий отзывается. За незначительную недостоверность снижается оценка прозрачности."
  en: "If information is insufficient or materially misstated, no rating is assigned and a live one is withdrawn. Minor misstatement lowers transparency."
