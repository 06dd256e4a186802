package org.esgrating.web.api.request;

import java.util.List;
import java.util.Map;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.question.Value;

/** A parsed JSON value. Plain values are kept as the answers that they may become. */
sealed interface JsonTree {

    JsonTree NULL = new Plain(Value.BLANK);

    /** The value as a message shows it. */
    Text describe();

    /** A string, a number, true, false or null. */
    record Plain(Value value) implements JsonTree {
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

    /** An object, in the order of its keys. */
    record Members(Map<String, JsonTree> byName) implements JsonTree {
        @Override
        public Text describe() {
            return new Text("значение-объект {…}", "an object {…}");
        }
    }

    /** An array. */
    record Elements(List<JsonTree> all) implements JsonTree {
        @Override
        public Text describe() {
            return new Text("значение-массив […]", "an array […]");
        }
    }
}
