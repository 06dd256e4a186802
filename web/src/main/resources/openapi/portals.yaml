paths:
  /ratings:
    get:
      tags: [Ratings]
      operationId: findRatings
      summary: Many ratings, with their entities
      description: "For every role, and for anyone while the register is public. Read on until next is null. A file holds up to 10,000 rows unless limit is given."
      security: [{basic: []}, {bearer: []}]
      parameters:
        - $ref: "#/components/parameters/ScopeMethodology"
        - $ref: "#/components/parameters/ScopeEntity"
        - $ref: "#/components/parameters/ScopeKind"
        - $ref: "#/components/parameters/ScopeIndustry"
        - $ref: "#/components/parameters/ScopeParent"
        - {name: grade, in: query, description: "Only active ratings of this grade.", schema: {type: string}}
        - {name: status, in: query, description: "current (active or suspended; the default), active, suspended, withdrawn, expired, withdrawn-early or all.", schema: {type: string}}
        - {name: asOf, in: query, description: "Today by default.", schema: {type: string, format: date}}
        - {name: expiresBy, in: query, description: "Only ratings whose term ends on this day or earlier.", schema: {type: string, format: date}}
        - {name: wasGrade, in: query, description: "Only ratings that were active at this grade on the day wasOn.", schema: {type: string}}
        - {name: wasOn, in: query, schema: {type: string, format: date}}
        - {name: after, in: query, description: "The last reply's next.", schema: {type: string}}
        - $ref: "#/components/parameters/RegisterLimit"
        - $ref: "#/components/parameters/TableFormat"
        - $ref: "#/components/parameters/FileLanguage"
        - $ref: "#/components/parameters/Language"
      responses:
        "200":
          description: A page. If another follows, the header Link has its address.
          content:
            application/json:
              schema: {$view: register.listing.RatingList}
            text/csv:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        default: {$ref: "#/components/responses/Problem"}
  /entities/{id}/ratings/{methodology}/badge:
    get:
      tags: [Ratings]
      operationId: getRatingBadge
      summary: A rating as a picture
      description: "For every role, and for anyone while the register is public. It always has the validity and the disclaimer."
      security: [{basic: []}, {bearer: []}]
      parameters:
        - $ref: "#/components/parameters/RatedEntityId"
        - $ref: "#/components/parameters/RatingMethodology"
        - $ref: "#/components/parameters/PortalLanguage"
        - $ref: "#/components/parameters/Language"
      responses:
        "200":
          description: Today's rating, or the words that there is none.
          content:
            image/svg+xml:
              schema: {type: string}
        default: {$ref: "#/components/responses/Problem"}
  /entities/{id}/ratings/{methodology}/card:
    get:
      tags: [Ratings]
      operationId: getRatingCard
      summary: A rating as a page for an iframe
      description: "For every role, and for anyone while the register is public. It always has the validity and the disclaimer."
      security: [{basic: []}, {bearer: []}]
      parameters:
        - $ref: "#/components/parameters/RatedEntityId"
        - $ref: "#/components/parameters/RatingMethodology"
        - $ref: "#/components/parameters/PortalLanguage"
        - $ref: "#/components/parameters/Language"
      responses:
        "200":
          description: Today's rating, or the words that there is none.
          content:
            text/html:
              schema: {type: string}
        default: {$ref: "#/components/responses/Problem"}
components:
  parameters:
    ScopeMethodology: {name: methodology, in: query, description: "Only under this methodology.", schema: {type: string}}
    ScopeEntity: {name: entity, in: query, description: "Only of the entity with this id.", schema: {type: integer, format: int64}}
    ScopeKind: {name: kind, in: query, description: "Only of entities of this kind.", schema: {type: string, enum: [company, city, region]}}
    ScopeIndustry: {name: industry, in: query, description: "Only of entities of this industry, written as in the register.", schema: {type: string}}
    ScopeParent: {name: parent, in: query, description: "Only of entities directly under the one with this id.", schema: {type: integer, format: int64}}
    PortalLanguage: {name: lang, in: query, description: "The language of a badge or card, in place of Accept-Language.", schema: {type: string, enum: [ru, en]}}
