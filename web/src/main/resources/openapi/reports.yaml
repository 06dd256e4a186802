tags:
  - {name: Reports, description: "PDF reports, in Russian or in English by Accept-Language."}
paths:
  /methodologies/{id}/report:
    post:
      tags: [Reports]
      operationId: reportOnTrialScore
      summary: The report on a trial score
      description: Takes a score request, which may also have the subject's name. The report says that it is not a rating.
      parameters:
        - {name: id, in: path, required: true, description: "bik, expert-ra, nkr or an operator's own.", schema: {type: string}, example: bik}
        - $ref: "#/components/parameters/Language"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              allOf:
                - $ref: "#/components/schemas/ScoreRequest"
                - type: object
                  properties:
                    name: {type: string, maxLength: 500}
            example: {name: An invented region, profile: region, answers: {population: 1200000, s.life.years: 74.2}}
      responses:
        "200": {$ref: "#/components/responses/Pdf"}
        default: {$ref: "#/components/responses/Problem"}
  /actions/{id}/report:
    get:
      tags: [Reports]
      operationId: reportOnRating
      summary: The report on a rating, as an action left it
      description: For analysts, the committee and administrators. It warns if the rating has since changed or lapsed.
      security: [{basic: []}, {bearer: []}]
      parameters:
        - {name: id, in: path, required: true, description: "The action's id.", schema: {type: integer, format: int64}, example: 1}
        - $ref: "#/components/parameters/Language"
      responses:
        "200": {$ref: "#/components/responses/Pdf"}
        default: {$ref: "#/components/responses/Problem"}
  /actions/{id}/public-report:
    get:
      tags: [Reports]
      operationId: publicReportOnRating
      summary: The one-page public report on a rating
      description: For any account. It holds no score, answer or signatory.
      security: [{basic: []}, {bearer: []}]
      parameters:
        - {name: id, in: path, required: true, description: "The action's id.", schema: {type: integer, format: int64}, example: 1}
        - $ref: "#/components/parameters/Language"
      responses:
        "200": {$ref: "#/components/responses/Pdf"}
        default: {$ref: "#/components/responses/Problem"}
components:
  responses:
    Pdf:
      description: The report.
      content:
        application/pdf:
          schema: {type: string, format: binary}
