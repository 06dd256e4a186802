published: 2022-07-12
review-months: 24
deviations-per-quarter: 3
