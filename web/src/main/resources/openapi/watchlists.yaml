tags:
  - {name: Watchlists, description: "Saved portfolios, what changes in them, and webhooks. For every role; each account sees only its own."}
paths:
  /watchlists:
    post:
      tags: [Watchlists]
      operationId: addWatchlist
      summary: Save a portfolio
      description: An identifier that is not valid, or that no entity has yet, is kept. An account can have 20 watchlists.
      security: &account [{basic: []}, {bearer: []}]
      parameters:
        - &name {name: name, in: query, description: "For a table, and then required.", schema: {type: string}}
        - &encoding {$ref: "#/components/parameters/TableEncoding"}
        - &decimal {$ref: "#/components/parameters/TableDecimal"}
        - &sheet {$ref: "#/components/parameters/TableSheet"}
        - &assignment {$ref: "#/components/parameters/TableAssignment"}
        - &savedAssignment {$ref: "#/components/parameters/TableSavedAssignment"}
        - &key {$ref: "#/components/parameters/IdempotencyKey"}
        - &language {$ref: "#/components/parameters/Language"}
      requestBody: &portfolio
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/NewWatchlist"}
            example:
              name: Invented loans
              positions: [{key: invented-loan-1, inn: "0012345673", exposure: 1500000.50}]
          text/csv:
            schema: {type: string}
            example: "key;inn;exposure\ninvented-loan-1;0012345673;1 500 000,50\n"
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema: {type: string, format: binary}
      responses:
        "201": &watchlist
          description: The watchlist.
          content:
            application/json:
              schema: {$view: register.watchlist.Watchlist}
        default: &problem {$ref: "#/components/responses/Problem"}
    get:
      tags: [Watchlists]
      operationId: listWatchlists
      summary: The caller's watchlists
      security: *account
      parameters: [*language]
      responses:
        "200":
          description: Oldest first.
          content:
            application/json:
              schema: {$view: web.api.bank.WatchlistResource.Watchlists}
        default: *problem
  /watchlists/{id}:
    get:
      tags: [Watchlists]
      operationId: getWatchlist
      summary: One watchlist
      security: *account
      parameters:
        - &id {name: id, in: path, required: true, schema: {type: integer, format: int64}}
        - *language
      responses: &one
        "200": *watchlist
        default: *problem
    put:
      tags: [Watchlists]
      operationId: replaceWatchlist
      summary: Replace its name and all its positions
      description: Its cursors and webhooks stay good.
      security: *account
      parameters: [*id, *name, *encoding, *decimal, *sheet, *assignment, *savedAssignment, *key, *language]
      requestBody: *portfolio
      responses: *one
    delete:
      tags: [Watchlists]
      operationId: deleteWatchlist
      summary: Delete it, with its webhooks
      security: *account
      parameters: [*id, *language]
      responses: *one
  /watchlists/{id}/portfolio:
    get:
      tags: [Watchlists]
      operationId: assessWatchlist
      summary: Each saved position's ratings, and the exposure by grade
      security: *account
      parameters:
        - *id
        - {name: methodology, in: query, description: Every scorecard by default., schema: {type: string}}
        - {name: asOf, in: query, description: Today by default., schema: {type: string, format: date}}
        - {name: withQualifications, in: query, description: "Adds what qualifies each active or suspended grade, for up to 10,000 of them.", schema: {type: boolean}}
        - $ref: "#/components/parameters/TableFormat"
        - $ref: "#/components/parameters/FileLanguage"
        - *language
      responses:
        "200":
          description: As POST /portfolio gives it.
          content:
            application/json:
              schema: {$view: register.portfolio.Portfolio}
            text/csv:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        default: *problem
  /watchlists/{id}/changes:
    get:
      tags: [Watchlists]
      operationId: getWatchlistChanges
      summary: What has happened to its borrowers after a cursor
      description: None is skipped or repeated. A cursor from before a restore gets 409 with the code history-changed.
      security: *account
      parameters:
        - *id
        - {name: after, in: query, description: "The last reply's next, or the watchlist's cursor; from the start by default.", schema: {type: string}}
        - $ref: "#/components/parameters/RegisterLimit"
        - *language
      responses:
        "200":
          description: In the order of recording.
          content:
            application/json:
              schema: {$view: register.watchlist.ChangeFeed}
        default: *problem
  /webhooks:
    post:
      tags: [Watchlists]
      operationId: addWebhook
      summary: Have changes posted to an address
      description: >-
        The operator must have listed its host. Each post is {type, timestamp, watchlist, data}, whose data is a
        WatchedChange, and is signed as the Standard Webhooks specification says. An account can have 10 webhooks.
      security: *account
      parameters: [*key, *language]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/NewWebhook"}
            example: {url: "https://hooks.bank.example/esg", watchlist: 1}
      responses:
        "201":
          description: The webhook, with its secret.
          content:
            application/json:
              schema: {$view: register.webhook.Webhook.Added}
        default: *problem
    get:
      tags: [Watchlists]
      operationId: listWebhooks
      summary: The caller's webhooks, and how far each has come
      security: *account
      parameters: [*language]
      responses:
        "200":
          description: Oldest first.
          content:
            application/json:
              schema: {$view: web.api.bank.WebhookResource.Webhooks}
        default: *problem
  /webhooks/{id}:
    delete:
      tags: [Watchlists]
      operationId: deleteWebhook
      summary: Delete a webhook
      security: *account
      parameters: [*id, *language]
      responses: &webhook
        "200":
          description: The webhook.
          content:
            application/json:
              schema: {$view: register.webhook.Webhook}
        default: *problem
  /webhooks/{id}/resume:
    post:
      tags: [Watchlists]
      operationId: resumeWebhook
      summary: Try again at once, after failures or a 410
      security: *account
      parameters: [*id, *language]
      responses: *webhook
components:
  schemas:
    NewWatchlist:
      type: object
      required: [name, positions]
      properties:
        name: {type: string, maxLength: 200}
        positions: {type: array, maxItems: 100000, items: {$ref: "#/components/schemas/Position"}}
    Watchlist:
      properties:
        warnings:
          type: array
          description: For a table only. What was not read, or was read with a change.
          items: {$ref: "#/components/schemas/TableRemark"}
        rowAccount: {$view: table.read.RowAccount}
    NewWebhook:
      type: object
      required: [url]
      properties:
        url: {type: string, maxLength: 2000}
        watchlist: {type: integer, format: int64, description: All changes by default.}
        after: {type: string, description: The cursor to start from; now by default.}
        lang: {type: string, description: "The language of labels, ru or en; that of the request by default."}
