tags:
  - {name: Proposals, description: An analyst proposes an action and a second person decides.}
paths:
  /proposals:
    post:
      tags: [Proposals]
      operationId: propose
      summary: Propose an action
      description: "For analyst. The rating does not change until approval."
      security: [{basic: []}, {bearer: []}]
      parameters:
        - $ref: "#/components/parameters/IdempotencyKey"
        - $ref: "#/components/parameters/Language"
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/ProposalRequest"}
            example: {entity: 1, methodology: bik, action: outlook, date: "2026-03-01", outlook: negative, reason: Invented example}
      responses:
        "201":
          description: The proposal, with what approval would record.
          content:
            application/json:
              schema: {$view: register.proposal.ProposalDetails}
        default: {$ref: "#/components/responses/Problem"}
    get:
      tags: [Proposals]
      operationId: listProposals
      summary: List proposals
      description: "For analyst, committee and admin, within the account's entities."
      security: [{basic: []}, {bearer: []}]
      parameters:
        - {name: status, in: query, description: "Pending ones come oldest first; other lists newest first.", schema: {type: string, enum: [pending, approved, rejected, cancelled]}}
        - {name: entity, in: query, description: "An entity's id.", schema: {type: integer, format: int64}}
        - $ref: "#/components/parameters/RegisterOffset"
        - $ref: "#/components/parameters/RegisterLimit"
        - $ref: "#/components/parameters/Language"
      responses:
        "200":
          description: A page.
          content:
            application/json:
              schema: {$view: web.api.rating.ProposalResource.Found}
        default: {$ref: "#/components/responses/Problem"}
  /proposals/{id}:
    get:
      tags: [Proposals]
      operationId: getProposal
      summary: A proposal, beside what it changes
      description: "For analyst, committee and admin, within the account's entities."
      security: [{basic: []}, {bearer: []}]
      parameters:
        - $ref: "#/components/parameters/ProposalId"
        - $ref: "#/components/parameters/Language"
      responses:
        "200":
          description: The proposal.
          content:
            application/json:
              schema: {$view: register.proposal.ProposalDetails}
        default: {$ref: "#/components/responses/Problem"}
  /proposals/{id}/result:
    get:
      tags: [Proposals]
      operationId: getProposalResult
      summary: A proposal's full result
      description: "For analyst, committee and admin, within the account's entities."
      security: [{basic: []}, {bearer: []}]
      parameters:
        - $ref: "#/components/parameters/ProposalId"
        - $ref: "#/components/parameters/Language"
      responses:
        "200":
          description: Recomputed, with the trace.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/ScoreResult"}
        default: {$ref: "#/components/responses/Problem"}
  /proposals/{id}/approve:
    post:
      tags: [Proposals]
      operationId: approveProposal
      summary: Approve a proposal
      description: "For a committee member who is not its author. 409 if it is closed or stale."
      security: [{basic: []}, {bearer: []}]
      parameters:
        - $ref: "#/components/parameters/ProposalId"
        - $ref: "#/components/parameters/IdempotencyKey"
        - $ref: "#/components/parameters/Language"
      requestBody:
        required: false
        content:
          application/json:
            schema: {$ref: "#/components/schemas/ProposalClosing"}
            example: {reason: Invented example}
      responses:
        "200":
          description: The closed proposal.
          content:
            application/json:
              schema: {$view: register.proposal.ProposalDetails}
        default: {$ref: "#/components/responses/Problem"}
  /proposals/{id}/reject:
    post:
      tags: [Proposals]
      operationId: rejectProposal
      summary: Reject a proposal
      description: "For a committee member who is not its author."
      security: [{basic: []}, {bearer: []}]
      parameters:
        - $ref: "#/components/parameters/ProposalId"
        - $ref: "#/components/parameters/IdempotencyKey"
        - $ref: "#/components/parameters/Language"
      requestBody:
        required: false
        content:
          application/json:
            schema: {$ref: "#/components/schemas/ProposalClosing"}
            example: {reason: Invented example}
      responses:
        "200":
          description: The closed proposal.
          content:
            application/json:
              schema: {$view: register.proposal.ProposalDetails}
        default: {$ref: "#/components/responses/Problem"}
  /proposals/{id}/cancel:
    post:
      tags: [Proposals]
      operationId: cancelProposal
      summary: Take back one's own proposal
      description: "For its author."
      security: [{basic: []}, {bearer: []}]
      parameters:
        - $ref: "#/components/parameters/ProposalId"
        - $ref: "#/components/parameters/IdempotencyKey"
        - $ref: "#/components/parameters/Language"
      requestBody:
        required: false
        content:
          application/json:
            schema: {$ref: "#/components/schemas/ProposalClosing"}
            example: {reason: Invented example}
      responses:
        "200":
          description: The closed proposal.
          content:
            application/json:
              schema: {$view: register.proposal.ProposalDetails}
        default: {$ref: "#/components/responses/Problem"}
components:
  parameters:
    ProposalId: {name: id, in: path, required: true, schema: {type: integer, format: int64}}
  schemas:
    ProposedAction:
      description: "A field that the action does not take is refused."
      type: object
      required: [action]
      properties:
        action: {type: string, enum: [rate, outlook, suspend, reinstate, withdraw, correct]}
        date: {type: string, format: date, description: "Today by default; in a replacement, the date of the action replaced."}
        reason: {type: string, description: "Published. Required but for rate."}
        deviation: {type: string, description: "A departure from the methodology. Published."}
        deviationReason: {type: string}
        profile: {type: string}
        answers: {$ref: "#/components/schemas/Answers"}
        reasons: {$ref: "#/components/schemas/Reasons"}
        borrowed: {$ref: "#/components/schemas/Borrowed"}
        outlook: {type: string, enum: [positive, stable, negative, uncertain, none]}
        incident:
          description: "For a rate with a trigger's answers alone: the id of the standing incident that it is about. Without it, a remedy or trigger none means the latest that stands."
          type: integer
          format: int64
          minimum: 1
        incidentDate: {type: string, format: date}
        governanceFailure: {type: boolean}
        ground: {type: string, enum: [insufficient-information, false-information, contract-ended, business-changed, liquidated, sanctions, force-majeure]}
        revenueFallPct: {type: number}
    ProposalRequest:
      description: "correct takes reason, replaces, and either replacement or annul."
      allOf:
        - $ref: "#/components/schemas/ProposedAction"
        - type: object
          required: [entity, methodology]
          properties:
            entity: {type: integer, format: int64}
            methodology: {type: string}
            replaces: {type: integer, format: int64}
            replacement: {$ref: "#/components/schemas/ProposedAction"}
            annul: {type: boolean}
    ProposalClosing:
      type: object
      properties:
        reason: {type: string, description: "Not published."}
