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
              schema:
                type: object
                required: [rankings]
                properties:
                  rankings: {type: array, items: {$ref: "#/components/schemas/StoredRanking"}}
                  total: {type: integer, description: In the list of proposals.}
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
      responses: &one
        "200":
          description: The ranking.
          content: &ranking
            application/json:
              schema: {$ref: "#/components/schemas/StoredRanking"}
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
              allOf:
                - &input
                  anyOf:
                    - $ref: "#/components/schemas/ForbesRequest"
                    - $ref: "#/components/schemas/InfragreenRequest"
                - type: object
                  properties:
                    reason: {type: string, description: Published with the ranking. Needed to replace a published one.}
            example: {base: "2023", results: [{name: Вымышленный завод, source: "1", points: 80}]}
      responses:
        "201": {description: The pending ranking., content: *ranking}
        default: *problem
  /ranking-proposals:
    get:
      tags: *tags
      operationId: listRankingProposals
      summary: Proposed rankings
      description: &staff "For analyst, committee and admin, unless the account is limited to given entities."
      security: *account
      parameters:
        - {name: status, in: query, schema: &status {type: string, enum: [pending, approved, rejected, cancelled]}}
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
      responses: *one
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
              schema: *input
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
      responses: *one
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
components:
  schemas:
    StoredRanking:
      description: "A reader gets no author, proposedAt, closing or warnings. Only GET of one ranking gives results."
      type: object
      required: [id, methodology, year, status, edition, editionHash, total]
      properties:
        id: {type: integer, format: int64}
        methodology: {type: string}
        year: {type: integer}
        status: *status
        replaces: {type: integer, format: int64, nullable: true}
        replacedBy: {type: integer, format: int64, nullable: true}
        reason: {type: string, nullable: true}
        edition: {type: string}
        editionHash: {type: string}
        total: {type: integer, description: The number of results.}
        publishedAt: {type: string, format: date-time, nullable: true}
        author: {type: string}
        proposedAt: {type: string, format: date-time}
        closing:
          type: object
          nullable: true
          properties:
            by: {type: string}
            at: {type: string, format: date-time}
            reason: {type: string, nullable: true}
        warnings: {type: array, items: {$ref: "#/components/schemas/Warning"}}
        disclaimer: {type: string}
        results: {type: array, items: {$ref: "#/components/schemas/RankingLine"}}
    RankingLine:
      type: object
      required: [key, name, industry, score, rank, industryRank, entity, matchedBy]
      properties:
        key: {type: string}
        name: {type: string}
        industry: {type: string}
        score: {type: number}
        rank: {type: integer, nullable: true}
        industryRank: {type: integer, nullable: true}
        entity: {type: integer, format: int64, nullable: true}
        matchedBy: {type: string, nullable: true, description: inn or name.}
        grade: {type: string, description: Under forbes.}
        baseGrade: {type: string, description: Under forbes.}
        components: {type: object, additionalProperties: {type: number}, description: Under forbes.}
        citations: {type: integer, description: Under infragreen.}
        citationRank: {type: integer, nullable: true, description: Under infragreen.}
        missing: {type: array, items: {type: string}, description: In a proposal only.}
        warnings: {type: array, items: {$ref: "#/components/schemas/Warning"}, description: In a proposal only.}
    RankingPlace:
      allOf:
        - $ref: "#/components/schemas/RankingLine"
        - type: object
          required: [ranking, methodology, year]
          properties:
            ranking: {type: integer, format: int64}
            methodology: {type: string}
            year: {type: integer}
