tags:
  - {name: Advice, description: "How sure a grade is, and what would change it."}
paths:
  /methodologies/{id}/advice:
    post:
      tags: [Advice]
      operationId: advise
      summary: "Advice on a questionnaire"
      description: "Required answers may be missing: that makes a draft. Nothing is stored."
      parameters:
        - $ref: "#/components/parameters/ScorecardId"
        - {name: profile, in: query, description: "The profile, where the body gives none.", schema: {type: string}}
        - $ref: "#/components/parameters/Language"
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/AdviceRequest"}
            example:
              profile: region
              answers: {population: 1200000, s.life.years: 74.2}
              target: B.esg
              locked: [s.life.years]
      responses:
        "200":
          description: "The advice."
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Advice"}
        default: {$ref: "#/components/responses/Problem"}
  /methodologies/{id}/compare:
    post:
      tags: [Advice]
      operationId: compare
      summary: "Compare two questionnaires"
      description: "The id of a fault starts with its side: before.population. Nothing is stored."
      parameters:
        - $ref: "#/components/parameters/ScorecardId"
        - {name: profile, in: query, description: "The profile, where the body gives none.", schema: {type: string}}
        - $ref: "#/components/parameters/Language"
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/ComparisonRequest"}
            example:
              before: {profile: region, answers: {population: 1200000, s.life.years: 66}}
              after: {profile: region, answers: {population: 1200000, s.life.years: 74.2}}
      responses:
        "200":
          description: "The change in score, attributed to factors."
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Comparison"}
        default: {$ref: "#/components/responses/Problem"}
  /comparison:
    get:
      tags: [Advice]
      operationId: compareRatings
      summary: "Compare two stored ratings"
      description: "For analyst, committee and admin, within the account's entities. Each side is recomputed under its own edition."
      security: [{basic: []}, {bearer: []}]
      parameters:
        - {name: before, in: query, required: true, description: "An action's id.", schema: {type: integer, format: int64}}
        - {name: after, in: query, required: true, description: "An action's id, under the same methodology.", schema: {type: integer, format: int64}}
        - $ref: "#/components/parameters/Language"
      responses:
        "200":
          description: "The two actions, and the comparison of their assessments."
          content:
            application/json:
              schema: {$ref: "#/components/schemas/RatingComparison"}
        default: {$ref: "#/components/responses/Problem"}
components:
  parameters:
    ScorecardId: {name: id, in: path, required: true, description: "bik, expert-ra or nkr.", schema: {type: string}, example: bik}
  schemas:
    AdviceRequest:
      description: "A score request, and what its subject is after."
      allOf:
        - $ref: "#/components/schemas/ScoreRequest"
        - type: object
          properties:
            target: {type: string, description: "The next grade up by default."}
            locked: {type: array, items: {type: string}, description: "Questions that no path may change."}
            costs: {type: object, additionalProperties: {type: number, minimum: 0, nullable: true}, description: "By question id. Any other change costs 1."}
    Advice:
      description: "current and wayDown are null for a draft. ceiling is the most that changes can give, if that falls short."
      allOf:
        - $ref: "#/components/schemas/Provenance"
        - type: object
          required: [profile, asOf, draft, notice, current, warnings, range, target, status, statusMessage, paths, ceiling, wayDown, restsOnAssumptions, assumptions]
          properties:
            profile: {type: string}
            asOf: {type: string, format: date}
            draft: {type: boolean, description: "Whether required answers are missing."}
            notice: {type: string, nullable: true, description: "Says that a draft is not a rating."}
            current: {anyOf: [{$ref: "#/components/schemas/SubjectResult"}, {type: object, nullable: true, enum: [null]}]}
            warnings: {type: array, items: {$ref: "#/components/schemas/Warning"}}
            range: {$ref: "#/components/schemas/OpenRange"}
            target: {type: string, nullable: true}
            status: {type: string, enum: [reachable, already-reached, out-of-reach, triggered, draft]}
            statusMessage: {type: string}
            paths: {type: array, items: {$ref: "#/components/schemas/GradePath"}, description: "The cheapest first, which without costs is the shortest."}
            ceiling: {anyOf: [{$ref: "#/components/schemas/GradedScore"}, {type: object, nullable: true, enum: [null]}]}
            wayDown: {anyOf: [{$ref: "#/components/schemas/WayDown"}, {type: object, nullable: true, enum: [null]}]}
            restsOnAssumptions: {type: boolean, description: "Whether another plausible reading would give another grade."}
            assumptions: {type: array, items: {$ref: "#/components/schemas/Assumption"}}
    GradedScore:
      description: "A score, and the final grade that goes with it."
      type: object
      required: [score, exactScore, grade]
      properties:
        score: {type: number}
        exactScore: {type: string}
        grade: {type: string}
    OpenRange:
      description: "Where the questionnaire can end."
      type: object
      required: [worst, best, open]
      properties:
        worst: {$ref: "#/components/schemas/RangeEnd"}
        best: {$ref: "#/components/schemas/RangeEnd"}
        open: {type: array, items: {$ref: "#/components/schemas/OpenQuestion"}, description: "The weightiest first."}
    RangeEnd:
      description: "One end, with answers to the open questions that reach it."
      allOf:
        - $ref: "#/components/schemas/GradedScore"
        - type: object
          required: [answers]
          properties:
            answers: {$ref: "#/components/schemas/Answers"}
    OpenQuestion:
      description: "An unanswered question."
      type: object
      required: [id, label, swing]
      properties:
        id: {type: string}
        label: {type: string}
        swing: {type: number, description: "How far its answer alone can move the score."}
    GradePath:
      description: "Changes that together reach the target."
      type: object
      required: [changes, steps, cost, result]
      properties:
        changes: {$ref: "#/components/schemas/Answers"}
        steps: {type: array, items: {$ref: "#/components/schemas/AdvisedChange"}, description: "The same changes, explained."}
        cost: {type: number}
        result: {$ref: "#/components/schemas/GradedScore"}
    AdvisedChange:
      description: "One answer, changed. The threshold is the edge that a number has to pass."
      type: object
      required: [id, label, unit, from, to, threshold, text]
      properties:
        id: {type: string}
        label: {type: string}
        unit: {type: string, nullable: true}
        from: {$ref: "#/components/schemas/Answer"}
        to: {$ref: "#/components/schemas/Answer"}
        threshold: {$ref: "#/components/schemas/Range"}
        text: {type: string, description: "The change in words."}
    WayDown:
      description: "The grade below, and the scores that give it or worse."
      type: object
      required: [grade, losingScores, distance, risks]
      properties:
        grade: {type: string}
        losingScores: {$ref: "#/components/schemas/Range"}
        distance: {type: number}
        risks: {type: array, items: {$ref: "#/components/schemas/GradeRisk"}}
    GradeRisk:
      description: "A single answer that would lose the grade, at its mildest."
      type: object
      required: [change, result]
      properties:
        change: {$ref: "#/components/schemas/AdvisedChange"}
        result: {$ref: "#/components/schemas/GradedScore"}
    Assumption:
      description: "A ruling whose figures are assumed."
      type: object
      required: [ruling, decision, changesGrade, alternatives]
      properties:
        ruling: {type: string}
        decision: {type: string}
        changesGrade: {type: boolean}
        alternatives: {type: array, items: {$ref: "#/components/schemas/OtherReading"}}
    OtherReading:
      description: "The result is null if this reading would refuse the answers."
      type: object
      required: [label, result, changesGrade]
      properties:
        label: {type: string}
        result: {anyOf: [{$ref: "#/components/schemas/GradedScore"}, {type: object, nullable: true, enum: [null]}]}
        changesGrade: {type: boolean}
    ComparisonRequest:
      description: "Two questionnaires. They may differ in profile and date."
      type: object
      required: [before, after]
      properties:
        before: {$ref: "#/components/schemas/ScoreRequest"}
        after: {$ref: "#/components/schemas/ScoreRequest"}
    Comparison:
      description: "The exact changes of the factors add up to that of the score."
      type: object
      required: [before, after, change, exactChange, factors, gradingAnswers]
      properties:
        before: {$ref: "#/components/schemas/ScoreResult"}
        after: {$ref: "#/components/schemas/ScoreResult"}
        change: {type: number}
        exactChange: {type: string}
        factors: {type: array, items: {$ref: "#/components/schemas/ComparedFactor"}, description: "Those that differ, the largest change first."}
        gradingAnswers: {type: array, items: {$ref: "#/components/schemas/AnswerDifference"}, description: "Corrections, shifts and triggers: they move only the grade."}
    ComparedFactor:
      description: "What a factor adds to the score on each side."
      type: object
      required: [id, label, before, after, change, exactChange, answers]
      properties:
        id: {type: string}
        label: {type: string}
        before: {type: number}
        after: {type: number}
        change: {type: number}
        exactChange: {type: string}
        answers: {type: array, items: {$ref: "#/components/schemas/AnswerDifference"}}
    AnswerDifference:
      description: "An answer that is not the same on both sides."
      type: object
      required: [id, label, before, after]
      properties:
        id: {type: string}
        label: {type: string}
        before: {$ref: "#/components/schemas/Answer"}
        after: {$ref: "#/components/schemas/Answer"}
    RatingComparison:
      description: "A comparison, with the actions that it is of."
      allOf:
        - $ref: "#/components/schemas/Comparison"
        - type: object
          required: [beforeAction, afterAction]
          properties:
            beforeAction: {$view: register.action.PublishedAction}
            afterAction: {$view: register.action.PublishedAction}
