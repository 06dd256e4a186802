package org.esgrating.ws.ratings;

import java.time.Instant;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.xml.datatype.XMLGregorianCalendar;
import org.esgrating.register.action.KnownAt;
import org.esgrating.register.entity.EntityKind;
import org.esgrating.register.entity.Scheme;
import org.esgrating.register.proposal.Proposal;
import org.esgrating.register.proposal.ProposalStatus;
import org.esgrating.register.rating.Coded;
import org.esgrating.request.Faults;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Text;
import org.esgrating.time.BusinessClock;
import org.esgrating.ws.ratings.v1.XmlClosing;
import org.esgrating.ws.ratings.v1.XmlPageRequest;
import org.esgrating.ws.soap.SoapCall;
import org.esgrating.ws.soap.Xml;
import org.jspecify.annotations.Nullable;

/** The small values that many operations read or write. */
final class Fields {

    private static final Text NEEDS_OFFSET = new Text(
            "Нужно время со смещением, например 2026-03-01T12:00:00+03:00.",
            "It takes a time with its offset, such as 2026-03-01T12:00:00+03:00.");

    private Fields() {}

    static int offset(XmlPageRequest page) {
        return Objects.requireNonNullElse(page.getOffset(), 0);
    }

    static @Nullable EntityKind kind(@Nullable String id, Faults faults) {
        return constant("kind", id, EntityKind.values(), faults);
    }

    static @Nullable ProposalStatus status(@Nullable String id, Faults faults) {
        return constant("status", id, ProposalStatus.values(), faults);
    }

    static @Nullable Instant knownAt(@Nullable XMLGregorianCalendar time, Faults faults) {
        if (time == null) {
            return null;
        }
        Optional<Instant> read = KnownAt.parse(
                time.toXMLFormat(), SoapCall.bean(BusinessClock.class).zone());
        if (read.isEmpty()) {
            faults.add(new Fault("knownAt", Codes.WRONG_TYPE, NEEDS_OFFSET));
        }
        return read.orElse(null);
    }

    /** Those of the identifiers that are given. */
    static Map<Scheme, String> identifiers(
            @Nullable String inn,
            @Nullable String ogrn,
            @Nullable String unp,
            @Nullable String oktmo,
            @Nullable String lei) {
        Map<Scheme, String> given = new EnumMap<>(Scheme.class);
        for (Scheme scheme : Scheme.values()) {
            String code = switch (scheme) {
                case INN -> inn;
                case OGRN -> ogrn;
                case UNP -> unp;
                case OKTMO -> oktmo;
                case LEI -> lei;
            };
            if (code != null) {
                given.put(scheme, code);
            }
        }
        return given;
    }

    static @Nullable XmlClosing closing(Proposal.@Nullable Closing closing) {
        if (closing == null) {
            return null;
        }
        XmlClosing xml = new XmlClosing();
        xml.setBy(closing.by());
        xml.setAt(Xml.dateTime(closing.at()));
        xml.setReason(closing.reason());
        return xml;
    }

    static <C extends Coded> @Nullable C constant(String field, @Nullable String id, C[] constants, Faults faults) {
        if (id == null) {
            return null;
        }
        Optional<C> found = Coded.find(constants, id);
        if (found.isEmpty()) {
            faults.add(Coded.unknown(field, id, List.of(constants)));
        }
        return found.orElse(null);
    }
}
