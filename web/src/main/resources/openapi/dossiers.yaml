tags:
  - name: Dossiers
    description: >-
      The working file of one assessment. Staff read it, within their entities, and an analyst writes it. An invitation's
      token is a Bearer key for the respondent's routes of that one dossier.
paths:
  /dossiers:
    post:
      tags: [Dossiers]
      operationId: createDossier
      summary: Start a dossier
      description: For analyst.
      security: &account [{basic: []}, {bearer: []}]
      parameters:
        - &key {$ref: "#/components/parameters/IdempotencyKey"}
        - &language {$ref: "#/components/parameters/Language"}
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [entity, methodology]
              properties:
                entity: {type: integer, format: int64}
                methodology: {type: string}
                profile: {type: string, description: "By default that of the last assessment, or the only one that fits."}
                carryOver: {type: boolean, default: false, description: Start from the last assessment.}
                answers: &answers {$ref: "#/components/schemas/Answers"}
                reasons: &reasons {$ref: "#/components/schemas/Reasons"}
                borrowed: &borrowed {$ref: "#/components/schemas/Borrowed"}
            example: {entity: 1, methodology: bik, profile: region}
      responses:
        "201":
          description: The dossier.
          content: &dossier
            application/json:
              schema: {$view: register.dossier.Dossier}
        default: &problem {$ref: "#/components/responses/Problem"}
    get:
      tags: [Dossiers]
      operationId: listDossiers
      summary: Dossiers, newest first
      description: For staff.
      security: *account
      parameters:
        - {name: entity, in: query, schema: {type: integer, format: int64}}
        - {name: methodology, in: query, schema: {type: string}}
        - {name: stage, in: query, schema: {type: string, enum: [open, invited, returned, submitted, proposed, approved, discarded]}}
        - $ref: "#/components/parameters/RegisterOffset"
        - $ref: "#/components/parameters/RegisterLimit"
        - *language
      responses:
        "200":
          description: A page.
          content:
            application/json:
              schema: {$view: web.api.dossier.DossiersResource.Dossiers}
        default: *problem
  /dossiers/import:
    post:
      tags: [Dossiers]
      operationId: startDossiers
      summary: Start a dossier for each row of a table
      description: >-
        For analyst. Rows are matched to entities by identifier or name. Where a dossier is in work, the row fills only
        its gaps, so the table can be sent again. At most 1,000 rows and 20 MiB.
      security: *account
      parameters:
        - {name: methodology, in: query, required: true, schema: {type: string}, example: bik}
        - {name: profile, in: query, description: Of the rows that name none., schema: {type: string}}
        - {name: source, in: query, description: Of every answer in the table., schema: {type: string, maxLength: 1000}}
        - {name: dataDate, in: query, description: Of every answer in the table., schema: {type: string, format: date}}
        - {name: addEntities, in: query, description: A row that matches no entity adds one., schema: {type: boolean, default: false}}
        - &encoding {$ref: "#/components/parameters/TableEncoding"}
        - &decimal {$ref: "#/components/parameters/TableDecimal"}
        - &sheet {$ref: "#/components/parameters/TableSheet"}
        - &assignment {$ref: "#/components/parameters/TableAssignment"}
        - &saved {$ref: "#/components/parameters/TableSavedAssignment"}
        - *language
      requestBody: &table
        required: true
        content:
          text/csv:
            schema: {type: string}
            example: "name;profile;population\nAn invented region;region;1200000\n"
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: &bytes
            schema: {type: string, format: binary}
      responses:
        "200":
          description: What became of each row.
          content:
            application/json:
              schema: {$view: register.dossier.StartedDossiers}
        default: *problem
  /dossiers/{id}:
    get:
      tags: [Dossiers]
      operationId: getDossier
      summary: A dossier
      description: &readers For staff and the respondent.
      security: *account
      parameters:
        - &id {name: id, in: path, required: true, schema: {type: integer, format: int64}, example: 1}
        - *language
      responses: &changed
        "200": {description: The dossier., content: *dossier}
        default: *problem
    patch:
      tags: [Dossiers]
      operationId: editDossier
      summary: Change some answers
      description: >-
        For analyst and the respondent. What is not named stays, and a null removes. An analyst who changes the
        respondent's answer must give a reason.
      security: *account
      parameters: [*id, *language]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                answers: *answers
                reasons: *reasons
                borrowed: *borrowed
                sources: {type: object, additionalProperties: {type: string, nullable: true, maxLength: 1000}}
                dataDates: {type: object, additionalProperties: {type: string, format: date, nullable: true}}
                notes: {type: object, description: For staff alone., additionalProperties: {type: string, nullable: true, maxLength: 4000}}
                confirm:
                  type: array
                  description: Answers that were carried over and still hold. An analyst also accepts the respondent's answers so.
                  items: {type: string}
            example: {answers: {population: 1200000}, sources: {population: An invented yearbook}, dataDates: {population: "2024-01-01"}}
      responses: *changed
    delete:
      tags: [Dossiers]
      operationId: discardDossier
      summary: Close a dossier that will not be proposed
      description: For analyst. Its invitations end, and staff can still read it.
      security: *account
      parameters: [*id, *language]
      responses: *changed
  /dossiers/{id}/questionnaire:
    get:
      tags: [Dossiers]
      operationId: getDossierQuestionnaire
      summary: The questions that the caller may answer
      description: *readers
      security: *account
      parameters: [*id, *language]
      responses:
        "200":
          description: The questionnaire.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Questionnaire"}
        default: *problem
  /dossiers/{id}/template:
    get:
      tags: [Dossiers]
      operationId: getDossierTemplate
      summary: Those questions as an empty workbook
      description: *readers
      security: *account
      parameters:
        - *id
        - &lang {$ref: "#/components/parameters/FileLanguage"}
        - *language
      responses:
        "200":
          description: The template.
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: *bytes
        default: *problem
    post:
      tags: [Dossiers]
      operationId: fillDossier
      summary: Read a filled template into the dossier, all or none
      description: For analyst and the respondent. An empty cell leaves its answer as it is.
      security: *account
      parameters: [*id, *encoding, *decimal, *sheet, *assignment, *saved, *language]
      requestBody: *table
      responses:
        "200":
          description: The dossier.
          content:
            application/json:
              schema: {$view: register.dossier.FilledDossier}
        default: *problem
  /dossiers/{id}/files:
    post:
      tags: [Dossiers]
      operationId: attachDossierFile
      summary: Attach a file
      description: For analyst and the respondent, 100 files each, of at most 20 MiB. Sending the same file again adds nothing.
      security: *account
      parameters:
        - *id
        - {name: name, in: query, required: true, schema: {type: string, maxLength: 200}, example: yearbook.txt}
        - {name: question, in: query, description: The answer that it supports., schema: {type: string}}
        - {name: document, in: query, description: Which of the dossier's `documents` it is., schema: {type: string}}
        - *language
      requestBody:
        required: true
        content:
          application/octet-stream:
            schema: {type: string, format: binary}
            example: An invented document
      responses:
        "201":
          description: The file.
          content:
            application/json:
              schema: {$view: register.dossier.DossierFile}
        default: *problem
  /dossiers/{id}/files/{fileId}:
    get:
      tags: [Dossiers]
      operationId: getDossierFile
      summary: Download a file
      description: For staff. A respondent gets only the files that came by an invitation.
      security: *account
      parameters: &file
        - *id
        - {name: fileId, in: path, required: true, schema: {type: integer, format: int64}, example: 1}
        - *language
      responses:
        "200":
          description: Its bytes, as an attachment.
          content:
            application/octet-stream: *bytes
        default: *problem
    delete:
      tags: [Dossiers]
      operationId: removeDossierFile
      summary: Take a file out of the dossier
      description: For analyst and the respondent. A file that a proposal has named stays in the register.
      security: *account
      parameters: *file
      responses: *changed
  /dossiers/{id}/invitations:
    post:
      tags: [Dossiers]
      operationId: inviteRespondent
      summary: Invite the rated entity
      description: For analyst. The respondent's page is `/respond?token=` and the token.
      security: *account
      parameters: [*id, *key, *language]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [name]
              properties:
                name: {type: string, maxLength: 200}
                email: {type: string}
                days: {type: integer, minimum: 1, maximum: 365, default: 30}
            example: {name: An invented ministry}
      responses:
        "201":
          description: The invitation, with its token.
          content:
            application/json:
              schema: {$view: register.dossier.Invitation.Issued}
        default: *problem
  /dossiers/{id}/invitations/{invitationId}:
    delete:
      tags: [Dossiers]
      operationId: revokeInvitation
      summary: Revoke an invitation
      description: For analyst.
      security: *account
      parameters:
        - *id
        - {name: invitationId, in: path, required: true, schema: {type: integer, format: int64}, example: 1}
        - *language
      responses:
        "200":
          description: The invitation.
          content:
            application/json:
              schema: {$view: register.dossier.Invitation}
        default: *problem
  /dossiers/{id}/submit:
    post:
      tags: [Dossiers]
      operationId: submitDossier
      summary: End the respondent's writing
      description: For the respondent alone.
      security: *account
      parameters: [*id, *language]
      responses: *changed
  /dossiers/{id}/return:
    post:
      tags: [Dossiers]
      operationId: returnDossierQuestions
      summary: Send single questions back to the respondent
      description: For analyst.
      security: *account
      parameters: [*id, *language]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [questions]
              properties:
                questions: {type: object, description: What is asked of each., additionalProperties: {type: string, maxLength: 4000}}
            example: {questions: {population: "For which year?"}}
      responses: *changed
  /dossiers/{id}/propose:
    post:
      tags: [Dossiers]
      operationId: proposeDossier
      summary: Accept the answers, and propose a rating on them
      description: For analyst. If the rating is suspended, it proposes to reinstate it, which needs a reason.
      security: *account
      parameters: [*id, *key, *language]
      requestBody:
        required: false
        content:
          application/json:
            schema:
              type: object
              properties:
                date: {type: string, format: date}
                outlook: {type: string, enum: [positive, stable, negative, uncertain, none]}
                reason: {type: string}
                deviation: {type: string}
                deviationReason: {type: string}
            example: {outlook: stable}
      responses:
        "201":
          description: The pending proposal.
          content:
            application/json:
              schema: {$view: register.proposal.ProposalDetails}
        default: *problem
  /actions/{id}/archive:
    get:
      tags: [Dossiers]
      operationId: getActionArchive
      summary: The whole file of an action, for an auditor
      description: For staff. Answers, sources, documents, definition and report, with checksums that lead to the action's hash.
      security: *account
      parameters: [*id, *lang, *language]
      responses:
        "200":
          description: A zip archive.
          content:
            application/zip: *bytes
        default: *problem
