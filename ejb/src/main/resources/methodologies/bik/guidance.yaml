- ru: "Если источники противоречат друг другу и объект не объяснил расхождение, берите наименее благоприятный для него."
  en: "If sources conflict and the subject has not explained why, use the one that is least favourable to it."
- ru: "Если данных нет, оставьте ответ пустым, а не ставьте 0: вопрос будет оценён по худшему варианту и отмечен как пропущенный."
  en: "Where you have no data, leave the answer empty and do not enter 0: it is scored as its worst answer, and listed as missing."
