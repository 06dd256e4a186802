tags:
  - {name: Access, description: Accounts and API keys.}
paths:
  /users:
    post:
      tags: [Access]
      operationId: createUser
      summary: Make an account
      description: "For admin."
      security: [{basic: []}, {bearer: []}]
      parameters:
        - $ref: "#/components/parameters/IdempotencyKey"
        - $ref: "#/components/parameters/Language"
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/NewUser"}
            example: {name: invented-analyst, password: an invented password, roles: [analyst]}
      responses:
        "201":
          description: The account.
          content:
            application/json:
              schema: {$view: access.Account}
        default: {$ref: "#/components/responses/Problem"}
    get:
      tags: [Access]
      operationId: listUsers
      summary: List accounts by name
      description: "For admin."
      security: [{basic: []}, {bearer: []}]
      parameters:
        - {name: offset, in: query, schema: {type: integer, minimum: 0, default: 0}}
        - {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 1000, default: 100}}
        - $ref: "#/components/parameters/Language"
      responses:
        "200":
          description: A page.
          content:
            application/json:
              schema: {$view: web.api.access.UserResource.Users}
        default: {$ref: "#/components/responses/Problem"}
  /users/{id}:
    get:
      tags: [Access]
      operationId: getUser
      summary: An account
      description: "For admin."
      security: [{basic: []}, {bearer: []}]
      parameters:
        - $ref: "#/components/parameters/UserId"
        - $ref: "#/components/parameters/Language"
      responses:
        "200":
          description: The account.
          content:
            application/json:
              schema: {$view: access.Account}
        default: {$ref: "#/components/responses/Problem"}
  /users/{id}/roles:
    put:
      tags: [Access]
      operationId: setUserRoles
      summary: Replace an account's roles
      description: "For admin. The last enabled admin keeps that role."
      security: [{basic: []}, {bearer: []}]
      parameters:
        - $ref: "#/components/parameters/UserId"
        - $ref: "#/components/parameters/IdempotencyKey"
        - $ref: "#/components/parameters/Language"
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/UserRoles"}
            example: {roles: [analyst, committee]}
      responses:
        "200":
          description: The account.
          content:
            application/json:
              schema: {$view: access.Account}
        default: {$ref: "#/components/responses/Problem"}
  /users/{id}/contact:
    put:
      tags: [Access]
      operationId: setUserContact
      summary: Replace an account's full name and e-mail address
      description: "For admin. One that is left out is cleared."
      security: [{basic: []}, {bearer: []}]
      parameters:
        - $ref: "#/components/parameters/UserId"
        - $ref: "#/components/parameters/IdempotencyKey"
        - $ref: "#/components/parameters/Language"
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/UserContact"}
            example: {fullName: An Invented Analyst, email: analyst@example.org}
      responses:
        "200":
          description: The account.
          content:
            application/json:
              schema: {$view: access.Account}
        default: {$ref: "#/components/responses/Problem"}
  /users/{id}/entities:
    put:
      tags: [Access]
      operationId: limitUser
      summary: Limit an account to given entities
      description: "For admin."
      security: [{basic: []}, {bearer: []}]
      parameters:
        - $ref: "#/components/parameters/UserId"
        - $ref: "#/components/parameters/IdempotencyKey"
        - $ref: "#/components/parameters/Language"
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/UserEntities"}
            example: {entities: [1, 2]}
      responses:
        "200":
          description: The account.
          content:
            application/json:
              schema: {$view: access.Account}
        default: {$ref: "#/components/responses/Problem"}
    delete:
      tags: [Access]
      operationId: liftUserLimit
      summary: Lift an account's limit
      description: "For admin."
      security: [{basic: []}, {bearer: []}]
      parameters:
        - $ref: "#/components/parameters/UserId"
        - $ref: "#/components/parameters/IdempotencyKey"
        - $ref: "#/components/parameters/Language"
      responses:
        "200":
          description: The account.
          content:
            application/json:
              schema: {$view: access.Account}
        default: {$ref: "#/components/responses/Problem"}
  /users/{id}/password:
    put:
      tags: [Access]
      operationId: setUserPassword
      summary: Give an account a new password
      description: "For admin. Its sessions end; its keys stay."
      security: [{basic: []}, {bearer: []}]
      parameters:
        - $ref: "#/components/parameters/UserId"
        - $ref: "#/components/parameters/IdempotencyKey"
        - $ref: "#/components/parameters/Language"
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/UserPassword"}
            example: {password: an invented password}
      responses:
        "200":
          description: The account.
          content:
            application/json:
              schema: {$view: access.Account}
        default: {$ref: "#/components/responses/Problem"}
  /users/{id}/disable:
    post:
      tags: [Access]
      operationId: disableUser
      summary: Disable an account
      description: "For admin. Its password and keys are refused until it is enabled."
      security: [{basic: []}, {bearer: []}]
      parameters:
        - $ref: "#/components/parameters/UserId"
        - $ref: "#/components/parameters/IdempotencyKey"
        - $ref: "#/components/parameters/Language"
      responses:
        "200":
          description: The account.
          content:
            application/json:
              schema: {$view: access.Account}
        default: {$ref: "#/components/responses/Problem"}
  /users/{id}/enable:
    post:
      tags: [Access]
      operationId: enableUser
      summary: Enable an account
      description: "For admin."
      security: [{basic: []}, {bearer: []}]
      parameters:
        - $ref: "#/components/parameters/UserId"
        - $ref: "#/components/parameters/IdempotencyKey"
        - $ref: "#/components/parameters/Language"
      responses:
        "200":
          description: The account.
          content:
            application/json:
              schema: {$view: access.Account}
        default: {$ref: "#/components/responses/Problem"}
  /users/{id}/keys:
    post:
      tags: [Access]
      operationId: issueKey
      summary: Issue an API key
      description: "For admin. The secret is shown only in this reply."
      security: [{basic: []}, {bearer: []}]
      parameters:
        - $ref: "#/components/parameters/UserId"
        - $ref: "#/components/parameters/IdempotencyKey"
        - $ref: "#/components/parameters/Language"
      requestBody:
        required: false
        content:
          application/json:
            schema: {$ref: "#/components/schemas/NewKey"}
            example: {label: Invented bank}
      responses:
        "201":
          description: The key, with its secret.
          content:
            application/json:
              schema: {$view: access.ApiKey.Issued}
        default: {$ref: "#/components/responses/Problem"}
    get:
      tags: [Access]
      operationId: listKeys
      summary: List an account's keys
      description: "For admin and the account itself."
      security: [{basic: []}, {bearer: []}]
      parameters:
        - $ref: "#/components/parameters/UserId"
        - $ref: "#/components/parameters/Language"
      responses:
        "200":
          description: The keys, oldest first.
          content:
            application/json:
              schema: {$view: web.api.access.KeyResource.ApiKeys}
        default: {$ref: "#/components/responses/Problem"}
  /users/{id}/keys/{keyId}:
    delete:
      tags: [Access]
      operationId: revokeKey
      summary: Revoke a key
      description: "For admin and the account itself."
      security: [{basic: []}, {bearer: []}]
      parameters:
        - $ref: "#/components/parameters/UserId"
        - {name: keyId, in: path, required: true, schema: {type: integer, format: int64}}
        - $ref: "#/components/parameters/IdempotencyKey"
        - $ref: "#/components/parameters/Language"
      responses:
        "200":
          description: The key, without its secret.
          content:
            application/json:
              schema: {$view: access.ApiKey}
        default: {$ref: "#/components/responses/Problem"}
  /me:
    get:
      tags: [Access]
      operationId: getOwnAccount
      summary: The caller's account
      description: "For every role."
      security: [{basic: []}, {bearer: []}]
      parameters:
        - $ref: "#/components/parameters/Language"
      responses:
        "200":
          description: The account.
          content:
            application/json:
              schema: {$view: access.Account}
        default: {$ref: "#/components/responses/Problem"}
  /me/password:
    put:
      tags: [Access]
      operationId: changeOwnPassword
      summary: Change the caller's password
      description: "For every role."
      security: [{basic: []}, {bearer: []}]
      parameters:
        - $ref: "#/components/parameters/IdempotencyKey"
        - $ref: "#/components/parameters/Language"
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/PasswordChange"}
            example: {currentPassword: an invented password, password: another invented password}
      responses:
        "200":
          description: The account.
          content:
            application/json:
              schema: {$view: access.Account}
        default: {$ref: "#/components/responses/Problem"}
components:
  parameters:
    IdempotencyKey:
      name: Idempotency-Key
      in: header
      description: Makes a write safe to repeat. The same key with another request is refused with 409.
      schema: {type: string, maxLength: 200}
    UserId: {name: id, in: path, required: true, schema: {type: integer, format: int64}}
  schemas:
    Roles: {type: array, minItems: 1, items: {type: string, enum: [admin, analyst, committee, reader]}}
    NewUser:
      type: object
      required: [name, password, roles]
      properties:
        name: {type: string, maxLength: 64, description: "Letters, digits and . _ @ + -. Case makes no difference."}
        password: &password {type: string, format: password, minLength: 8, maxLength: 256}
        roles: &roles {$ref: "#/components/schemas/Roles"}
        entities:
          description: The ids of the entities that the account may work on; null for all.
          type: array
          nullable: true
          maxItems: 10000
          items: {type: integer, format: int64}
        fullName: &fullName {type: string, nullable: true, maxLength: 200}
        email: &email {type: string, nullable: true, maxLength: 254}
    UserContact:
      type: object
      properties:
        fullName: *fullName
        email: *email
    UserRoles:
      type: object
      required: [roles]
      properties:
        roles: *roles
    UserEntities:
      type: object
      required: [entities]
      properties:
        entities: {type: array, maxItems: 10000, items: {type: integer, format: int64}}
    UserPassword:
      type: object
      required: [password]
      properties:
        password: *password
    PasswordChange:
      type: object
      required: [currentPassword, password]
      properties:
        currentPassword: {type: string, format: password}
        password: *password
    NewKey:
      type: object
      properties:
        label: {type: string, maxLength: 200, description: What the key is for.}
