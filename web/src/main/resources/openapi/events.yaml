tags:
  - {name: Journal, description: All that is decided and is not a rating action.}
paths:
  /events:
    get:
      tags: [Journal]
      operationId: getEvents
      summary: The journal
      description: >-
        For every role. Only an admin sees events about accounts, and a reader sees only what is published. It never
        skips or repeats an event that the caller may see.
      security: [{basic: []}, {bearer: []}]
      parameters:
        - {name: after, in: query, description: "The last reply's next; 0 by default.", schema: {type: integer, format: int64}}
        - $ref: "#/components/parameters/AfterHash"
        - $ref: "#/components/parameters/RegisterLimit"
        - {name: type, in: query, description: Only events of this type., schema: {type: string}}
        - {name: entity, in: query, description: Only events about this entity., schema: {type: integer, format: int64}}
        - $ref: "#/components/parameters/Language"
      responses:
        "200":
          description: In the order of recording.
          content:
            application/json:
              schema: {$view: register.event.EventFeed}
        default: {$ref: "#/components/responses/Problem"}
components:
  parameters:
    AfterHash:
      name: afterHash
      in: query
      description: >-
        The hash of the item whose id is after. If that item is gone or is another, as after a restore or a failover,
        the reply is 409 with the code history-changed.
      schema: {type: string}
