package dev.rowan.testing;

import dev.rowan.SqlStatement;
import dev.rowan.jdbc.Database;
import dev.rowan.jdbc.StatementEvent;
import dev.rowan.jdbc.StatementListener;
import dev.rowan.render.RenderedSql;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.opentest4j.AssertionFailedError;

/**
 * Records the statements that a database runs, failed ones too. Thread-safe.
 *
 * <pre>{@code
 * StatementRecorder recorder = StatementRecorder.of(db);
 * new Feeds(recorder.database()).load();
 * recorder.assertCount(1);
 * }</pre>
 *
 * <p>It hears what a {@link StatementListener} does: a batch is one statement, and commits and rollbacks are none.
 */
public final class StatementRecorder {
    private static final int MOST_LISTED = 50;

    private final List<StatementEvent> events = Collections.synchronizedList(new ArrayList<>());
    private final Database database;

    private StatementRecorder(Database original) {
        this.database = original.withValuesShown().withListener(events::add);
    }

    /** A recorder of what runs through its {@link #database()}, which is a copy of this one. */
    public static StatementRecorder of(Database database) {
        return new StatementRecorder(database);
    }

    /** The database to give to the code under test. It shows values, and its copies and transactions are recorded too. */
    public Database database() {
        return database;
    }

    /** What has run so far, in the order in which it finished. */
    public List<StatementEvent> events() {
        return List.copyOf(events);
    }

    /** Forgets what has run so far. */
    public void clear() {
        events.clear();
    }

    /** Asserts how many statements ran. */
    public void assertCount(int expected) {
        requireCount(expected, events());
    }

    /** Asserts that just these texts ran, in this order. They are compared as by {@link SqlAssert#hasSql}. */
    public void assertRan(String first, String... more) {
        requireTexts(Stream.concat(Stream.of(first), Stream.of(more)).toList(), events());
    }

    /**
     * Asserts that just these statements ran, in this order and with their values. Where a {@code Database} rewrites a
     * statement, as for a policy, a page or a count, assert the text instead.
     */
    public void assertRan(SqlStatement first, SqlStatement... more) {
        List<String> texts = new ArrayList<>();
        List<List<?>> values = new ArrayList<>();
        for (SqlStatement statement :
                Stream.concat(Stream.of(first), Stream.of(more)).toList()) {
            RenderedSql rendered = statement.render(database.dialect());
            Optional<StatementEvent> union = DryRun.ofUnion(statement, database.dialect());
            // DDL may be several texts, and has no values.
            for (String text : union.map(sent -> List.of(sent.sql())).orElseGet(rendered::statements)) {
                texts.add(text);
                values.add(union.isPresent() ? union.get().values() : rendered.valuesOrParams());
            }
        }
        List<StatementEvent> ran = events();
        requireTexts(texts, ran);
        for (int i = 0; i < ran.size(); i++) {
            if (!Values.same(values.get(i), ran.get(i).values())) {
                throw failure(
                        "The values of statement " + (i + 1) + " differ. "
                                + Values.explain(values.get(i), ran.get(i).values()),
                        ran);
            }
        }
    }

    /** Asserts that no text ran twice, whatever its values: the mark of a query in a loop. */
    public void assertNoRepeats() {
        List<StatementEvent> ran = events();
        Map<String, Integer> counts = new LinkedHashMap<>();
        ran.forEach(event -> counts.merge(event.sql(), 1, Integer::sum));
        counts.forEach((sql, count) -> {
            if (count > 1) {
                throw failure("This ran " + count + " times:\n" + SqlFormatter.format(sql, database.dialect()), ran);
            }
        });
    }

    private void requireTexts(List<String> expected, List<StatementEvent> ran) {
        requireCount(expected.size(), ran);
        for (int i = 0; i < ran.size(); i++) {
            ExpectedSql pattern = new ExpectedSql(expected.get(i), database.dialect());
            String actual = ran.get(i).sql();
            if (!pattern.matches(actual)) {
                throw failure("Statement " + (i + 1) + " differs " + pattern.differenceFrom(actual), ran);
            }
        }
    }

    private static void requireCount(int expected, List<StatementEvent> ran) {
        if (ran.size() != expected) {
            throw failure(
                    "Expected " + expected + (expected == 1 ? " statement" : " statements") + ", but " + ran.size()
                            + " ran.",
                    ran);
        }
    }

    private static AssertionFailedError failure(String reason, List<StatementEvent> ran) {
        StringBuilder message = new StringBuilder(reason).append(ran.isEmpty() ? "" : "\nWhat ran:");
        for (int i = 0; i < Math.min(ran.size(), MOST_LISTED); i++) {
            message.append("\n  ").append(i + 1).append(". ").append(ran.get(i));
        }
        if (ran.size() > MOST_LISTED) {
            message.append("\n  and ").append(ran.size() - MOST_LISTED).append(" more");
        }
        return new AssertionFailedError(message.toString());
    }
}
