package org.esgrating.ws.soap;

import java.io.ByteArrayInputStream;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.UnsupportedEncodingException;
import javax.xml.namespace.QName;
import org.esgrating.request.Bodies;
import org.esgrating.request.Failures;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.UserText;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.ext.DefaultHandler2;

/** Reads a request once before the SOAP runtime does: its encoding, size, depth and envelope, and then its schema. */
final class EnvelopeCheck extends DefaultHandler2 {

    private static final int ENVELOPE = 1;
    private static final int PART = 2;
    private static final int REQUEST = 3;
    private static final int MOST_ATTRIBUTES = 100;
    private static final int LONGEST_ATTRIBUTE = 10_000;

    /** How far the envelope has been read. */
    private enum Stage {
        START,
        HEADER,
        BODY,
        REQUEST_SEEN
    }

    private final Contract contract;
    private final SoapCall call;
    private final RecordedBody body;
    private final SchemaCheck schema;
    private final Runnable beforeBody;
    private Stage stage = Stage.START;
    private int depth;
    private int newPrefixes;

    private EnvelopeCheck(
            Contract contract, SoapCall call, RecordedBody body, SchemaCheck schema, Runnable beforeBody) {
        this.beforeBody = beforeBody;
        this.contract = contract;
        this.call = call;
        this.body = body;
        this.schema = schema;
    }

    /**
     * Checks a request, tells the call its version and language, and returns its bytes.
     *
     * @param beforeBody runs once the header has been read, so that a stranger is refused before a large body
     * @throws Refusal if the request must not reach an endpoint
     */
    static ByteArrayInputStream run(Contract contract, SoapCall call, SoapBody sent, Runnable beforeBody) {
        RecordedBody body = new RecordedBody(sent.envelope());
        InputSource source = new InputSource(body);
        source.setEncoding(sent.charset());
        try {
            Parsers.Parser parser = contract.parsers().take();
            SchemaCheck schema = new SchemaCheck(contract, call, parser);
            parser.reportTo(new EnvelopeCheck(contract, call, body, schema, beforeBody));
            parser.reader.parse(source);
            contract.parsers().giveBack(parser, body.size());
        } catch (SAXParseException broken) {
            throw Failures.cause(broken, CharConversionException.class).isPresent() ? wrongEncoding() : notXml(broken);
        } catch (CharConversionException | UnsupportedEncodingException undecodable) {
            throw wrongEncoding();
        } catch (IOException cutShort) {
            throw Bodies.cutShort();
        } catch (SAXException unplaced) {
            throw notXml();
        }
        call.faults().check();
        return body.replay();
    }

    // Called before any declaration in the DTD is read, so no entity is ever defined or fetched.
    @Override
    public void startDTD(String name, @Nullable String publicId, @Nullable String systemId) {
        throw Bodies.unreadable(new Text(
                "В сообщении SOAP не допускаются DTD и объявления сущностей; уберите DOCTYPE.",
                "A SOAP message may have no DTD and declare no entities; remove the DOCTYPE."));
    }

    @Override
    public void processingInstruction(String target, String data) {
        throw Bodies.unreadable(Text.of(
                "В сообщении SOAP не допускаются инструкции обработки; уберите %s.",
                "A SOAP message may have no processing instructions; remove %s.", Text.quoted(target)));
    }

    @Override
    public void startPrefixMapping(String prefix, String uri) throws SAXException {
        newPrefixes++;
        if (stage != Stage.HEADER || depth < PART) {
            schema.declare(prefix, uri);
        }
    }

    @Override
    public void startElement(String uri, String name, String prefixed, Attributes attributes) throws SAXException {
        if (++depth > Bodies.DEEPEST) {
            throw Bodies.tooDeep();
        }
        limit(attributes);
        body.countElement();
        if (depth == ENVELOPE) {
            call.use(SoapVersion.ofEnvelope(uri)
                    .filter(any -> name.equals("Envelope"))
                    .orElseThrow(() -> unknownRoot(new QName(uri, name))));
        } else if (depth == PART) {
            startPart(uri, name);
        } else if (depth == REQUEST && stage != Stage.HEADER) {
            require(stage == Stage.BODY);
            body.allow(contract.limitOf(uri, name));
            call.perform(contract.operationOf(name));
            stage = Stage.REQUEST_SEEN;
        }
        if (isInRequest()) {
            schema.start(uri, name, prefixed, attributes);
        } else if (isInHeader()) {
            call.headers().start(call.version(), new QName(uri, name), attributes);
        }
    }

    @Override
    public void characters(char[] text, int start, int length) throws SAXException {
        if (isInRequest()) {
            schema.text(text, start, length);
        } else if (isInHeader()) {
            call.headers().text(text, start, length);
        } else if (depth < REQUEST) {
            require(new String(text, start, length).isBlank());
        }
    }

    @Override
    public void endElement(String uri, String name, String prefixed) throws SAXException {
        if (isInRequest()) {
            schema.end(uri, name, prefixed);
        } else if (isInHeader()) {
            call.headers().end();
        }
        depth--;
    }

    @Override
    public void endDocument() {
        require(stage == Stage.REQUEST_SEEN);
    }

    private void startPart(String uri, String name) {
        boolean header = name.equals("Header") && stage == Stage.START;
        boolean firstBody = name.equals("Body") && (stage == Stage.START || stage == Stage.HEADER);
        require(uri.equals(call.version().namespace) && (header || firstBody));
        stage = header ? Stage.HEADER : Stage.BODY;
        if (firstBody) {
            call.headers().requireUnderstood();
            beforeBody.run();
        }
    }

    /** SOAP 1.1 calls it a mismatch only if the namespace is wrong, and SOAP 1.2 if the name is too. */
    private RuntimeException unknownRoot(QName root) {
        return root.getLocalPart().equals("Envelope") || call.version() == SoapVersion.SOAP_12
                ? EnvelopeFault.versionMismatch(root)
                : notAnEnvelope();
    }

    private boolean isInHeader() {
        return stage == Stage.HEADER && depth > PART;
    }

    private boolean isInRequest() {
        return stage == Stage.REQUEST_SEEN && depth >= REQUEST;
    }

    // The runtime's own parser has such limits too, but would blame the server for passing them.
    private void limit(Attributes attributes) {
        boolean over = attributes.getLength() + newPrefixes > MOST_ATTRIBUTES;
        newPrefixes = 0;
        for (int i = 0; i < attributes.getLength() && !over; i++) {
            over = attributes.getValue(i).length() > LONGEST_ATTRIBUTE;
        }
        if (over) {
            throw Bodies.overLimit(Text.of(
                    "У элемента допускается не более %s {атрибута|атрибутов|атрибутов}, каждый не длиннее %s {знака|знаков|знаков}.",
                    "An element may have at most %s {attribute|attributes}, each of at most %s {character|characters}.",
                    MOST_ATTRIBUTES,
                    LONGEST_ATTRIBUTE));
        }
    }

    private static void require(boolean wellShaped) {
        if (!wellShaped) {
            throw notAnEnvelope();
        }
    }

    private static Refusal notAnEnvelope() {
        return Bodies.unreadable(
                new Text(
                        "Это не конверт SOAP 1.1 или 1.2. Допускается Envelope с необязательным Header и с Body, в котором ровно один запрос.",
                        "This is no SOAP 1.1 or 1.2 envelope. It takes an Envelope with an optional Header, and a Body with exactly one request."));
    }

    private static Refusal wrongEncoding() {
        return Bodies.unreadable(
                new Text(
                        "Кодировка неизвестна или не совпадает с заявленной. Укажите настоящую (например, UTF-8 или windows-1251) в charset заголовка Content-Type или, если его нет, в объявлении XML.",
                        "The encoding is unknown or is not the declared one. Name the real one, such as UTF-8 or windows-1251, in the charset of Content-Type or, failing that, in the XML declaration."));
    }

    // The JDK's parser gives neither a place nor a useful cause for a DOCTYPE inside an element.
    private static Refusal notXml() {
        return Bodies.unreadable(
                new Text(
                        "Ошибка в XML, например DOCTYPE внутри элемента; допускается только правильно построенный документ.",
                        "The XML is broken, for example by a DOCTYPE inside an element; only a well-formed document is allowed."));
    }

    private static Refusal notXml(SAXParseException broken) {
        return Bodies.unreadable(Text.of(
                "Ошибка в XML около строки %s, позиции %s; допускается только правильно построенный документ. Анализатор сообщает: %s",
                "The XML is broken near line %s, column %s; only a well-formed document is allowed. The parser says: %s",
                Math.max(1, broken.getLineNumber()),
                Math.max(1, broken.getColumnNumber()),
                UserText.excerpt(String.valueOf(broken.getMessage()))));
    }
}
