published: 2020-12-31
suspension: true
deviations-per-quarter: 3
