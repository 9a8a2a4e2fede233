package dev.rowan.testing;

import static dev.rowan.Sql.insertInto;
import static dev.rowan.testing.Blog.AUTHOR_ID;
import static dev.rowan.testing.Blog.NAMES;
import static dev.rowan.testing.Blog.POSTS;
import static dev.rowan.testing.Blog.addUser;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rowan.Command;
import dev.rowan.Ddl;
import dev.rowan.Select;
import dev.rowan.Sql;
import dev.rowan.dbml.Dbml;
import dev.rowan.jdbc.Database;
import dev.rowan.jdbc.ForeignKeyViolationException;
import java.time.Duration;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class StatementRecorderTest {
    @RegisterExtension
    static final FreshSqlite SQLITE = FreshSqlite.of(Blog.SCHEMA);

    @Test
    void hearsTransactionsCopiesAndFailures(Database db, StatementRecorder recorder) {
        Command orphan = insertInto(POSTS).set(AUTHOR_ID, 9L);
        db.transaction(tx -> tx.execute(addUser("Ada")));
        assertThat(db.withTimeout(Duration.ofMinutes(1)).fetch(NAMES)).containsExactly("Ada");
        assertThatThrownBy(() -> db.execute(orphan)).isInstanceOf(ForeignKeyViolationException.class);

        recorder.assertCount(3);
        recorder.assertNoRepeats();
        recorder.assertRan(addUser("Ada"), NAMES, orphan);
        recorder.assertRan("INSERT INTO \"users\" ...", "SELECT ...", "INSERT ...");
        assertThat(recorder.events().get(2).failure()).isPresent();
        recorder.clear();
        recorder.assertCount(0);
    }

    @Test
    void failuresListWhatRan(Database db, StatementRecorder recorder) {
        db.execute(addUser("Ada"));
        db.execute(addUser("Bob"));

        assertThatThrownBy(() -> recorder.assertCount(1))
                .hasMessageContainingAll("Expected 1 statement, but 2 ran.", "2. INSERT", "[Bob]");
        assertThatThrownBy(() -> recorder.assertRan("INSERT ...")).hasMessageContaining("but 2 ran");
        assertThatThrownBy(() -> recorder.assertRan("INSERT ...", "DELETE ..."))
                .hasMessageContainingAll("Statement 2 differs", "- DELETE ...", "+ INSERT");
        assertThatThrownBy(() -> recorder.assertRan(addUser("Bob"), addUser("Ada")))
                .hasMessageContaining("Value 1 is \"Ada\" (String), not \"Bob\"");
        assertThatThrownBy(recorder::assertNoRepeats).hasMessageStartingWith("This ran 2 times:\nINSERT");
    }

    @Test
    void aUnionOfTwoMappersIsExpectedAsItIsBuilt(Database db, StatementRecorder recorder) {
        Select<String> greetings = Sql.select(Sql.value("Ada"), name -> "Hi " + name)
                .union(Sql.select(Sql.value("Bob"), name -> "Bye " + name));

        assertThat(db.fetch(greetings)).containsExactlyInAnyOrder("Hi Ada", "Bye Bob");
        recorder.assertRan(greetings);
        assertThatThrownBy(() -> recorder.assertRan(greetings.limit(1))).hasMessageContaining("Statement 1 differs");
    }

    @Test
    void aScriptIsExpectedAsOneStatement(Database db, StatementRecorder recorder) {
        Command create = Ddl.create(Dbml.parse("Table a { id int }\nTable b { id int }"));
        db.execute(create);
        recorder.assertRan(create);
        recorder.assertCount(2);
    }

    @Test
    void hearsEveryThreadAndKeepsItsMessageShort(Database db, StatementRecorder recorder) {
        IntStream.range(0, 200)
                .parallel()
                .forEach(i -> assertThat(db.fetch(NAMES)).isEmpty());
        recorder.assertCount(200);
        assertThatThrownBy(() -> recorder.assertCount(1)).hasMessageEndingWith("and 150 more");
    }
}
