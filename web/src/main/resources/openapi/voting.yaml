paths:
  /committee/rules:
    get:
      tags: [Committee]
      operationId: getCommitteeRules
      summary: The quorum, the notice period and the calendar
      description: "For analyst, committee and admin."
      security: [{basic: []}, {bearer: []}]
      parameters:
        - $ref: "#/components/parameters/Language"
      responses:
        "200":
          description: The rules in force.
          content:
            application/json:
              schema: {$view: register.approval.CommitteeRules}
        default: {$ref: "#/components/responses/Problem"}
    put:
      tags: [Committee]
      operationId: setCommitteeRules
      summary: Replace the committee's rules
      description: "For admin. They hold at once, for pending proposals too. A list that is left out is cleared."
      security: [{basic: []}, {bearer: []}]
      parameters:
        - $ref: "#/components/parameters/IdempotencyKey"
        - $ref: "#/components/parameters/Language"
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/NewCommitteeRules"}
            example: {quorum: 1, noticeDays: 0, holidays: ["2027-01-01"]}
      responses:
        "200":
          description: The rules in force.
          content:
            application/json:
              schema: {$view: register.approval.CommitteeRules}
        default: {$ref: "#/components/responses/Problem"}
  /conflicts:
    get:
      tags: [Committee]
      operationId: listConflicts
      summary: Declared conflicts of interest
      description: "For analyst, committee and admin, within the account's entities."
      security: [{basic: []}, {bearer: []}]
      parameters:
        - $ref: "#/components/parameters/RegisterOffset"
        - $ref: "#/components/parameters/RegisterLimit"
        - $ref: "#/components/parameters/Language"
      responses:
        "200":
          description: Those that hold come first.
          content:
            application/json:
              schema: {$view: web.api.committee.ConflictResource.DeclaredConflicts}
        default: {$ref: "#/components/responses/Problem"}
    post:
      tags: [Committee]
      operationId: declareConflict
      summary: Declare one's own conflict of interest
      description: "For committee. It bars the caller from the entity's group, and voids the caller's votes on its pending proposals."
      security: [{basic: []}, {bearer: []}]
      parameters:
        - $ref: "#/components/parameters/IdempotencyKey"
        - $ref: "#/components/parameters/Language"
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/NewConflict"}
            example: {entity: 1, reason: Invented example}
      responses:
        "201":
          description: The conflict.
          content:
            application/json:
              schema: {$view: register.approval.Conflict}
        default: {$ref: "#/components/responses/Problem"}
  /conflicts/{id}/lift:
    post:
      tags: [Committee]
      operationId: liftConflict
      summary: End a conflict of interest
      description: "For admin, unless the conflict is the caller's own."
      security: [{basic: []}, {bearer: []}]
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer, format: int64}}
        - $ref: "#/components/parameters/IdempotencyKey"
        - $ref: "#/components/parameters/Language"
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/ConflictLifting"}
            example: {reason: Invented example}
      responses:
        "200":
          description: The conflict.
          content:
            application/json:
              schema: {$view: register.approval.Conflict}
        default: {$ref: "#/components/responses/Problem"}
components:
  schemas:
    NewCommitteeRules:
      type: object
      required: [quorum, noticeDays]
      properties:
        quorum: {type: integer, minimum: 1, maximum: 20}
        noticeDays: {type: integer, minimum: 0, maximum: 60}
        holidays: &days {type: array, maxItems: 500, items: {type: string, format: date}}
        workingWeekends: *days
    NewConflict:
      type: object
      required: [entity, reason]
      properties:
        entity: {type: integer, format: int64}
        reason: &reason {type: string, maxLength: 4000}
    ConflictLifting:
      type: object
      required: [reason]
      properties:
        reason: *reason
