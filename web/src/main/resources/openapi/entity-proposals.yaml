paths:
  /entity-proposals:
    post:
      tags: [Entities]
      operationId: proposeEntityChange
      summary: Propose that an entity is a duplicate, or is not, or ask again to confirm its identifiers
      description: For admin and analyst. 409 if the entities' state is against it.
      security: &account [{basic: []}, {bearer: []}]
      parameters:
        - &key {$ref: "#/components/parameters/IdempotencyKey"}
        - &language {$ref: "#/components/parameters/Language"}
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [entity, type]
              properties:
                entity: {type: integer, format: int64}
                type: {type: string, enum: [identifiers, duplicate, distinct]}
                original: {type: integer, format: int64, description: For duplicate. The entity that keeps the ratings.}
                reason: {type: string}
            example: {entity: 2, type: duplicate, original: 1, reason: Invented example}
      responses:
        "201":
          description: The pending proposal.
          content: &proposal
            application/json:
              schema: {$view: register.entity.EntityProposal}
        default: &problem {$ref: "#/components/responses/Problem"}
    get:
      tags: [Entities]
      operationId: listEntityProposals
      summary: Proposals about entities, newest first
      description: &staff "For analyst, committee and admin, within the account's entities."
      security: *account
      parameters:
        - {name: status, in: query, schema: {type: string, enum: [pending, approved, rejected, cancelled]}}
        - {name: entity, in: query, schema: {type: integer, format: int64}}
        - $ref: "#/components/parameters/RegisterOffset"
        - $ref: "#/components/parameters/RegisterLimit"
        - *language
      responses:
        "200":
          description: A page.
          content:
            application/json:
              schema: {$view: web.api.entity.EntityProposalResource.FoundEntityProposals}
        default: *problem
  /entity-proposals/{id}:
    get:
      tags: [Entities]
      operationId: getEntityProposal
      summary: A proposal about an entity
      description: *staff
      security: *account
      parameters:
        - &id {$ref: "#/components/parameters/ProposalId"}
        - *language
      responses:
        "200": {description: The proposal., content: *proposal}
        default: *problem
  /entity-proposals/{id}/approve:
    post:
      tags: [Entities]
      operationId: approveEntityProposal
      summary: Approve a proposal about an entity
      description: For a committee member who neither proposed it nor changed the identifiers. 409 if it is closed or stale.
      security: *account
      parameters: [*id, *key, *language]
      requestBody: &closing
        required: false
        content:
          application/json:
            schema: {$ref: "#/components/schemas/ProposalClosing"}
            example: {reason: Invented example}
      responses:
        "200": {description: The closed proposal., content: *proposal}
        default: *problem
  /entity-proposals/{id}/reject:
    post:
      tags: [Entities]
      operationId: rejectEntityProposal
      summary: Reject a proposal about an entity
      description: For the same members. The identifiers stay unconfirmed.
      security: *account
      parameters: [*id, *key, *language]
      requestBody: *closing
      responses:
        "200": {description: The closed proposal., content: *proposal}
        default: *problem
  /entity-proposals/{id}/cancel:
    post:
      tags: [Entities]
      operationId: cancelEntityProposal
      summary: Take back one's own proposal about an entity
      description: For its author.
      security: *account
      parameters: [*id, *key, *language]
      requestBody: *closing
      responses:
        "200": {description: The closed proposal., content: *proposal}
        default: *problem
