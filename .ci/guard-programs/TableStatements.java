package dev.rowan.conformance.policy;

import dev.rowan.SqlStatement;
import java.util.Random;

/** Opens {@link RandomStatements}, which puts a table in every place where one can stand, to another package. */
public final class TableStatements {
    private TableStatements() {}

    public static SqlStatement query(Random random) {
        return new RandomStatements(random).query();
    }

    public static SqlStatement write(Random random) {
        return new RandomStatements(random).write();
    }
}
