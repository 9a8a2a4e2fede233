package dev.rowan.conformance.fuzz;

import static dev.rowan.Sql.select;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.rowan.Row;
import dev.rowan.Select;
import dev.rowan.conformance.engine.Engine;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Random queries give the same rows on every engine that takes them. {@link Seeds} says how to run more. */
class SameAnswerTest {
    private static final Select<Row> TAKEN_BY_ALL =
            select(Samples.ID, Samples.PARENT).from(Samples.TABLE);

    @Test
    void enginesAgree() {
        try (Engines engines = new Engines()) {
            Set<Engine> running = engines.answers(TAKEN_BY_ALL).keySet();
            assumeTrue(running.size() >= 2, "It takes two engines to compare, and those that run are " + running);

            new Seeds("Same answers on " + running, 1000)
                    .check(
                            50,
                            dice -> engines.load(Values.rows(dice.random())),
                            dice -> compare(engines, running, new RandomQueries(dice).next()));
        }
    }

    /** A query counts only if every engine took it, so that no engine can pass by refusing. */
    private static Verdict compare(Engines engines, Set<Engine> running, Select<Row> query) {
        Map<Engine, List<String>> answers = engines.answers(query);

        assertThat(Set.copyOf(answers.values()))
                .as(() -> answers.keySet().stream()
                        .map(engine ->
                                "\n" + engine + ": " + engines.describe(query, engine) + "\n" + answers.get(engine))
                        .collect(Collectors.joining()))
                .hasSizeLessThanOrEqualTo(1)
                .noneMatch(rows -> rows.toString().contains(" failed: "));
        if (!answers.keySet().equals(running)) {
            return Verdict.REFUSED;
        }
        return Verdict.comparedIf(!answers.containsValue(List.of()));
    }
}
