import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Compares the release's and the working tree's files from PrintStatements, given the file of corrections. */
final class CompareStatements {
    /** So many of a dialect's reads, and of its writes, must be neither refused nor excused. */
    private static final int LEAST_PERCENT_UNCHANGED = 60;

    private static final int CHANGES_SHOWN = 5;
    private static final List<String> PROBLEMS = new ArrayList<>();

    private record Statement(String dialect, String kind, String seed, String was, String now) {
        boolean isRefused() {
            return was.startsWith("refused ");
        }

        /** A refusal may be reworded. */
        boolean isChanged() {
            return isRefused() ? !now.startsWith(was.substring(0, was.indexOf(':') + 1)) : !now.equals(was);
        }
    }

    private record Correction(String reason, List<String> dialects, Pattern was, Pattern now) {
        private static final Pattern FORM = Pattern.compile("reason: (.+)\ndialects: (.+)\nwas: (.+)\nnow: (.+)");

        static Correction parse(String block) {
            Matcher lines = FORM.matcher(block);
            if (!lines.matches()) {
                throw new IllegalArgumentException("Give a reason, dialects, was and now, a line each:\n" + block);
            }
            return new Correction(
                    lines.group(1),
                    List.of(lines.group(2).split(" +")),
                    Pattern.compile(lines.group(3)),
                    Pattern.compile(lines.group(4)));
        }

        boolean excuses(Statement statement) {
            return dialects.contains(statement.dialect())
                    && was.matcher(statement.was()).find()
                    && now.matcher(statement.now()).find();
        }
    }

    public static void main(String[] arguments) throws IOException {
        List<Statement> statements = readStatements(Path.of(arguments[0]), Path.of(arguments[1]));
        List<Correction> corrections = readCorrections(Path.of(arguments[2]));
        List<Statement> changed =
                statements.stream().filter(Statement::isChanged).toList();

        statements.stream()
                .collect(Collectors.groupingBy(it -> it.dialect() + " " + it.kind(), TreeMap::new, Collectors.toList()))
                .forEach(CompareStatements::requireEnoughUnchanged);
        corrections.forEach(correction -> requireUse(correction, changed));
        requireExcuses(changed, corrections, arguments[2]);

        PROBLEMS.forEach(problem -> System.out.println("sql-diff: FAILED: " + problem));
        System.exit(PROBLEMS.isEmpty() ? 0 : 1);
    }

    private static void requireEnoughUnchanged(String group, List<Statement> statements) {
        long changed = statements.stream().filter(Statement::isChanged).count();
        long refused = statements.stream()
                .filter(it -> it.isRefused() && !it.isChanged())
                .count();
        long unchanged = statements.size() - changed - refused;
        System.out.printf(
                "sql-diff: %-15s %4d unchanged, %4d refused as before, %4d changed%n",
                group, unchanged, refused, changed);
        if (unchanged * 100 < statements.size() * LEAST_PERCENT_UNCHANGED) {
            PROBLEMS.add("Fewer than " + LEAST_PERCENT_UNCHANGED + "% of the " + group + " are unchanged.");
        }
    }

    private static void requireUse(Correction correction, List<Statement> changed) {
        Map<String, Long> excused = changed.stream()
                .filter(correction::excuses)
                .collect(Collectors.groupingBy(Statement::dialect, TreeMap::new, Collectors.counting()));
        System.out.println("sql-diff: excused " + excused + ": " + correction.reason());
        correction.dialects().stream()
                .filter(dialect -> !excused.containsKey(dialect))
                .forEach(dialect -> PROBLEMS.add("This excuses nothing on " + dialect + ": " + correction.reason()));
    }

    private static void requireExcuses(List<Statement> changed, List<Correction> corrections, String file) {
        List<Statement> unexcused = changed.stream()
                .filter(statement -> corrections.stream().noneMatch(correction -> correction.excuses(statement)))
                .sorted(Comparator.comparingInt(statement -> statement.was().length()))
                .toList();
        if (!unexcused.isEmpty()) {
            PROBLEMS.add(unexcused.size() + " statements changed, and " + file + " does not say why. The shortest:"
                    + unexcused.stream()
                            .limit(CHANGES_SHOWN)
                            .map(it -> "%n%n%s %s, seed %s%nwas: %s%nnow: %s"
                                    .formatted(it.dialect(), it.kind(), it.seed(), it.was(), it.now()))
                            .collect(Collectors.joining()));
        }
    }

    private static List<Statement> readStatements(Path released, Path current) throws IOException {
        List<String> was = Files.readAllLines(released);
        List<String> now = Files.readAllLines(current);
        if (was.isEmpty() || was.size() != now.size()) {
            throw new IllegalArgumentException(released + " and " + current + " do not hold the same statements.");
        }
        List<Statement> statements = new ArrayList<>();
        for (int i = 0; i < was.size(); i++) {
            String[] fields = was.get(i).split("\t", 4);
            statements.add(new Statement(
                    fields[0], fields[1], fields[2], fields[3], now.get(i).split("\t", 4)[3]));
        }
        return statements;
    }

    private static List<Correction> readCorrections(Path file) throws IOException {
        String text = Files.exists(file) ? Files.readString(file).replaceAll("(?m)^#.*\n?", "") : "";
        return Pattern.compile("\n\\s*\n")
                .splitAsStream(text)
                .map(String::strip)
                .filter(block -> !block.isEmpty())
                .map(Correction::parse)
                .toList();
    }
}
