tags:
  - {name: Ratings, description: "Published ratings, their histories and the feed."}
paths:
  /entities/{id}/ratings:
    get:
      tags: [Ratings]
      operationId: listRatings
      summary: An entity's ratings today
      description: "For every role."
      security: [{basic: []}, {bearer: []}]
      parameters:
        - $ref: "#/components/parameters/RatedEntityId"
        - $ref: "#/components/parameters/Language"
      responses:
        "200":
          description: One for each methodology that has rated it.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Ratings"}
        default: {$ref: "#/components/responses/Problem"}
  /entities/{id}/ratings/{methodology}:
    get:
      tags: [Ratings]
      operationId: getRating
      summary: A rating on a day
      description: "For every role. 404 before the first rating."
      security: [{basic: []}, {bearer: []}]
      parameters:
        - $ref: "#/components/parameters/RatedEntityId"
        - $ref: "#/components/parameters/RatingMethodology"
        - {name: asOf, in: query, description: "Today by default, or the day of knownAt.", schema: {type: string, format: date}}
        - {name: knownAt, in: query, description: "Leaves out what was recorded later. A time with its offset, or a date, which means the end of that day.", schema: {type: string}}
        - $ref: "#/components/parameters/Language"
      responses:
        "200":
          description: The rating.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Rating"}
        default: {$ref: "#/components/responses/Problem"}
  /entities/{id}/ratings/{methodology}/history:
    get:
      tags: [Ratings]
      operationId: getRatingHistory
      summary: Every action of a rating
      description: "For every role."
      security: [{basic: []}, {bearer: []}]
      parameters:
        - $ref: "#/components/parameters/RatedEntityId"
        - $ref: "#/components/parameters/RatingMethodology"
        - $ref: "#/components/parameters/Language"
      responses:
        "200":
          description: In the order of recording.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/RatingHistory"}
        default: {$ref: "#/components/responses/Problem"}
  /actions:
    get:
      tags: [Ratings]
      operationId: getActionFeed
      summary: The feed of all actions
      description: "For every role. It never skips or repeats one."
      security: [{basic: []}, {bearer: []}]
      parameters:
        - {name: after, in: query, description: "The last reply's next; 0 by default.", schema: {type: integer, format: int64}}
        - $ref: "#/components/parameters/RegisterLimit"
        - $ref: "#/components/parameters/Language"
      responses:
        "200":
          description: In the order of recording.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/ActionFeed"}
        default: {$ref: "#/components/responses/Problem"}
  /actions/{id}:
    get:
      tags: [Ratings]
      operationId: getAction
      summary: One action
      description: "For every role."
      security: [{basic: []}, {bearer: []}]
      parameters:
        - $ref: "#/components/parameters/ActionId"
        - $ref: "#/components/parameters/Language"
      responses:
        "200":
          description: The action as it is published.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/RatingAction"}
        default: {$ref: "#/components/responses/Problem"}
components:
  parameters:
    RatedEntityId: {name: id, in: path, required: true, schema: {type: integer, format: int64}}
    RatingMethodology: {name: methodology, in: path, required: true, description: "bik, expert-ra or nkr.", schema: {type: string}}
    ActionId: {name: id, in: path, required: true, schema: {type: integer, format: int64}}
    RegisterOffset: {name: offset, in: query, schema: {type: integer, minimum: 0, default: 0}}
    RegisterLimit: {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 1000, default: 100}}
  schemas:
    RatingState:
      type: object
      required: [status, grade, lastGrade, outlook, validUntil, withdrawalGround]
      properties: &state
        status: {type: string, nullable: true, description: "active, suspended or withdrawn; null only in an annulment."}
        grade: {type: string, nullable: true, description: "Null unless the status is active."}
        lastGrade: {type: string, nullable: true}
        outlook: {type: string, nullable: true, description: "positive, stable, negative or uncertain."}
        validUntil: {type: string, format: date, nullable: true, description: "The last day of the term."}
        withdrawalGround: {type: string, nullable: true, description: "insufficient-information, false-information, contract-ended, business-changed, liquidated, sanctions, force-majeure or expired."}
    RatingStateOrNull:
      type: object
      nullable: true
      properties: *state
    Rating:
      allOf:
        - $ref: "#/components/schemas/RatingState"
        - type: object
          required: [entity, methodology, asOf, actionId, actionDate]
          properties:
            entity: {type: integer, format: int64}
            methodology: {type: string}
            asOf: {type: string, format: date}
            actionId: {type: integer, format: int64, description: "The latest recorded action that the state rests on."}
            actionDate: {type: string, format: date}
            disclaimer: {type: string}
            entityName: {type: string, description: "On the list of work."}
    Ratings:
      type: object
      required: [ratings]
      properties:
        ratings: {type: array, items: {$ref: "#/components/schemas/Rating"}}
    RatingAction:
      description: "The state is that just after the action, on its date. current is the rating on the day of recording."
      allOf:
        - $ref: "#/components/schemas/RatingState"
        - type: object
          required: [id, entity, methodology, type, date, current, reason, deviation, deviationReason, replaces, correctedTo, correctionReason, edition, recordedAt, hash]
          properties:
            id: {type: integer, format: int64}
            entity: {type: integer, format: int64}
            methodology: {type: string}
            type: {type: string, description: "assigned, affirmed, upgraded, downgraded, triggered, outlook-changed, suspended, reinstated, withdrawn or corrected."}
            date: {type: string, format: date}
            current: {$ref: "#/components/schemas/RatingStateOrNull"}
            reason: {type: string, nullable: true}
            deviation: {type: string, nullable: true}
            deviationReason: {type: string, nullable: true}
            replaces: {type: integer, format: int64, nullable: true}
            correctedTo: {type: string, nullable: true, description: "The type that a correction stands for; null if it annuls."}
            correctionReason: {type: string, nullable: true}
            edition: {type: string, nullable: true}
            recordedAt: {type: string, format: date-time}
            hash: {type: string}
            proposal: {type: integer, format: int64, description: "With author and approver, only for those who may see the entity's proposals."}
            author: {type: string}
            approver: {type: string}
    RatingHistory:
      type: object
      required: [actions]
      properties:
        actions: {type: array, items: {$ref: "#/components/schemas/RatingAction"}}
    ActionFeed:
      type: object
      required: [actions, next]
      properties:
        actions: {type: array, items: {$ref: "#/components/schemas/RatingAction"}}
        next: {type: integer, format: int64, description: "The next after, also when this page is empty."}
