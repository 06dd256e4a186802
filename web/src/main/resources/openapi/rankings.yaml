tags:
  - {name: Rankings, description: Trial rankings of a cohort. Nothing is stored.}
paths:
  /methodologies/{id}/rank:
    post:
      tags: [Rankings]
      operationId: rank
      summary: Score and rank a cohort
      description: A fault's id is its field's path, such as participants[3].answers.headcount, with places counted from 0.
      parameters:
        - name: id
          in: path
          required: true
          description: forbes or infragreen.
          schema: {type: string}
          examples:
            forbes: {value: forbes}
            infragreen: {value: infragreen}
        - $ref: "#/components/parameters/Trace"
        - $ref: "#/components/parameters/Language"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              title: RankingInput
              oneOf:
                - $ref: "#/components/schemas/ForbesRequest"
                - $ref: "#/components/schemas/InfragreenRequest"
            examples:
              forbes:
                summary: Two invented banks under forbes, partly answered
                value:
                  participants:
                    - key: a
                      name: Invented bank A
                      industry: Banks
                      profile: financial
                      answers: {headcount: 8200, revenue: 95000, revenue.prior: 85500, s.salary.average: 106, g.legal.fines: 0}
                    - key: b
                      name: Invented bank B
                      industry: Banks
                      profile: financial
                      answers: {headcount: 2300, revenue: 21000, revenue.prior: 18900, s.salary.average: 81.5}
                  jury:
                    - {name: An invented juror, conflicts: [a], votes: {b: up}}
              infragreen:
                summary: An invented company in three sources of the 2023 base
                value:
                  base: "2023"
                  sources: [{id: "3", max: 1}, {id: "11", size: 50}]
                  results:
                    - {key: a, name: Invented Alloys LLC, industry: Metals, source: "3", value: 0.86}
                    - {name: INVENTED ALLOYS, source: "11", place: 4}
                    - {name: Invented Holding, source: "17", points: 75}
                  aliases: {Invented Holding: a}
      responses:
        "200":
          description: One result a company, best first.
          content:
            application/json:
              schema:
                title: RankReply
                oneOf:
                  - $ref: "#/components/schemas/ForbesRanking"
                  - $ref: "#/components/schemas/InfragreenRanking"
        default: {$ref: "#/components/responses/Problem"}
components:
  schemas:
    Standing:
      description: One company's line in a ranking. Equals share a rank.
      type: object
      required: [key, name, industry, score, rank, industryRank, warnings, rulings]
      properties:
        key: {type: string}
        name: {type: string}
        industry: {type: string}
        score: {type: number, description: To six places. Ranks are decided before that rounding.}
        rank: {type: integer, nullable: true, description: Null if it is not ranked.}
        industryRank: {type: integer, nullable: true}
        warnings: {type: array, items: {$ref: "#/components/schemas/Warning"}}
        rulings: {$ref: "#/components/schemas/Ids"}
    ForbesRequest:
      type: object
      required: [participants]
      properties:
        participants:
          type: array
          minItems: 1
          maxItems: 10000
          items:
            type: object
            required: [key, industry, profile, answers]
            properties:
              key: {type: string, maxLength: 200}
              name: {type: string, maxLength: 500, description: The key by default.}
              industry: {type: string, maxLength: 500, description: Letter case and outer spaces do not matter.}
              profile: {type: string}
              answers: {$ref: "#/components/schemas/Answers"}
              reasons: {$ref: "#/components/schemas/Reasons"}
        jury:
          type: array
          maxItems: 100
          items:
            type: object
            properties:
              name: {type: string, maxLength: 500}
              conflicts: {$ref: "#/components/schemas/Ids"}
              votes: {type: object, description: By participant's key., additionalProperties: {type: string, enum: [up, keep, down]}}
    ForbesRanking:
      allOf:
        - $ref: "#/components/schemas/Provenance"
        - type: object
          required: [rulings, results]
          properties:
            rulings: {type: array, items: {$ref: "#/components/schemas/UsedRuling"}}
            warnings:
              type: array
              description: For a table only. What was not read, or was read with a change.
              items: {$ref: "#/components/schemas/Warning"}
            results: {type: array, items: {$ref: "#/components/schemas/ForbesResult"}}
    ForbesResult:
      allOf:
        - $ref: "#/components/schemas/Standing"
        - type: object
          required: [profile, grade, gradeLabel, baseGrade, components, jury, missing]
          properties:
            profile: {type: string}
            grade: {type: string, description: After the jury.}
            gradeLabel: {type: string}
            baseGrade: {type: string, description: The grade that the score alone gives.}
            components: {$ref: "#/components/schemas/Components"}
            jury:
              type: object
              nullable: true
              required: [up, keep, down, recused, decision]
              properties:
                up: {type: integer}
                keep: {type: integer, description: With the jurors who cast no vote.}
                down: {type: integer}
                recused: {type: integer, description: Jurors with a conflict of interest.}
                decision: {type: string, enum: [up, keep, down]}
            missing: {$ref: "#/components/schemas/Ids"}
            coverage: {$view: scoring.question.Coverage}
            trace:
              type: object
              required: [score, grading]
              properties:
                score: {$ref: "#/components/schemas/MetricStep"}
                grading: {type: array, items: {$ref: "#/components/schemas/GradeStep"}}
    MetricStep:
      type: object
      required: [id, kind, label, clause, inputs, explanation, value, weight, contribution, rulings, steps]
      properties:
        id: {type: string}
        kind: {type: string, description: "mean, z-score, trend, count, bands, fixed, missing or not-applicable."}
        label: {type: string}
        clause: {type: string}
        inputs:
          type: array
          items:
            type: object
            required: [id, state, value]
            properties:
              id: {type: string}
              state: {type: string, enum: [given, default, unanswered, ignored]}
              value: {$ref: "#/components/schemas/Answer"}
              reason: {type: string}
        explanation: {type: string}
        value: {type: number, nullable: true, description: Its points; null if it does not apply.}
        weight: {type: number, description: "Its share of the whole score, in per cent."}
        contribution: {type: number, description: What it adds to the score.}
        figure: {type: number, description: "The figure of a z-score, the change of a trend, or the number of items."}
        direction: {type: string, enum: [more-is-better, less-is-better]}
        sample:
          type: object
          required: [id, label, industry, size, mean, deviation]
          properties:
            id: {type: string, description: "cohort, industry, small, medium, large, industrial or non-industrial."}
            label: {type: string}
            industry: {type: string, nullable: true}
            size: {type: integer}
            mean: {type: number}
            deviation: {type: number}
        rulings: {$ref: "#/components/schemas/Ids"}
        steps: {type: array, items: {$ref: "#/components/schemas/MetricStep"}}
    InfragreenRequest:
      description: It needs a base, sources, or both.
      type: object
      required: [results]
      properties:
        base: {type: string, description: "2023."}
        sources:
          type: array
          maxItems: 1000
          items:
            description: Entries with one id are merged, with each other and with the base.
            type: object
            required: [id]
            properties:
              id: {type: string, maxLength: 200}
              name: {type: string, maxLength: 500}
              group: {type: integer, minimum: 1, maximum: 4}
              type: {type: integer, minimum: 1, maximum: 5}
              min: {type: number, default: 0}
              max: {type: number}
              size: {type: integer, minimum: 1}
              lowerIsBetter: {type: boolean, default: false}
              tiers:
                type: array
                maxItems: 100
                items:
                  type: object
                  required: [name, from, to]
                  properties:
                    name: {type: string, maxLength: 200}
                    from: {type: number}
                    to: {type: number}
        results:
          type: array
          minItems: 1
          maxItems: 100000
          items:
            description: It needs a key or a name, and either points or what its source's type publishes.
            type: object
            required: [source]
            properties:
              key: {type: string, maxLength: 200}
              name: {type: string, maxLength: 500}
              industry: {type: string, maxLength: 500}
              source: {type: string}
              value: {type: number}
              tier: {type: string}
              place: {type: integer, minimum: 1}
              points: {type: number, minimum: 0, maximum: 100}
        aliases:
          description: The head company's key, by a name or a subsidiary's key.
          type: object
          maxProperties: 100000
          additionalProperties: {type: string, maxLength: 200}
    InfragreenRanking:
      allOf:
        - $ref: "#/components/schemas/Provenance"
        - type: object
          required: [rulings, warnings, suggestions, results]
          properties:
            rulings: {type: array, items: {$ref: "#/components/schemas/UsedRuling"}}
            warnings: {type: array, items: {$ref: "#/components/schemas/Warning"}}
            suggestions:
              type: array
              items:
                description: Two companies that may be one. An alias from name to nearKey joins them.
                type: object
                required: [key, name, nearKey, nearName]
                properties:
                  key: {type: string}
                  name: {type: string}
                  nearKey: {type: string}
                  nearName: {type: string}
            results: {type: array, items: {$ref: "#/components/schemas/InfragreenResult"}}
    InfragreenResult:
      allOf:
        - $ref: "#/components/schemas/Standing"
        - type: object
          required: [citations, citationRank, exclusions]
          properties:
            citations: {type: integer, description: The number of sources that list it.}
            citationRank: {type: integer, nullable: true}
            exclusions:
              description: Why it has no rank.
              type: array
              items:
                type: object
                required: [code, message]
                properties:
                  code: {type: string, enum: [too-few-citations, no-group-1-source]}
                  message: {type: string}
            trace:
              description: The score is quality plus coverage.
              type: object
              required: [clause, quality, coverage, citedWeight, baseWeight, sources]
              properties:
                clause: {type: string}
                quality: {type: number}
                coverage: {type: number}
                citedWeight: {type: number, description: The group weights of the sources that list it.}
                baseWeight: {type: number, description: The group weights of all sources.}
                sources: {type: array, items: {$ref: "#/components/schemas/SourceStep"}}
    SourceStep:
      type: object
      required: [source, label, group, type, result, name, matchedBy, explanation, points, weight, rulings]
      properties:
        source: {type: string}
        label: {type: string}
        group: {type: integer}
        type: {type: integer}
        result: {type: integer, description: "Its place in the request, from 0."}
        name: {type: string, description: As that result spelled it.}
        matchedBy: {type: string, enum: [key, name, alias]}
        explanation: {type: string}
        points: {type: number}
        weight: {type: number, description: The group's weight times the type's.}
        rulings: {$ref: "#/components/schemas/Ids"}
