package org.esgrating.web.api.table;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import org.esgrating.request.Bodies;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.question.Value;
import org.esgrating.table.read.Assignment;
import org.esgrating.web.request.Field;
import org.esgrating.web.request.RequestReader;
import org.jspecify.annotations.Nullable;

/** Reads an assignment of columns from JSON. */
final class AssignmentRequests {
    private static final int LAST_ROW = 2_000_000;

    private AssignmentRequests() {}

    static Assignment read(Field sent) {
        sent.allow("sheet", "headerRow", "columns", "keep", "dataRows", "skippedRows");
        return new Assignment(
                sent.get("sheet").text(),
                row(sent.get("headerRow")),
                sent.get("columns").list(AssignmentRequests::column),
                sent.get("keep").list(AssignmentRequests::keep),
                sent.get("dataRows").list(AssignmentRequests::row),
                sent.get("skippedRows").list(AssignmentRequests::row));
    }

    /** Of a query parameter, whose faults are named after it. */
    static Assignment parse(String json) {
        try {
            RequestReader in = new RequestReader();
            Assignment assignment =
                    read(in.json(new ByteArrayInputStream(json.getBytes(StandardCharsets.UTF_8)), Bodies.SMALL));
            in.check();
            return assignment;
        } catch (Refusal refusal) {
            if (refusal.kind() == Refusal.Kind.UNREADABLE) {
                throw new Refusal(
                        Refusal.Kind.INVALID,
                        Assignment.ID,
                        Codes.WRONG_TYPE,
                        Text.of(
                                "В параметре assignment указано %s, а нужен объект JSON, закодированный для адреса.",
                                "The parameter assignment is %s, but it takes a JSON object, encoded for a URL.",
                                Text.quoted(json)));
            }
            throw new Refusal(
                    refusal.kind(),
                    refusal.faults().stream()
                            .map(fault -> new Fault(Assignment.ID + "." + fault.id(), fault.code(), fault.message()))
                            .toList());
        }
    }

    private static Assignment.Column column(Field sent) {
        sent.allow("heading", "column", "to", "multiplier");
        return new Assignment.Column(
                sent.get("heading").text(),
                sent.get("column").text(),
                sent.get("to").text(),
                sent.get("multiplier").decimal());
    }

    private static Assignment.Keep keep(Field sent) {
        sent.allow("heading", "column", "value");
        Field value = sent.get("value");
        return new Assignment.Keep(
                sent.get("heading").text(),
                sent.get("column").text(),
                value.answer() instanceof Value.Decimal year ? year.number().toString() : value.requiredText());
    }

    private static @Nullable Integer row(Field sent) {
        Long number = sent.whole(1, LAST_ROW);
        return number == null ? null : Integer.valueOf(number.intValue());
    }
}
