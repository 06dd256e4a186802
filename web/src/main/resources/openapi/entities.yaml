tags:
  - {name: Entities, description: "The companies, cities and regions that can be rated."}
paths:
  /entities:
    post:
      tags: [Entities]
      operationId: createEntity
      summary: Add an entity
      description: For admin and analyst. 409 if another entity has one of its identifiers.
      security: &account [{basic: []}, {bearer: []}]
      parameters:
        - &key {$ref: "#/components/parameters/IdempotencyKey"}
        - &language {$ref: "#/components/parameters/Language"}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/EntityFields"}
            example: {kind: company, name: ООО «Вымышленный завод», otherNames: [Invented Works], inn: "0012345673"}
      responses:
        "201":
          description: The entity.
          content: &entity
            application/json:
              schema: {$view: register.entity.EntityDetails}
        default: &problem {$ref: "#/components/responses/Problem"}
    get:
      tags: [Entities]
      operationId: searchEntities
      summary: Find entities
      description: Every parameter that is given must hold. Whole-name matches come first, then the rest by name.
      security: *account
      parameters:
        - {name: q, in: query, description: "Any identifier, or a part of any name in any spelling.", schema: {type: string}}
        - $ref: "#/components/parameters/Inn"
        - $ref: "#/components/parameters/Ogrn"
        - $ref: "#/components/parameters/Unp"
        - $ref: "#/components/parameters/Oktmo"
        - $ref: "#/components/parameters/Lei"
        - $ref: "#/components/parameters/EntityKind"
        - {name: parent, in: query, description: The id of the direct parent., schema: {type: integer, format: int64}}
        - $ref: "#/components/parameters/RegisterOffset"
        - $ref: "#/components/parameters/RegisterLimit"
        - *language
      responses:
        "200":
          description: A page.
          content:
            application/json:
              schema: {$view: web.api.entity.EntityResource.FoundEntities}
        default: *problem
  /entities/{id}:
    get:
      tags: [Entities]
      operationId: getEntity
      summary: An entity, with its places in published rankings
      security: *account
      parameters:
        - &id {name: id, in: path, required: true, schema: {type: integer, format: int64}}
        - *language
      responses:
        "200":
          description: The entity.
          content:
            application/json:
              schema: {$view: web.api.entity.EntityResource.EntityWithPlaces}
        default: *problem
    put:
      tags: [Entities]
      operationId: amendEntity
      summary: Replace an entity's fields
      description: >-
        For admin and analyst. A field that is left out is cleared. The reply of GET can be changed and sent back.
        A rated entity's new identifier gives no ratings until a committee member confirms it under /entity-proposals.
      security: *account
      parameters: [*id, *key, *language]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              allOf:
                - $ref: "#/components/schemas/EntityFields"
                - type: object
                  properties:
                    version: {type: integer, description: The version that was read; 409 if there is a later one.}
            example: {kind: company, name: АО «Вымышленный завод», inn: "0012345673", version: 1}
      responses:
        "200": {description: The entity., content: *entity}
        default: *problem
  /entities/{id}/revisions:
    get:
      tags: [Entities]
      operationId: listEntityRevisions
      summary: What an entity was before each amendment
      description: For admin, analyst and committee.
      security: *account
      parameters: [*id, *language]
      responses:
        "200":
          description: The earlier versions, oldest first.
          content:
            application/json:
              schema: {$view: web.api.entity.EntityResource.EntityRevisions}
        default: *problem
  /entities/import:
    post:
      tags: [Entities]
      operationId: importEntities
      summary: Add many entities, all or none
      description: For admin and analyst.
      security: *account
      parameters:
        - {name: dryRun, in: query, description: "Check everything, and store nothing.", schema: {type: boolean, default: false}}
        - *key
        - *language
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [entities]
              properties:
                entities:
                  type: array
                  minItems: 1
                  maxItems: 100000
                  items:
                    allOf:
                      - $ref: "#/components/schemas/EntityFields"
                      - type: object
                        properties:
                          parentIdentifier: {type: string, description: "Any identifier of the parent, in the register or in this import."}
            example:
              entities:
                - {kind: region, name: Вымышленная область, oktmo: "02000000"}
                - {kind: city, name: Вымышленск, parentIdentifier: "02000000"}
      responses:
        "200":
          description: The dry run found no fault.
          content: &report
            application/json:
              schema: {$view: register.entity.ImportReport}
        "201": {description: All are stored., content: *report}
        default: *problem
components:
  parameters:
    Inn: {name: inn, in: query, schema: {type: string}}
    Ogrn: {name: ogrn, in: query, schema: {type: string}}
    Unp: {name: unp, in: query, schema: {type: string}}
    Oktmo: {name: oktmo, in: query, description: That of a city or region., schema: {type: string}}
    Lei: {name: lei, in: query, schema: {type: string}}
    EntityKind: {name: kind, in: query, schema: {$ref: "#/components/schemas/EntityKind"}}
  schemas:
    EntityKind: {type: string, enum: [company, city, region]}
    EntityIdentifiers:
      type: object
      properties:
        inn: {type: string, nullable: true, description: 10 or 12 digits.}
        ogrn: {type: string, nullable: true, description: 13 or 15 digits.}
        unp: {type: string, nullable: true, description: "The Belarusian taxpayer number, 9 characters."}
        oktmo: {type: string, nullable: true, description: 8 or 11 digits.}
        lei: {type: string, nullable: true, description: 20 characters.}
    EntityFields:
      allOf:
        - $ref: "#/components/schemas/EntityIdentifiers"
        - type: object
          required: [kind, name]
          properties:
            kind: {$ref: "#/components/schemas/EntityKind"}
            name: {type: string, maxLength: 500}
            otherNames: {type: array, maxItems: 50, items: {type: string, maxLength: 500}}
            industry: {type: string, nullable: true, maxLength: 500}
            parent: {type: integer, format: int64, nullable: true}
