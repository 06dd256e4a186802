tags:
  - {name: Banks, description: "Look-up by identifier, portfolios and statistics. For every role."}
paths:
  /lookup:
    get:
      tags: [Banks]
      operationId: lookUp
      summary: A borrower's ratings, by exactly one identifier
      description: 404 if no entity has the identifier; 422 if it is not valid.
      security: &account [{basic: []}, {bearer: []}]
      parameters:
        - $ref: "#/components/parameters/Inn"
        - $ref: "#/components/parameters/Ogrn"
        - $ref: "#/components/parameters/Unp"
        - $ref: "#/components/parameters/Oktmo"
        - $ref: "#/components/parameters/Lei"
        - {name: methodology, in: query, description: "bik, expert-ra or nkr; all by default.", schema: {type: string}}
        - &asOf {name: asOf, in: query, description: Today by default., schema: {type: string, format: date}}
        - &language {$ref: "#/components/parameters/Language"}
      responses:
        "200":
          description: The entity and its ratings, which may be none.
          content:
            application/json:
              schema:
                type: object
                required: [asOf, entity, ratings]
                properties:
                  asOf: &date {type: string, format: date}
                  entity:
                    type: object
                    properties: &brief
                      id: {type: integer, format: int64}
                      kind: {$ref: "#/components/schemas/EntityKind"}
                      name: {type: string}
                  ratings: {type: array, items: {$ref: "#/components/schemas/Rating"}}
        default: &problem {$ref: "#/components/responses/Problem"}
  /portfolio:
    post:
      tags: [Banks]
      operationId: assessPortfolio
      summary: Each position's ratings, and the exposure by grade
      description: Nothing is stored. An identifier that is not valid marks its own row only.
      security: *account
      parameters: [*language]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [positions]
              properties:
                methodology: {type: string, description: "bik, expert-ra or nkr; all by default."}
                asOf: *date
                positions: {type: array, maxItems: 100000, items: {$ref: "#/components/schemas/Position"}}
            example:
              methodology: bik
              positions: [{key: invented-loan-1, inn: "0012345673", exposure: 1500000.50}]
      responses:
        "200":
          description: The sums, and the rows in the order given.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Portfolio"}
        default: *problem
  /statistics/{methodology}/distribution:
    get:
      tags: [Banks]
      operationId: getGradeDistribution
      summary: The distribution of grades on a day
      security: *account
      parameters:
        - $ref: "#/components/parameters/RatingMethodology"
        - *asOf
        - $ref: "#/components/parameters/EntityKind"
        - *language
      responses:
        "200":
          description: Counts over the whole scale, best first. A share is of the active ratings.
          content:
            application/json:
              schema:
                type: object
                properties:
                  methodology: {type: string}
                  asOf: *date
                  grades: {type: array, items: {$ref: "#/components/schemas/GradeCount"}}
                  active: {type: integer}
                  suspended: {type: integer}
                  expired: {type: integer}
                  withdrawn: {type: integer, description: On any ground but expiry.}
        default: *problem
  /statistics/{methodology}/transitions:
    get:
      tags: [Banks]
      operationId: getTransitionMatrix
      summary: The transition matrix between two days, with and without withdrawn ratings
      security: *account
      parameters:
        - $ref: "#/components/parameters/RatingMethodology"
        - {name: from, in: query, required: true, schema: *date}
        - {name: to, in: query, description: Today by default., schema: *date}
        - $ref: "#/components/parameters/EntityKind"
        - *language
      responses:
        "200":
          description: A row for each grade, with where its active ratings ended. Withdrawn includes expired.
          content:
            application/json:
              schema:
                type: object
                properties:
                  methodology: {type: string}
                  from: *date
                  to: *date
                  rows:
                    type: array
                    items:
                      type: object
                      properties:
                        grade: {type: string}
                        count: {type: integer}
                        grades: {type: array, items: {$ref: "#/components/schemas/GradeCount"}}
                        suspended: {$ref: "#/components/schemas/GradeCount"}
                        withdrawn: {$ref: "#/components/schemas/GradeCount"}
        default: *problem
components:
  schemas:
    Position:
      description: A row with exactly one identifier.
      allOf:
        - $ref: "#/components/schemas/EntityIdentifiers"
        - type: object
          properties:
            key: {type: string, nullable: true, maxLength: 200, description: The bank's own reference.}
            exposure: {type: number, nullable: true, minimum: 0}
    Exposure:
      type: object
      required: [count, exposure]
      properties:
        grade: {type: string, description: In the list of grades.}
        count: {type: integer}
        exposure: {type: number}
    Portfolio:
      type: object
      required: [asOf, total, withoutExposure, breakdowns, positions]
      properties:
        asOf: *date
        total: &sum {$ref: "#/components/schemas/Exposure"}
        withoutExposure: {type: integer}
        breakdowns:
          type: array
          items:
            type: object
            properties:
              methodology: {type: string}
              disclaimer: {type: string}
              grades: {type: array, items: *sum}
              rated: *sum
              suspended: *sum
              expired: *sum
              withdrawn: *sum
              unrated: *sum
              unknown: *sum
              invalid: *sum
        positions:
          type: array
          items:
            allOf:
              - $ref: "#/components/schemas/Position"
              - type: object
                properties:
                  entity: {type: object, nullable: true, properties: *brief}
                  standing:
                    description: By methodology.
                    type: object
                    additionalProperties: {type: string, enum: [rated, suspended, expired, withdrawn, unrated, unknown, invalid]}
                  ratings:
                    type: array
                    items:
                      allOf:
                        - $ref: "#/components/schemas/RatingState"
                        - {type: object, properties: {methodology: {type: string}}}
                  errors: {type: array, items: {$ref: "#/components/schemas/Fault"}}
    GradeCount:
      type: object
      required: [count, share]
      properties:
        grade: {type: string}
        count: {type: integer}
        share: {type: number, nullable: true, description: "From 0 to 1, to six places; null if there is nothing to divide by."}
        shareWithoutWithdrawn: {type: number, nullable: true, description: In a transition matrix.}
