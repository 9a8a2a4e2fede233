package dev.rowan.conformance.fuzz;

import dev.rowan.conformance.engine.Engine;
import dev.rowan.type.SqlType;
import java.util.List;

/** A column as another program might make and fill it in plain SQL, so that the value read is not the value stored. */
record ForeignColumn(String name, String sqlType, SqlType<?> readAs, List<String> literals) {
    private static final List<String> FLOATS = List.of("0.1", "0.3", "0.7", "1234567.9", "1234567.8");
    private static final List<String> FRACTIONS = List.of("0.1", "0.10", "0.3", "0.30000000000000004", "1e-20");

    private static final List<ForeignColumn> POSTGRES = List.of(
            new ForeignColumn("real_as_double", "real", SqlType.DOUBLE, FLOATS),
            new ForeignColumn("inexact", "double precision", SqlType.DOUBLE, FRACTIONS),
            new ForeignColumn("unscaled", "numeric", SqlType.DECIMAL, FRACTIONS),
            new ForeignColumn("padded", "char(3)", SqlType.text(3), List.of("''", "'a'", "'a b'", "'ab'")));

    private static final List<ForeignColumn> MYSQL = List.of(
            new ForeignColumn("four_bytes", "float", SqlType.FLOAT, FLOATS),
            new ForeignColumn("float_as_double", "float", SqlType.DOUBLE, FLOATS),
            new ForeignColumn("inexact", "double", SqlType.DOUBLE, FRACTIONS),
            new ForeignColumn("wide_flag", "tinyint(1)", SqlType.BOOLEAN, List.of("0", "1", "2", "-1")),
            new ForeignColumn("padded", "binary(3)", SqlType.bytes(3), List.of("''", "'a'", "'ab'")),
            new ForeignColumn(
                    "latin", "varchar(3) CHARACTER SET latin1", SqlType.text(3), List.of("'a'", "'A'", "'å'", "'z'")));

    private static final List<ForeignColumn> SQLITE = List.of(
            new ForeignColumn(
                    "summed", "decimal(10,2)", SqlType.decimal(10, 2), List.of("0.1 + 0.2", "0.3", "1.005", "1")),
            new ForeignColumn("inexact", "double", SqlType.DOUBLE, FRACTIONS),
            new ForeignColumn("lettered", "boolean", SqlType.BOOLEAN, List.of("'t'", "'f'", "1", "0")),
            new ForeignColumn("caseless", "text COLLATE NOCASE", SqlType.TEXT, List.of("'a'", "'A'", "'b'", "'B'")),
            new ForeignColumn(
                    "iso_time",
                    "datetime",
                    SqlType.DATE_TIME,
                    List.of("'2024-01-31T10:00'", "'2024-01-31 10:00:00'", "'2024-01-31 11:00:00.5'")),
            new ForeignColumn(
                    "millis",
                    "timestamptz",
                    SqlType.INSTANT,
                    List.of("999999999999", "1706695200000", "1706695200001")));

    static List<ForeignColumn> of(Engine engine) {
        return switch (engine) {
            case POSTGRES -> POSTGRES;
            case MYSQL, MARIADB -> MYSQL;
            case SQLITE -> SQLITE;
        };
    }
}
