package dev.rowan.conformance.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rowan.jdbc.Database;
import dev.rowan.jdbc.StatementEvent;
import dev.rowan.render.UnsupportedFeatureException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Runs a property for a range of seeds. It goes on after a finding, and fails at the end with the count of findings and
 * the first few, or if too few seeds compared anything.
 *
 * <p>{@code -Drowan.firstSeed=N} and {@code -Drowan.seeds=N} choose the range, and {@code -Drowan.findingsShown=N} how
 * many findings are shown in full. A seed makes the same case in any range.
 */
public final class Seeds {
    private static final long FIRST = Long.getLong("rowan.firstSeed", 0);
    private static final int FINDINGS_SHOWN = Integer.getInteger("rowan.findingsShown", 3);
    private static final int SEEDS_FOR_EACH_SET_UP = 20;
    private static final int FEWEST_SEEDS_FOR_A_FLOOR = 50;
    private static final int STATEMENTS_SHOWN = 20;

    private final String subject;
    private final int count;
    private final Map<String, String> statementsBySql = new LinkedHashMap<>();
    private final List<Verdict> verdicts = new ArrayList<>();
    private final List<Long> failedSeeds = new ArrayList<>();
    private final List<AssertionError> findings = new ArrayList<>();

    /** {@code subject} names the property and the engine; {@code usualCount} is how many seeds a build runs. */
    public Seeds(String subject, int usualCount) {
        this.subject = subject;
        this.count = Integer.getInteger("rowan.seeds", usualCount);
    }

    /** The database, such that a finding shows the statements that its seed sent there. */
    public Database watch(Database db) {
        return db.withValuesShown().withListener(this::remember);
    }

    private void remember(StatementEvent event) {
        String values = Arrays.deepToString(event.values().toArray());
        statementsBySql.putIfAbsent(event.sql(), event.sql() + " " + values);
    }

    /** As {@link #check(int, Consumer, Function)}, for a property whose seeds share nothing. */
    public void check(int leastPercentCompared, Function<Dice, Verdict> property) {
        check(leastPercentCompared, dice -> {}, property);
    }

    /** Runs the property, which throws at a finding. Neighbouring seeds share one run of {@code setUp}. */
    public void check(int leastPercentCompared, Consumer<Dice> setUp, Function<Dice, Verdict> property) {
        for (long seed = FIRST; seed < FIRST + count; seed++) {
            if (seed == FIRST || seed % SEEDS_FOR_EACH_SET_UP == 0) {
                setUp.accept(Dice.of(-1 - seed / SEEDS_FOR_EACH_SET_UP));
            }
            run(seed, property);
        }
        System.out.println(summary());
        if (!findings.isEmpty()) {
            throw report();
        }
        if (count >= FEWEST_SEEDS_FOR_A_FLOOR) {
            assertThat(100 * countOf(Verdict.COMPARED) / count)
                    .as("percentage compared. %s", summary())
                    .isGreaterThanOrEqualTo(leastPercentCompared);
        }
    }

    private void run(long seed, Function<Dice, Verdict> property) {
        statementsBySql.clear();
        try {
            verdicts.add(property.apply(Dice.of(seed)));
        } catch (UnsupportedFeatureException refused) {
            verdicts.add(Verdict.REFUSED);
        } catch (AssertionError | RuntimeException finding) {
            failedSeeds.add(seed);
            if (findings.isEmpty() || findings.size() < FINDINGS_SHOWN) {
                List<String> sent = statementsBySql.values().stream()
                        .limit(STATEMENTS_SHOWN)
                        .toList();
                String text = "Seed " + seed + ": " + finding + "\n" + String.join("\n", sent);
                findings.add(new AssertionError(text, finding));
            }
        }
    }

    private AssertionError report() {
        StringBuilder text = new StringBuilder(summary() + " in the seeds " + failedSeeds);
        findings.forEach(finding -> text.append("\n\n").append(finding.getMessage()));
        return new AssertionError(text.toString(), findings.get(0).getCause());
    }

    private String summary() {
        return "%s, %d seeds from %d: %d compared, %d trivial, %d refused, %d findings"
                .formatted(
                        subject,
                        count,
                        FIRST,
                        countOf(Verdict.COMPARED),
                        countOf(Verdict.TRIVIAL),
                        countOf(Verdict.REFUSED),
                        failedSeeds.size());
    }

    private int countOf(Verdict verdict) {
        return Collections.frequency(verdicts, verdict);
    }
}
