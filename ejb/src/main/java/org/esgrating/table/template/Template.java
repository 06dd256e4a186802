package org.esgrating.table.template;

import java.io.OutputStream;
import java.util.function.Consumer;
import org.esgrating.scoring.Language;

/**
 * A template that is ready to be written.
 *
 * @param name of its file, with no extension
 * @param sheets adds its sheets to a book
 */
public record Template(String name, Consumer<TemplateBook> sheets) {
    public void write(OutputStream out, Language language) {
        TemplateBook book = new TemplateBook(out, language);
        sheets.accept(book);
        book.finish();
    }
}
