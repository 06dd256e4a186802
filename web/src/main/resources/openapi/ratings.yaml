tags:
  - {name: Ratings, description: "Published ratings, their histories and the feed."}
paths:
  /entities/{id}/ratings:
    get:
      tags: [Ratings]
      operationId: listRatings
      summary: An entity's ratings today
      description: "For every role, and for anyone while the register is public."
      security: [{basic: []}, {bearer: []}]
      parameters:
        - $ref: "#/components/parameters/RatedEntityId"
        - $ref: "#/components/parameters/Language"
      responses:
        "200":
          description: One for each methodology that has rated it.
          content:
            application/json:
              schema: {$view: web.api.rating.RatingResource.Ratings}
        default: {$ref: "#/components/responses/Problem"}
  /entities/{id}/ratings/{methodology}:
    get:
      tags: [Ratings]
      operationId: getRating
      summary: A rating on a day
      description: "For every role, and for anyone while the register is public. 404 before the first rating."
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
              schema: {$view: register.action.PublishedRating}
        default: {$ref: "#/components/responses/Problem"}
  /entities/{id}/ratings/{methodology}/history:
    get:
      tags: [Ratings]
      operationId: getRatingHistory
      summary: Every action of a rating
      description: "For every role, and for anyone while the register is public."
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
              schema: {$view: web.api.rating.RatingResource.RatingHistory}
        default: {$ref: "#/components/responses/Problem"}
  /actions:
    get:
      tags: [Ratings]
      operationId: getActionFeed
      summary: The feed of all actions
      description: "For every role, and for anyone while the register is public. It never skips or repeats one."
      security: [{basic: []}, {bearer: []}]
      parameters:
        - {name: after, in: query, description: "The last reply's next; 0 by default.", schema: {type: integer, format: int64}}
        - $ref: "#/components/parameters/AfterHash"
        - $ref: "#/components/parameters/RegisterLimit"
        - $ref: "#/components/parameters/Language"
        - $ref: "#/components/parameters/ScopeMethodology"
        - $ref: "#/components/parameters/ScopeEntity"
        - $ref: "#/components/parameters/ScopeKind"
        - $ref: "#/components/parameters/ScopeIndustry"
        - $ref: "#/components/parameters/ScopeParent"
        - {name: type, in: query, description: "Only actions of this type. A correction is of the type corrected.", schema: {type: string}}
        - {name: withEntities, in: query, description: "Adds entities, with each one's name and approved identifiers.", schema: {type: boolean}}
      responses:
        "200":
          description: In the order of recording.
          content:
            application/json:
              schema: {$view: register.action.Feed}
        default: {$ref: "#/components/responses/Problem"}
  /actions/{id}:
    get:
      tags: [Ratings]
      operationId: getAction
      summary: One action
      description: "For every role, and for anyone while the register is public."
      security: [{basic: []}, {bearer: []}]
      parameters:
        - $ref: "#/components/parameters/ActionId"
        - $ref: "#/components/parameters/Language"
      responses:
        "200":
          description: The action as it is published.
          content:
            application/json:
              schema: {$view: register.action.PublishedAction}
        default: {$ref: "#/components/responses/Problem"}
components:
  parameters:
    RatedEntityId: {name: id, in: path, required: true, schema: {type: integer, format: int64}}
    RatingMethodology: {name: methodology, in: path, required: true, description: "bik, expert-ra, nkr or an operator's own.", schema: {type: string}}
    ActionId: {name: id, in: path, required: true, schema: {type: integer, format: int64}}
    RegisterOffset: {name: offset, in: query, schema: {type: integer, minimum: 0, default: 0}}
    RegisterLimit: {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 1000, default: 100}}
