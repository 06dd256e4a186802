tags:
  - {name: Methodologies, description: "What can be scored, and the questions to answer."}
paths:
  /methodologies:
    get:
      tags: [Methodologies]
      operationId: listMethodologies
      summary: Every methodology, in the edition in force today
      responses:
        "200":
          description: The methodologies, in the order of their ids.
          content:
            application/json:
              schema: {$view: web.api.scoring.MethodologyResource.Methodologies}
        default: {$ref: "#/components/responses/Problem"}
  /methodologies/{id}:
    get:
      tags: [Methodologies]
      operationId: getMethodology
      summary: One methodology, with its profiles, grades and rulings
      parameters:
        - $ref: "#/components/parameters/MethodologyId"
      responses:
        "200":
          description: The methodology.
          content:
            application/json:
              schema: {$view: scoring.scorecard.About}
        default: {$ref: "#/components/responses/Problem"}
  /methodologies/{id}/questionnaire:
    get:
      tags: [Methodologies]
      operationId: getQuestionnaire
      summary: The questions of one profile
      parameters:
        - $ref: "#/components/parameters/MethodologyId"
        - name: profile
          in: query
          description: "One of the methodology's profiles. Required unless it has none, as infragreen."
          schema: {type: string}
          example: region
      responses:
        "200":
          description: All that is needed to build a form, in both languages.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Questionnaire"}
        default: {$ref: "#/components/responses/Problem"}
components:
  parameters:
    MethodologyId:
      name: id
      in: path
      required: true
      description: A methodology's id.
      schema: {type: string}
      example: bik
  schemas:
    EntityKinds: {type: array, items: {$ref: "#/components/schemas/EntityKind"}}
    Questionnaire:
      type: object
      required: [methodology, edition, editionHash, profile, caveat, sections, checks, grades, rulings]
      properties:
        methodology: {type: string}
        edition: {type: string}
        editionHash: {type: string}
        profile: {type: string}
        caveat: {$ref: "#/components/schemas/TextOrNull"}
        sections: {type: array, items: {$ref: "#/components/schemas/Section"}}
        checks: {type: array, items: {$ref: "#/components/schemas/Check"}}
        grades: {type: array, items: {$view: scoring.scorecard.Grade}}
        rulings: {type: array, items: {$view: scoring.scorecard.Ruling}}
        guidance: {type: array, description: What to bear in mind when answering., items: {$ref: "#/components/schemas/Text"}}
        documents: {type: array, items: {$view: scoring.scorecard.RequestedDocument}}
    Section:
      type: object
      required: [id, label, groups]
      properties:
        id: {type: string, description: "subject, E, S, G or grading."}
        label: {$ref: "#/components/schemas/Text"}
        groups: {type: array, items: {$ref: "#/components/schemas/Group"}}
    Group:
      description: The questions of one factor, or of one step from score to grade.
      type: object
      required: [id, label, clause, rulings, questions]
      properties:
        id: {type: string}
        label: {$ref: "#/components/schemas/Text"}
        clause: {$ref: "#/components/schemas/Text"}
        rulings: {$ref: "#/components/schemas/Ids"}
        questions: {type: array, items: {$ref: "#/components/schemas/Question"}}
    Question:
      type: object
      required: [id, type, label, help, unit, allowed, options, range, step, presence, default, needsReason, changeable,
                 borrowable, ignoredWhen]
      properties:
        id: {type: string}
        type:
          type: string
          enum: [yes-no, choice, list, number, count, adjustment, date, text]
          description: An adjustment is 0, or a number in its range.
        label: {$ref: "#/components/schemas/Text"}
        help: {$ref: "#/components/schemas/Text"}
        unit: {$ref: "#/components/schemas/TextOrNull"}
        allowed: {$ref: "#/components/schemas/Text"}
        options: {type: array, items: {$view: scoring.question.Option}}
        range: {$view: scoring.Interval, nullable: true}
        step: {type: number, nullable: true, description: The answer must be a multiple of it.}
        presence:
          type: string
          enum: [required, expected, optional]
          description: Left out, a required question is refused, an expected one scores its worst, an optional one takes its default.
        default: {$ref: "#/components/schemas/Answer"}
        needsReason: {type: boolean, description: Whether any answer but the default needs a written reason.}
        changeable: {type: boolean, description: Whether the subject can change it by its own efforts.}
        plausible:
          type: object
          nullable: true
          description: A figure outside it is scored as given, with the warning implausible.
          required: [range, orZero]
          properties:
            range: {$view: scoring.Interval, nullable: true}
            orZero: {type: boolean, description: Whether 0 is plausible too.}
        effort:
          type: string
          nullable: true
          description: "What a better answer takes: decision, investment or slow-outcome. The built-in marks are model-labelled."
        borrowable: {type: boolean, description: Whether a territory may use the figure of the one that contains it.}
        ignoredWhen:
          type: array
          description: While any of these holds, the question is neither required nor used.
          items: {$ref: "#/components/schemas/Condition"}
    Check:
      description: Answers that are refused, or warned of, when they come together.
      type: object
      required: [id, code, refuses, message, when]
      properties:
        id: {type: string}
        code: {type: string}
        refuses: {type: boolean}
        message: {$ref: "#/components/schemas/Text"}
        when: {$ref: "#/components/schemas/Condition"}
    Condition:
      type: object
      required: [test, text]
      properties:
        test: {type: string, enum: [one-of, within, answered, unanswered, all, any]}
        text: {$ref: "#/components/schemas/Text"}
        input: {type: string, description: "The question or derived figure that is tested; absent for all and any."}
        values: {type: array, description: For one-of., items: {$ref: "#/components/schemas/Answer"}}
        range: {$view: scoring.Interval, nullable: true}
        parts: {type: array, description: For all and any., items: {$ref: "#/components/schemas/Condition"}}
