package dev.rowan.conformance.transaction;

import static dev.rowan.Sql.deleteFrom;
import static dev.rowan.Sql.insertInto;
import static dev.rowan.Sql.rawCommand;
import static dev.rowan.Sql.rawQuery;
import static dev.rowan.Sql.scalar;
import static dev.rowan.Sql.select;
import static dev.rowan.Sql.selectFrom;
import static dev.rowan.Sql.update;
import static dev.rowan.Sql.value;
import static dev.rowan.conformance.support.Answers.assumeChecksAreEnforced;
import static dev.rowan.conformance.transaction.Bank.BALANCES;
import static dev.rowan.conformance.transaction.Bank.IDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.rowan.Command;
import dev.rowan.Ddl;
import dev.rowan.Expr;
import dev.rowan.Select;
import dev.rowan.Sql;
import dev.rowan.annotation.Check;
import dev.rowan.annotation.Column;
import dev.rowan.annotation.Id;
import dev.rowan.annotation.Index;
import dev.rowan.annotation.References;
import dev.rowan.annotation.Table;
import dev.rowan.conformance.engine.Engine;
import dev.rowan.conformance.engine.TestDatabase;
import dev.rowan.conformance.support.Heard;
import dev.rowan.conformance.support.OnEachEngine;
import dev.rowan.conformance.support.Pools;
import dev.rowan.conformance.transaction.Bank.Account;
import dev.rowan.error.RowanException;
import dev.rowan.jdbc.CheckViolationException;
import dev.rowan.jdbc.ConflictException;
import dev.rowan.jdbc.ConstraintViolationException;
import dev.rowan.jdbc.Database;
import dev.rowan.jdbc.ForeignKeyViolationException;
import dev.rowan.jdbc.NotNullViolationException;
import dev.rowan.jdbc.StatementEvent;
import dev.rowan.jdbc.StatementTimeoutException;
import dev.rowan.jdbc.UniqueViolationException;
import dev.rowan.type.SqlType;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;

/** The exceptions of failed statements, and what listeners and the log are told. */
class ErrorsTest {
    private static final String SECRET = "hunter2";
    private static final Card FIRST = new Card(1, 1, SECRET);
    private static final Duration BRIEF = Duration.ofMillis(100);

    private final Heard heard = new Heard();
    private Database db;

    @Table
    @Index(value = "pin", unique = true, name = "one_pin")
    @Check(raw = "id > 0", name = "positive_id")
    record Card(
            @Id long id,

            @References(value = Account.class, name = "card_account")
            long accountId,

            @Column(length = 20) String pin) {}

    @BeforeEach
    void load(Database database) {
        Bank.load(database, 40);
        database.execute(Ddl.createTable(Cards.TABLE));
        database.execute(insert(FIRST));
        db = database.withListener(heard);
    }

    private static Command insert(Card card) {
        return insertInto(Cards.TABLE).values(card);
    }

    private static String traceOf(Throwable failure) {
        StringWriter trace = new StringWriter();
        failure.printStackTrace(new PrintWriter(trace));
        return trace.toString();
    }

    private void assertViolates(
            Command command, Class<? extends ConstraintViolationException> type, String constraint) {
        for (Runnable call :
                List.<Runnable>of(() -> db.execute(command), () -> db.execute(List.of(command, command)))) {
            assertThatThrownBy(call::run).isInstanceOfSatisfying(type, failure -> {
                assertThat(failure.sql()).isEqualTo(command.render(db.dialect()).sql());
                assertThat(failure).hasMessageContaining(failure.sql());
                assertThat(failure.constraint()).isEqualTo(Optional.ofNullable(constraint));
                assertThat(traceOf(failure)).doesNotContain(SECRET);
            });
        }
    }

    @OnEachEngine
    void eachViolationHasItsTypeAndNamesItsConstraint(Engine engine) {
        boolean sqlite = engine == Engine.SQLITE;

        assertViolates(
                insert(new Card(2, 1, SECRET)), UniqueViolationException.class, sqlite ? "cards.pin" : "one_pin");
        assertViolates(
                insert(new Card(2, 99, SECRET + 2)),
                ForeignKeyViolationException.class,
                sqlite ? null : "card_account");
        assertViolates(
                deleteFrom(Accounts.TABLE).allRows(),
                ForeignKeyViolationException.class,
                sqlite ? null : "card_account");
        assertViolates(
                update(Cards.TABLE).set(Cards.PIN, Cards.PIN.nullIf(SECRET)).allRows(),
                NotNullViolationException.class,
                sqlite ? "cards.pin" : "pin");
    }

    @OnEachEngine
    void aBrokenCheckHasItsType() {
        assumeChecksAreEnforced(db);

        assertViolates(insert(new Card(-1, 1, SECRET + 2)), CheckViolationException.class, "positive_id");
    }

    @OnEachEngine
    void aValueCannotPassForTheNameOfAConstraint() {
        Card odd = new Card(2, 1, "' for key '" + SECRET + "'");
        db.execute(insert(odd));

        assertThatThrownBy(() -> db.execute(insert(new Card(3, 1, odd.pin()))))
                .isInstanceOf(UniqueViolationException.class)
                .hasMessageNotContaining(SECRET);
    }

    @OnEachEngine
    void valuesStayOutOfTracesEventsAndTheLog() {
        Command missingTable = update(Transfers.TABLE)
                .set(Transfers.AMOUNT, value(SECRET).length().toLong())
                .allRows();
        List<Runnable> calls = List.of(
                () -> db.fetch(select(value(SECRET).cast(SqlType.INT))),
                () -> db.execute(rawCommand("UPDATE cards SET pin = {0} WHERE WHERE", SECRET)),
                () -> db.execute(List.of(missingTable, missingTable)),
                () -> db.execute(insert(new Card(2, 1, SECRET.repeat(9)))),
                () -> db.fetchOne(selectFrom(Cards.TABLE).where(Cards.PIN.ne(SECRET))),
                () -> db.transaction(tx -> tx.execute(insert(FIRST))));

        List<String> log = logOf(() -> calls.forEach(call -> assertThatThrownBy(call::run)
                .isInstanceOf(RowanException.class)
                .satisfies(failure -> assertThat(traceOf(failure)).doesNotContain(SECRET))));

        assertThat(log).isNotEmpty().noneMatch(line -> line.contains(SECRET));
        assertThat(heard.events()).isNotEmpty().allMatch(event -> event.values().isEmpty());
    }

    @OnEachEngine
    void valuesAreShownOnRequest() {
        List<String> log =
                logOf(() -> assertThatThrownBy(() -> db.withValuesShown().execute(insert(FIRST)))
                        .hasCauseInstanceOf(SQLException.class));

        assertThat(log).singleElement().asString().contains("INSERT INTO", SECRET, "UniqueViolationException");
        assertThat(heard.events().get(0).values()).containsExactly(1L, 1L, SECRET);
    }

    private static List<String> logOf(Runnable work) {
        List<String> lines = new ArrayList<>();
        Logger logger = Logger.getLogger("dev.rowan.sql");
        logger.setLevel(Level.FINE);
        logger.setFilter(record -> !lines.add(record.getMessage()));
        try {
            work.run();
        } finally {
            logger.setLevel(null);
            logger.setFilter(null);
        }
        return lines;
    }

    @OnEachEngine
    void listenersHearEachStatementOnce() {
        db.fetch(IDS);
        db.transaction(tx -> tx.execute(Bank.add(1, 1)));
        try (Stream<Long> ids = db.stream(IDS)) {
            assertThat(ids.limit(3)).hasSize(3);
        }
        Throwable failure = catchThrowable(() -> db.execute(insert(FIRST)));

        assertThat(heard.events())
                .map(StatementEvent::sql)
                .isEqualTo(Stream.of(IDS, Bank.add(1, 1), IDS, insert(FIRST))
                        .map(statement -> statement.render(db.dialect()).sql())
                        .toList());
        assertThat(heard.events()).map(StatementEvent::rowCount).containsExactly(40L, 1L, 3L, 0L);
        assertThat(heard.events())
                .<Throwable>map(event -> event.failure().orElse(null))
                .containsExactly(null, null, null, failure);
        assertThat(heard.events())
                .allSatisfy(event -> assertThat(event.duration()).isPositive());
    }

    @OnEachEngine
    void aFailingListenerChangesNoOutcome() {
        Database noisy = db.withListener(event -> {
            throw new IllegalStateException();
        });

        assertThat(logOf(() -> noisy.transaction(tx -> tx.execute(Bank.add(1, 1)))))
                .contains("A statement listener failed");
        assertThat(db.fetchFirst(BALANCES)).contains(101L);
    }

    /** Adds up 40 to the power of 7 rows. */
    private static Select<Long> endless() {
        Select<Long> query = select(Accounts.BALANCE.max()).from(Accounts.TABLE);
        for (int i = 0; i < 6; i++) {
            Accounts.Alias other = Accounts.as("a" + i);
            query = query.join(other, other.BALANCE.plus(i).ge(Accounts.ID));
        }
        return query;
    }

    @OnEachEngine
    void aStatementIsCancelledAtItsTimeOut(TestDatabase database) {
        Database hurried = db.withTimeout(BRIEF);

        assertThatThrownBy(() -> hurried.fetch(endless()))
                .isInstanceOf(StatementTimeoutException.class)
                .hasMessageContaining("SELECT");
        assertThatThrownBy(() -> hurried.stream(endless()).forEach(row -> {}))
                .isInstanceOf(StatementTimeoutException.class);
        assertThatThrownBy(() -> db.withTimeout(Duration.ofNanos(1)).fetch(endless()))
                .isInstanceOf(StatementTimeoutException.class);
        assertThat(db.withTimeout(Duration.ofMinutes(1)).count(IDS)).isEqualTo(40);
        assertThat(Pools.inUse(database)).isZero();
    }

    @OnEachEngine(except = Engine.SQLITE)
    void aCancelledFunctionDoesNotPassForAResult(Engine engine) {
        Expr<String> sleep = Sql.function(engine == Engine.POSTGRES ? "pg_sleep" : "SLEEP", SqlType.TEXT, 30);

        assertThatThrownBy(() -> db.withTimeout(BRIEF).fetch(select(sleep)))
                .isInstanceOf(StatementTimeoutException.class);
        assertThatThrownBy(() -> db.withTimeout(BRIEF).fetch(rawQuery(sleep, "SELECT {0}", sleep)))
                .isInstanceOf(StatementTimeoutException.class);
    }

    @OnEachEngine
    void aWriteThatTimesOutUndoesItsTransaction() {
        Command slow =
                update(Cards.TABLE).set(Cards.ACCOUNT_ID, scalar(endless())).allRows();

        assertThatThrownBy(() -> db.transaction(tx -> {
                    tx.execute(Bank.add(1, 1));
                    tx.withTimeout(BRIEF).execute(slow);
                }))
                .isInstanceOf(StatementTimeoutException.class)
                .hasNoSuppressedExceptions();
        db.transaction(tx -> tx.execute(Bank.add(1, 5)));
        assertThat(db.fetchFirst(BALANCES)).contains(105L);
    }

    @OnEachEngine(except = Engine.SQLITE)
    void aLockThatCannotBeHadIsAConflictOrATimeOut() {
        db.transaction(tx -> {
            tx.execute(Bank.add(1, 1));

            assertThatThrownBy(() -> db.fetch(IDS.forUpdate().noWait())).isInstanceOf(ConflictException.class);
            assertThatThrownBy(() -> db.withTimeout(BRIEF).execute(Bank.add(1, 1)))
                    .isInstanceOf(StatementTimeoutException.class);
        });
    }
}
