tags:
  - {name: Scoring, description: Trial scores. Nothing is stored.}
paths:
  /methodologies/{id}/score:
    post:
      tags: [Scoring]
      operationId: score
      summary: Score a subject, or a table of subjects, under a scorecard
      parameters:
        - name: id
          in: path
          required: true
          description: bik, expert-ra, nkr or an operator's own.
          schema: {type: string}
          examples:
            bik: {value: bik}
            nkr: {value: nkr}
        - name: profile
          in: query
          description: The profile, where the body gives none.
          schema: {type: string}
        - $ref: "#/components/parameters/Trace"
        - $ref: "#/components/parameters/Language"
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/ScoreRequest"}
            examples:
              bik:
                summary: An invented region under bik, partly answered
                value:
                  profile: region
                  asOf: "2026-03-01"
                  answers:
                    population: 1200000
                    e.air.emissions-tonnes: 102000
                    s.life.years: 74.2
                    correction.social: -0.8
                  reasons:
                    correction.social: "Invented example: a dispute over wage arrears in 2025."
              nkr:
                summary: An invented government under nkr
                value:
                  profile: government
                  asOf: "2026-03-01"
                  answers:
                    e.spending: steady-improvement
                    e.green-procurement: true
                    s.access: some-lack
                    s.invests-in-infrastructure: true
                    g.compliance: compliant
                    g.digital-services: true
      responses:
        "200":
          description: The grade, and how it came about.
          content:
            application/json:
              schema:
                title: ScoreReply
                oneOf:
                  - $ref: "#/components/schemas/ScoreResult"
                  - $ref: "#/components/schemas/TableResults"
        default: {$ref: "#/components/responses/Problem"}
components:
  parameters:
    Trace:
      name: trace
      in: query
      description: False leaves the trace out. For a table of subjects it is false by default.
      schema: {type: boolean, default: true}
  schemas:
    Answer:
      description: "A boolean, an exact number, an option's id, a date, a text or a list of options' ids; null is unanswered."
      nullable: true
    Answers:
      description: Answers by question id.
      type: object
      maxProperties: 1000
      additionalProperties: {$ref: "#/components/schemas/Answer"}
    Reasons:
      description: Why an answer is what it is, by question id.
      type: object
      additionalProperties: {type: string, nullable: true, maxLength: 4000}
    Borrowed:
      description: The larger territory whose statistic an answer is, by question id.
      type: object
      additionalProperties: {type: string, nullable: true, maxLength: 500}
    ScoreRequest:
      type: object
      properties:
        profile: {type: string, description: "Required, here or in the query."}
        asOf: {type: string, format: date, description: Today by default.}
        answers: {$ref: "#/components/schemas/Answers"}
        reasons: {$ref: "#/components/schemas/Reasons"}
        borrowed: {$ref: "#/components/schemas/Borrowed"}
    ScoreResult:
      allOf:
        - $ref: "#/components/schemas/Provenance"
        - $ref: "#/components/schemas/SubjectResult"
    Provenance:
      description: What a result was calculated under, and the notices to show with it.
      type: object
      required: [methodology, edition, editionHash, disclaimer, caveat]
      properties:
        methodology: {type: string}
        edition: {type: string}
        editionHash: {type: string}
        disclaimer: {type: string}
        caveat: {type: string, nullable: true}
    SubjectResult:
      description: baseGrade, score, exactScore and components are null when a trigger graded an incomplete questionnaire.
      type: object
      required: [profile, asOf, grade, gradeLabel, baseGrade, triggered, score, exactScore, components, missing, warnings, rulings]
      properties:
        profile: {type: string}
        asOf: {type: string, format: date}
        grade: {type: string, description: The final grade.}
        gradeLabel: {type: string}
        baseGrade: {type: string, nullable: true, description: The grade that the score alone gives.}
        triggered: {type: boolean, description: Whether an incident decided the grade.}
        score: {type: number, nullable: true, description: "To six places, and always within the range of baseGrade."}
        exactScore: {type: string, nullable: true, description: "A whole number or a fraction, such as 261/4."}
        components: {$ref: "#/components/schemas/Components"}
        missing:
          type: array
          description: The unanswered questions that were scored as their worst answer.
          items: {type: string}
        coverage: {$view: scoring.question.Coverage}
        warnings: {type: array, items: {$view: scoring.Warning}}
        rulings: {type: array, items: {$ref: "#/components/schemas/UsedRuling"}}
        trace: {$ref: "#/components/schemas/Trace"}
    Components:
      type: object
      nullable: true
      required: [E, S, G]
      properties:
        E: {type: number}
        S: {type: number}
        G: {type: number}
    UsedRuling:
      type: object
      required: [id, assumed, decision]
      properties:
        id: {type: string}
        assumed: {type: boolean, description: Whether it supplies a figure or name that the agency has not published.}
        decision: {type: string}
    Trace:
      type: object
      required: [score, grading]
      properties:
        score: {$ref: "#/components/schemas/TraceStep"}
        grading: {type: array, items: {$ref: "#/components/schemas/GradeStep"}}
    TraceStep:
      description: One step of the calculation. The contributions of its steps add up to its own. Null only at the root, with no score.
      type: object
      nullable: true
      required: [id, kind, label, clause, inputs, matches, level, value, exactValue, weight, contribution, rulings, steps]
      properties:
        id: {type: string}
        kind: {type: string, description: "The kind of rule, or base, adjustments or caps for the stages of one factor."}
        label: {type: string}
        clause: {type: string, description: Where the published text says so.}
        inputs: {type: array, items: {$ref: "#/components/schemas/TraceInput"}}
        matches: {type: array, items: {$ref: "#/components/schemas/Match"}}
        level:
          type: object
          nullable: true
          required: [id, label]
          properties:
            id: {type: string}
            label: {type: string}
        value: {type: number, nullable: true, description: "Null if the step does not apply; for adjustments and caps, the change made."}
        exactValue: {type: string, nullable: true}
        weight: {type: number, description: "Its share of the whole score, in per cent."}
        contribution: {type: number, description: What it adds to the score.}
        rulings: {$ref: "#/components/schemas/Ids"}
        steps: {type: array, items: {$ref: "#/components/schemas/TraceStep"}}
    TraceInput:
      type: object
      required: [id, label, state, value, text, unit, reason, borrowedFrom]
      properties:
        id: {type: string}
        label: {type: string}
        state: {type: string, enum: [given, default, derived, unanswered, ignored]}
        value: {$ref: "#/components/schemas/Answer"}
        text: {type: string, description: The value in words.}
        unit: {type: string, nullable: true}
        reason: {type: string, nullable: true}
        borrowedFrom: {type: string, nullable: true}
    Match:
      description: A band, item or cap that a step tested.
      type: object
      required: [kind, text, questions, met, value]
      properties:
        kind: {type: string, description: "option, band, shift, item, sum, line, cell, cap, limit or note."}
        text: {type: string}
        questions: {$ref: "#/components/schemas/Ids"}
        met: {type: boolean, description: "Whether it held; for a cap, whether it decided the value."}
        value: {type: number, nullable: true}
    GradeStep:
      description: One step from the score to the final grade.
      type: object
      required: [id, label, clause, inputs, explanation, from, to, rulings]
      properties:
        id: {type: string}
        label: {type: string}
        clause: {type: string}
        inputs: {type: array, items: {$ref: "#/components/schemas/TraceInput"}}
        explanation: {type: string}
        from: {type: string, nullable: true}
        to: {type: string}
        rulings: {$ref: "#/components/schemas/Ids"}
