package org.esgrating.storage;

import jakarta.persistence.AttributeConverter;
import jakarta.persistence.Converter;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;
import org.postgresql.util.PGobject;

/** Keeps JSON text in a {@code jsonb} column. PostgreSQL reorders its keys, so never hash what is read back. */
@Converter
public class JsonbConverter implements AttributeConverter<String, Object> {

    @Override
    public Object convertToDatabaseColumn(@Nullable String json) {
        PGobject column = new PGobject();
        column.setType("jsonb");
        try {
            column.setValue(json);
        } catch (SQLException impossible) {
            throw new IllegalStateException(impossible);
        }
        return column;
    }

    @Override
    public @Nullable String convertToEntityAttribute(@Nullable Object column) {
        return column instanceof PGobject json ? json.getValue() : (String) column;
    }
}
