package dev.rowan.conformance.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sqlite.util.OSInfo;

/** Runs some of the tests in a JVM that takes itself to be on a platform for which there are no embedded servers. */
class SkippedEnginesTest {
    private static final String ENGINE_TEST = EngineTest.class.getName();
    private static final String HOSTILE_TEXT_TEST = "dev.rowan.conformance.fuzz.HostileTextTest";
    private static final String SAME_ANSWER_TEST = "dev.rowan.conformance.fuzz.SameAnswerTest";

    @TempDir
    Path folder;

    private record Outcome(String status, String test, String cause) {}

    @Test
    void withNoServerTheirTestsAreSkippedWithTheCauseAndSqlitePasses() throws Exception {
        List<Outcome> outcomes = run(Map.of(), ENGINE_TEST, HOSTILE_TEXT_TEST, SAME_ANSWER_TEST);

        assertThat(outcomes).extracting(Outcome::status).doesNotContain("FAILED");
        assertThat(outcomes).anyMatch(outcome -> outcome.test().contains(SAME_ANSWER_TEST));
        for (String server : List.of("POSTGRES", "MYSQL", "MARIADB")) {
            assertAll(outcomes, server, "ABORTED", "The embedded servers run on Linux amd64, not");
        }
        assertAll(outcomes, "SQLITE", "SUCCESSFUL", "");
    }

    @Test
    void aPropertyStillComparesTheEnginesThatRun() throws Exception {
        try (TestDatabase postgres = Engine.POSTGRES.createDatabase()) {
            List<Outcome> outcomes = run(Map.of("ROWAN_POSTGRES_URL", postgres.url()), SAME_ANSWER_TEST);

            assertAll(outcomes, SAME_ANSWER_TEST, "SUCCESSFUL", "");
        }
    }

    @Test
    void ciAllowsNoSkipping() throws Exception {
        List<Outcome> outcomes = run(Map.of("CI", "true"), ENGINE_TEST, SAME_ANSWER_TEST);

        assertAll(outcomes, "MYSQL", "FAILED", "CI=true allows no skipping");
        assertAll(outcomes, SAME_ANSWER_TEST, "FAILED", "CI=true allows no skipping");
    }

    private static void assertAll(List<Outcome> outcomes, String partOfName, String status, String cause) {
        assertThat(outcomes)
                .filteredOn(outcome -> outcome.test().contains(partOfName))
                .isNotEmpty()
                .allMatch(outcome ->
                        outcome.status().equals(status) && outcome.cause().contains(cause));
    }

    private List<Outcome> run(Map<String, String> environment, String... classes)
            throws IOException, InterruptedException {
        Path output = folder.resolve("output");
        ProcessBuilder java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-Dos.arch=vax",
                        "-Dorg.sqlite.osinfo.architecture=" + OSInfo.getArchName(),
                        "-Drowan.docker=false",
                        PrintOutcomes.class.getName())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile());
        java.command().addAll(List.of(classes));
        java.environment().keySet().removeIf(name -> name.equals("CI") || name.startsWith("ROWAN_"));
        java.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        java.environment().putAll(environment);

        Process process = java.start();
        try {
            assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("ended in time").isTrue();
        } finally {
            process.destroyForcibly();
        }
        List<String> lines = Files.readAllLines(output);
        assertThat(process.exitValue()).as("%s", lines).isZero();
        return lines.stream()
                .filter(line -> line.matches("(SUCCESSFUL|ABORTED|FAILED)\t.*"))
                .map(line -> line.split("\t", 3))
                .map(fields -> new Outcome(fields[0], fields[1], fields[2]))
                .toList();
    }
}
