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
              schema: {$ref: "#/components/schemas/ProposalDetails"}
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
              schema: {$ref: "#/components/schemas/Proposals"}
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
              schema: {$ref: "#/components/schemas/ProposalDetails"}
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
              schema: {$ref: "#/components/schemas/ProposalDetails"}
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
              schema: {$ref: "#/components/schemas/ProposalDetails"}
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
              schema: {$ref: "#/components/schemas/ProposalDetails"}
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
    ProposedOutcome:
      description: "What approval records; null for an annulment."
      type: object
      nullable: true
      required: [type, status, grade, lastGrade, outlook, validUntil, withdrawalGround]
      properties:
        type: {type: string}
        status: {type: string, nullable: true, description: "active, suspended or withdrawn; null only in an annulment."}
        grade: {type: string, nullable: true, description: "Null unless the status is active."}
        lastGrade: {type: string, nullable: true}
        outlook: {type: string, nullable: true, description: "positive, stable, negative or uncertain."}
        validUntil: {type: string, format: date, nullable: true, description: "The last day of the term."}
        withdrawalGround: {type: string, nullable: true, description: "insufficient-information, false-information, contract-ended, business-changed, liquidated, sanctions, force-majeure or expired."}
    Proposal:
      type: object
      required: [id, entity, entityName, methodology, action, date, status, stale, outcome, replaces, correctionReason, restates, author, proposedAt, closedBy, closedAt, closingReason]
      properties:
        id: {type: integer, format: int64}
        entity: {type: integer, format: int64}
        entityName: {type: string}
        methodology: {type: string}
        action: {type: string}
        date: {type: string, format: date}
        status: {type: string, description: "pending, approved, rejected or cancelled."}
        stale: {type: boolean, description: "Another action has been approved since, so this one cannot be."}
        outcome: {$ref: "#/components/schemas/ProposedOutcome"}
        replaces: {type: integer, format: int64, nullable: true}
        correctionReason: {type: string, nullable: true}
        restates: {type: array, description: The other actions that approval corrects., items: {type: object, properties: {id: {type: integer, format: int64}}}}
        author: {type: string}
        proposedAt: {type: string, format: date-time}
        closedBy: {type: string, nullable: true}
        closedAt: {type: string, format: date-time, nullable: true}
        closingReason: {type: string, nullable: true}
        coverage: {$view: scoring.question.Coverage, nullable: true}
        incidents: {type: array, description: Those that would stand after it., items: {$view: register.rating.StandingIncident}}
        warnings: {type: array, description: "What else qualifies the grade, such as incomplete, assumption or incident-dropped.", items: {$view: scoring.Warning}}
    Proposals:
      type: object
      required: [proposals, total]
      properties:
        proposals: {type: array, items: {$ref: "#/components/schemas/Proposal"}}
        total: {type: integer, format: int64}
    ProposalDetails:
      description: "before, lastAssessment and changes show the rating that it was made against; actions are what approval recorded."
      allOf:
        - $ref: "#/components/schemas/Proposal"
        - type: object
          required: [decision, gradeLimit, assessment, before, lastAssessment, changes, consequences, actions]
          properties:
            decision: {$view: register.rating.Decision, nullable: true}
            gradeLimit: {$view: register.rating.GradeLimit.Explained, nullable: true}
            assessment: {$view: register.rating.Assessment, nullable: true}
            before: {$ref: "#/components/schemas/RatingStateOrNull"}
            lastAssessment: {$view: register.rating.Assessment, nullable: true}
            changes: {type: array, items: {$ref: "#/components/schemas/ProposedChange"}}
            consequences: {type: array, items: {$ref: "#/components/schemas/ProposedConsequence"}}
            actions: {type: array, items: {$view: register.action.PublishedAction}}
    ProposedConsequence:
      description: An expiry or a further correction that approving the proposal now would record.
      type: object
      required: [date, replaces, outcome]
      properties:
        date: {type: string, format: date}
        replaces: {type: integer, format: int64, nullable: true}
        outcome: {$ref: "#/components/schemas/ProposedOutcome"}
    ProposedChange:
      type: object
      required: [id, label, before, after, reason]
      properties:
        id: {type: string}
        label: {type: string}
        before: {$ref: "#/components/schemas/Answer"}
        after: {$ref: "#/components/schemas/Answer"}
        reason: {type: string, nullable: true}
