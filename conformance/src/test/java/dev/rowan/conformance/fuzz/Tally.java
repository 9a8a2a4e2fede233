package dev.rowan.conformance.fuzz;

import dev.rowan.annotation.AutoIncrement;
import dev.rowan.annotation.Id;
import dev.rowan.annotation.Table;
import dev.rowan.annotation.Unique;
import org.jspecify.annotations.Nullable;

/** A row whose key the database generates. */
@Table
record Tally(@Id @AutoIncrement long id, @Unique @Nullable Long code, long total) {}
