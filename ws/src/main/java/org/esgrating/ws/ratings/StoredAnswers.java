package org.esgrating.ws.ratings;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.esgrating.methodology.Catalog;
import org.esgrating.methodology.MethodologyService;
import org.esgrating.scoring.Dates;
import org.esgrating.scoring.question.AnswerType;
import org.esgrating.scoring.question.Submission;
import org.esgrating.scoring.question.Value;
import org.esgrating.ws.common.v1.XmlAnswer;
import org.esgrating.ws.common.v1.XmlValue;
import org.esgrating.ws.scoring.AnswersXml;
import org.esgrating.ws.soap.SoapCall;
import org.jspecify.annotations.Nullable;

/** Writes one methodology's stored answers, each in the element that fits its question. */
final class StoredAnswers {

    // A stored answer does not say whether its word is an option, a date or a text; its question does.
    private final Map<String, AnswerType> types = new HashMap<>();

    StoredAnswers(String methodology) {

        MethodologyService service = SoapCall.bean(Catalog.class).service(methodology);
        service.about().profiles().stream()
                .flatMap(profile -> service.questionnaire(profile.id()).questions().stream())
                .forEach(question -> types.put(question.id(), question.type()));
    }

    List<XmlAnswer> answers(@Nullable Submission sent) {
        if (sent == null) {
            return List.of();
        }
        return Stream.of(
                        sent.answers().keySet(),
                        sent.reasons().keySet(),
                        sent.borrowed().keySet())
                .flatMap(Set::stream)
                .distinct()
                .map(id -> answer(id, sent))
                .toList();
    }

    private XmlAnswer answer(String id, Submission sent) {
        XmlAnswer xml = value(new XmlAnswer(), id, sent.answers().getOrDefault(id, Value.BLANK));
        xml.setId(id);
        xml.setReason(sent.reasons().get(id));
        xml.setBorrowedFrom(sent.borrowed().get(id));
        return xml;
    }

    <X extends XmlValue> X value(X xml, String id, Value value) {
        AnswerType type = types.getOrDefault(id, AnswerType.TEXT);
        // The answer may be older than the edition in force, whose question of that id may have another type.
        boolean misfit = type == AnswerType.DATE
                && value instanceof Value.Word word
                && Dates.parse(word.text()).isEmpty();
        return AnswersXml.fill(xml, misfit ? AnswerType.TEXT : type, value);
    }
}
