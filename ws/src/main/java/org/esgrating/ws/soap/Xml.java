package org.esgrating.ws.soap;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.AbstractList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import javax.xml.datatype.DatatypeConstants;
import javax.xml.datatype.DatatypeFactory;
import javax.xml.datatype.XMLGregorianCalendar;
import org.esgrating.request.Faults;
import org.esgrating.scoring.Constants;
import org.esgrating.scoring.Dates;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Language;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.Warning;
import org.esgrating.ws.common.v1.XmlComponents;
import org.esgrating.ws.common.v1.XmlError;
import org.esgrating.ws.common.v1.XmlText;
import org.esgrating.ws.common.v1.XmlWarning;
import org.jspecify.annotations.Nullable;
import org.mapstruct.Context;

/** Small values, to and from their schema types. A null stays null, and so leaves its element out. */
public final class Xml {

    private static final DatatypeFactory DATATYPES = DatatypeFactory.newDefaultInstance();

    private Xml() {}

    /** The calendar date as it was written, whatever its zone; null after a fault. */
    public static @Nullable LocalDate date(String id, @Nullable XMLGregorianCalendar date, Faults faults) {
        if (date == null) {
            return null;
        }
        Optional<LocalDate> read = Dates.parse(withoutZone(date));
        if (read.isEmpty()) {
            faults.add(Dates.notADate(id, withoutZone(date)));
        }
        return read.orElse(null);
    }

    public static String withoutZone(XMLGregorianCalendar date) {
        XMLGregorianCalendar local = (XMLGregorianCalendar) date.clone();
        local.setTimezone(DatatypeConstants.FIELD_UNDEFINED);
        return local.toXMLFormat();
    }

    public static @Nullable XMLGregorianCalendar date(@Nullable LocalDate date) {
        return date == null ? null : DATATYPES.newXMLGregorianCalendar(date.toString());
    }

    public static @Nullable XMLGregorianCalendar dateTime(@Nullable Instant moment) {
        return moment == null ? null : DATATYPES.newXMLGregorianCalendar(moment.toString());
    }

    /** A number to six places. */
    public static @Nullable BigDecimal shown(@Nullable Rational number) {
        return number == null ? null : number.shown();
    }

    public static @Nullable String in(@Nullable Text text, @Context Language language) {
        return text == null ? null : text.in(language);
    }

    public static @Nullable XmlText both(@Nullable Text text) {
        if (text == null) {
            return null;
        }
        XmlText xml = new XmlText();
        xml.setRu(text.ru());
        xml.setEn(text.en());
        return xml;
    }

    /** A constant in lower case with hyphens: {@code TOO_LARGE} is {@code too-large}. */
    public static @Nullable String constant(@Nullable Enum<?> value) {
        return value == null ? null : Constants.id(value.name());
    }

    /** A view that makes each item's elements as they are written, so that they are never all in memory. */
    public static <T, X> List<X> lazily(List<T> items, Function<T, X> writer) {
        return new AbstractList<>() {
            @Override
            public X get(int index) {
                return writer.apply(items.get(index));
            }

            @Override
            public int size() {
                return items.size();
            }
        };
    }

    /** E, S and G; null if there are none. */
    public static @Nullable XmlComponents components(Map<String, BigDecimal> components) {
        if (components.isEmpty()) {
            return null;
        }
        XmlComponents xml = new XmlComponents();
        xml.setE(components.get("E"));
        xml.setS(components.get("S"));
        xml.setG(components.get("G"));
        return xml;
    }

    public static @Nullable XmlError error(@Nullable Fault fault, @Context Language language) {
        if (fault == null) {
            return null;
        }
        XmlError xml = new XmlError();
        xml.setId(fault.id());
        xml.setCode(fault.code());
        xml.setMessage(fault.message().in(language));
        return xml;
    }

    public static XmlWarning warning(Warning warning, @Context Language language) {
        XmlWarning xml = new XmlWarning();
        xml.setId(warning.id());
        xml.setCode(warning.code());
        xml.setMessage(warning.message().in(language));
        xml.getRuling().addAll(warning.rulings());
        return xml;
    }
}
