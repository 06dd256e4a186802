# The head of the document, and what every area shares. Each other file in this folder is merged into it.
openapi: 3.0.3
info:
  title: ESG Rating Service
  version: "1"
  description: >-
    Scores companies, cities and regions under published ESG methodologies, and keeps their ratings. It is an
    independent implementation: no result is an agency's own rating. Texts come in Russian, or in English by
    Accept-Language. Unknown fields and parameters are refused; replies may gain fields.
servers:
  - url: /api/v1
tags:
  - {name: Service, description: The service's description of itself.}
paths:
  /openapi.json:
    get:
      tags: [Service]
      operationId: getOpenApi
      summary: This document
      responses:
        "200":
          description: The OpenAPI document.
          content:
            application/json:
              schema: {type: object}
components:
  securitySchemes:
    basic: {type: http, scheme: basic}
    bearer: {type: http, scheme: bearer, description: An API key.}
  parameters:
    Language:
      name: Accept-Language
      in: header
      description: The language of messages and labels, ru or en. Russian by default.
      schema: {type: string}
      example: en
  responses:
    Problem:
      description: >-
        The request is refused: 400 unreadable, 401 no valid account, 403 not allowed, 404 not found, 409 wrong for the
        present state, 413 over a limit, 415 wrong Content-Type, 422 readable but not valid, 429 too frequent and
        503 unavailable (both with Retry-After).
      headers:
        X-Request-Id:
          description: Names the request in the service's log. Every reply has it.
          schema: {type: string}
      content:
        application/problem+json:
          schema: {$ref: "#/components/schemas/Problem"}
          example:
            type: about:blank
            title: Unprocessable Content
            status: 422
            detail: The questionnaire of the profile region has no question "populaton". Did you mean "population"?
            requestId: 5f0c3a9be1d24407
            errors:
              - id: populaton
                code: unknown-question
                message: The questionnaire of the profile region has no question "populaton". Did you mean "population"?
  schemas:
    Problem:
      description: Problem details, as in RFC 9457.
      type: object
      required: [type, title, status, detail, requestId, errors]
      properties:
        type: {type: string}
        title: {type: string}
        status: {type: integer}
        detail: {type: string}
        requestId: {type: string}
        errors: {type: array, items: {$view: scoring.Fault}}
    Ids:
      type: array
      items: {type: string}
