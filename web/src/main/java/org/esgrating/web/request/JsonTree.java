package org.esgrating.web.request;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.question.Value;

/** A parsed JSON value. Plain values are kept as the answers that they may become. */
sealed interface JsonTree {

    /** The value as a message shows it. */
    Text describe();

    /** The value as an answer. What no question takes is passed on too, for its question to refuse. */
    default Value answer() {
        return new Value.Unusable(describe());
    }

    /** A string, a number, true, false or null. */
    record Plain(Value value) implements JsonTree {
        static final JsonTree NULL = new Plain(Value.BLANK);

        @Override
        public Value answer() {
            return value;
        }

        @Override
        public Text describe() {
            return value instanceof Value.Flag flag ? Text.same(String.valueOf(flag.yes())) : value.describe();
        }
    }

    /** A number that is too long or too large even to be held. */
    record Absurd(String written) implements JsonTree {
        @Override
        public Text describe() {
            return Text.quoted(written);
        }
    }

    /** An object, in the order of its keys. Two lists take a third of a map's memory, which tells in 100,000 rows. */
    record Members(List<String> names, List<JsonTree> values) implements JsonTree {

        static final Members NONE = new Members(List.of(), List.of());

        static Members of(Map<String, JsonTree> byName) {
            return new Members(List.copyOf(byName.keySet()), List.copyOf(byName.values()));
        }

        JsonTree get(String name) {
            int place = names.indexOf(name);
            return place < 0 ? Plain.NULL : values.get(place);
        }

        @Override
        public Text describe() {
            return new Text("значение-объект {…}", "an object {…}");
        }
    }

    /** An array. */
    record Elements(List<JsonTree> all) implements JsonTree {
        @Override
        public Value answer() {
            List<String> ids = new ArrayList<>();
            for (JsonTree element : all) {
                if (element instanceof Plain plain && plain.value instanceof Value.Word word) {
                    ids.add(word.text());
                }
            }
            return ids.size() == all.size() ? new Value.Items(ids) : new Value.Unusable(Mismatches.MIXED_ARRAY);
        }

        @Override
        public Text describe() {
            return new Text("значение-массив […]", "an array […]");
        }
    }
}
