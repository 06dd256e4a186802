# Support and stress come first, in the agency's Java.
- group: triggers
  incident:
    gives: {responsibility-open: ESG-W, other: ESG-V}
    needs-score: false
