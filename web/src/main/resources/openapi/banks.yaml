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
        - {name: methodology, in: query, description: "bik, expert-ra, nkr or an operator's own; all by default.", schema: {type: string}}
        - &asOf {name: asOf, in: query, description: Today by default., schema: {type: string, format: date}}
        - &language {$ref: "#/components/parameters/Language"}
      responses:
        "200":
          description: The entity and its ratings, which may be none.
          content:
            application/json:
              schema: {$view: register.portfolio.Borrower}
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
                methodology: {type: string, description: "bik, expert-ra, nkr or an operator's own; all by default."}
                asOf: &date {type: string, format: date}
                withQualifications: {type: boolean, description: "Adds what qualifies each active or suspended grade, for up to 10,000 of them."}
                positions: {type: array, maxItems: 100000, items: {$ref: "#/components/schemas/Position"}}
            example:
              methodology: bik
              positions: [{key: invented-loan-1, inn: "0012345673", exposure: 1500000.50}]
      responses:
        "200":
          description: The sums, and the rows in the order given.
          content:
            application/json:
              schema: {$view: register.portfolio.Portfolio}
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
              schema: {$view: register.statistics.Distribution}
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
              schema: {$view: register.statistics.Transitions}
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
