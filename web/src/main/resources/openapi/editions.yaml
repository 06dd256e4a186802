tags:
  - {name: Editions, description: "An operator's own scorecards and editions, approved by a second person."}
paths:
  /methodologies/{id}/editions:
    get:
      tags: [Editions]
      operationId: listEditions
      summary: "The built-in and approved editions"
      description: "For any account."
      security: [{basic: []}, {bearer: []}]
      parameters:
        - $ref: "#/components/parameters/ScorecardId"
        - $ref: "#/components/parameters/Language"
      responses:
        "200":
          description: "In the order in which they take effect."
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Editions"}
        default: {$ref: "#/components/responses/Problem"}
  /methodologies/{id}/editions/{name}/definition:
    get:
      tags: [Editions]
      operationId: getEditionDefinition
      summary: "Download an edition"
      description: "For any account."
      security: [{basic: []}, {bearer: []}]
      parameters:
        - $ref: "#/components/parameters/ScorecardId"
        - {name: name, in: path, required: true, schema: {type: string}, example: "2022-07-12"}
        - $ref: "#/components/parameters/Language"
      responses:
        "200":
          description: "The YAML."
          content:
            application/yaml:
              schema: {type: string}
        default: {$ref: "#/components/responses/Problem"}
  /edition-proposals:
    post:
      tags: [Editions]
      operationId: proposeEdition
      summary: "Propose an edition, or a new methodology"
      description: "For admin and analyst. Send the YAML as the body with the other fields in the query, or all four as JSON."
      security: [{basic: []}, {bearer: []}]
      parameters:
        - {name: methodology, in: query, description: "With a YAML body.", schema: {type: string}}
        - {name: effectiveFrom, in: query, description: "With a YAML body.", schema: {type: string, format: date}}
        - {name: reason, in: query, description: "With a YAML body.", schema: {type: string}}
        - $ref: "#/components/parameters/IdempotencyKey"
        - $ref: "#/components/parameters/Language"
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/EditionRequest"}
          application/yaml:
            schema: {type: string}
      responses:
        "201":
          description: "The proposal."
          content:
            application/json:
              schema: {$view: register.edition.EditionProposal}
        default: {$ref: "#/components/responses/Problem"}
    get:
      tags: [Editions]
      operationId: listEditionProposals
      summary: "List proposed editions"
      description: "For analyst, committee and admin."
      security: [{basic: []}, {bearer: []}]
      parameters:
        - {name: methodology, in: query, description: "A scorecard's id.", schema: {type: string}}
        - {name: status, in: query, description: "Any by default.", schema: {type: string, enum: [pending, approved, rejected, cancelled]}}
        - $ref: "#/components/parameters/RegisterOffset"
        - $ref: "#/components/parameters/RegisterLimit"
        - $ref: "#/components/parameters/Language"
      responses:
        "200":
          description: "A page, newest first."
          content:
            application/json:
              schema: {$view: web.api.edition.EditionProposalResource.EditionProposals}
        default: {$ref: "#/components/responses/Problem"}
  /edition-proposals/{id}:
    get:
      tags: [Editions]
      operationId: getEditionProposal
      summary: "A proposed edition"
      description: "For analyst, committee and admin."
      security: [{basic: []}, {bearer: []}]
      parameters:
        - $ref: "#/components/parameters/EditionProposalId"
        - $ref: "#/components/parameters/Language"
      responses:
        "200":
          description: "The proposal."
          content:
            application/json:
              schema: {$view: register.edition.EditionProposal}
        default: {$ref: "#/components/responses/Problem"}
  /edition-proposals/{id}/definition:
    get:
      tags: [Editions]
      operationId: getProposedDefinition
      summary: "Download a proposed edition"
      description: "For analyst, committee and admin."
      security: [{basic: []}, {bearer: []}]
      parameters:
        - $ref: "#/components/parameters/EditionProposalId"
        - $ref: "#/components/parameters/Language"
      responses:
        "200":
          description: "The YAML."
          content:
            application/yaml:
              schema: {type: string}
        default: {$ref: "#/components/responses/Problem"}
  /edition-proposals/{id}/changes:
    get:
      tags: [Editions]
      operationId: getEditionChanges
      summary: "What a proposed edition changes, in words"
      description: "For analyst, committee and admin. It is compared with the edition in force just before it."
      security: [{basic: []}, {bearer: []}]
      parameters:
        - $ref: "#/components/parameters/EditionProposalId"
        - $ref: "#/components/parameters/Language"
      responses:
        "200":
          description: "The differences."
          content:
            application/json:
              schema: {$view: register.edition.EditionChanges}
        default: {$ref: "#/components/responses/Problem"}
  /edition-proposals/check:
    post:
      tags: [Editions]
      operationId: checkDefinition
      summary: "Check a definition and try it on the live ratings"
      description: "For analyst, committee and admin. Nothing is stored."
      security: [{basic: []}, {bearer: []}]
      parameters:
        - {name: methodology, in: query, description: "The definition's own id by default.", schema: {type: string}}
        - {name: after, in: query, description: "The next of the page before.", schema: {type: integer, format: int64}}
        - $ref: "#/components/parameters/RegisterLimit"
        - $ref: "#/components/parameters/Language"
      requestBody:
        required: true
        content:
          application/yaml:
            schema: {type: string}
      responses:
        "200":
          description: "What it changes, and its impact."
          content:
            application/json:
              schema: {$ref: "#/components/schemas/EditionTrial"}
        default: {$ref: "#/components/responses/Problem"}
  /definition-schema:
    get:
      tags: [Editions]
      operationId: getDefinitionSchema
      summary: "The JSON Schema of a definition"
      description: "With it, an editor completes and checks the YAML."
      responses:
        "200":
          description: "A schema of draft 7."
          content:
            application/json:
              schema: {type: object, additionalProperties: {}}
        default: {$ref: "#/components/responses/Problem"}
  /edition-proposals/{id}/impact:
    get:
      tags: [Editions]
      operationId: getEditionImpact
      summary: "Try an edition on every live rating"
      description: "For analyst, committee and admin. No rating changes."
      security: [{basic: []}, {bearer: []}]
      parameters:
        - $ref: "#/components/parameters/EditionProposalId"
        - {name: after, in: query, description: "The next of the page before.", schema: {type: integer, format: int64}}
        - $ref: "#/components/parameters/RegisterLimit"
        - $ref: "#/components/parameters/Language"
      responses:
        "200":
          description: "Counts over all live ratings, and a page of those affected."
          content:
            application/json:
              schema: {$ref: "#/components/schemas/EditionImpact"}
        default: {$ref: "#/components/responses/Problem"}
  /edition-proposals/{id}/approve:
    post:
      tags: [Editions]
      operationId: approveEdition
      summary: "Approve a proposed edition"
      description: "For a committee member who is not its author. 409 if it is closed or its date has passed."
      security: [{basic: []}, {bearer: []}]
      parameters:
        - $ref: "#/components/parameters/EditionProposalId"
        - $ref: "#/components/parameters/IdempotencyKey"
        - $ref: "#/components/parameters/Language"
      requestBody:
        required: false
        content:
          application/json:
            schema: {$ref: "#/components/schemas/ProposalClosing"}
      responses:
        "200":
          description: "The closed proposal."
          content:
            application/json:
              schema: {$view: register.edition.EditionProposal}
        default: {$ref: "#/components/responses/Problem"}
  /edition-proposals/{id}/reject:
    post:
      tags: [Editions]
      operationId: rejectEdition
      summary: "Reject a proposed edition"
      description: "For a committee member who is not its author."
      security: [{basic: []}, {bearer: []}]
      parameters:
        - $ref: "#/components/parameters/EditionProposalId"
        - $ref: "#/components/parameters/IdempotencyKey"
        - $ref: "#/components/parameters/Language"
      requestBody:
        required: false
        content:
          application/json:
            schema: {$ref: "#/components/schemas/ProposalClosing"}
      responses:
        "200":
          description: "The closed proposal."
          content:
            application/json:
              schema: {$view: register.edition.EditionProposal}
        default: {$ref: "#/components/responses/Problem"}
  /edition-proposals/{id}/cancel:
    post:
      tags: [Editions]
      operationId: cancelEdition
      summary: "Cancel a proposed edition"
      description: "For its author."
      security: [{basic: []}, {bearer: []}]
      parameters:
        - $ref: "#/components/parameters/EditionProposalId"
        - $ref: "#/components/parameters/IdempotencyKey"
        - $ref: "#/components/parameters/Language"
      requestBody:
        required: false
        content:
          application/json:
            schema: {$ref: "#/components/schemas/ProposalClosing"}
      responses:
        "200":
          description: "The closed proposal."
          content:
            application/json:
              schema: {$view: register.edition.EditionProposal}
        default: {$ref: "#/components/responses/Problem"}
components:
  parameters:
    EditionProposalId: {name: id, in: path, required: true, schema: {type: integer, format: int64}}
  schemas:
    Editions:
      description: "The released editions of a scorecard."
      type: object
      required: [editions]
      properties:
        editions: {type: array, items: {$ref: "#/components/schemas/ReleasedEdition"}}
    ReleasedEdition:
      description: "effectiveFrom and proposal are null for the built-in one."
      type: object
      required: [edition, editionHash, builtIn, effectiveFrom, proposal, inForce]
      properties:
        edition: {type: string}
        editionHash: {type: string}
        builtIn: {type: boolean}
        effectiveFrom: {type: string, format: date, nullable: true}
        proposal: {type: integer, format: int64, nullable: true}
        inForce: {type: boolean, description: "Whether it is in force today."}
    EditionRequest:
      description: "A new edition."
      type: object
      required: [methodology, definition, effectiveFrom, reason]
      properties:
        methodology: {type: string, description: "A new id, which the definition gives too, starts a methodology."}
        definition: {type: string, description: "The YAML. Its edition key must give a new name."}
        effectiveFrom: {type: string, format: date, description: "Today or later."}
        reason: {type: string, description: "Where its parameters come from."}
    EditionImpact:
      description: "What an edition would make of the live ratings."
      type: object
      required: [proposal, checked, counts, ratings, next]
      properties:
        proposal: {$view: register.edition.EditionProposal}
        checked: {type: integer, format: int64}
        counts: {$ref: "#/components/schemas/ImpactCounts"}
        ratings: {type: array, items: {$ref: "#/components/schemas/AffectedRating"}}
        next: {type: integer, format: int64, nullable: true, description: "Null on the last page."}
    EditionTrial:
      description: "A definition that has passed every check, against the edition in force."
      type: object
      required: [methodology, edition, editionHash, changes, checked, counts, ratings, next]
      properties:
        methodology: {type: string}
        edition: {type: string}
        editionHash: {type: string}
        changes: {$view: register.edition.EditionChanges}
        checked: {type: integer, format: int64}
        counts: {$ref: "#/components/schemas/ImpactCounts"}
        ratings: {type: array, items: {$ref: "#/components/schemas/AffectedRating"}}
        next: {type: integer, format: int64, nullable: true, description: "Null on the last page."}
    ImpactCounts:
      description: "Live ratings by effect."
      type: object
      required: [unchanged, up, down, changed, refused]
      properties:
        unchanged: {type: integer, format: int64}
        up: {type: integer, format: int64}
        down: {type: integer, format: int64}
        changed: {type: integer, format: int64, description: "To or from a grade with no place in the order."}
        refused: {type: integer, format: int64}
    AffectedRating:
      description: "after is null if the edition refuses the answers, and errors says why."
      type: object
      required: [entity, name, action, rating, effect, before, after, errors]
      properties:
        entity: {type: integer, format: int64}
        name: {type: string}
        action: {type: integer, format: int64, description: "The action that holds the assessment."}
        rating: {$view: register.rating.RatingState}
        effect: {type: string, enum: [up, down, changed, refused]}
        before: {$ref: "#/components/schemas/EditionOutcome"}
        after: {anyOf: [{$ref: "#/components/schemas/EditionOutcome"}, {type: object, nullable: true, enum: [null]}]}
        errors: {type: array, items: {$ref: "#/components/schemas/Fault"}}
    EditionOutcome:
      description: "What the stored answers score under one edition."
      type: object
      required: [edition, grade, score]
      properties:
        edition: {type: string}
        grade: {type: string}
        score: {type: number, nullable: true}
