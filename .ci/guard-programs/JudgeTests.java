import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Takes a list of corrected tests and folders of Surefire's reports. Exactly the listed tests must have failed. */
final class JudgeTests {
    private enum Outcome {
        PASSED,
        SKIPPED,
        FAILED
    }

    /** One run of a test, which may have one for each engine. */
    private record Run(String test, Outcome outcome, String detail) {}

    public static void main(String[] arguments) throws Exception {
        Map<String, String> reasons = readReasons(Path.of(arguments[0]));
        List<String> problems = new ArrayList<>();
        List<Run> runs = new ArrayList<>();
        for (String folder : List.of(arguments).subList(1, arguments.length)) {
            List<Run> ofModule = readReports(new File(folder));
            long passed = ofModule.stream()
                    .filter(run -> run.outcome() == Outcome.PASSED)
                    .count();
            System.out.println("released-tests: " + passed + " passed, as reported in " + folder);
            if (passed == 0) {
                problems.add("No test passed in " + folder + ".");
            }
            runs.addAll(ofModule);
        }

        List<Run> failed =
                runs.stream().filter(run -> run.outcome() == Outcome.FAILED).toList();
        failed.stream()
                .filter(run -> !reasons.containsKey(run.test()))
                .forEach(run -> problems.add(run.test() + " fails, and is not in " + arguments[0] + ".\n" + run.detail()));
        reasons.forEach((test, reason) -> {
            if (failed.stream().anyMatch(run -> run.test().equals(test))) {
                System.out.println("released-tests: excused " + test + ": " + reason);
            } else {
                boolean exists = runs.stream().anyMatch(run -> run.test().equals(test));
                problems.add(arguments[0] + " names " + test + (exists ? ", which does not fail." : ", which is no test."));
            }
        });

        problems.forEach(problem -> System.out.println("released-tests: FAILED: " + problem));
        System.exit(problems.isEmpty() ? 0 : 1);
    }

    private static Map<String, String> readReasons(Path file) throws IOException {
        Map<String, String> reasons = new TreeMap<>();
        for (String line : Files.exists(file) ? Files.readAllLines(file) : List.<String>of()) {
            if (!line.isBlank() && !line.startsWith("#")) {
                String[] parts = line.strip().split("\\s+", 2);
                if (parts.length < 2) {
                    throw new IllegalArgumentException(file + " gives no reason for " + line + ".");
                }
                reasons.put(parts[0], parts[1]);
            }
        }
        return reasons;
    }

    private static List<Run> readReports(File folder) throws Exception {
        List<Run> runs = new ArrayList<>();
        File[] reports = folder.listFiles((parent, name) -> name.matches("TEST-.*\\.xml"));
        for (File report : reports == null ? new File[0] : reports) {
            NodeList cases = DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(report)
                    .getElementsByTagName("testcase");
            for (int i = 0; i < cases.getLength(); i++) {
                runs.add(runOf((Element) cases.item(i)));
            }
        }
        return runs;
    }

    private static Run runOf(Element testCase) {
        String name = testCase.getAttribute("name");
        String test = testCase.getAttribute("classname").replaceFirst(".*\\.", "") + "#" + name.replaceFirst("\\W.*", "");
        for (String tag : List.of("failure", "error")) {
            if (testCase.getElementsByTagName(tag).item(0) instanceof Element fault) {
                return new Run(test, Outcome.FAILED, name + ": " + fault.getAttribute("message"));
            }
        }
        boolean skipped = testCase.getElementsByTagName("skipped").getLength() > 0;
        return new Run(test, skipped ? Outcome.SKIPPED : Outcome.PASSED, "");
    }
}
