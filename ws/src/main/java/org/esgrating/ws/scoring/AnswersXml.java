package org.esgrating.ws.scoring;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.esgrating.request.Bodies;
import org.esgrating.request.Faults;
import org.esgrating.scoring.question.AnswerType;
import org.esgrating.scoring.question.Input;
import org.esgrating.scoring.question.Question;
import org.esgrating.scoring.question.Submission;
import org.esgrating.scoring.question.Value;
import org.esgrating.ws.common.v1.XmlAnswer;
import org.esgrating.ws.common.v1.XmlItems;
import org.esgrating.ws.common.v1.XmlValue;
import org.esgrating.ws.soap.Xml;
import org.jspecify.annotations.Nullable;

/** Answers, to and from their elements. */
public final class AnswersXml {

    private AnswersXml() {}

    /** The answers with their reasons and borrowings. A question that is answered twice is a fault. */
    public static Submission read(List<XmlAnswer> given, Faults faults) {
        return read(given, "", faults);
    }

    /** The same for one subject of many, whose faults' ids start with the path. */
    public static Submission read(List<XmlAnswer> given, String path, Faults faults) {
        Map<String, Value> answers = new LinkedHashMap<>();
        Map<String, String> reasons = new LinkedHashMap<>();
        Map<String, String> borrowed = new LinkedHashMap<>();
        for (XmlAnswer answer : given) {
            if (answers.put(answer.getId(), read(answer)) != null) {
                faults.add(Bodies.repeated(path + answer.getId()));
            }
            if (answer.getReason() != null) {
                reasons.put(answer.getId(), answer.getReason());
            }
            if (answer.getBorrowedFrom() != null) {
                borrowed.put(answer.getId(), answer.getBorrowedFrom());
            }
        }
        return new Submission(answers, reasons, borrowed);
    }

    public static Value read(XmlValue xml) {
        if (xml.isYesNo() != null) {
            return Value.of(xml.isYesNo());
        }
        if (xml.getNumber() != null) {
            return Value.of(xml.getNumber());
        }
        if (xml.getList() != null) {
            return new Value.Items(xml.getList().getItem());
        }
        if (xml.getDate() != null) {
            return Value.of(Xml.withoutZone(xml.getDate()));
        }
        String word = xml.getOption() == null ? xml.getText() : xml.getOption();
        return word == null ? Value.BLANK : Value.of(word);
    }

    /** A value in the element that fits its question; null if there is none. */
    public static @Nullable XmlValue write(Input input, @Nullable Value value) {
        return value == null ? null : fill(new XmlValue(), input, value);
    }

    /** Puts a value into an element, which may be an {@link XmlAnswer}. */
    public static <X extends XmlValue> X fill(X xml, Input input, Value value) {
        return fill(xml, input instanceof Question question ? question.type() : AnswerType.NUMBER, value);
    }

    public static <X extends XmlValue> X fill(X xml, AnswerType type, Value value) {
        if (value instanceof Value.Flag flag) {
            xml.setYesNo(flag.yes());
        } else if (value instanceof Value.Decimal decimal) {
            xml.setNumber(decimal.number());
        } else if (value instanceof Value.Day day) {
            xml.setDate(Xml.date(day.date()));
        } else if (value instanceof Value.Items items) {
            xml.setList(new XmlItems());
            xml.getList().getItem().addAll(items.ids());
        } else if (value instanceof Value.Word word) {
            switch (type) {
                case CHOICE -> xml.setOption(word.text());
                case DATE -> xml.setDate(Xml.date(LocalDate.parse(word.text())));
                default -> xml.setText(word.text());
            }
        }
        return xml;
    }
}
