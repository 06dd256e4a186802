package org.esgrating.scoring.definition;

import java.util.Map;
import java.util.Optional;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.api.StreamDataWriter;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.emitter.Emitter;
import org.snakeyaml.engine.v2.events.DocumentEndEvent;
import org.snakeyaml.engine.v2.events.DocumentStartEvent;
import org.snakeyaml.engine.v2.events.ImplicitTuple;
import org.snakeyaml.engine.v2.events.MappingEndEvent;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.events.SequenceEndEvent;
import org.snakeyaml.engine.v2.events.SequenceStartEvent;
import org.snakeyaml.engine.v2.events.StreamEndEvent;
import org.snakeyaml.engine.v2.events.StreamStartEvent;

/** Writes a document so that {@link Yaml} reads the same back. */
public final class YamlWriter {

    private static final int LONGEST_INLINE = 80;
    private static final DumpSettings SETTINGS = DumpSettings.builder()
            .setSplitLines(false)
            .setIndicatorIndent(2)
            .setIndentWithIndicator(true)
            .build();

    private final StringBuilder text = new StringBuilder();
    private final Emitter emitter = new Emitter(SETTINGS, new StreamDataWriter() {
        @Override
        public void write(String part) {
            write(part, 0, part.length());
        }

        @Override
        public void write(String part, int offset, int length) {
            Yaml.requireShort(text.length() + length);
            text.append(part, offset, offset + length);
        }
    });

    private YamlWriter() {}

    public static String write(YamlNode document) {
        YamlWriter writer = new YamlWriter();
        writer.emitter.emit(new StreamStartEvent());
        writer.emitter.emit(new DocumentStartEvent(false, Optional.empty(), Map.of()));
        writer.add(document, FlowStyle.BLOCK);
        writer.emitter.emit(new DocumentEndEvent(false));
        writer.emitter.emit(new StreamEndEvent());
        return writer.text.toString();
    }

    private void add(YamlNode node, FlowStyle style) {
        String scalar = node.scalar();
        if (scalar != null) {
            scalar(scalar);
        } else if (node.items() != null) {
            emitter.emit(new SequenceStartEvent(Optional.empty(), Optional.empty(), true, style));
            node.list().forEach(this::add);
            emitter.emit(new SequenceEndEvent());
        } else {
            emitter.emit(new MappingStartEvent(Optional.empty(), Optional.empty(), true, style));
            node.map().forEach((key, value) -> {
                scalar(key);
                add(value);
            });
            emitter.emit(new MappingEndEvent());
        }
    }

    private void add(YamlNode node) {
        add(node, node.inline().length() <= LONGEST_INLINE ? FlowStyle.FLOW : FlowStyle.BLOCK);
    }

    private void scalar(String value) {
        // Anything but a word or a number is quoted, so that no character of it can be taken for syntax.
        ScalarStyle style =
                value.matches("-?[\\p{L}\\d$][\\p{L}\\d._-]*+") ? ScalarStyle.PLAIN : ScalarStyle.DOUBLE_QUOTED;
        emitter.emit(new ScalarEvent(Optional.empty(), Optional.empty(), new ImplicitTuple(true, true), value, style));
    }
}
