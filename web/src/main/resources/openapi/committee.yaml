tags:
  - {name: Committee, description: "Evidence, the work list, reviews of methodologies and the integrity check."}
paths:
  /actions/{id}/evidence:
    get:
      tags: [Committee]
      operationId: getEvidence
      summary: All that is kept about an action
      description: "For analyst, committee and admin, within the account's entities."
      security: [{basic: []}, {bearer: []}]
      parameters:
        - $ref: "#/components/parameters/ActionId"
        - $ref: "#/components/parameters/Language"
      responses:
        "200":
          description: The action, its decision, and the assessment that it rests on.
          content:
            application/json:
              schema: {$view: register.action.Evidence}
        default: {$ref: "#/components/responses/Problem"}
  /actions/{id}/result:
    get:
      tags: [Committee]
      operationId: getActionResult
      summary: The full result that an action rests on
      description: "For analyst, committee and admin, within the account's entities."
      security: [{basic: []}, {bearer: []}]
      parameters:
        - $ref: "#/components/parameters/ActionId"
        - $ref: "#/components/parameters/Language"
      responses:
        "200":
          description: Recomputed under its own edition, with the trace.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/ScoreResult"}
        default: {$ref: "#/components/responses/Problem"}
  /work-list:
    get:
      tags: [Committee]
      operationId: getWorkList
      summary: The committee's work list
      description: "For analyst, committee and admin, within the account's entities. offset and limit apply to each long part."
      security: [{basic: []}, {bearer: []}]
      parameters:
        - $ref: "#/components/parameters/RegisterOffset"
        - $ref: "#/components/parameters/RegisterLimit"
        - $ref: "#/components/parameters/Language"
      responses:
        "200":
          description: The list today.
          content:
            application/json:
              schema: {$view: web.api.rating.WorkListResource.Reply}
        default: {$ref: "#/components/responses/Problem"}
  /methodologies/{id}/reviews:
    get:
      tags: [Committee]
      operationId: listReviews
      summary: A methodology's reviews
      description: "For analyst, committee and admin."
      security: [{basic: []}, {bearer: []}]
      parameters:
        - {name: id, in: path, required: true, description: "bik, expert-ra, nkr or an operator's own.", schema: {type: string}}
        - $ref: "#/components/parameters/Language"
      responses:
        "200":
          description: Latest first.
          content:
            application/json:
              schema: {$view: web.api.rating.ReviewResource.MethodologyReviews}
        default: {$ref: "#/components/responses/Problem"}
    post:
      tags: [Committee]
      operationId: recordReview
      summary: Record a review of a methodology
      description: "For committee, unless the account is limited to some entities."
      security: [{basic: []}, {bearer: []}]
      parameters:
        - {name: id, in: path, required: true, description: "bik, expert-ra, nkr or an operator's own.", schema: {type: string}}
        - $ref: "#/components/parameters/IdempotencyKey"
        - $ref: "#/components/parameters/Language"
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/MethodologyReviewRequest"}
            example: {conclusion: Invented example}
      responses:
        "201":
          description: The review.
          content:
            application/json:
              schema: {$view: register.worklist.Review}
        default: {$ref: "#/components/responses/Problem"}
  /integrity:
    get:
      tags: [Committee]
      operationId: checkIntegrity
      summary: Verify the actions and the journal, and recompute every stored result
      description: "For admin and committee, unless the account is limited to some entities."
      security: [{basic: []}, {bearer: []}]
      parameters:
        - $ref: "#/components/parameters/Language"
      responses:
        "200":
          description: What was found.
          content:
            application/json:
              schema: {$view: register.action.IntegrityReport}
        default: {$ref: "#/components/responses/Problem"}
  /expiries:
    post:
      tags: [Committee]
      operationId: recordExpiries
      summary: Record the expiries that are due, without waiting for the timer
      description: "For admin. It is safe to repeat."
      security: [{basic: []}, {bearer: []}]
      parameters:
        - $ref: "#/components/parameters/Language"
      responses:
        "200":
          description: How many were recorded.
          content:
            application/json:
              schema: {$view: web.api.rating.ExpiryResource.RecordedExpiries}
        default: {$ref: "#/components/responses/Problem"}
components:
  schemas:
    MethodologyReviewRequest:
      type: object
      required: [conclusion]
      properties:
        date: {type: string, format: date, description: "Today by default."}
        conclusion: {type: string}
