package org.esgrating.table.input;

import java.util.List;
import org.esgrating.table.read.Remark;

/**
 * What a service made of a file.
 *
 * @param warnings what was not read, or was read with a change; show them with the value
 */
public record FromTable<T>(T value, List<Remark> warnings) {}
