package dev.rowan.conformance.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class EngineTest {
    // region
    @ParameterizedTest
    @EnumSource
    void answers(Engine engine) throws SQLException {
        try (TestDatabase database = engine.createDatabase();
                Connection connection = database.connect()) {
            assertThat(connection.isValid(1)).isTrue();
        }
    }
    // endregion

    /** The oldest versions are those of the embedded servers; containers and given servers may be newer. */
    @ParameterizedTest
    @CsvSource({"POSTGRES, PostgreSQL, 17", "MYSQL, MySQL, 8", "MARIADB, MySQL|MariaDB, 11", "SQLITE, SQLite, 3"})
    void answersWithItsProductAndVersion(Engine engine, String product, int oldestMajorVersion) throws SQLException {
        try (TestDatabase database = engine.createDatabase();
                Connection connection = database.connect()) {
            DatabaseMetaData server = connection.getMetaData();

            assertThat(server.getDatabaseProductName()).matches(product);
            assertThat(server.getDatabaseMajorVersion()).isGreaterThanOrEqualTo(oldestMajorVersion);
            assertThat(server.getDatabaseProductVersion().contains("MariaDB")).isEqualTo(engine == Engine.MARIADB);
        }
    }

    @ParameterizedTest
    @EnumSource
    void poolAndUrlReachTheSameUnicodeData(Engine engine) throws SQLException {
        try (TestDatabase database = engine.createDatabase();
                Connection pooled = database.dataSource().getConnection();
                Connection direct = DriverManager.getConnection(database.url())) {
            execute(pooled, "CREATE TABLE notes (body varchar(10))");
            execute(pooled, "INSERT INTO notes VALUES ('é😀')");

            assertThat(firstValue(direct, "SELECT body FROM notes")).isEqualTo("é😀");
        }
    }

    @ParameterizedTest
    @EnumSource
    void databasesShareNoTables(Engine engine) throws SQLException {
        try (TestDatabase first = engine.createDatabase();
                TestDatabase second = engine.createDatabase();
                Connection toFirst = first.connect();
                Connection toSecond = second.connect()) {
            execute(toFirst, "CREATE TABLE notes (id int)");

            assertThatThrownBy(() -> execute(toSecond, "SELECT id FROM notes")).hasMessageContaining("notes");
        }
    }

    @ParameterizedTest
    @EnumSource
    void closeDropsTheDatabaseDespiteAnOpenTransaction(Engine engine) throws SQLException {
        TestDatabase database = engine.createDatabase();
        try (Connection forgotten = database.connect()) {
            execute(forgotten, "CREATE TABLE notes (id int)");
            forgotten.setAutoCommit(false);
            execute(forgotten, "INSERT INTO notes VALUES (1)");

            database.close();

            assertThatThrownBy(() -> DriverManager.getConnection(database.url()))
                    .isInstanceOf(SQLException.class);
            assertThatIllegalStateException().isThrownBy(database::dataSource).withMessageContaining("was dropped");
            forgotten.abort(Runnable::run);
        }
    }

    private static void execute(Connection connection, String sql) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    private static String firstValue(Connection connection, String sql) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(sql)) {
            assertThat(rows.next()).isTrue();
            return rows.getString(1);
        }
    }
}
