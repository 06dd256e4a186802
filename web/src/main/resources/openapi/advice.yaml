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
  /actions/{id}/advice:
    get:
      tags: [Advice]
      operationId: adviseOnRating
      summary: "Advice on a stored rating"
      description: "For analyst, committee and admin, within the account's entities. It uses the assessment's own edition and date."
      security: [{basic: []}, {bearer: []}]
      parameters:
        - {name: id, in: path, required: true, description: "The action's id.", schema: {type: integer, format: int64}, example: 1}
        - {name: target, in: query, description: "The next grade up by default.", schema: {type: string}}
        - {name: locked, in: query, description: "Questions that no path may change, separated by commas.", schema: {type: string}}
        - {name: prefer, in: query, description: "What makes a path better.", schema: {$ref: "#/components/schemas/AdvicePreference"}}
        - $ref: "#/components/parameters/Language"
      responses:
        "200":
          description: "The advice."
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Advice"}
        default: {$ref: "#/components/responses/Problem"}
  /comparison:
    get:
      tags: [Advice]
      operationId: compareRatings
      summary: "Compare two stored ratings"
      description: "For analyst, committee and admin, within the account's entities. Each side is recomputed under its own edition. If the editions differ, causes tells their effect from that of the answers."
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
    ScorecardId: {name: id, in: path, required: true, description: "bik, expert-ra, nkr or an operator's own.", schema: {type: string}, example: bik}
  schemas:
    AdviceRequest:
      description: "A score request, and what its subject is after."
      allOf:
        - $ref: "#/components/schemas/ScoreRequest"
        - type: object
          properties:
            target: {type: string, description: "The next grade up by default."}
            locked: {type: array, items: {type: string}, description: "Questions that no path may change."}
            costs: {type: object, additionalProperties: {type: number, minimum: 0, nullable: true}, description: "By question id. Any other change is priced by prefer."}
            prefer: {$ref: "#/components/schemas/AdvicePreference"}
    AdvicePreference:
      type: string
      enum: [fewest-changes, practical]
      description: "With fewest-changes, the default, each change costs 1. practical prefers decisions and small steps, and gives paths that share little."
    Advice:
      allOf:
        - $ref: "#/components/schemas/Provenance"
        - $view: advice.Advice
        - type: object
          required: [current]
          properties:
            current: {anyOf: [{$ref: "#/components/schemas/SubjectResult"}, {type: object, nullable: true, enum: [null]}]}
    Comparison:
      allOf:
        - $view: advice.Comparison
        - type: object
          required: [before, after]
          properties:
            before: {$ref: "#/components/schemas/ScoreResult"}
            after: {$ref: "#/components/schemas/ScoreResult"}
    ComparisonRequest:
      description: "Two questionnaires. They may differ in profile and date."
      type: object
      required: [before, after]
      properties:
        before: {$ref: "#/components/schemas/ScoreRequest"}
        after: {$ref: "#/components/schemas/ScoreRequest"}
    RatingComparison:
      description: "A comparison, with the actions that it is of."
      allOf:
        - $ref: "#/components/schemas/Comparison"
        - type: object
          required: [beforeAction, afterAction]
          properties:
            beforeAction: {$view: register.action.PublishedAction}
            afterAction: {$view: register.action.PublishedAction}
            causes: {$view: register.comparison.Causes, nullable: true}
