tags:
  - {name: Tables, description: "How tables are read, and saved assignments of their columns."}
paths:
  /methodologies/{id}/score:
    post:
      parameters:
        - name: asOf
          in: query
          description: For a table only. It picks the edition, and is the date of the rows that name none. Today by default.
          schema: {type: string, format: date}
        - $ref: "#/components/parameters/TableFormat"
        - $ref: "#/components/parameters/FileLanguage"
        - $ref: "#/components/parameters/TableEncoding"
        - $ref: "#/components/parameters/TableDecimal"
        - $ref: "#/components/parameters/TableSheet"
        - $ref: "#/components/parameters/TableAssignment"
        - $ref: "#/components/parameters/TableSavedAssignment"
      requestBody:
        content:
          text/csv:
            schema: {type: string}
            example: "key;name;profile;population;s.life.years\nr1;An invented region;region;1 200 000;74,2\n"
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: &workbook
            schema: {$ref: "#/components/schemas/TableFile"}
      responses: &tables
        "200":
          content:
            text/csv:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {$ref: "#/components/schemas/TableFile"}
  /methodologies/{id}/template:
    get:
      tags: [Scoring]
      operationId: getTemplate
      summary: An .xlsx questionnaire to fill in and send back as it is
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}, example: forbes}
        - {name: profile, in: query, description: "Needed by a scorecard, and by the single shape of forbes.", schema: {type: string}, example: mining}
        - name: shape
          in: query
          description: One subject with a question on each row, or a table with a subject on each row. By default single for a scorecard, and table for a ranking.
          schema: {type: string, enum: [single, table]}
        - $ref: "#/components/parameters/FileLanguage"
        - $ref: "#/components/parameters/Language"
      responses:
        "200":
          description: The workbook.
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {$ref: "#/components/schemas/TableFile"}
        default: {$ref: "#/components/responses/Problem"}
  /methodologies/{id}/rank:
    post:
      parameters:
        - $ref: "#/components/parameters/CohortProfile"
        - $ref: "#/components/parameters/CohortBase"
        - $ref: "#/components/parameters/TableFormat"
        - $ref: "#/components/parameters/FileLanguage"
        - $ref: "#/components/parameters/TableEncoding"
        - $ref: "#/components/parameters/TableDecimal"
        - $ref: "#/components/parameters/TableSheet"
        - $ref: "#/components/parameters/TableAssignment"
        - $ref: "#/components/parameters/TableSavedAssignment"
      requestBody:
        content:
          text/csv:
            schema: {type: string}
            example: "name;source;group;type;max;value\nInvented Alloys;a;1;1;100;86,5\n"
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: *workbook
      responses: *tables
  /rankings/{methodology}/{year}/proposals:
    post:
      parameters:
        - {name: reason, in: query, description: For a table only. Needed to replace a published ranking., schema: {type: string}}
        - $ref: "#/components/parameters/CohortProfile"
        - $ref: "#/components/parameters/CohortBase"
        - $ref: "#/components/parameters/TableEncoding"
        - $ref: "#/components/parameters/TableDecimal"
        - $ref: "#/components/parameters/TableSheet"
        - $ref: "#/components/parameters/TableAssignment"
        - $ref: "#/components/parameters/TableSavedAssignment"
      requestBody:
        content:
          text/csv:
            schema: {type: string}
            example: "name;source;group;type;points\nInvented Alloys;a;1;1;80\n"
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: *workbook
  /rankings/{methodology}/{year}:
    get:
      parameters:
        - $ref: "#/components/parameters/TableFormat"
        - $ref: "#/components/parameters/FileLanguage"
      responses: *tables
  /ranking-proposals/{id}:
    get:
      parameters:
        - $ref: "#/components/parameters/TableFormat"
        - $ref: "#/components/parameters/FileLanguage"
      responses: *tables
  /entities/{id}/ratings/{methodology}/history:
    get:
      parameters:
        - $ref: "#/components/parameters/TableFormat"
        - $ref: "#/components/parameters/FileLanguage"
      responses: *tables
  /entities/import:
    post:
      parameters:
        - name: skipRegistered
          in: query
          description: Pass over the rows that the register already has, by an identifier, or by kind and name if a row has none. The status is 200 if nothing is added.
          schema: {type: boolean, default: false}
        - name: kind
          in: query
          description: For a table only, the kind of the rows that name none. Without it, a row with an INN, OGRN, UNP or LEI is a company.
          schema: {type: string, enum: [company, city, region]}
        - $ref: "#/components/parameters/TableEncoding"
        - $ref: "#/components/parameters/TableDecimal"
        - $ref: "#/components/parameters/TableSheet"
        - $ref: "#/components/parameters/TableAssignment"
        - $ref: "#/components/parameters/TableSavedAssignment"
      requestBody:
        content:
          text/csv:
            schema: {type: string}
            example: "kind;name;inn\ncompany;Invented Works;0012345673\n"
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: *workbook
  /portfolio:
    post:
      parameters:
        - {name: methodology, in: query, description: "For a table only: bik, expert-ra, nkr or an operator's own; all by default.", schema: {type: string}}
        - {name: asOf, in: query, description: For a table only. Today by default., schema: {type: string, format: date}}
        - {name: withQualifications, in: query, description: "For a table only. Adds what qualifies each active or suspended grade, for up to 10,000 of them.", schema: {type: boolean}}
        - $ref: "#/components/parameters/TableFormat"
        - $ref: "#/components/parameters/FileLanguage"
        - $ref: "#/components/parameters/TableEncoding"
        - $ref: "#/components/parameters/TableDecimal"
        - $ref: "#/components/parameters/TableSheet"
        - $ref: "#/components/parameters/TableAssignment"
        - $ref: "#/components/parameters/TableSavedAssignment"
      requestBody:
        content:
          text/csv:
            schema: {type: string}
            example: "key;inn;exposure\ninvented-loan-1;0012345673;1 500 000,50\n"
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: *workbook
      responses: *tables
  /methodologies/{id}/preview:
    post:
      tags: [Scoring]
      operationId: previewTable
      summary: How the columns and first rows of a table are understood
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}, example: bik}
        - {name: asOf, in: query, description: Picks the edition. Today by default., schema: {type: string, format: date}}
        - $ref: "#/components/parameters/TableEncoding"
        - $ref: "#/components/parameters/TableDecimal"
        - $ref: "#/components/parameters/TableSheet"
        - $ref: "#/components/parameters/TableAssignment"
        - $ref: "#/components/parameters/TableSavedAssignment"
        - $ref: "#/components/parameters/Language"
      requestBody:
        required: true
        content:
          text/csv:
            schema: {type: string}
            example: "Region;Population, thousand\nAn invented region;1200\n"
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: *workbook
      responses: &preview
        "200":
          description: The reading, with suggestions for unknown columns.
          content:
            application/json:
              schema: {$view: table.read.TablePreview}
        default: &problem {$ref: "#/components/responses/Problem"}
  /portfolio/preview:
    post:
      tags: [Tables]
      operationId: previewPortfolioTable
      summary: How the columns and first rows of a portfolio are understood
      security: &account [{basic: []}, {bearer: []}]
      parameters:
        - $ref: "#/components/parameters/TableEncoding"
        - $ref: "#/components/parameters/TableDecimal"
        - $ref: "#/components/parameters/TableSheet"
        - $ref: "#/components/parameters/TableAssignment"
        - $ref: "#/components/parameters/TableSavedAssignment"
        - $ref: "#/components/parameters/Language"
      requestBody:
        required: true
        content:
          text/csv:
            schema: {type: string}
            example: "inn;exposure\n0012345673;100\n"
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: *workbook
      responses: *preview
  /entities/import/preview:
    post:
      tags: [Tables]
      operationId: previewEntityTable
      summary: How the columns and first rows of an import are understood
      security: *account
      parameters:
        - $ref: "#/components/parameters/TableEncoding"
        - $ref: "#/components/parameters/TableDecimal"
        - $ref: "#/components/parameters/TableSheet"
        - $ref: "#/components/parameters/TableAssignment"
        - $ref: "#/components/parameters/TableSavedAssignment"
        - $ref: "#/components/parameters/Language"
      requestBody:
        required: true
        content:
          text/csv:
            schema: {type: string}
            example: "name;inn\nInvented Works;0012345673\n"
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: *workbook
      responses: *preview
  /table-assignments:
    get:
      tags: [Tables]
      operationId: listTableAssignments
      summary: The caller's saved assignments of columns
      security: *account
      responses:
        "200":
          description: In the order of their names.
          content:
            application/json:
              schema: {$view: web.api.table.SavedAssignmentResource.SavedAssignments}
        default: *problem
  /table-assignments/{name}:
    put:
      tags: [Tables]
      operationId: saveTableAssignment
      summary: Save an assignment, or replace the one of this name
      description: Its columns and kept values are saved. Its sheet and row numbers hold for one file only, and are not.
      security: *account
      parameters: &name
        - {name: name, in: path, required: true, schema: {type: string, maxLength: 100}, example: rosstat}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/TableAssignment"}
            example: {columns: [{heading: "Population, thousand", to: population, multiplier: 1000}], keep: [{heading: Year, value: "2023"}]}
      responses: &saved
        "200":
          description: The assignment as it is saved.
          content:
            application/json:
              schema: {$view: register.table.SavedAssignment}
        default: *problem
    get:
      tags: [Tables]
      operationId: getTableAssignment
      summary: One saved assignment
      security: *account
      parameters: *name
      responses: *saved
    delete:
      tags: [Tables]
      operationId: deleteTableAssignment
      summary: Delete a saved assignment
      security: *account
      parameters: *name
      responses:
        "204":
          description: It is gone.
        default: *problem
components:
  parameters:
    TableAssignment:
      name: assignment
      in: query
      description: For a table, a TableAssignment as JSON. One that is too long for an address can be saved first.
      schema: {type: string}
    TableSavedAssignment:
      name: savedAssignment
      in: query
      description: For a table, the name of one of the caller's saved assignments.
      schema: {type: string}
    CohortProfile:
      name: profile
      in: query
      description: For a table under forbes, the profile of the participants that name none.
      schema: {type: string}
    CohortBase:
      name: base
      in: query
      description: For a table under infragreen, a shipped base of sources, such as 2023.
      schema: {type: string}
    TableFormat:
      name: format
      in: query
      description: The format of the reply, in place of Accept. A file has all the rows, whatever offset and limit are. On score, it is for a table only.
      schema: {type: string, enum: [json, csv, xlsx]}
    TableEncoding:
      name: encoding
      in: query
      description: For a CSV that is in none of UTF-8, UTF-16 and windows-1251, such as cp866.
      schema: {type: string}
    TableDecimal:
      name: decimal
      in: query
      description: For a table whose own numbers do not show whether 1,234 is a fraction.
      schema: {type: string, enum: [comma, point]}
    TableSheet:
      name: sheet
      in: query
      description: For a workbook with several tables, the name of the sheet to read.
      schema: {type: string}
    FileLanguage:
      name: lang
      in: query
      description: The language of the file, in place of Accept-Language.
      schema: {type: string, enum: [ru, en]}
  schemas:
    EntityImport: &withWarnings
      properties:
        warnings:
          type: array
          description: For a table only. What was not read, or was read with a change.
          items: {$ref: "#/components/schemas/TableRemark"}
        rowAccount: &rowAccount {$view: table.read.RowAccount}
    Portfolio: *withWarnings
    ForbesRanking: &withRowAccount
      properties:
        rowAccount: *rowAccount
    InfragreenRanking: *withRowAccount
    StoredRanking: *withRowAccount
    TableAssignment:
      description: A user's corrections to how a table is read. All that it does not mention is read as usual.
      type: object
      properties:
        sheet: {type: string, description: The one that it is for. By default those that have its headings.}
        headerRow: {type: integer}
        columns:
          type: array
          items:
            type: object
            description: A column is named by its heading, or by its letter in column.
            properties:
              heading: {type: string}
              column: {type: string}
              to: {type: string, nullable: true, description: "The id of a field or a question, or null to leave the column unread."}
              multiplier: {type: number}
        keep:
          type: array
          description: Only rows that have all of these values are read.
          items:
            type: object
            required: [value]
            properties:
              heading: {type: string}
              column: {type: string}
              value: {type: string}
        dataRows: {type: array, items: {type: integer}, description: Rows that are data whatever they look like.}
        skippedRows: {type: array, items: {type: integer}}
    TableFile: {type: string, format: binary}
    TableRemark:
      description: A fault or a warning with its place, which the message also names. The place is null for the whole file.
      type: object
      required: [id, code, message, sheet, row, column, heading, text]
      properties:
        id: {type: string}
        code: {type: string}
        message: {type: string}
        sheet: {type: string, nullable: true}
        row: {type: integer, nullable: true, description: As a spreadsheet numbers it.}
        column: {type: string, nullable: true, description: "Its letters, such as AB."}
        heading: {type: string, nullable: true}
        text: {type: string, nullable: true, description: The first 100 characters of the cell.}
    TableResults:
      allOf:
        - $ref: "#/components/schemas/Provenance"
        - type: object
          required: [warnings, results, scored, failed, rulings]
          properties:
            warnings:
              type: array
              description: All of the file that was not read, such as unknown columns.
              items: {$ref: "#/components/schemas/TableRemark"}
            results: {type: array, items: {$ref: "#/components/schemas/TableRow"}}
            scored: {type: integer}
            failed: {type: integer}
            rowAccount: *rowAccount
            rulings:
              type: array
              description: Those that any row used.
              items: {$ref: "#/components/schemas/UsedRuling"}
    TableRow:
      description: One subject, with either errors or the fields of a SubjectResult, whose rulings it names by id.
      type: object
      required: [key, name, row]
      properties:
        key: {type: string, nullable: true}
        name: {type: string, nullable: true}
        row: {type: integer}
        errors: {type: array, items: {$ref: "#/components/schemas/TableRemark"}}
        profile: {type: string}
        asOf: {type: string, format: date}
        grade: {type: string}
        gradeLabel: {type: string}
        baseGrade: {type: string, nullable: true}
        triggered: {type: boolean}
        score: {type: number, nullable: true}
        exactScore: {type: string, nullable: true}
        components: {$ref: "#/components/schemas/Components"}
        missing: {$ref: "#/components/schemas/Ids"}
        coverage: {$view: scoring.question.Coverage}
        warnings: {type: array, items: {$ref: "#/components/schemas/Warning"}}
        rulingIds: {$ref: "#/components/schemas/Ids"}
        trace: {$ref: "#/components/schemas/Trace"}
