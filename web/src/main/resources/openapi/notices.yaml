tags:
  - {name: Notices, description: "The entity's notice of a proposal, its objections, and complaints after publication."}
paths:
  /proposals/{id}/notice:
    get:
      tags: [Notices]
      operationId: getProposalNotice
      summary: A proposal's notice and the objections to it
      description: "For analyst, committee and admin, within the account's entities."
      security: [{basic: []}, {bearer: []}]
      parameters:
        - $ref: "#/components/parameters/ProposalId"
        - $ref: "#/components/parameters/Language"
      responses:
        "200":
          description: The notice, if one was given.
          content:
            application/json:
              schema: {$view: register.notice.ProposalNotice}
        default: {$ref: "#/components/responses/Problem"}
    post:
      tags: [Notices]
      operationId: giveNotice
      summary: Record that the entity was told outside the service
      description: "For analyst. The period starts today."
      security: [{basic: []}, {bearer: []}]
      parameters:
        - $ref: "#/components/parameters/ProposalId"
        - $ref: "#/components/parameters/IdempotencyKey"
        - $ref: "#/components/parameters/Language"
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/NoticeDelivery"}
            example: {delivery: An invented letter}
      responses:
        "200":
          description: The notice.
          content:
            application/json:
              schema: {$view: register.notice.ProposalNotice}
        default: {$ref: "#/components/responses/Problem"}
  /proposals/{id}/notice/objections:
    post:
      tags: [Notices]
      operationId: enterObjection
      summary: Enter an objection that came outside the service
      description: "For analyst, while the proposal is pending."
      security: [{basic: []}, {bearer: []}]
      parameters:
        - $ref: "#/components/parameters/ProposalId"
        - $ref: "#/components/parameters/IdempotencyKey"
        - $ref: "#/components/parameters/Language"
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/NewObjection"}
            example: {text: Invented example}
      responses:
        "201":
          description: The objection.
          content:
            application/json:
              schema: {$view: register.notice.Objection}
        default: {$ref: "#/components/responses/Problem"}
  /proposals/{id}/notice/objections/{objectionId}/reply:
    post:
      tags: [Notices]
      operationId: replyToObjection
      summary: Reply to an objection
      description: "For analyst, once. The entity and the committee both read it."
      security: [{basic: []}, {bearer: []}]
      parameters:
        - $ref: "#/components/parameters/ProposalId"
        - {name: objectionId, in: path, required: true, schema: {type: integer, format: int64}}
        - $ref: "#/components/parameters/IdempotencyKey"
        - $ref: "#/components/parameters/Language"
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/ObjectionReply"}
            example: {reply: Invented example}
      responses:
        "200":
          description: The objection.
          content:
            application/json:
              schema: {$view: register.notice.Objection}
        default: {$ref: "#/components/responses/Problem"}
  /dossiers/{id}/notice:
    get:
      tags: [Notices]
      operationId: getRespondentNotice
      summary: The proposed grade and its data, as the entity sees them
      description: "For the respondent, and staff. 404 until notice is given."
      security: [{basic: []}, {bearer: []}]
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer, format: int64}}
        - $ref: "#/components/parameters/Language"
      responses:
        "200":
          description: The notice.
          content:
            application/json:
              schema: {$view: register.notice.RespondentNotice}
        default: {$ref: "#/components/responses/Problem"}
  /dossiers/{id}/notice/objections:
    post:
      tags: [Notices]
      operationId: raiseObjection
      summary: Object to an answer, or to the whole proposal
      description: "For the respondent, with the invitation's token. The same words are one objection."
      security: [{basic: []}, {bearer: []}]
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer, format: int64}}
        - $ref: "#/components/parameters/Language"
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/NewObjection"}
            example: {text: Invented example}
      responses:
        "201":
          description: The objection.
          content:
            application/json:
              schema: {$view: register.notice.Objection}
        default: {$ref: "#/components/responses/Problem"}
  /dossiers/{id}/notice/end:
    post:
      tags: [Notices]
      operationId: endNotice
      summary: Give up the rest of the notice period
      description: "For the respondent, with the invitation's token."
      security: [{basic: []}, {bearer: []}]
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer, format: int64}}
        - $ref: "#/components/parameters/Language"
      responses:
        "200":
          description: The notice.
          content:
            application/json:
              schema: {$view: register.notice.RespondentNotice}
        default: {$ref: "#/components/responses/Problem"}
  /dossiers/{id}/complaints:
    get:
      tags: [Notices]
      operationId: listRespondentComplaints
      summary: The complaints filed through a dossier
      description: "For the respondent, and staff."
      security: [{basic: []}, {bearer: []}]
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer, format: int64}}
        - $ref: "#/components/parameters/Language"
      responses:
        "200":
          description: Oldest first.
          content:
            application/json:
              schema: {$view: web.api.committee.RespondentComplaintResource.RespondentComplaints}
        default: {$ref: "#/components/responses/Problem"}
    post:
      tags: [Notices]
      operationId: fileRespondentComplaint
      summary: Complain of the action that the dossier became
      description: "For the respondent, with the invitation's token. The same words are one complaint."
      security: [{basic: []}, {bearer: []}]
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer, format: int64}}
        - $ref: "#/components/parameters/Language"
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/NewRespondentComplaint"}
            example: {text: Invented example}
      responses:
        "201":
          description: The complaint.
          content:
            application/json:
              schema: {$view: register.complaint.Complaint}
        default: {$ref: "#/components/responses/Problem"}
  /complaints:
    post:
      tags: [Notices]
      operationId: fileComplaint
      summary: Complain of a published action
      description: "For every role."
      security: [{basic: []}, {bearer: []}]
      parameters:
        - $ref: "#/components/parameters/IdempotencyKey"
        - $ref: "#/components/parameters/Language"
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/NewComplaint"}
            example: {action: 1, text: Invented example}
      responses:
        "201":
          description: The complaint.
          content:
            application/json:
              schema: {$view: register.complaint.Complaint}
        default: {$ref: "#/components/responses/Problem"}
    get:
      tags: [Notices]
      operationId: listComplaints
      summary: List complaints
      description: "Staff see those about their entities, and a reader its own."
      security: [{basic: []}, {bearer: []}]
      parameters:
        - {name: action, in: query, schema: {type: integer, format: int64}}
        - {name: answered, in: query, schema: {type: boolean}}
        - $ref: "#/components/parameters/RegisterOffset"
        - $ref: "#/components/parameters/RegisterLimit"
        - $ref: "#/components/parameters/Language"
      responses:
        "200":
          description: Those that wait come first.
          content:
            application/json:
              schema: {$view: web.api.committee.ComplaintResource.FiledComplaints}
        default: {$ref: "#/components/responses/Problem"}
  /complaints/{id}:
    get:
      tags: [Notices]
      operationId: getComplaint
      summary: A complaint and its answer
      description: "For staff, and the account that filed it."
      security: [{basic: []}, {bearer: []}]
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer, format: int64}}
        - $ref: "#/components/parameters/Language"
      responses:
        "200":
          description: The complaint.
          content:
            application/json:
              schema: {$view: register.complaint.Complaint}
        default: {$ref: "#/components/responses/Problem"}
  /complaints/{id}/answer:
    post:
      tags: [Notices]
      operationId: answerComplaint
      summary: Answer a complaint
      description: "For an analyst or committee member who neither wrote nor approved the action."
      security: [{basic: []}, {bearer: []}]
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer, format: int64}}
        - $ref: "#/components/parameters/IdempotencyKey"
        - $ref: "#/components/parameters/Language"
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/ComplaintAnswer"}
            example: {upheld: false, answer: Invented example}
      responses:
        "200":
          description: The complaint.
          content:
            application/json:
              schema: {$view: register.complaint.Complaint}
        default: {$ref: "#/components/responses/Problem"}
components:
  schemas:
    NoticeDelivery:
      type: object
      required: [delivery]
      properties:
        delivery: &text {type: string, maxLength: 4000}
    NewObjection:
      type: object
      required: [text]
      properties:
        question: {type: string, description: Left out to object to the proposal as a whole.}
        text: *text
    ObjectionReply:
      type: object
      required: [reply]
      properties:
        reply: *text
    NewComplaint:
      type: object
      required: [action, text]
      properties:
        action: {type: integer, format: int64}
        complainant: {type: string, maxLength: 200, description: "On whose behalf it is filed; the caller by default."}
        text: *text
    NewRespondentComplaint:
      type: object
      required: [text]
      properties:
        text: *text
    ComplaintAnswer:
      type: object
      required: [upheld, answer]
      properties:
        upheld: {type: boolean}
        answer: *text
