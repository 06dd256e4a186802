tags:
  - {name: Published rankings, description: "A year's ranking is proposed whole, and published by a second person."}
paths:
  /rankings:
    get:
      tags: &tags [Published rankings]
      operationId: listPublishedRankings
      summary: The ranking that stands for each methodology and year
      security: &account [{basic: []}, {bearer: []}]
      parameters:
        - &language {$ref: "#/components/parameters/Language"}
      responses: &list
        "200":
          description: Rankings without their results, the latest first.
          content:
            application/json:
              schema: {$view: web.api.publication.PublishedRankingResource.StoredRankings}
        default: &problem {$ref: "#/components/responses/Problem"}
  /rankings/{methodology}/{year}:
    get:
      tags: *tags
      operationId: getPublishedRanking
      summary: A year's published ranking
      security: *account
      parameters:
        - &methodology {name: methodology, in: path, required: true, schema: {type: string, enum: [forbes, infragreen]}}
        - &year {name: year, in: path, required: true, schema: {type: integer, minimum: 2000}}
        - &offset {$ref: "#/components/parameters/RegisterOffset"}
        - &limit {$ref: "#/components/parameters/RegisterLimit"}
        - *language
      responses:
        "200":
          description: The ranking.
          content:
            application/json:
              schema: {$view: register.ranking.RankingPage}
        default: *problem
  /rankings/{methodology}/{year}/proposals:
    post:
      tags: *tags
      operationId: proposeRanking
      summary: Propose a year's ranking
      description: For analyst. The body is that of a request to rank.
      security: *account
      parameters:
        - *methodology
        - *year
        - &key {$ref: "#/components/parameters/IdempotencyKey"}
        - *language
      requestBody:
        required: true
        content:
          application/json:
            schema:
              oneOf:
                - title: ForbesProposal
                  allOf:
                    - $ref: "#/components/schemas/ForbesRequest"
                    - &withReason
                      type: object
                      properties:
                        reason: {type: string, description: Published with the ranking. Needed to replace a published one.}
                - title: InfragreenProposal
                  allOf:
                    - $ref: "#/components/schemas/InfragreenRequest"
                    - *withReason
            example: {base: "2023", results: [{name: Вымышленный завод, source: "1", points: 80}]}
      responses:
        "201":
          description: The pending ranking.
          content: &ranking
            application/json:
              schema: {$view: register.ranking.Ranking}
        default: *problem
  /ranking-proposals:
    get:
      tags: *tags
      operationId: listRankingProposals
      summary: Proposed rankings
      description: &staff "For analyst, committee and admin, unless the account is limited to given entities."
      security: *account
      parameters:
        - {name: status, in: query, schema:  {type: string, enum: [pending, approved, rejected, cancelled]}}
        - *offset
        - *limit
        - *language
      responses: *list
  /ranking-proposals/{id}:
    get:
      tags: *tags
      operationId: getRankingProposal
      summary: A proposed ranking, with its results and their warnings
      description: *staff
      security: *account
      parameters:
        - &id {name: id, in: path, required: true, schema: {type: integer, format: int64}}
        - *offset
        - *limit
        - *language
      responses:
        "200":
          description: The ranking.
          content:
            application/json:
              schema: {$view: register.ranking.RankingPage.ProposedRanking}
        default: *problem
  /ranking-proposals/{id}/input:
    get:
      tags: *tags
      operationId: getRankingInput
      summary: What was ranked
      description: *staff
      security: *account
      parameters: [*id, *language]
      responses:
        "200":
          description: The body of a request to rank.
          content:
            application/json:
              schema:
                title: StoredRankingInput
                oneOf:
                  - $ref: "#/components/schemas/ForbesRequest"
                  - $ref: "#/components/schemas/InfragreenRequest"
        default: *problem
  /ranking-proposals/{id}/approve:
    post:
      tags: *tags
      operationId: approveRanking
      summary: Publish a ranking, as a committee member who is not its author
      security: *account
      parameters: &closing [*id, *key, *language]
      requestBody: &reason
        content:
          application/json:
            schema: {$ref: "#/components/schemas/ProposalClosing"}
            example: {reason: Invented example}
      responses: &one
        "200": {description: The closed ranking., content: *ranking}
        default: *problem
  /ranking-proposals/{id}/reject:
    post:
      tags: *tags
      operationId: rejectRanking
      summary: Reject a ranking, as a committee member who is not its author
      security: *account
      parameters: *closing
      requestBody: *reason
      responses: *one
  /ranking-proposals/{id}/cancel:
    post:
      tags: *tags
      operationId: cancelRanking
      summary: Take back one's own pending ranking
      security: *account
      parameters: *closing
      requestBody: *reason
      responses: *one
