package org.esgrating.ws.soap;

import java.util.Locale;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ArrayBlockingQueue;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import javax.xml.validation.Schema;
import javax.xml.validation.ValidatorHandler;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;
import org.xml.sax.helpers.DefaultHandler;
import org.xml.sax.helpers.XMLFilterImpl;

/** Lends out parsers for one schema, since making one costs a third as much as checking a questionnaire with it. */
final class Parsers {

    private static final int MOST_IDLE = 8;

    // A parser remembers every name that it has met, so none is kept for long.
    private static final int MOST_BYTES_READ = 128 << 10;

    /**
     * Java 24 lowered these, so that a portfolio with 100,000 escaped quotation marks would be called broken.
     * No entity can be declared, and {@link EnvelopeCheck} has limits of its own, with messages that say what they are.
     */
    static final Map<String, String> LIMITS = Map.of(
            "jdk.xml.elementAttributeLimit", "10000",
            "jdk.xml.maxGeneralEntitySizeLimit", "0",
            "jdk.xml.totalEntitySizeLimit", "0");

    /** A reader and a validator, for one request at a time. */
    static final class Parser {

        final XMLReader reader;
        final ValidatorHandler validator;
        // Giving the validator a new error handler would make it configure itself again, so this one stays.
        private final XMLFilterImpl relay = new XMLFilterImpl();
        private long bytesRead;

        private Parser(Schema schema) throws SAXException, ParserConfigurationException {
            reader = SAXParserFactory.newDefaultNSInstance().newSAXParser().getXMLReader();
            reader.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
            for (Map.Entry<String, String> limit : LIMITS.entrySet()) {
                reader.setProperty(limit.getKey(), limit.getValue());
            }
            validator = schema.newValidatorHandler();
            validator.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "");
            // The violations are told apart by their English wording.
            validator.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
            validator.setContentHandler(relay);
            validator.setErrorHandler(relay);
        }

        void reportValidityTo(@Nullable DefaultHandler handler) {
            relay.setContentHandler(handler);
            relay.setErrorHandler(handler);
        }

        void reportTo(@Nullable DefaultHandler2 handler) throws SAXException {
            reader.setProperty("http://xml.org/sax/properties/lexical-handler", handler);
            reader.setContentHandler(handler);
            reader.setErrorHandler(handler);
        }
    }

    private final Schema schema;
    private final Queue<Parser> idle = new ArrayBlockingQueue<>(MOST_IDLE);

    Parsers(Schema schema) {
        this.schema = schema;
    }

    Parser take() {
        Parser parser = idle.poll();
        try {
            return parser == null ? new Parser(schema) : parser;
        } catch (SAXException | ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Takes back a parser that has read a document to its end. One that was stopped halfway is simply dropped. */
    void giveBack(Parser parser, int bytesRead) throws SAXException {
        parser.bytesRead += bytesRead;
        if (parser.bytesRead <= MOST_BYTES_READ) {
            parser.reportTo(null);
            parser.reportValidityTo(null);
            idle.offer(parser);
        }
    }
}
