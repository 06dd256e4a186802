- group: corrections
  move: {limit: $correction-limit, rounding: $correction-rounding, rounding-rulings: [BIK-11]}
- group: final-modifier
  move: {by: [modifier]}
- group: triggers
  incident: {gives: C.esg, remedied: CC.esg, calendar-years: 3}
