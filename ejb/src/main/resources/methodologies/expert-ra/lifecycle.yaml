published: 2019-12-24
watch-grade: ESG-W
